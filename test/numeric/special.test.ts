import { describe, expect, it } from 'vitest';
import { besselJ } from '../../server/src/numeric/bessel';
import { complex, squareRoot } from '../../server/src/numeric/complex';
import { interpolateUniform, lagrangeWeights } from '../../server/src/numeric/interpolation';
import { evenBreaks, gaussLegendre, integrate, panelRule } from '../../server/src/numeric/quadrature';
import { findRoot, maximize } from '../../server/src/numeric/search';

describe('Gauss rules', () => {
  it.each([1, 2, 5, 16, 200])('of %i points integrate the highest power that they should', (count) => {
    expect(integrate((x) => x ** (2 * count - 1), gaussLegendre(count))).toBeCloseTo(1 / (2 * count), 13);
  });
});

// Each by squaring the root. On the negative axis, the sign of the zero picks the side.
it.each([
  [3, 4, 2, 1],
  [3, -4, 2, -1],
  [-3, 4, 1, 2],
  [-3, -4, 1, -2],
  [-4, 0, 0, 2],
  [-4, -0, 0, -2],
  [0, 0, 0, 0],
])('the square root of %d + %dj is %d + %dj', (re, im, rootRe, rootIm) => {
  expect(squareRoot(complex(re, im))).toEqual(complex(rootRe, rootIm));
});

describe('besselJ', () => {
  const byBesselsIntegral = (order, x) =>
    integrate((t) => Math.cos(order * t - x * Math.sin(t)), panelRule(evenBreaks(0, Math.PI, 400), 10)) / Math.PI;

  it.each([0, 1, 2, -3, 7, 26])(
    "of order %i equals Bessel's integral, on both sides of the change of method",
    (order) => {
      for (const x of [0, 1e-9, 0.3, 2.404825557695773, 11, 19.99, 20.01, 25.9, 26.1, 75, 640]) {
        expect(besselJ(order, x)).toBeCloseTo(byBesselsIntegral(order, x), 12);
      }
    },
  );
});

describe('interpolation', () => {
  const quintic = (x) => x ** 5 - 7 * x ** 3 + x - 2;

  it('is exact for a quintic, at the ends too', () => {
    const samples = Array.from({ length: 10 }, (_, x) => quintic(x));
    for (const x of [0, 0.3, 4.5, 8.8, 9]) expect(interpolateUniform(samples, x)).toBeCloseTo(quintic(x), 8);
  });

  it('is exact on uneven nodes', () => {
    const nodes = [0, 0.1, 0.5, 1.2, 2, 3.5];
    const sum = lagrangeWeights(nodes, 0.8).reduce((total, weight, i) => total + weight * quintic(nodes[i]), 0);
    expect(sum).toBeCloseTo(quintic(0.8), 10);
  });
});

describe('searches', () => {
  it('find the top and the zero of a sine', () => {
    expect(maximize(Math.sin, 0, 3, 1e-7).x).toBeCloseTo(Math.PI / 2, 6);
    expect(findRoot(Math.sin, 2, 4, 1e-12)).toBeCloseTo(Math.PI, 11);
  });
});
