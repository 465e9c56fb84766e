import { prepareMotion } from '../derivatives/motion';
import type { Job } from '../engine';
import type { Setting } from '../radiation';
import type { OnProgress } from './body';
import type { Drive, Solved } from './drive';

/** A body of revolution. A varied one has Z + δZ, so to first order its currents are Z⁻¹(b + δb − δZ x). */
export function solveCoaxial(setting: Setting, _job: Job, drive: Drive, onProgress: OnProgress): Solved {
  const { mesh, orders } = drive;
  const factors = drive.factor(orders, onProgress);
  const currents = drive.respondWith(factors)();
  const alone = { orders, added: [], absorbed: 0 };
  const prepareVariations: Solved['prepareVariations'] = (varied, onMotion) => {
    const meshes = varied.map((other) => other.drive.mesh);
    const lightingOf = prepareMotion(setting, mesh, meshes, orders, currents.coefficients, onMotion);
    return ({ drive: other }) => ({ ...other.respondWith(factors)(lightingOf(other.mesh)), ...alone });
  };
  return { ...currents, ...alone, prepareVariations };
}
