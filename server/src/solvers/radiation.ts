import { besselOrders } from '../numeric/bessel';
import {
  add,
  type Complex,
  type ComplexArray,
  complexArray,
  elementAt,
  multiply,
  polar,
  scale,
  setElement,
  subtract,
  timesJ,
} from '../numeric/complex';
import type { Workspace } from '../numeric/kernels';
import type { Harmonic } from '../fields/types';
import type { Vector, Wave } from '../fields/waves';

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

/** Σ weight · jⁿ Jₙ(kρ sin θ) exp(jkz cos θ) for n = m − 1, m and m + 1, from θ = 0 to 180°. */
export function sumOverRings({ workspace, k, step }: Setting, order: number, rings: WeightedRing[]): ComplexArray[] {
  const powersOfJ = neighbours(order).map((n) => polar(1, (n * Math.PI) / 2));
  const packed = workspace.allocate(8 * rings.length);
  let widest = 0;
  rings.forEach(({ rho, z, weights }, index) => {
    const [a, b, c] = weights.map((weight, lane) => multiply(weight, powersOfJ[lane]));
    workspace.doubles.set([rho, z, a.re, a.im, b.re, b.im, c.re, c.im], packed / 8 + 8 * index);
    widest = Math.max(widest, rho);
  });
  const table = workspace.store(besselTable(order, k * widest));
  const scratch = workspace.allocate(2 * rings.length + 4);
  const out = workspace.allocate(12);

  const last = Math.round(Math.PI / step);
  const sums = powersOfJ.map(() => complexArray(last + 1));
  const results = workspace.doubles.subarray(out / 8);
  for (let index = 0; 2 * index <= last; index++) {
    const across = (k * Math.sin(index * step)) / TABLE_STEP;
    workspace.kernels.ringSums(packed, rings.length, table, across, k * Math.cos(index * step), scratch, out);
    for (let lane = 0; lane < 3; lane++) {
      const { re, im } = sums[lane];
      re[index] = results[2 * lane];
      im[index] = results[2 * lane + 1];
      re[last - index] = results[2 * lane + 6];
      im[last - index] = results[2 * lane + 7];
    }
  }
  return sums;
}

/**
 * rE = −(jk/4π) N⊥. Around a ring, Nρ ± jNφ = 2π (Jρ ± jJφ) jⁿJₙ with n = m ± 1, and Nz = 2π Jz jᵐJₘ.
 * With Nθ = Nρ cos θ − Nz sin θ, the hands are (Nθ ± jNφ)/√2.
 */
export function radiate(setting: Setting, order: number, rings: Ring[]): Harmonic {
  const factor = -setting.k / (2 * Math.SQRT2);
  const weighted = rings.map(({ rho, z, current }): WeightedRing => ({
    rho,
    z,
    weights: [
      timesJ(subtract(current.rho, timesJ(current.phi)), factor / 2),
      timesJ(current.z, factor),
      timesJ(add(current.rho, timesJ(current.phi)), factor / 2),
    ],
  }));
  const [minus, axial, plus] = sumOverRings(setting, order, weighted);
  const count = axial.re.length;
  const harmonic = { order, rhcp: complexArray(count), lhcp: complexArray(count) };
  for (let index = 0; index < count; index++) {
    const cos = Math.cos(index * setting.step);
    const sin = Math.sin(index * setting.step);
    const [above, below] = [elementAt(plus, index), elementAt(minus, index)];
    const alongTheta = subtract(scale(add(above, below), cos), scale(elementAt(axial, index), sin));
    const jAlongPhi = subtract(above, below);
    setElement(harmonic.rhcp, index, add(alongTheta, jAlongPhi));
    setElement(harmonic.lhcp, index, subtract(alongTheta, jAlongPhi));
  }
  return harmonic;
}

/** The currents' field plus that of the wave that drives them from z = `distance`: its shadow and its spillover. */
export function radiateWithSource(setting: Setting, wave: Wave, distance: number, rings: Ring[]): Harmonic {
  const harmonic = radiate(setting, wave.order, rings);
  for (let index = 0; index < harmonic.rhcp.re.length; index++) {
    const theta = index * setting.step;
    const { rhcp, lhcp } = wave.far(theta);
    const lead = polar(1, setting.k * distance * Math.cos(theta));
    setElement(harmonic.rhcp, index, add(elementAt(harmonic.rhcp, index), multiply(rhcp, lead)));
    setElement(harmonic.lhcp, index, add(elementAt(harmonic.lhcp, index), multiply(lhcp, lead)));
  }
  return harmonic;
}

export function scaleVector({ rho, phi, z }: Vector, factor: number): Vector {
  return { rho: scale(rho, factor), phi: scale(phi, factor), z: scale(z, factor) };
}
