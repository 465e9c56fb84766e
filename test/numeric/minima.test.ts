import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lowestPoints } from '../../server/src/numeric/minima';
import { polylineAt } from '../../server/src/numeric/polyline';
import { evenBreaks } from '../../server/src/numeric/quadrature';

const GRID = evenBreaks(0, 10, 20);
const lowest = (f: (x: number) => number, tie?: number) => lowestPoints(f, GRID, GRID.map(f), tie);

test('finds a smooth or a pointed minimum anywhere, the end intervals included', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 10_000 }), (thousandths) => {
      const at = thousandths / 1000;
      expect(lowest((x) => Math.cosh(x - at))[0].x).toBeCloseTo(at, 2);
      expect(lowest((x) => 1 + Math.max(at - x, 3 * (x - at)))[0].x).toBeCloseTo(at, 1.9);
    }),
    { seed: 1 },
  );
});

test('prefers a deep dip between samples to a shallower one on a sample', () => {
  const [best] = lowest((x) => Math.min(0.03 + (x - 2) ** 2, (x - 7.25) ** 2));
  expect(best.x).toBeCloseTo(7.25, 3);
});

test('lists the minima that tie', () => {
  const twoDips = (x: number) => Math.min(1.005 + (x - 2.1) ** 2, 1 + (x - 7.3) ** 2);
  expect(lowest(twoDips, 0.01).map(({ x }) => x.toFixed(2))).toEqual(['7.30', '2.10']);
  expect(lowest(twoDips, 0.001)).toHaveLength(1);
});

test('does not hide a NaN', () => {
  expect(lowest((x) => (x === 9 ? NaN : x))[0].value).toBeNaN();
});

test('a polyline is straight between its points and level beyond them', () => {
  const points: [number, number][] = [
    [5, -150],
    [25, -140],
  ];
  expect([0, 5, 10, 25, 90].map((x) => polylineAt(points, x))).toEqual([-150, -150, -147.5, -140, -140]);
});
