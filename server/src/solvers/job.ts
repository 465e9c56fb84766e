import { wavenumber } from '../model/units';
import { complex } from '../numeric/complex';
import { withWorkspace } from '../numeric/kernels';
import { evenBreaks } from '../numeric/quadrature';
import { angularStep, multiplyField, radiatedPower } from '../fields/far-field';
import { bodyReach } from '../antennas/illuminators/cavity';
import { heightAt, radiusOf } from '../geometry/profile';
import type { BodySource, PointSource } from '../antennas/types';
import type { FarField, Harmonic, Solution } from '../fields/types';
import type { Job } from './engine';
import type { OnProgress } from './full-wave/body';
import { solveDipoles, solveWaves } from './full-wave/fed-bodies';
import { solveHelix } from './helix/solve';
import { divideIntoStrips, huygens, physicalOptics } from './optics';
import type { Setting } from './radiation';
import { wavesOf } from '../fields/waves';

const hasBody = (source: Job['source']): source is BodySource => source.kind === 'dipoles' || source.kind === 'helix';

/** How far the antenna extends from the origin. */
function reachOf({ source, reflector }: Job): number {
  const feed = (reflector?.distance ?? 0) + (hasBody(source) ? bodyReach(source) : 0);
  if (!reflector) return feed;
  const { profile } = reflector;
  return Math.max(feed, ...evenBreaks(0, radiusOf(profile), 16).map((rho) => Math.hypot(rho, heightAt(profile, rho))));
}

function solvePointSource(setting: Setting, job: Job, source: PointSource, onProgress: OnProgress): Harmonic[] {
  const waves = wavesOf(source, setting.k);
  if (job.method === 'full_wave' || !job.reflector) return solveWaves(setting, job, waves, onProgress);
  const lit = divideIntoStrips(job.reflector.profile, job.reflector.distance, job.shortestWavelength);
  const method = job.method === 'huygens' ? huygens : physicalOptics;
  return waves.map((wave, index) => {
    onProgress(index / waves.length);
    return method(setting, lit, wave);
  });
}

function solveBodySource(setting: Setting, job: Job, source: BodySource, onProgress: OnProgress): Solution {
  const { harmonics, impedance } =
    source.kind === 'helix'
      ? solveHelix(setting, job, source, onProgress)
      : { harmonics: [solveDipoles(setting, job, source, onProgress)], impedance: undefined };
  const field: FarField = { frequency: job.frequency, step: setting.step, harmonics };
  const toGain = complex(1 / Math.sqrt(radiatedPower(field)));
  return { field: multiplyField(field, () => toGain), impedance };
}

/** Solves one frequency, in the antenna's frame. `onProgress` may throw to cancel. */
export function runJob(job: Job, onProgress: OnProgress = () => undefined): Solution {
  const { source, frequency } = job;
  const step = angularStep(reachOf(job), job.shortestWavelength);
  return withWorkspace((workspace): Solution => {
    const setting = { workspace, k: wavenumber(frequency), step };
    if (hasBody(source)) return solveBodySource(setting, job, source, onProgress);
    return { field: { frequency, step, harmonics: solvePointSource(setting, job, source, onProgress) } };
  });
}
