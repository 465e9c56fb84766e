import { describe, expect, it } from 'vitest';
import { radiatedPower } from '../../server/src/fields/far-field';
import { add, complex, divide, elementAt, magnitude, scale, subtract } from '../../server/src/numeric/complex';
import { k, scatter, sphere, step } from './plane-wave';

/** The Riccati–Bessel functions x·jₙ(x) and −x·yₙ(x), each with its slope. */
function riccati(n, x) {
  return [
    [Math.cos(x), Math.sin(x)],
    [-Math.sin(x), Math.cos(x)],
  ].map(([before, value]) => {
    for (let order = 1; order <= n; order++) [before, value] = [value, ((2 * order - 1) / x) * value - before];
    return [value, before - (n / x) * value];
  });
}

/** Mie's coefficient of a hollow sphere: the radial function is carried through both faces of the wall. */
function coefficient(n, inner, outer, index, isElectric) {
  const jump = isElectric ? index : 1 / index;
  const split = ([value, slope], x) => {
    const [[psi, dPsi], [chi, dChi]] = riccati(n, x);
    return [slope * chi - value * dChi, value * dPsi - slope * psi];
  };
  const [core] = riccati(n, k * inner);
  const [a, b] = split([core[0], core[1] * jump], index * k * inner);
  const [psi, chi] = riccati(n, index * k * outer);
  const [regular, singular] = split([a * psi[0] + b * chi[0], (a * psi[1] + b * chi[1]) / jump], k * outer);
  return divide(complex(singular), complex(singular, -regular));
}

/** The size of rE forward, in the wave's own hand, and backward, in the other. */
function mie(radius, { thickness, permittivity }) {
  let [forward, backward] = [complex(0), complex(0)];
  for (let n = 1; n < k * radius + 7; n++) {
    const [a, b] = [true, false].map((isElectric) =>
      coefficient(n, radius - thickness / 2, radius + thickness / 2, Math.sqrt(permittivity), isElectric),
    );
    forward = add(forward, scale(add(a, b), (n + 0.5) / k));
    backward = add(backward, scale(subtract(a, b), ((-1) ** n * (n + 0.5)) / k));
  }
  return [forward, backward].map((value) => magnitude(value));
}

describe('a hollow dielectric sphere', () => {
  it.each([
    [0.65, 0.013, 3.3],
    [1.1, 0.027, 4.3],
    [0.4, 0.06, 2.1],
    // As thick as a wall may be.
    [0.65, 0.046, 4.3],
  ])("of radius %d, wall %d and permittivity %d scatters as Mie's series says", (radius, thickness, permittivity) => {
    const wall = { thickness, permittivity, lossTangent: 0 };
    const { rhcp, lhcp } = scatter([sphere(radius)], 32, [wall]);
    // A thin wall is right to first order in its thickness: what is left is under t/2λ, as docs/supports.md says.
    const share = thickness / 2;
    const [forward, backward] = mie(radius, wall);
    expect(Math.abs(magnitude(elementAt(rhcp, 0)) - forward)).toBeLessThan(share * forward);
    expect(Math.abs(magnitude(elementAt(lhcp, 360)) - backward)).toBeLessThan(share * forward);
  });

  it.each([0, 0.2])('with a loss tangent of %d scatters and absorbs what its shadow takes', (lossTangent) => {
    const harmonic = scatter([sphere(0.8)], 16, [{ thickness: 0.027, permittivity: 4.3, lossTangent }]);
    const scattered = radiatedPower({ frequency: 0, step, harmonics: [harmonic] });
    // The optical theorem, with both sides over 4π.
    expect((scattered + harmonic.absorbed) / (-harmonic.rhcp.im[0] / k)).toBeCloseTo(1, 2);
    expect(harmonic.absorbed > 0.1 * scattered).toBe(lossTangent > 0);
  });
});
