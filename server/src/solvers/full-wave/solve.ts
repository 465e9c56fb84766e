import { multiplyField, radiatedPower } from '../../fields/far-field';
import type { Solution } from '../../fields/types';
import type { Source, SourceWith } from '../../geometry/structure';
import { complex } from '../../numeric/complex';
import type { Job } from '../engine';
import { voltageDrive } from '../helix/solve';
import { radiate, radiateWithSource, type Setting } from '../radiation';
import { type OnProgress, ringsOf } from './body';
import type { Drive, DriveMaker } from './drive';
import { guideDrive } from './guide';
import { currentDrive, waveDrive } from './incident';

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

/** At the level of the source as it stands, which for a voltage is one volt with η = 1. */
export function solveAsDriven(setting: Setting, job: Job, drive: Drive, onProgress: OnProgress): Solution {
  const { mesh, orders, waves } = drive;
  const { coefficients, impedance } = drive.factor(orders, onProgress)();
  const harmonics = orders.map((order, index) => {
    const rings = ringsOf(mesh, order, coefficients[index]);
    const wave = waves.find((one) => one.order === order);
    return wave ? radiateWithSource(setting, wave, job.structure.source.z, rings) : radiate(setting, order, rings);
  });
  return { field: { frequency: job.frequency, step: setting.step, harmonics }, ...(impedance && { impedance }) };
}

export function solveFullWave(setting: Setting, job: Job, onProgress: OnProgress): Solution {
  const drive = driveOf(setting, job);
  const solution = solveAsDriven(setting, job, drive, onProgress);
  if (drive.hasUnitPower) return solution;
  const toGain = complex(1 / Math.sqrt(radiatedPower(solution.field)));
  return { ...solution, field: multiplyField(solution.field, () => toGain) };
}
