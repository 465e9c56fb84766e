// The belts as rings, two to each, which is how they radiate and how a field is tested on them.
import type { Harmonic } from '../../fields/types';
import type { Vector } from '../../fields/waves';
import { type ComplexArray, complexArray } from '../../numeric/complex';
import { gaussLegendre } from '../../numeric/quadrature';
import { radiateTable, RING, type Setting } from '../radiation';
import { BELT, beltsOf, TERM } from './belts';
import { pulseSign, vectorLength } from './body';
import type { Mesh } from './mesh';

const PLACES = gaussLegendre(2).nodes;

const between = (table: Float64Array, start: number, end: number, t: number): number =>
  table[start] + t * (table[end] - table[start]);

const shareAt = (table: Float64Array, at: number, t: number): number => between(table, at, at + 1, t);

/** V/jk, where V = 2π ∫ (Mρ Eρ ∓ jMφ Eφ + Mz Ez) dt tests one harmonic of an incident field. */
export function tested(
  mesh: Mesh,
  k: number,
  order: number,
  incident: (rho: number, z: number) => Vector,
): ComplexArray {
  const { table, radiating } = beltsOf(mesh, k);
  const voltages = complexArray(vectorLength(mesh));
  const factor = (2 * Math.PI) / k / PLACES.length;
  const sign = pulseSign(order);
  for (let belt = 0; belt < BELT.size * radiating; belt += BELT.size) {
    for (const t of PLACES) {
      const field = incident(between(table, belt, belt + 2, t), between(table, belt + 1, belt + 3, t));
      for (let index = 0; index < 3; index++) {
        const unknown = table[belt + BELT.unknowns + index];
        if (unknown < 0) continue;
        const shares = belt + BELT.shares + TERM.size * index;
        const plus = shareAt(table, shares + TERM.plus, t) * Math.SQRT1_2;
        const minus = shareAt(table, shares + TERM.minus, t) * Math.SQRT1_2;
        const rho = plus + minus;
        const around = sign * (plus - minus);
        const z = shareAt(table, shares + TERM.axial, t);
        voltages.re[unknown] += factor * (rho * field.rho.im + z * field.z.im - around * field.phi.re);
        voltages.im[unknown] -= factor * (rho * field.rho.re + z * field.z.re + around * field.phi.im);
      }
    }
  }
  return voltages;
}

/** The far field of one order's coefficients. Jρ ∓ jJφ is √2 M±, or √2 M∓ where the pulses are reversed. */
export function radiateCurrents(setting: Setting, mesh: Mesh, order: number, { re, im }: ComplexArray): Harmonic {
  const { table, radiating } = beltsOf(mesh, setting.k);
  const rings = new Float64Array(RING.size * PLACES.length * radiating);
  const [below, above] = order < 0 ? [TERM.minus, TERM.plus] : [TERM.plus, TERM.minus];
  let ring = 0;
  for (let belt = 0; belt < BELT.size * radiating; belt += BELT.size) {
    for (const t of PLACES) {
      let isLit = false;
      for (let index = 0; index < 3; index++) {
        const unknown = table[belt + BELT.unknowns + index];
        // Only the low modes reach the ports, and the high ones do not reach small rings.
        if (unknown < 0 || unknown >= re.length || (re[unknown] === 0 && im[unknown] === 0)) continue;
        isLit = true;
        const shares = belt + BELT.shares + TERM.size * index;
        for (let lane = 0; lane < 3; lane++) {
          const term = lane === 0 ? below : lane === 1 ? TERM.axial : above;
          const share = (shareAt(table, shares + term, t) * (lane === 1 ? 1 : Math.SQRT2)) / PLACES.length;
          rings[ring + RING.weights + 2 * lane] += share * re[unknown];
          rings[ring + RING.weights + 2 * lane + 1] += share * im[unknown];
        }
      }
      if (!isLit) continue;
      rings[ring] = between(table, belt, belt + 2, t);
      rings[ring + 1] = between(table, belt + 1, belt + 3, t);
      ring += RING.size;
    }
  }
  return radiateTable(setting, order, rings.subarray(0, ring));
}
