/** Where the search looks: its frequencies, its angles and its rings. */
import { gaussLegendre, evenBreaks, type Rule } from '../../numeric/quadrature';
import type { FarField } from '../../fields/types';
import { toRadians } from '../../model/units';
import { bandFrequencies } from '../../mission/band';
import { shortestWavelength } from '../size';
import type { Commission } from '../types';
import { feedOf } from './feed';
import type { AngleGrid } from './trial';

export interface Sampling {
  /** By frequency, in the antenna's frame. */
  feeds: FarField[];
  azimuths: number[];
  grid: AngleGrid;
  rings: Rule;
  /** The terms in the model's sums, which is what one evaluation costs. */
  work: number;
}

export interface Resolution {
  /** Angles in one period of the fastest ripple, λ/diameter. */
  anglesPerRipple: number;
  mostAngles: number;
  mostFrequencies: number;
  /** For an illuminator that is not symmetric: how many cuts, and the least power of a harmonic over the strongest's. */
  azimuths: number;
  leastShare: number;
}

export const ROUGH: Resolution = {
  anglesPerRipple: 2,
  mostAngles: 120,
  mostFrequencies: 3,
  azimuths: 5,
  leastShare: 0.01,
};
export const FINE: Resolution = {
  anglesPerRipple: 4,
  mostAngles: 300,
  mostFrequencies: 9,
  azimuths: 10,
  leastShare: 0.002,
};

const WIDEST_STEP = toRadians(2);
/** The integrand turns up to twice in a wavelength, and Gauss's rule needs π/2 points a turn and a few over. */
const RINGS_PER_WAVELENGTH = 3.6;
const SPARE_RINGS = 12;
const MOST_NAMED_ANGLES = 64;
/** Reading a gain costs about as much as this many terms. */
const WORK_PER_SAMPLE = 12;
/** Holds the Bessel tables under 50 MB for the largest reflector. */
const MOST_WORK = 2e6;

/** At most `count` entries, evenly spread, the first and the last among them. */
function thinned<Entry>(entries: Entry[], count: number): Entry[] {
  if (entries.length <= count) return entries;
  return evenBreaks(0, entries.length - 1, count - 1).map((position) => entries[Math.round(position)]);
}

/** `named` holds the angles that each demand needs sampled. */
export async function samplingFor(
  { spec, illuminator }: Commission,
  radius: number,
  named: number[][],
  { anglesPerRipple, mostAngles, mostFrequencies, azimuths, leastShare }: Resolution,
): Promise<Sampling> {
  const wavelengths = radius / shortestWavelength(spec);
  const { nodes, weights } = gaussLegendre(Math.ceil(RINGS_PER_WAVELENGTH * wavelengths) + SPARE_RINGS);
  const rings = { nodes: nodes.map((node) => node * radius), weights: weights.map((weight) => weight * radius) };

  const wanted = Math.min(WIDEST_STEP, 1 / (2 * wavelengths * anglesPerRipple));
  const forwardSteps = Math.min(Math.ceil(Math.PI / 2 / wanted), mostAngles);
  const step = Math.PI / 2 / forwardSteps;
  const exact = [...new Set(named.flatMap((angles) => thinned(angles, MOST_NAMED_ANGLES)))].filter(
    (angle) => angle > 0,
  );
  const steps = exact.reduce((most, angle) => Math.max(most, Math.floor(angle / step)), forwardSteps);
  const grid = { angles: [...evenBreaks(0, steps * step, steps), ...exact], step, forward: forwardSteps + 1 };

  const workPerFrequency = nodes.length * grid.angles.length;
  const affordable = Math.max(3, Math.min(mostFrequencies, Math.floor(MOST_WORK / workPerFrequency)));
  const frequencies = thinned(bandFrequencies(spec, radius, spec.reflector.distance), affordable);
  const alone = await Promise.all(frequencies.map((frequency) => illuminator.solve(frequency)));
  const feeds = alone.map(({ field }) => feedOf(field, leastShare));
  const cuts = alone[0].field.harmonics.length > 1 ? azimuths : 1;
  const harmonics = feeds.reduce((sum, feed) => sum + feed.harmonics.length, 0);
  const work = workPerFrequency * harmonics + WORK_PER_SAMPLE * cuts * grid.angles.length * feeds.length;
  return { feeds, azimuths: evenBreaks(0, 2 * Math.PI, cuts).slice(0, -1), grid, rings, work };
}
