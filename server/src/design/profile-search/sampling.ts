/** Where the search for a profile looks: its frequencies, its directions and its rings. */
import { shortestWavelength } from '../../antennas/reflectors/size';
import type { Solution } from '../../fields/types';
import { wavesOf, type Wave } from '../../fields/waves';
import { solveAlone } from '../../metrics/judge';
import type { AngleGrid } from '../../metrics/trial';
import { bandFrequencies } from '../../mission/band';
import { wavenumber } from '../../model/units';
import { squaredMagnitude } from '../../numeric/complex';
import { evenBreaks, gaussLegendre, integrate, type Rule } from '../../numeric/quadrature';
import type { Criteria } from '../constraints';
import { angleGridFor, thinned } from '../grid';
import type { DesignInputs } from '../types';

export interface Sampling {
  frequencies: number[];
  /** The illuminator's harmonics at each frequency, and its own solution there. */
  waves: Wave[][];
  alone: Solution[];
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

/** The integrand turns up to twice in a wavelength, and Gauss's rule needs π/2 points a turn and a few over. */
const RINGS_PER_WAVELENGTH = 3.6;
const SPARE_RINGS = 12;
/** Reading a gain costs about as much as this many terms. */
const WORK_PER_SAMPLE = 12;
/** Holds the kernels' tables under 100 MB for the largest reflector. */
const MOST_WORK = 2e6;

/** Without the harmonics that are too weak to steer a search. */
function strongWaves(waves: Wave[], leastShare: number): Wave[] {
  if (waves.length === 1) return waves;
  const powers = waves.map((wave) =>
    integrate((share) => {
      const { rhcp, lhcp } = wave.far(Math.PI * share);
      return (squaredMagnitude(rhcp) + squaredMagnitude(lhcp)) * Math.sin(Math.PI * share);
    }, gaussLegendre(48)),
  );
  return waves.filter((_, index) => powers[index] >= leastShare * Math.max(...powers));
}

export async function samplingFor(
  { spec, illuminator }: DesignInputs,
  criteria: Criteria,
  radius: number,
  { anglesPerRipple, mostAngles, mostFrequencies, azimuths, leastShare }: Resolution,
): Promise<Sampling> {
  const wavelengths = radius / shortestWavelength(spec);
  const { nodes, weights } = gaussLegendre(Math.ceil(RINGS_PER_WAVELENGTH * wavelengths) + SPARE_RINGS);
  const rings = { nodes: nodes.map((node) => node * radius), weights: weights.map((weight) => weight * radius) };
  const grid = angleGridFor(criteria, 1 / (2 * wavelengths * anglesPerRipple), mostAngles);

  const workPerFrequency = nodes.length * grid.angles.length;
  const affordable = Math.max(3, Math.min(mostFrequencies, Math.floor(MOST_WORK / workPerFrequency)));
  const frequencies = thinned(bandFrequencies(spec, radius, spec.reflector.distance), affordable);
  const alone = await solveAlone(illuminator, frequencies);
  const all = await Promise.all(frequencies.map(async (f) => wavesOf(await illuminator.pointSource(f), wavenumber(f))));
  const waves = all.map((harmonics) => strongWaves(harmonics, leastShare));
  const cuts = all[0].length > 1 ? azimuths : 1;
  const work = workPerFrequency * waves.flat().length + WORK_PER_SAMPLE * cuts * grid.angles.length * waves.length;
  return { frequencies, waves, alone, azimuths: evenBreaks(0, 2 * Math.PI, cuts).slice(0, -1), grid, rings, work };
}
