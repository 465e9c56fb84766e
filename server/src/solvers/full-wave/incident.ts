// The sources that the structure does not act back on: their field is simply incident on it.
import { crossedCurrents, turnedWave, type Wave, wavesOf } from '../../fields/waves';
import { separation } from '../../geometry/curves';
import type { Source, SourceWith, Structure } from '../../geometry/structure';
import { complex, complexArray, setElement, sumOfArrays } from '../../numeric/complex';
import type { Job } from '../engine';
import type { Setting } from '../radiation';
import { factorModes } from './body';
import { tested } from './currents';
import type { Drive, DriveMaker } from './drive';
import { type Mesh, type Layout, meshSheets } from './mesh';

const aroundPoint: Layout = ({ sheets, source }) => ({
  sheets,
  distanceToSource: (point) => separation(point, [0, source.z]),
});

/** A wave's pattern already holds what its own body does to it, so it does not light that body again. */
const unlitUnknowns = ({ segments }: Mesh, { source, sheets }: Structure): number[] =>
  segments
    .filter(({ curve }) => source.drive === 'wave' && sheets[curve].mount === 'source')
    .flatMap(({ unknowns }) => unknowns.filter((unknown) => unknown >= 0));

function incidentDrive(setting: Setting, job: Job, source: Source, ahead: Wave[], hasUnitPower: boolean): Drive {
  const height = source.z;
  const waves = source.facesNadir ? ahead.map(turnedWave) : ahead;
  const mesh = meshSheets(job, aroundPoint);
  const unlit = unlitUnknowns(mesh, job.structure);
  const factor: Drive['factor'] = (orders, onProgress, limits) => ({
    orders,
    matrices: factorModes(setting, mesh, orders, onProgress, { limits }),
  });
  const respondWith: Drive['respondWith'] = ({ orders, matrices }) => {
    const own = orders.map((order) => {
      const wave = waves.find((one) => one.order === order);
      if (!wave) return complexArray(mesh.unknowns);
      const voltages = tested(mesh, setting.k, order, (rho, z) => wave.near(rho, z - height).electric);
      for (const unknown of unlit) setElement(voltages, unknown, complex(0));
      return voltages;
    });
    return (lighting) => ({
      coefficients: own.map((voltages, i) =>
        matrices[i].solve(lighting ? sumOfArrays(voltages, lighting[i]) : voltages),
      ),
    });
  };
  return { mesh, orders: waves.map(({ order }) => order), waves, hasUnitPower, factor, respondWith };
}

export const waveDrive: DriveMaker<SourceWith<'wave'>> = (setting, job, source) =>
  incidentDrive(setting, job, source, wavesOf(source.wave, setting.k), true);

export const currentDrive: DriveMaker<SourceWith<'current'>> = (setting, job, source) =>
  incidentDrive(setting, job, source, [crossedCurrents(setting.k, source.hand)], false);
