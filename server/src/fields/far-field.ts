import { HANDS, type Hand } from '../model/spec';
import { toDecibels, wavenumber } from '../model/units';
import {
  complex,
  type Complex,
  type ComplexArray,
  complexArray,
  elementAt,
  magnitude,
  multiply,
  polar,
  scale,
  squaredMagnitude,
  sumOfArrays,
  tabulate,
  weightedSum,
} from '../numeric/complex';
import { greatestCommonDivisor } from '../numeric/integers';
import { interpolateComplex } from '../numeric/interpolation';
import { clenshawCurtis, evenBreaks, integrate, panelRule } from '../numeric/quadrature';
import type { FarField, Harmonic } from './types';

/** The most that a field's phase may turn between samples, in radians, for it to be interpolated. */
const PHASE_PER_SAMPLE = 0.55;

const NOTHING = complexArray(0);

/** A far field along one half plane of azimuth. */
export interface Cut extends Record<Hand, ComplexArray> {
  step: number;
}

export const sampleCount = (field: FarField): number => field.harmonics[0].rhcp.re.length;

/** Half a degree, or a whole fraction of it, for sources within `reach` metres of the phase reference. */
export function angularStep(reach: number, wavelength: number): number {
  const halfDegree = Math.PI / 360;
  return halfDegree / Math.max(1, Math.ceil((((2 * Math.PI * reach) / wavelength) * halfDegree) / PHASE_PER_SAMPLE));
}

export function sampleHarmonic(
  order: number,
  count: number,
  valueAt: (index: number) => Record<Hand, Complex>,
): Harmonic {
  const values = Array.from({ length: count }, (_, index) => valueAt(index));
  return { order, rhcp: tabulate(count, (i) => values[i].rhcp), lhcp: tabulate(count, (i) => values[i].lhcp) };
}

export const sumOfHarmonics = (a: Harmonic, b: Harmonic): Harmonic => ({
  order: a.order,
  rhcp: sumOfArrays(a.rhcp, b.rhcp),
  lhcp: sumOfArrays(a.lhcp, b.lhcp),
});

/** With `samples`, only that many from nadir. */
export function cutAt(field: FarField, azimuth: number, samples = Infinity): Cut {
  const { step, harmonics } = field;
  const turns = harmonics.map(({ order }) => polar(1, order * azimuth));
  const sumOf = (arrays: ComplexArray[]): ComplexArray =>
    weightedSum(arrays, turns, Math.min(samples, sampleCount(field)));
  return { step, rhcp: sumOf(harmonics.map(({ rhcp }) => rhcp)), lhcp: sumOf(harmonics.map(({ lhcp }) => lhcp)) };
}

export function fieldAt(cut: Cut, theta: number): Record<Hand, Complex> {
  const position = theta / cut.step;
  return { rhcp: interpolateComplex(cut.rhcp, position), lhcp: interpolateComplex(cut.lhcp, position) };
}

/** The N for which the gain repeats with each turn of 360°/N; 0 if it does not change with azimuth. */
export const sectorsOf = ({ harmonics }: FarField): number =>
  harmonics.map(({ order }) => Math.abs(order - harmonics[0].order)).reduce(greatestCommonDivisor);

/** Six azimuths to each period of the fastest change in gain, and one if there is no change. */
export function azimuthsOf(field: FarField): number[] {
  const orders = field.harmonics.map(({ order }) => order);
  const span = Math.max(...orders) - Math.min(...orders);
  const count = span === 0 ? 1 : Math.max(24, 6 * span);
  return evenBreaks(0, 2 * Math.PI, count).slice(0, count);
}

/** As many, from 0 to the end of the first sector, past which the gain repeats. */
export function azimuthsInSector(field: FarField): number[] {
  const sectors = sectorsOf(field);
  return sectors === 0 ? [0] : evenBreaks(0, (2 * Math.PI) / sectors, Math.ceil(azimuthsOf(field).length / sectors));
}

