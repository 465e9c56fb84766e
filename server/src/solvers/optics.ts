// The two methods that take the reflector's current from the incident wave alone.
import { add, complex, type ComplexArray, multiply, polar, scale, timesJ } from '../numeric/complex';
import { panelRule } from '../numeric/quadrature';
import { heightAt, type Profile, radiusOf, slopeAt } from '../geometry/profile';
import type { Harmonic } from '../fields/types';
import { radiateWithSource, scaleVector, type Setting, sumOverRings, type WeightedRing } from './radiation';
import type { Wave } from '../fields/waves';

interface Strip {
  rho: number;
  z: number;
  slope: number;
  /** Along ρ. */
  width: number;
}

export interface LitReflector {
  strips: Strip[];
  distance: number;
}

/** Phase turns by up to 4π along a wavelength of surface, which eight Gauss points follow to 1e-5. */
const POINTS_PER_PANEL = 8;
const FEWEST_PANELS = 6;

export function divideIntoStrips(profile: Profile, distance: number, wavelength: number): LitReflector {
  const radius = radiusOf(profile);
  const breaks = [0];
  for (let rho = 0; rho < radius;) {
    // Near a close feed the illumination changes faster than the phase.
    const toFeed = Math.hypot(rho, distance - heightAt(profile, rho));
    const length = Math.min(wavelength, radius / FEWEST_PANELS, Math.max(toFeed / 2, wavelength / 100));
    const steepest = Math.max(
      ...[0, 0.5, 1].map((t) => Math.abs(slopeAt(profile, Math.min(rho + t * length, radius)))),
    );
    rho = Math.min(rho + length / Math.min(Math.hypot(1, steepest), 100), radius);
    breaks.push(rho);
  }
  const { nodes, weights } = panelRule(breaks, POINTS_PER_PANEL);
  const strips = nodes.map((rho, i) => ({
    rho,
    z: heightAt(profile, rho),
    slope: slopeAt(profile, rho),
    width: weights[i],
  }));
  return { strips, distance };
}

/** J = 2 n × H on the lit side, where n dS = (−z′ρ̂ + ẑ) ρ dρ dφ. */
export function physicalOptics(setting: Setting, { strips, distance }: LitReflector, wave: Wave): Harmonic {
  const rings = strips.map(({ rho, z, slope, width }) => {
    const { magnetic } = wave.near(rho, z - distance);
    const normalCrossH = {
      rho: scale(magnetic.phi, -1),
      phi: add(magnetic.rho, scale(magnetic.z, slope)),
      z: scale(magnetic.phi, -slope),
    };
    return { rho, z, current: scaleVector(normalCrossH, 2 * rho * width) };
  });
  return radiateWithSource(setting, wave, distance, rings);
}

/** jk ∫ f(ψ) r exp(−jkr + jkz cos θ) J₀(kρ sin θ) sin ψ dψ for each hand as a scalar, which reflection reverses. */
export function huygens(setting: Setting, { strips, distance }: LitReflector, wave: Wave): Harmonic {
  const rings = strips.map(({ rho, z, slope, width }): WeightedRing => {
    const range = Math.hypot(rho, distance - z);
    const dPsi = ((distance - z + rho * slope) / range ** 2) * width;
    const weight = timesJ(polar(rho * dPsi, -setting.k * range), setting.k);
    const { rhcp, lhcp } = wave.far(Math.atan2(rho, z - distance));
    return { rho, z, weights: [multiply(rhcp, weight), complex(0), multiply(lhcp, weight)] };
  });
  const [lhcp, , rhcp] = sumOverRings(setting, wave.order, rings).map(forwardHalf);
  return { order: wave.order, rhcp, lhcp };
}

function forwardHalf({ re, im }: ComplexArray): ComplexArray {
  const count = (re.length + 1) / 2;
  return { re: re.slice(0, count), im: im.slice(0, count) };
}
