/**
 * The far field of a spherical wave expansion, after J. E. Hansen (ed.), Spherical Near-Field Antenna Measurements,
 * conjugated for the time factor exp(+jωt):
 *
 *   E = Σ √(2/(n(n+1))) (−m/|m|)^m jⁿ exp(−jmφ) [θ̂ (Q₁ mπ + Q₂ τ) − jφ̂ (Q₁ τ + Q₂ mπ)]
 *
 * with π = P̄ₙ^|m|(cos θ)/sin θ and τ = dP̄ₙ^|m|/dθ. The mean of |E|² over the sphere is Σ|Q|².
 */
import { toRadians } from '../model/units';
import { complexArray, type ComplexArray } from '../numeric/complex';
import { unsuitable } from './error';
import { powerOf, type Components } from './field';
import type { Directions } from './pattern';

/** The waves of one azimuthal order, by degree n from max(1, |m|). */
export interface WaveOrder {
  m: number;
  te: ComplexArray;
  tm: ComplexArray;
}

/** Of the power. Waves beyond are a hundred-thousandth of the field. */
const NEGLIGIBLE = 1e-10;
const THETA_STEPS = [1, 0.5, 0.25];
const PHI_STEPS = [5, 2, 1];

const lowestDegree = (m: number): number => Math.max(1, Math.abs(m));
const powersOf = ({ te, tm }: WaveOrder): Float64Array => {
  const magnetic = powerOf(tm);
  return powerOf(te).map((power, index) => power + magnetic[index]);
};
const sum = (values: Iterable<number>): number => [...values].reduce((a, b) => a + b, 0);

export const meanPower = (orders: WaveOrder[]): number => sum(orders.map((order) => sum(powersOf(order))));

/** π and τ by degree, from the recurrence of the normalised functions. For m = 0, τ = −√(n(n+1)) P̄ₙ¹. */
function angularFunctions(m: number, highest: number, theta: number): { pi: Float64Array; tau: Float64Array } {
  const order = lowestDegree(m);
  const [cos, sin] = [Math.cos(theta), Math.sin(theta)];
  const [pi, tau] = [new Float64Array(highest + 1), new Float64Array(highest + 1)];
  pi[order] = Math.sqrt(order + 0.5);
  for (let k = 1; k <= order; k++) pi[order] *= Math.sqrt((2 * k - 1) / (2 * k)) * (k > 1 ? sin : 1);
  const ratio = (n: number): number => Math.sqrt((4 * n * n - 1) / (n * n - order * order));
  for (let n = order; n <= highest; n++) {
    if (n > order) pi[n] = ratio(n) * (cos * pi[n - 1] - pi[n - 2] / ratio(n - 1));
    tau[n] = m === 0 ? -Math.sqrt(n * (n + 1)) * sin * pi[n] : n * cos * pi[n] - ((2 * n + 1) * pi[n - 1]) / ratio(n);
  }
  return { pi, tau };
}

/** Re and Im of Eθ, then of Eφ, at φ = 0. */
function fieldOfOrder({ m, te, tm }: WaveOrder, highest: number, theta: number): number[] {
  const { pi, tau } = angularFunctions(m, highest, theta);
  const field = [0, 0, 0, 0];
  const addTurned = (at: number, re: number, im: number, quarters: number): void => {
    const sign = quarters & 2 ? -1 : 1;
    field[at] += sign * (quarters & 1 ? -im : re);
    field[at + 1] += sign * (quarters & 1 ? re : im);
  };
  for (let n = lowestDegree(m), i = 0; n <= highest; n++, i++) {
    const factor = Math.sqrt(2 / (n * (n + 1))) * (m > 0 && m % 2 === 1 ? -1 : 1);
    const [a, b] = [factor * m * pi[n], factor * tau[n]];
    addTurned(0, te.re[i] * a + tm.re[i] * b, te.im[i] * a + tm.im[i] * b, n);
    addTurned(2, te.re[i] * b + tm.re[i] * a, te.im[i] * b + tm.im[i] * a, n + 3);
  }
  return field;
}

/** Eθ and Eφ over the sphere, on a grid fine enough for the waves that carry power. */
export function sumWaves(all: WaveOrder[]): Directions & { components: Components } {
  const least = NEGLIGIBLE * meanPower(all);
  const orders = all.filter((order) => sum(powersOf(order)) > least);
  const degrees = orders.map(
    (order) => lowestDegree(order.m) + powersOf(order).findLastIndex((power) => power > least / order.te.re.length),
  );
  const thetaStep = THETA_STEPS.find((step) => 180 / step >= Math.max(0, ...degrees));
  const phiStep = PHI_STEPS.find((step) => orders.every(({ m }) => 180 / step > Math.abs(m)));
  if (!thetaStep || !phiStep)
    throw unsuitable('The expansion has too many waves. Export its far field as a .cut file.');

  const [rings, azimuths] = [180 / thetaStep + 1, 360 / phiStep];
  const theta = new Float64Array(rings * azimuths).map((_, index) => Math.floor(index / azimuths) * thetaStep);
  const phi = theta.map((_, index) => (index % azimuths) * phiStep);
  const components: Components = [complexArray(theta.length), complexArray(theta.length)];
  orders.forEach((order, index) => {
    const [cos, sin] = [Math.cos, Math.sin].map((wave) =>
      phi.subarray(0, azimuths).map((angle) => wave(-order.m * toRadians(angle))),
    );
    for (let ring = 0; ring < rings; ring++) {
      const field = fieldOfOrder(order, degrees[index], toRadians(ring * thetaStep));
      components.forEach(({ re, im }, component) => {
        const [fieldRe, fieldIm] = [field[2 * component], field[2 * component + 1]];
        for (let i = 0; i < azimuths; i++) {
          re[ring * azimuths + i] += fieldRe * cos[i] - fieldIm * sin[i];
          im[ring * azimuths + i] += fieldRe * sin[i] + fieldIm * cos[i];
        }
      });
    }
  });
  return { theta, phi, components };
}
