import { describe, expect, it } from 'vitest';
import { radiatedPower } from '../../server/src/fields/far-field';
import { polyline } from '../../server/src/geometry/curves';
import {
  add,
  complex,
  divide,
  elementAt,
  polar,
  scale,
  squaredMagnitude,
  subtract,
  timesJ,
} from '../../server/src/numeric/complex';
import { k, scatter, sphere, step } from './plane-wave';

function sphereBackscatter(ka, segmentsPerWavelength) {
  const radius = ka / k;
  return (4 * squaredMagnitude(elementAt(scatter([sphere(radius)], segmentsPerWavelength).lhcp, 360))) / radius ** 2;
}

/** Mie's series over πa²: |Σ (−1)ⁿ (2n + 1)/(ĤₙĤₙ′)|²/(ka)², Ĥ being the Riccati–Hankel function. */
function mieBackscatter(ka) {
  let [before, hankel] = [polar(1, -ka), timesJ(polar(1, -ka))];
  let total = complex(0);
  for (let n = 1; n < ka + 25; n++) {
    [before, hankel] = [hankel, subtract(scale(hankel, (2 * n - 1) / ka), before)];
    const slope = subtract(before, scale(hankel, n / ka));
    total = add(total, divide(divide(complex((-1) ** n * (2 * n + 1)), hankel), slope));
  }
  return squaredMagnitude(total) / ka ** 2;
}

describe('a conducting sphere', () => {
  // The four-digit values come from the separate implementation of test/reference/README.md.
  it.each([
    [3, 0.5208],
    [10, 0.9292],
  ])("at ka = %i has the backscatter of Mie's series", (ka, tabulated) => {
    expect(mieBackscatter(ka)).toBeCloseTo(tabulated, 4);
    expect(Math.abs(sphereBackscatter(ka, 16) / tabulated - 1)).toBeLessThan(0.01);
  });

  it('converges at second order', () => {
    const errors = [12, 24, 48].map((density) => Math.abs(sphereBackscatter(3, density) - mieBackscatter(3)));
    expect(Math.log2(errors[0] / errors[1])).toBeCloseTo(2, 0);
    expect(Math.log2(errors[1] / errors[2])).toBeCloseTo(2, 0);
  });
});

const disc = polyline([
  [0, 0],
  [1.3, 0],
]);
const torus = [(t) => [1 + 0.3 * Math.cos(2 * Math.PI * t), 1 + 0.3 * Math.sin(2 * Math.PI * t)]];
const squareRing = polyline([
  [0.5, -1],
  [0.9, -1],
  [0.9, -0.6],
  [0.5, -0.6],
  [0.5, -1],
]);

describe('power balance', () => {
  it.each([
    ['a disc', [disc]],
    ['a torus', [torus]],
    ['a disc and two closed rings', [disc, torus, squareRing]],
  ])('holds for %s: it scatters what its shadow takes from the wave', (_name, curves) => {
    const harmonic = scatter(curves, 16);
    // The optical theorem, with both sides over 4π.
    const scattered = radiatedPower({ frequency: 0, step, harmonics: [harmonic] });
    expect(scattered / (-harmonic.rhcp.im[0] / k)).toBeCloseTo(1, 4);
  });
});

describe('a sharp edge', () => {
  it('does not spoil the order of convergence', () => {
    const [coarse, middle, fine] = [8, 16, 32].map((density) => elementAt(scatter([disc], density).rhcp, 0));
    const order = Math.log2(squaredMagnitude(subtract(coarse, middle)) / squaredMagnitude(subtract(middle, fine))) / 2;
    expect(order).toBeGreaterThan(1.8);
  });

  it('gives a small disc the field of its static dipole', () => {
    const radius = 0.05 / k;
    const small = scatter(
      [
        polyline([
          [0, 0],
          [radius, 0],
        ]),
      ],
      64,
    );
    // A disc's polarisability is 16a³/3, so rE = k² · 16a³/(3 · 4π).
    expect(
      Math.sqrt(squaredMagnitude(elementAt(small.lhcp, 360))) / ((4 * k * k * radius ** 3) / (3 * Math.PI)),
    ).toBeCloseTo(1, 2);
  });
});
