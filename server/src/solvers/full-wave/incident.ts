// The sources that the structure does not act back on: their field is simply incident on it.
import { crossedCurrents, type Wave, wavesOf } from '../../fields/waves';
import { separation } from '../../geometry/curves';
import type { SourceWith } from '../../geometry/structure';
import { complexArray, sumOfArrays } from '../../numeric/complex';
import type { Job } from '../engine';
import type { Setting } from '../radiation';
import { factorModes, tested } from './body';
import type { Drive, DriveMaker } from './drive';
import { meshSheets } from './mesh';

function incidentDrive(setting: Setting, job: Job, height: number, waves: Wave[], hasUnitPower: boolean): Drive {
  const mesh = meshSheets(job, job.structure.sheets, (point) => separation(point, [0, height]));
  const factor: Drive['factor'] = (orders, onProgress) => {
    const matrices = factorModes(setting, mesh, orders, onProgress);
    const own = orders.map((order) => {
      const wave = waves.find((one) => one.order === order);
      if (!wave) return complexArray(mesh.unknowns);
      return tested(mesh, setting.k, order, (rho, z) => wave.near(rho, z - height).electric);
    });
    return (lighting) => ({
      coefficients: own.map((voltages, i) =>
        matrices[i].solve(lighting ? sumOfArrays(voltages, lighting[i]) : voltages),
      ),
    });
  };
  return { mesh, orders: waves.map(({ order }) => order), waves, hasUnitPower, factor };
}

export const waveDrive: DriveMaker<SourceWith<'wave'>> = (setting, job, { z, wave }) =>
  incidentDrive(setting, job, z, wavesOf(wave, setting.k), true);

export const currentDrive: DriveMaker<SourceWith<'current'>> = (setting, job, { z, hand }) =>
  incidentDrive(setting, job, z, [crossedCurrents(setting.k, hand)], false);
