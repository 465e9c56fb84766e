import { range, sum } from 'd3-array';
import { randomLcg, randomNormal } from 'd3-random';
import { solveQP } from 'quadprog';
import type { Inequality } from '../../server/src/numeric/quadratic-program';

export interface Problem {
  quadratic: number[][];
  linear: number[];
  constraints: Inequality[];
}

/** The origin meets every constraint, and the free optimum lies far outside them. */
export function randomProblem(seed: number, size: number, count: number): Problem {
  const draw = randomNormal.source(randomLcg(seed))();
  const vector = (): number[] => range(size).map(draw);
  const rows = range(size).map(vector);
  return {
    quadratic: rows.map((a, i) => rows.map((b, j) => sum(a, (value, n) => value * b[n]) / size + (i === j ? 1e-3 : 0))),
    linear: vector().map((value) => 10 * value),
    constraints: range(count).map(() => ({ normal: Float64Array.from(vector()), floor: -Math.abs(draw()) })),
  };
}

/** By the `quadprog` package, which counts from 1. */
export function byQuadprog({ quadratic, linear, constraints }: Problem): number[] {
  const normals = [[], ...linear.map((_, n) => Float64Array.of(0, ...constraints.map(({ normal }) => normal[n])))];
  const floors = [0, ...constraints.map(({ floor }) => floor)];
  return solveQP([[], ...quadratic.map((row) => [0, ...row])], [0, ...linear], normals, floors).solution.slice(1);
}
