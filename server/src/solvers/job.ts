import { angularStep } from '../fields/far-field';
import type { Solution } from '../fields/types';
import { wavesOf } from '../fields/waves';
import { partsBeyondOptics, reachOf, reflectorProfile } from '../geometry/structure';
import { wavenumber } from '../model/units';
import { withWorkspace } from '../numeric/kernels';
import { changeBetween, variedJobs } from './derivatives/changes';
import { type Job, templateOf } from './engine';
import { solveWithRipples } from './exchange/ripples';
import type { OnProgress } from './full-wave/body';
import { solveFullWave } from './full-wave/solve';
import { huygens } from './huygens';
import { physicalOptics } from './optics';
import type { Setting } from './radiation';
import { divideIntoStrips } from './strips';

/** These methods take a wave and a reflector, and no other part. */
function solveByOptics(setting: Setting, job: Job, onProgress: OnProgress): Solution {
  const { source } = job.structure;
  const profile = reflectorProfile(job.structure);
  if (source.drive !== 'wave' || !profile) throw new TypeError(`${job.method} needs a wave and a reflector`);
  const lit = divideIntoStrips(profile, source.z, job.shortestWavelength);
  const method = job.method === 'huygens' ? huygens : physicalOptics;
  const harmonics = wavesOf(source.wave, setting.k).map((wave, index, waves) => {
    onProgress(index / waves.length);
    return method(setting, lit, wave);
  });
  const omitted = partsBeyondOptics(job.structure);
  return { field: { frequency: job.frequency, step: setting.step, harmonics }, ...(omitted.length > 0 && { omitted }) };
}

/** With no matrix to keep, each variation is simply solved. */
function varyByOptics(setting: Setting, job: Job, onProgress: OnProgress): Solution {
  const [solution, ...others] = [job, ...variedJobs(job)].map((one, index, all) =>
    setting.workspace.briefly(() => solveByOptics(setting, one, (done) => onProgress((index + done) / all.length))),
  );
  return job.variations ? { ...solution, changes: others.map((other) => changeBetween(solution, other)) } : solution;
}

/** Solves one frequency, in the antenna's frame. `onProgress` may throw to cancel. */
export function runJob(job: Job, onProgress: OnProgress = () => undefined): Solution {
  const step = angularStep(reachOf(templateOf(job)), job.shortestWavelength);
  const solve = job.ripples ? solveWithRipples : job.method === 'full_wave' ? solveFullWave : varyByOptics;
  return withWorkspace((workspace) => solve({ workspace, k: wavenumber(job.frequency), step }, job, onProgress));
}