/** Gain as a ratio at each sample, averaged over azimuth: the harmonics are orthogonal, so their powers add. */
export function meanGains(field: FarField): Record<Hand, Float64Array> {
  const gains = { rhcp: new Float64Array(sampleCount(field)), lhcp: new Float64Array(sampleCount(field)) };
  for (const harmonic of field.harmonics) {
    for (const hand of HANDS) {
      const { re, im } = harmonic[hand];
      for (let index = 0; index < re.length; index++) gains[hand][index] += re[index] ** 2 + im[index] ** 2;
    }
  }
  return gains;
}

/** Over the whole sphere, the samples themselves are the nodes of Clenshaw and Curtis's rule. */
function powerOverSphere(arrays: ComplexArray[]): number {
  const weights = clenshawCurtis(arrays[0].re.length - 1);
  let power = 0;
  for (const { re, im } of arrays) {
    for (let index = 0; index < weights.length; index++)
      power += weights[index] * (re[index] * re[index] + im[index] * im[index]);
  }
  return power / 2;
}

/** ½ ∫ G sin θ dθ out to `upTo`, in both hands: the share of the feed's power that is radiated there. */
export function radiatedPower(field: FarField, upTo = field.step * (sampleCount(field) - 1)): number {
  const arrays = field.harmonics.flatMap(({ rhcp, lhcp }) => [rhcp, lhcp]);
  if (Math.abs(upTo - Math.PI) < 1e-9) return powerOverSphere(arrays);
  const gainAt = (theta: number): number =>
    arrays.reduce((sum, array) => sum + squaredMagnitude(interpolateComplex(array, theta / field.step)), 0);
  const panels = Math.max(1, Math.ceil(upTo / field.step / 4));
  return integrate((theta) => gainAt(theta) * Math.sin(theta), panelRule(evenBreaks(0, upTo, panels), 5)) / 2;
}

/** The ellipse's long axis over its short one; 200 dB for a linear field or none. */
export function axialRatioDb(hands: Record<Hand, Complex>): number {
  const right = magnitude(hands.rhcp);
  const left = magnitude(hands.lhcp);
  return Math.max(0, -toDecibels(((right - left) / (right + left)) ** 2 || 0));
}

export function multiplyField(field: FarField, factorAt: (theta: number) => Complex): FarField {
  const count = sampleCount(field);
  const factors = Array.from({ length: count }, (_, index) => factorAt(index * field.step));
  const times = (array: ComplexArray): ComplexArray =>
    tabulate(count, (i) => multiply(elementAt(array, i), factors[i]));
  const harmonics = field.harmonics.map(({ order, rhcp, lhcp }) => ({ order, rhcp: times(rhcp), lhcp: times(lhcp) }));
  return { ...field, harmonics };
}

export function scaleField(field: FarField, factor: number): FarField {
  const times = (array: ComplexArray): ComplexArray => sumOfArrays(NOTHING, array, complex(factor));
  return {
    ...field,
    harmonics: field.harmonics.map(({ order, rhcp, lhcp }) => ({ order, rhcp: times(rhcp), lhcp: times(lhcp) })),
  };
}

export function withPower(field: FarField, power: number): FarField {
  return scaleField(field, Math.sqrt(power / radiatedPower(field)));
}

/** The same field with its phase referred to the point z on its own axis. */
export function referTo(field: FarField, z: number): FarField {
  const k = wavenumber(field.frequency);
  return multiplyField(field, (theta) => polar(1, -k * z * Math.cos(theta)));
}

/** Half a turn about x, which takes an illuminator's frame to the antenna's and back. θ̂ and φ̂ both reverse. */
export function turnAround(field: FarField): FarField {
  const count = sampleCount(field);
  const reversed = (array: ComplexArray): ComplexArray =>
    tabulate(count, (index) => scale(elementAt(array, count - 1 - index), -1));
  const harmonics = field.harmonics.map(({ order, rhcp, lhcp }) => ({
    order: 0 - order,
    rhcp: reversed(rhcp),
    lhcp: reversed(lhcp),
  }));
  return { ...field, harmonics };
}
