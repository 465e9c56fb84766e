import type { Harmonic } from '../fields/types';
import type { Wave } from '../fields/waves';
import { complex, type ComplexArray, multiply, polar, timesJ } from '../numeric/complex';
import { type Setting, sumOverRings, type WeightedRing } from './radiation';
import type { LitReflector } from './strips';

/** jk ∫ f(ψ) r exp(−jkr + jkz cos θ) J₀(kρ sin θ) sin ψ dψ for each hand as a scalar, which reflection reverses. */
export function huygens(setting: Setting, { rings, surface, distance }: LitReflector, wave: Wave): Harmonic {
  const weighted = rings.nodes.map((rho, ring): WeightedRing => {
    const z = surface.heights[ring];
    const range = Math.hypot(rho, distance - z);
    const dPsi = ((distance - z + rho * surface.slopes[ring]) / range ** 2) * rings.weights[ring];
    const weight = timesJ(polar(rho * dPsi, -setting.k * range), setting.k);
    const { rhcp, lhcp } = wave.far(Math.atan2(rho, z - distance));
    return { rho, z, weights: [multiply(rhcp, weight), complex(0), multiply(lhcp, weight)] };
  });
  const [lhcp, , rhcp] = sumOverRings(setting, wave.order, weighted).map(forwardHalf);
  return { order: wave.order, rhcp, lhcp };
}

function forwardHalf({ re, im }: ComplexArray): ComplexArray {
  const count = (re.length + 1) / 2;
  return { re: re.slice(0, count), im: im.slice(0, count) };
}
