import { besselOrders } from '../numeric/bessel';
import {
  add,
  complex,
  type Complex,
  type ComplexArray,
  complexArray,
  multiply,
  polar,
  setElement,
  subtract,
  timesJ,
} from '../numeric/complex';
import type { Workspace } from '../numeric/kernels';
import type { Harmonic } from '../fields/types';
import type { Vector, Wave } from '../fields/waves';
import { resample, sampledAngles, seriesAngles } from './angle-series';

/** What every part of one solve shares. */
export interface Setting {
  workspace: Workspace;
  k: number;
  /** Of the far field's samples; a right angle is a whole number of steps. */
  step: number;
}

/** A circle about the axis that carries `current`·exp(jmφ): ρJ times the width of its strip. */
export interface Ring {
  rho: number;
  z: number;
  current: Vector;
}

/** The weights of J(m−1), J(m) and J(m+1) in a sum over rings. */
export interface WeightedRing {
  rho: number;
  z: number;
  weights: [Complex, Complex, Complex];
}

/** Cubic pieces this wide follow a Bessel function to 4e-8. */
export const TABLE_STEP = 1 / 16;
const DOUBLES_PER_INTERVAL = 16;
const besselTables = new Map<number, Float64Array>();

const POWERS_OF_J = [complex(1), complex(0, 1), complex(-1), complex(0, -1)];

const neighbours = (order: number): number[] => [order - 1, order, order + 1].map(Math.abs);

/** Hermite cubics for the three orders around `order`, laid out for the kernel. */
export function besselTable(order: number, largestArgument: number): Float64Array {
  const intervals = Math.floor(largestArgument / TABLE_STEP) + 2;
  let table = besselTables.get(order);
  if (!table || table.length < intervals * DOUBLES_PER_INTERVAL) {
    // Spare length, so that a sweep of rising frequencies builds it once.
    const built = Math.ceil(1.25 * intervals);
    table = new Float64Array(built * DOUBLES_PER_INTERVAL);
    const values = Array.from({ length: built + 1 }, (_, node) => besselOrders(Math.abs(order) + 2, node * TABLE_STEP));
    const rise = (at: number[], n: number): number => TABLE_STEP * (n === 0 ? -at[1] : (at[n - 1] - at[n + 1]) / 2);
    for (const [lane, n] of neighbours(order).entries()) {
      for (let interval = 0; interval < built; interval++) {
        const change = values[interval + 1][n] - values[interval][n];
        const startRise = rise(values[interval], n);
        const endRise = rise(values[interval + 1], n);
        const first = interval * DOUBLES_PER_INTERVAL + lane;
        table[first] = values[interval][n];
        table[first + 4] = startRise;
        table[first + 8] = 3 * change - 2 * startRise - endRise;
        table[first + 12] = startRise + endRise - 2 * change;
      }
    }
    besselTables.set(order, table);
  }
  return table.subarray(0, intervals * DOUBLES_PER_INTERVAL);
}

/** A ring in a table of doubles: ρ, z, and the complex weights of J(m−1), J(m) and J(m+1). */
export const RING = { weights: 2, size: 8 };

function tableOf(rings: WeightedRing[]): Float64Array {
  const table = new Float64Array(RING.size * rings.length);
  rings.forEach(({ rho, z, weights: [a, b, c] }, index) =>
    table.set([rho, z, a.re, a.im, b.re, b.im, c.re, c.im], RING.size * index),
  );
  return table;
}

