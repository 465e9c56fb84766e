import { minIndex } from 'd3-array';
import type { FarField, Solution } from '../fields/types';
import { SpecError, type SpecPath } from '../model/finding';
import { LIMITS } from '../model/limits';
import type { Spec } from '../model/spec';
import { SPEED_OF_LIGHT } from '../model/units';
import { showFrequency } from '../model/wording';

/** Samples in one period of the fastest ripple; enough to interpolate the complex field to about 0.1 %. */
const SAMPLES_PER_RIPPLE = 6;
/** As a share of the centre frequency, so that the illuminator's own changes are followed under a small reflector. */
const WIDEST_STEP = 0.02;

/** As a share of the frequency. */
const SAME_FREQUENCY = 1e-5;

/** What is designed for and judged: the band as it is written, or the carrier if that is wider. */
export const bandwidthOf = ({ bandwidth, link }: Spec): number => Math.max(bandwidth, link?.occupiedBandwidth ?? 0);

/** The field that sets it. */
export const bandwidthPath = (spec: Spec): SpecPath =>
  bandwidthOf(spec) > spec.bandwidth ? 'link.occupied_bandwidth' : 'bandwidth';

export const lowestFrequency = (spec: Spec): number => spec.frequency - bandwidthOf(spec) / 2;
export const highestFrequency = (spec: Spec): number => spec.frequency + bandwidthOf(spec) / 2;

export interface Band {
  low: number;
  centre: number;
  high: number;
}

export const bandOf = (spec: Spec): Band => ({
  low: lowestFrequency(spec),
  centre: spec.frequency,
  high: highestFrequency(spec),
});

/**
 * Against the illuminator's direct wave, one that goes to the rim and doubles back, or one that meets the vertex
 * twice. The rim is taken to lie a quarter of the radius behind the vertex, as it does in an isoflux profile.
 */
const longestPathDifference = (radius: number, distance: number): number =>
  Math.max(2 * Math.hypot(radius, distance + radius / 4), 4 * distance);

/** The frequencies to solve first: equally spaced and odd in number, so that the centre and both edges are among them. */
export function bandFrequencies(spec: Spec, radius: number, distance: number): number[] {
  const ripplePeriod = SPEED_OF_LIGHT / longestPathDifference(radius, distance);
  const widestStep = Math.min(ripplePeriod / SAMPLES_PER_RIPPLE, WIDEST_STEP * spec.frequency);
  const bandwidth = bandwidthOf(spec);
  const eachSide = Math.ceil(bandwidth / 2 / widestStep - 1e-9);
  if (eachSide <= 0) return [spec.frequency];
  const count = 2 * eachSide + 1;
  if (count > LIMITS.frequencies) {
    throw new SpecError(
      'too-many-frequencies',
      bandwidthPath(spec),
      `Following this antenna's ripple across ${showFrequency(bandwidth)} takes ${count} frequencies, and the ` +
        `limit is ${LIMITS.frequencies}. Check the band in parts of up to ` +
        `${showFrequency(0.999 * widestStep * (LIMITS.frequencies - 1))}.`,
    );
  }
  return Array.from({ length: count }, (_, index) => spec.frequency + (index / eachSide - 1) * (bandwidth / 2));
}

/** The centre, the edges, and those of `given` in between, each with its mirror image to keep the centre in the middle. */
export function frequenciesThrough(spec: Spec, given: number[]): number[] {
  const apart = SAME_FREQUENCY * spec.frequency;
  const halfBand = highestFrequency(spec) - spec.frequency;
  const offsets = [0, halfBand];
  for (const frequency of given) {
    const offset = Math.abs(frequency - spec.frequency);
    if (offset < halfBand && offsets.every((known) => Math.abs(known - offset) > apart)) offsets.push(offset);
  }
  return [...new Set(offsets.flatMap((offset) => [spec.frequency - offset, spec.frequency + offset]))].sort(
    (a, b) => a - b,
  );
}

/** Of a band's fields or solutions, which are by rising frequency, the one at its centre. */
export function atCentre<Entry extends FarField | Solution>(entries: readonly Entry[]): Entry {
  const frequencies = entries.map((entry: FarField | Solution) => ('field' in entry ? entry.field : entry).frequency);
  const centre = (frequencies[0] + frequencies[frequencies.length - 1]) / 2;
  return entries[minIndex(frequencies, (frequency) => Math.abs(frequency - centre))];
}

/** The solved frequencies and their mirror images, so that the centre is the middle entry of whatever they list. */
export function listedFrequencies(spec: Spec, solved: number[]): number[] {
  const isSolved = (frequency: number): boolean => solved.some((other) => Math.abs(other - frequency) < 1);
  const images = solved.map((frequency) => 2 * spec.frequency - frequency);
  return [...solved, ...images.filter((frequency) => !isSolved(frequency))].sort((a, b) => a - b);
}
