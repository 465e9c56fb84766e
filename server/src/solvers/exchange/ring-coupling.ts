// One harmonic of current on a ring, and the potentials that it makes on another ring about the same axis.
import type { Point } from '../../geometry/curves';
import type { RingGreen } from '../full-wave/ring-green';

/** In wavelengths: the step of a central difference along z. */
export const NUDGE = 2e-3;

/** Gₙ = ∫ cos(nφ) exp(−jkR)/R dφ around the whole ring for n from 0, and its change as the target rises. */
export interface Coupling {
  green: Float64Array;
  rise: Float64Array;
}

export function couplingOf(ringGreen: RingGreen, wavelength: number, target: Point, source: Point): Coupling {
  const step = NUDGE * wavelength;
  const [above, below] = [step, -step].map((by) => ringGreen(target[0], source[0], target[1] + by - source[1]).slice());
  return { green: above.map((value, i) => value + below[i]), rise: above.map((value, i) => (value - below[i]) / step) };
}

/**
 * Both hold the real and imaginary parts along ρ, φ and z, then those of the charge or its potential. With
 * c = (Gₘ₋₁ + Gₘ₊₁)/2 and s = (Gₘ₋₁ − Gₘ₊₁)/2: Aρ = c Mρ − js Mφ, Aφ = js Mρ + c Mφ, Az = Gₘ Mz and Φ = Gₘ Q.
 */
export function addPotentials(
  potentials: Float64Array,
  green: Float64Array,
  order: number,
  moments: Float64Array,
  factor: number,
): void {
  const below = 2 * Math.abs(order - 1);
  const own = 2 * Math.abs(order);
  const above = 2 * Math.abs(order + 1);
  const cRe = (factor * (green[below] + green[above])) / 2;
  const cIm = (factor * (green[below + 1] + green[above + 1])) / 2;
  const jsRe = (factor * (green[above + 1] - green[below + 1])) / 2;
  const jsIm = (factor * (green[below] - green[above])) / 2;
  addProduct(potentials, 0, cRe, cIm, moments, 0);
  addProduct(potentials, 0, -jsRe, -jsIm, moments, 2);
  addProduct(potentials, 2, jsRe, jsIm, moments, 0);
  addProduct(potentials, 2, cRe, cIm, moments, 2);
  addProduct(potentials, 4, factor * green[own], factor * green[own + 1], moments, 4);
  addProduct(potentials, 6, factor * green[own], factor * green[own + 1], moments, 6);
}

/** sums[to] += (re + j·im) · values[from] */
export function addProduct(
  sums: Float64Array,
  to: number,
  re: number,
  im: number,
  values: Float64Array,
  from: number,
): void {
  sums[to] += re * values[from] - im * values[from + 1];
  sums[to + 1] += re * values[from + 1] + im * values[from];
}
