import type { Method } from '../model/spec';
import { wavelength } from '../model/units';
import type { Profile } from './profile';
import type { Antenna, Engine, Illuminator, Job, MeshLevel, Solution } from './types';

export const SEGMENTS_PER_WAVELENGTH: Record<MeshLevel, number> = { standard: 16, coarse: 8 };

export interface AnalysisOptions {
  mesh?: MeshLevel;
  onProgress?: (fraction: number) => void;
}

interface Analysis {
  illuminator: Illuminator;
  key: string;
  solutions: Solution[];
}

/** A search ends by analysing its winner, so the verdict on that same profile costs nothing more. */
const finished = new WeakMap<Profile, Analysis[]>();

/** The antenna's far field at each frequency. All share one mesh, one angular grid and one list of harmonics. */
export async function analyse(
  { profile, distance, illuminator }: Antenna,
  method: Method,
  frequencies: number[],
  engine: Engine,
  { mesh = 'standard', onProgress }: AnalysisOptions = {},
): Promise<Solution[]> {
  const key = JSON.stringify([distance, method, mesh, frequencies]);
  const known = finished.get(profile)?.find((entry) => entry.illuminator === illuminator && entry.key === key);
  if (known) return known.solutions;

  const jobs = frequencies.map(async (frequency): Promise<Job> => ({
    method,
    frequency,
    source: (method === 'full_wave' && illuminator.body) || (await illuminator.pointSource(frequency)),
    reflector: { profile, distance },
    shortestWavelength: wavelength(Math.max(...frequencies)),
    segmentsPerWavelength: SEGMENTS_PER_WAVELENGTH[mesh],
  }));
  const solutions = await engine.solve(await Promise.all(jobs), onProgress);
  finished.set(profile, [...(finished.get(profile) ?? []), { illuminator, key, solutions }]);
  return solutions;
}