/** Σ weight · jⁿ Jₙ(kρ sin θ) exp(jkz cos θ) for n = m − 1, m and m + 1, at as few angles as fix them. */
function sumAtSeriesAngles(
  { workspace, k }: Setting,
  order: number,
  rings: Float64Array,
): { angles: Float64Array; sums: Float64Array[] } {
  let [widest, farthest] = [0, 0];
  for (let at = 0; at < rings.length; at += RING.size) {
    widest = Math.max(widest, rings[at]);
    farthest = Math.max(farthest, rings[at] ** 2 + rings[at + 1] ** 2);
  }
  const angles = seriesAngles(k, Math.sqrt(farthest), 6);
  const count = rings.length / RING.size;
  const powersOfJ = neighbours(order).map((n) => POWERS_OF_J[n % 4]);
  const sums = powersOfJ.map(() => new Float64Array(angles.length));
  workspace.briefly(() => {
    const [packed, table] = [workspace.store(rings), workspace.store(besselTable(order, k * widest))];
    const [scratch, out] = [workspace.allocate(2 * count + 4), workspace.allocate(12)];
    const results = workspace.doubles.subarray(out / 8);
    for (let at = 0; 2 * at < angles.length; at += 2) {
      workspace.kernels.ringSums(packed, count, table, (k * angles[at + 1]) / TABLE_STEP, k * angles[at], scratch, out);
      for (let sum = 0; sum < 6; sum++) {
        const { re, im } = powersOfJ[sum % 3];
        const to = sum < 3 ? at : angles.length - 2 - at;
        sums[sum % 3][to] = re * results[2 * sum] - im * results[2 * sum + 1];
        sums[sum % 3][to + 1] = re * results[2 * sum + 1] + im * results[2 * sum];
      }
    }
  });
  return { angles, sums };
}

/** Those three sums from θ = 0 to 180°. */
export function sumOverRings(setting: Setting, order: number, rings: WeightedRing[]): ComplexArray[] {
  const { angles, sums } = sumAtSeriesAngles(setting, order, tableOf(rings));
  return neighbours(order).map((n, lane) => resample(setting, angles, sums[lane], n % 2 === 1));
}

/**
 * Of rings whose weights are Jρ − jJφ, Jz and Jρ + jJφ. rE = −(jk/4π) N⊥. Around a ring, Nρ ± jNφ = 2π (Jρ ± jJφ) jⁿJₙ
 * with n = m ± 1, and Nz = 2π Jz jᵐJₘ. With Nθ = Nρ cos θ − Nz sin θ, the hands are (Nθ ± jNφ)/√2.
 */
export function radiateTable(setting: Setting, order: number, rings: Float64Array): Harmonic {
  const { angles, sums } = sumAtSeriesAngles(setting, order, rings);
  const [below, axial, above] = sums;
  const [rhcp, lhcp] = [1, -1].map((sign) => {
    const hand = new Float64Array(angles.length);
    for (let at = 0; at < hand.length; at++) {
      const cos = angles[at & ~1];
      const sin = angles[at | 1];
      const sum = ((cos + sign) * above[at] + (cos - sign) * below[at]) / 2 - sin * axial[at];
      hand[at ^ 1] = ((at % 2 ? 1 : -1) * setting.k * sum) / (2 * Math.SQRT2);
    }
    return resample(setting, angles, hand, order % 2 === 0);
  });
  return { order, rhcp, lhcp };
}

export function radiate(setting: Setting, order: number, rings: Ring[]): Harmonic {
  const weighted = rings.map(({ rho, z, current }): WeightedRing => ({
    rho,
    z,
    weights: [subtract(current.rho, timesJ(current.phi)), current.z, add(current.rho, timesJ(current.phi))],
  }));
  return radiateTable(setting, order, tableOf(weighted));
}

/** The field of a wave from z = `distance`: with that of the currents, its shadow and its spillover. */
export function radiateWave({ k, step }: Setting, wave: Wave, distance: number): Harmonic {
  const angles = sampledAngles(step);
  const count = angles.length / 2;
  const harmonic = { order: wave.order, rhcp: complexArray(count), lhcp: complexArray(count) };
  for (let index = 0; index < count; index++) {
    const { rhcp, lhcp } = wave.far(index * step);
    const lead = polar(1, k * distance * angles[2 * index]);
    setElement(harmonic.rhcp, index, multiply(rhcp, lead));
    setElement(harmonic.lhcp, index, multiply(lhcp, lead));
  }
  return harmonic;
}
