import { multiplyField, radiatedPower, sumOfHarmonics } from '../../fields/far-field';
import type { Solution } from '../../fields/types';
import type { Source, SourceWith } from '../../geometry/structure';
import { complex } from '../../numeric/complex';
import type { Job } from '../engine';
import { isSymmetric } from '../exchange/resolution';
import { solveByExchange } from '../exchange/solve';
import { voltageDrive } from '../helix/solve';
import { radiate, radiateWithSource, type Setting } from '../radiation';
import { type OnProgress, ringsOf } from './body';
import type { Drive, DriveMaker } from './drive';
import { guideDrive } from './guide';
import { currentDrive, waveDrive } from './incident';
import { absorbedPower } from './walls';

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
  const { structure, frequency } = job;
  const { mesh, waves } = drive;
  const solved = isSymmetric(structure)
    ? { ...drive.factor(drive.orders, onProgress)(), orders: drive.orders, added: [], absorbed: 0 }
    : solveByExchange(setting, job, drive, onProgress);
  const { orders, coefficients, added, impedance } = solved;
  const harmonics = orders.map((order, index) => {
    const rings = ringsOf(mesh, order, coefficients[index]);
    const wave = !structure.pose && waves.find((one) => one.order === order);
    const own = wave ? radiateWithSource(setting, wave, structure.source.z, rings) : radiate(setting, order, rings);
    return added.filter((other) => other.order === order).reduce(sumOfHarmonics, own);
  });
  const absorbed = solved.absorbed + absorbedPower(mesh, setting.k, coefficients);
  const field = { frequency, step: setting.step, harmonics };
  return { field, ...(impedance && { impedance }), ...(absorbed > 0 && { absorbed }) };
}

export function solveFullWave(setting: Setting, job: Job, onProgress: OnProgress): Solution {
  const drive = driveOf(setting, job);
  const solution = solveAsDriven(setting, job, drive, onProgress);
  if (drive.hasUnitPower) return solution;
  const { field, absorbed } = solution;
  const power = radiatedPower(field) + (absorbed ?? 0);
  const toGain = complex(1 / Math.sqrt(power));
  return { ...solution, field: multiplyField(field, () => toGain), ...(absorbed && { absorbed: absorbed / power }) };
}
