/** The two special functions of the search's inner loops, by look-up. */
import { besselOrders } from '../../numeric/bessel';
import type { ComplexArray } from '../../numeric/complex';

const BESSEL_STEP = 1 / 32;
/** By order; each grows as far as it has been needed. */
const besselSamples: number[][] = [];

function samplesOf(order: number, largestArgument: number): number[] {
  const samples = (besselSamples[order] ??= []);
  while (samples.length < largestArgument / BESSEL_STEP + 2)
    samples.push(besselOrders(order, samples.length * BESSEL_STEP)[order]);
  return samples;
}

/** Jₙ(kρ sin θ), good to 1e-4: by angle, then by radius, then by order. */
export function tabulateBessel(orders: number[], k: number, angles: number[], radii: number[]): Float64Array {
  const table = new Float64Array(angles.length * radii.length * orders.length);
  orders.forEach((order, lane) => {
    const samples = samplesOf(order, k * radii[radii.length - 1]);
    let next = lane;
    for (const theta of angles) {
      const across = (k * Math.sin(theta)) / BESSEL_STEP;
      for (const rho of radii) {
        const node = Math.floor(rho * across);
        table[next] = samples[node] + (rho * across - node) * (samples[node + 1] - samples[node]);
        next += orders.length;
      }
    }
  });
  return table;
}

const TURN = 2048;
const TURN_STEP = (2 * Math.PI) / TURN;
const COSINES = Float64Array.from({ length: TURN }, (_, index) => Math.cos(index * TURN_STEP));
const SINES = Float64Array.from({ length: TURN }, (_, index) => Math.sin(index * TURN_STEP));

/** Fills `phasors` with exp(j · rate · height), by a first-order step from the nearest entry: good to 1e-6. */
export function turnPhasors({ re, im }: ComplexArray, heights: Float64Array, rate: number): void {
  const entriesPerMetre = rate / TURN_STEP;
  for (let ring = 0; ring < re.length; ring++) {
    const position = entriesPerMetre * heights[ring];
    const nearest = Math.floor(position + 0.5);
    const rest = (position - nearest) * TURN_STEP;
    const index = nearest & (TURN - 1);
    re[ring] = COSINES[index] - rest * SINES[index];
    im[ring] = SINES[index] + rest * COSINES[index];
  }
}
