import { radiatedPower, scaleField, sumOfHarmonics } from '../../fields/far-field';
import type { Solution } from '../../fields/types';
import { haveSameParts } from '../../geometry/likeness';
import type { Source, SourceWith } from '../../geometry/structure';
import { changeBetween, variedJobs } from '../derivatives/changes';
import type { Job } from '../engine';
import { isSymmetric } from '../exchange/resolution';
import { solveByExchange } from '../exchange/solve';
import { voltageDrive } from '../helix/solve';
import { radiateWave, type Setting } from '../radiation';
import { type OnProgress, vectorLength } from './body';
import { solveCoaxial } from './coaxial';
import { radiateCurrents } from './currents';
import type { AllCurrents, Drive, DriveMaker, Solved, Variation } from './drive';
import { guideDrive } from './guide';
import { currentDrive, waveDrive } from './incident';
import { absorbedPower } from './walls';

/** Of the time; as much again goes into the change of the matrix. */
const SHARE_BEFORE_VARIATIONS = 0.25;

const DRIVES: { [Name in Source['drive']]: DriveMaker<SourceWith<Name>> } = {
  wave: waveDrive,
  current: currentDrive,
  voltage: voltageDrive,
  guide: guideDrive,
};

export function driveOf(setting: Setting, job: Job): Drive {
  const { source } = job.structure;
  return (DRIVES[source.drive] as DriveMaker<Source>)(setting, job, source);
}

/** The far field and the losses, at the level of the source as it stands: for a voltage, one volt with η = 1. */
function solutionOf(
  setting: Setting,
  { structure, frequency }: Job,
  { mesh, waves }: Drive,
  solved: AllCurrents,
): Solution {
  const { orders, coefficients, added, impedance } = solved;
  const direct = structure.pose ? [] : waves.map((wave) => radiateWave(setting, wave, structure.source.z));
  const harmonics = orders.map((order, index) =>
    [...direct, ...added]
      .filter((other) => other.order === order)
      .reduce(sumOfHarmonics, radiateCurrents(setting, mesh, order, coefficients[index])),
  );
  const absorbed = solved.absorbed + absorbedPower(mesh, setting.k, coefficients);
  const field = { frequency, step: setting.step, harmonics };
  return { field, ...(impedance && { impedance }), ...(absorbed > 0 && { absorbed }) };
}

function solveCurrents(setting: Setting, job: Job, drive: Drive, onProgress: OnProgress): Solved {
  return (isSymmetric(job.structure) ? solveCoaxial : solveByExchange)(setting, job, drive, onProgress);
}

export const solveAsDriven = (setting: Setting, job: Job, drive: Drive, onProgress: OnProgress): Solution =>
  solutionOf(setting, job, drive, solveCurrents(setting, job, drive, onProgress));

function asGain(solution: Solution, { hasUnitPower }: Drive): Solution {
  if (hasUnitPower) return solution;
  const { field, absorbed } = solution;
  const power = radiatedPower(field) + (absorbed ?? 0);
  return {
    ...solution,
    field: scaleField(field, 1 / Math.sqrt(power)),
    ...(absorbed && { absorbed: absorbed / power }),
  };
}

/** Not if a dimension has just brought in a corner, say. Such a variation is solved afresh. */
const canShareFactors = (one: Variation, other: Variation): boolean =>
  haveSameParts(one.job.structure, other.job.structure) &&
  isSymmetric(one.job.structure) === isSymmetric(other.job.structure) &&
  vectorLength(one.drive.mesh) === vectorLength(other.drive.mesh) &&
  one.drive.orders.join() === other.drive.orders.join();

export function solveFullWave(setting: Setting, job: Job, onProgress: OnProgress): Solution {
  const share = job.variations?.length ? SHARE_BEFORE_VARIATIONS : 1;
  const drive = driveOf(setting, job);
  const solved = solveCurrents(setting, job, drive, (done) => onProgress(share * done));
  const solution = asGain(solutionOf(setting, job, drive, solved), drive);
  if (!job.variations) return solution;
  const varied = variedJobs(job).map((one) => ({ job: one, drive: driveOf(setting, one) }));
  const alike = varied.filter((other) => canShareFactors({ job, drive }, other));
  const vary = solved.prepareVariations(alike, (done) => onProgress(share * (1 + done)));
  const changes = varied.map((other, index) => {
    onProgress(2 * share + ((1 - 2 * share) * index) / varied.length);
    const currents = setting.workspace.briefly(() =>
      alike.includes(other) ? vary(other) : solveCurrents(setting, other.job, other.drive, () => undefined),
    );
    return changeBetween(solution, asGain(solutionOf(setting, other.job, other.drive, currents), other.drive));
  });
  return { ...solution, changes };
}
