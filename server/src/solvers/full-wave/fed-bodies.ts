import { complex, timesJ } from '../../numeric/complex';
import { cavityOutline } from '../../antennas/illuminators/cavity';
import type { BodySource } from '../../antennas/types';
import type { Harmonic } from '../../fields/types';
import type { Job } from '../engine';
import { radiate, radiateWithSource, scaleVector, type Setting } from '../radiation';
import { dipoleFields, orderOfHand, type Wave } from '../../fields/waves';
import { inducedCurrents, type OnProgress } from './body';
import { type Curve, type Mesh, meshCurves, type Point, polyline, profileCurve, separation } from './mesh';

/** Where a source's base plate lies on the antenna's axis; without a reflector, its phase centre is the origin. */
export const basePlateHeight = (job: Job, source: BodySource): number =>
  (job.reflector?.distance ?? 0) + source.phaseCenter;

/** The feed's own curves, then the reflector if there is one. */
export function meshAntenna(job: Job, feed: Curve[], distanceToSource: (point: Point) => number): Mesh {
  return meshCurves(job.reflector ? [...feed, profileCurve(job.reflector.profile)] : feed, {
    wavelength: job.shortestWavelength,
    segmentsPerWavelength: job.segmentsPerWavelength,
    distanceToSource,
  });
}

export function solveWaves(setting: Setting, job: Job, waves: Wave[], onProgress: OnProgress): Harmonic[] {
  const distance = job.reflector?.distance ?? 0;
  const mesh = meshAntenna(job, [], (point) => separation(point, [0, distance]));
  return waves.map((wave, index) => {
    const rings = inducedCurrents(
      setting,
      mesh,
      wave.order,
      (rho, z) => wave.near(rho, z - distance).electric,
      (done) => onProgress((index + done) / waves.length),
    );
    return radiateWithSource(setting, wave, distance, rings);
  });
}

/** At an arbitrary level: what real dipoles radiate depends on the metal around them. */
export function solveDipoles(
  setting: Setting,
  job: Job,
  source: Extract<BodySource, { kind: 'dipoles' }>,
  onProgress: OnProgress,
): Harmonic {
  const base = basePlateHeight(job, source);
  const position = base - source.height;
  const order = orderOfHand(source.hand);
  const cavity = source.cavity ? [polyline(cavityOutline(source.cavity, base))] : [];
  const mesh = meshAntenna(job, cavity, (point) => separation(point, [0, position]));
  const rings = inducedCurrents(
    setting,
    mesh,
    order,
    (rho, z) => dipoleFields(setting.k, order, rho, complex(z - position)).electric,
    onProgress,
  );
  // A ring of no radius radiates as the moment 2π·current, and dipoleFields is the field of the moment 4πj/k.
  const moment = { rho: complex(0, 1), phi: timesJ(complex(0, 1), order), z: complex(0) };
  return radiate(setting, order, [...rings, { rho: 0, z: position, current: scaleVector(moment, 2 / setting.k) }]);
}
