import { SpecError } from '../model/finding';
import type { Method } from '../model/spec';
import { wavelength } from '../model/units';
import type { Profile } from '../geometry/profile';
import type { Antenna, Illuminator } from './types';
import type { Engine, Job, MeshLevel } from '../solvers/engine';
import type { Solution } from '../fields/types';

export const SEGMENTS_PER_WAVELENGTH: Record<MeshLevel, number> = { standard: 16, coarse: 8 };

export interface AnalysisOptions {
  mesh?: MeshLevel;
  onProgress?: (fraction: number) => void;
}

/**
 * A search ends by analysing its winner, so the verdict on that same profile costs nothing more.
 * Both keys are weak: a profile may be kept between saves, and its solutions must go when their illuminator does.
 */
const finished = new WeakMap<Illuminator, WeakMap<Profile, Map<string, Solution[]>>>();

function finishedFor(illuminator: Illuminator, profile: Profile): Map<string, Solution[]> {
  const byProfile = finished.get(illuminator) ?? new WeakMap<Profile, Map<string, Solution[]>>();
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
  const solutions = await engine.solve(jobs, onProgress);
  if (solutions.every(isFinite)) return solutions;
  const message =
    'This geometry has no finite solution. Check that no two parts touch, and the units of its dimensions.';
  throw new SpecError('solver-failed', jobs[0].reflector ? 'reflector' : 'illuminator', message);
}

/** The antenna's far field at each frequency. All share one mesh, one angular grid and one list of harmonics. */
export async function analyse(
  { profile, distance, illuminator }: Antenna,
  method: Method,
  frequencies: number[],
  engine: Engine,
  { mesh = 'standard', onProgress }: AnalysisOptions = {},
): Promise<Solution[]> {
  const key = JSON.stringify([distance, method, mesh, frequencies]);
  const known = finishedFor(illuminator, profile).get(key);
  if (known) return known;

  const jobs = frequencies.map(async (frequency): Promise<Job> => ({
    method,
    frequency,
    source: (method === 'full_wave' && illuminator.body) || (await illuminator.pointSource(frequency)),
    reflector: { profile, distance },
    shortestWavelength: wavelength(Math.max(...frequencies)),
    segmentsPerWavelength: SEGMENTS_PER_WAVELENGTH[mesh],
  }));
  const solutions = await solveJobs(engine, await Promise.all(jobs), onProgress);
  finishedFor(illuminator, profile).set(key, solutions);
  return solutions;
}
