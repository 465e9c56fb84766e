import { describe, expect, it } from 'vitest';
import { minimize } from '../../server/src/numeric/minimize';
import { evaluate } from '../../server/src/numeric/piecewise';
import { cubicSpline } from '../../server/src/numeric/spline';

describe('the not-a-knot spline', () => {
  it.each([
    { name: 'line', knots: [0, 2], f: (x) => 3 - x },
    { name: 'parabola', knots: [0, 0.3, 2], f: (x) => 1 + x - 2 * x * x },
    { name: 'cubic through four points', knots: [0, 0.1, 1.5, 2], f: (x) => x ** 3 - x * x + 2 },
    { name: 'cubic through many', knots: [0, 0.01, 0.4, 0.5, 1.3, 1.9, 2], f: (x) => 2 * x ** 3 - 5 * x },
  ])('rebuilds a $name from uneven points', ({ knots, f }) => {
    const spline = cubicSpline(knots, knots.map(f));
    for (const x of [0.05, 0.77, 1.95]) expect(evaluate(spline, x)).toBeCloseTo(f(x), 11);
  });
});

describe('minimize', () => {
  const options = { evaluations: 400, longestStep: 1, tolerance: 1e-14 };

  it("finds the bottom of Rosenbrock's valley at (1, 1)", () => {
    const valley = ([x, y]) => ({
      value: (1 - x) ** 2 + 100 * (y - x * x) ** 2,
      gradient: [-2 * (1 - x) - 400 * x * (y - x * x), 200 * (y - x * x)],
    });
    for (const coordinate of minimize(valley, [-1.2, 1], options).x) expect(coordinate).toBeCloseTo(1, 5);
  });

  it('follows a kink, and keeps to its number of evaluations', () => {
    let calls = 0;
    const kinked = ([x, y]) => {
      calls++;
      return {
        value: 5 * Math.abs(x - y) + (y - 2) ** 2,
        gradient: [5 * Math.sign(x - y), -5 * Math.sign(x - y) + 2 * (y - 2)],
      };
    };
    expect(minimize(kinked, [0.3, -1], { ...options, evaluations: 80 }).value).toBeLessThan(1e-3);
    expect(calls).toBeLessThanOrEqual(80);
  });
});
