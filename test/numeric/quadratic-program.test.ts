import { range, sum } from 'd3-array';
import { expect, test } from 'vitest';
import { dot } from '../../server/src/numeric/minimize';
import { QuadraticProgram } from '../../server/src/numeric/quadratic-program';
import { byQuadprog, randomProblem } from '../support/quadratic-programs';

const near = (values) => Array.from(values, (value: number) => expect.closeTo(value, 7));
const atLeast = (normal, floor) => ({ normal: Float64Array.from(normal), floor });
const ROUND = [
  [1, 0],
  [0, 1],
];

/** Karush, Kuhn and Tucker's conditions, which in a convex problem hold at the optimum alone. */
function expectOptimal({ x, multipliers }, { quadratic, linear, constraints }) {
  const slacks = constraints.map(({ normal, floor }) => dot(normal, x) - floor);
  expect(Math.min(...slacks, ...multipliers)).toBeGreaterThan(-1e-8);
  expect(sum(slacks, (slack, at) => Math.abs(slack * multipliers[at]))).toBeLessThan(1e-7);
  const pushes = linear.map((_, n) => sum(constraints, ({ normal }, at) => multipliers[at] * normal[n]));
  expect(linear.map((value, n) => dot(quadratic[n], x) - value)).toEqual(near(pushes));
}

test.each(range(1, 21))("problem %i has quadprog's optimum after each batch of constraints", (seed) => {
  const whole = randomProblem(seed, 2 * seed, 200);
  const program = QuadraticProgram.of(whole.quadratic, whole.linear);
  for (const end of [50, 100, 150, 200]) {
    expect(program.add(whole.constraints.slice(end - 50, end))).toBe(true);
    const problem = { ...whole, constraints: whole.constraints.slice(0, end) };
    expectOptimal(program, problem);
    expect([...program.x]).toEqual(near(byQuadprog(problem)));
  }
});

test('constraints that repeat, lie parallel or pin a variable leave an optimum', () => {
  const problem = randomProblem(7, 6, 20);
  const first = [1, 0, 0, 0, 0, 0];
  const constraints = [
    ...problem.constraints.flatMap((one) => [one, one, { ...one, floor: one.floor / 2 }]),
    ...[1, -1].map((sign) => atLeast(first.with(0, sign), 0)),
  ];
  const program = QuadraticProgram.of(problem.quadratic, problem.linear);
  for (const one of constraints) expect(program.add([one])).toBe(true);
  expectOptimal(program, { ...problem, constraints });
});

test('there is no optimum where constraints contradict, or one is not a number', () => {
  expect(QuadraticProgram.of(ROUND, [1, 1]).add([atLeast([1, 1], 1), atLeast([-2, -2], 0)])).toBe(false);
  expect(QuadraticProgram.of(ROUND, [1, 1]).add([atLeast([1, 0], 2), atLeast([NaN, 1], 0)])).toBe(false);
});

test.each([-1, 0, NaN])('there is no program where a curvature is %d', (curvature) => {
  expect(QuadraticProgram.of(ROUND.with(1, [0, curvature]), [1, 1])).toBeUndefined();
});
