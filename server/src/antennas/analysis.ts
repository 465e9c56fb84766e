import { reflectorProfile } from '../geometry/structure';
import { SpecError } from '../model/finding';
import type { Method } from '../model/spec';
import { wavelength } from '../model/units';
import { type Engine, type Job, type MeshLevel, SEGMENTS_PER_WAVELENGTH } from '../solvers/engine';
import { refuseTooLarge } from '../solvers/size';
import { structureOf } from './assemble';
import type { Antenna, Illuminator } from './types';
import type { Solution } from '../fields/types';

export interface AnalysisOptions {
  mesh?: MeshLevel;
  /** That which sets the mesh, if these frequencies are only a part of a band. */
  highestFrequency?: number;
  onProgress?: (fraction: number) => void;
}

/**
 * A search ends by analysing its winner, so the verdict on that same profile costs nothing more.
 * Both keys are weak: a profile may be kept between saves, and its solutions must go when their illuminator does.
 */
const finished = new WeakMap<Illuminator, WeakMap<object, Map<string, Solution[]>>>();

function finishedFor(illuminator: Illuminator, profile: object): Map<string, Solution[]> {
  const byProfile = finished.get(illuminator) ?? new WeakMap<object, Map<string, Solution[]>>();
  const byKey = byProfile.get(profile) ?? new Map<string, Solution[]>();
  finished.set(illuminator, byProfile.set(profile, byKey));
  return byKey;
}

const isFinite = ({ field }: Solution): boolean =>
  field.harmonics.every(({ rhcp, lhcp }) =>
    [rhcp.re, rhcp.im, lhcp.re, lhcp.im].every((part) => part.every(Number.isFinite)),
  );

/** Every solution comes through here, so no NaN reaches a search or a verdict. */
export async function solveJobs(
  engine: Engine,
  jobs: Job[],
  onProgress?: (fraction: number) => void,
): Promise<Solution[]> {
  jobs.forEach(refuseTooLarge);
  const solutions = await engine.solve(jobs, onProgress);
  if (solutions.every(isFinite)) return solutions;
  const message =
    'This geometry has no finite solution. Check that no two parts touch, and the units of its dimensions.';
  throw new SpecError('solver-failed', reflectorProfile(jobs[0].structure) ? 'reflector' : 'illuminator', message);
}

/** Whether it is a pattern and nothing else, so that there is nothing to solve. */
export const isGiven = ({ illuminator, parts }: Antenna): boolean =>
  !illuminator.body && parts.sheets.length === 0 && !parts.pose;

/** The antenna's far field at each frequency. All share one mesh, one angular grid and one list of harmonics. */
export async function analyse(
  antenna: Antenna,
  method: Method,
  frequencies: number[],
  engine: Engine,
  { mesh = 'standard', highestFrequency = Math.max(...frequencies), onProgress }: AnalysisOptions = {},
): Promise<Solution[]> {
  const { illuminator, reflector, parts } = antenna;
  if (isGiven(antenna)) return Promise.all(frequencies.map((frequency) => illuminator.solve(frequency)));
  const profile = reflector?.profile ?? parts;
  const key = JSON.stringify(
    [reflector?.distance, antenna.lift, parts, method, mesh, highestFrequency, frequencies],
    (_, value: unknown) => (value === profile ? undefined : value),
  );
  const known = finishedFor(illuminator, profile).get(key);
  if (known) return known;

  const jobs = frequencies.map(async (frequency): Promise<Job> => ({
    method,
    frequency,
    structure: await structureOf(antenna, method, frequency),
    shortestWavelength: wavelength(highestFrequency),
    segmentsPerWavelength: SEGMENTS_PER_WAVELENGTH[mesh],
  }));
  const solutions = await solveJobs(engine, await Promise.all(jobs), onProgress);
  finishedFor(illuminator, profile).set(key, solutions);
  return solutions;
}
