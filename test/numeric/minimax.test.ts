import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { Minimax } from '../../server/src/numeric/minimax';

/** Each group is its rewards, and a function that gives its values with their gradients. */
async function maximize(start: number[], bounds: [number, number][], ...groups) {
  const evaluate = async (x: number[]) => ({
    groups: groups.map(([rewards, rows]) => ({ rewards, values: rows(x).map(([value]) => value) })),
    differentiate: async () => (group, index) => Float64Array.from(groups[group][1](x)[index][1]),
  });
  const minimax = new Minimax({ bounds, evaluate, allows: async () => true }, start, await evaluate(start));
  for (let step = 0; step < 80 && !minimax.isStuck; step++) await minimax.advance();
  return minimax;
}

const PURSUED = [{ weight: 1, cap: Infinity }];
const OPEN: [number, number] = [-Infinity, Infinity];
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 2));

test("the best quadratic for t³ is Chebyshev's: 3t/4, which misses by 1/4", async () => {
  const misses = ([a, b, c]) =>
    [1, -1].flatMap((side) =>
      range(-1, 1.001, 0.005).map((t) => [side * (a + b * t + c * t * t - t ** 3), [side, side * t, side * t * t]]),
    );
  const { x, score } = await maximize([1, -1, 1], [OPEN, OPEN, OPEN], [PURSUED, misses]);
  expect([...x, score]).toEqual(near([0, 0.75, 0, -0.25]));
});

test.each([
  [OPEN, [Math.SQRT1_2, Math.SQRT1_2]],
  [
    [-1, 0.6],
    [0.6, 0.8],
  ],
])('x + y is largest on the unit circle, with x within %j', async (bounds, expected) => {
  const inside = [[{ weight: 8, cap: 0 }], ([x, y]) => [[1 - x * x - y * y, [-2 * x, -2 * y]]]];
  const { x } = await maximize(
    [-0.5, 0],
    [bounds as [number, number], OPEN],
    [PURSUED, ([x, y]) => [[x + y, [1, 1]]]],
    inside,
  );
  expect(x).toEqual(near(expected));
});
