import { pathLength, pointsOn } from '../geometry/curves';
import { partsBeyondOptics } from '../geometry/structure';
import { SpecError } from '../model/finding';
import { LIMITS } from '../model/limits';
import { listed, significant } from '../model/wording';
import type { Job } from './engine';
import { isSymmetric, reachOfOrders, resolutionOf, symmetryOf } from './exchange/resolution';

/** The source's own orders, or as good as: a wire excites some eight modes, and other sources mostly one. */
const ordersOf = ({ structure: { source } }: Job): number[] => (source.drive === 'voltage' ? [7, 6] : [1]);

const highestOrder = (job: Job): number => reachOfOrders(job.structure, resolutionOf(job), ordersOf(job));

function modesAtOnce(job: Job): number {
  const [highest, orders] = [highestOrder(job), ordersOf(job)];
  if (isSymmetric(job.structure)) return orders.length > 1 ? highest + 1 : 1;
  return Math.min(highest + 1, Math.ceil((2 * highest) / symmetryOf(job.structure, orders)));
}

/** Roughly: half a complex matrix a mode, and two unknowns a segment. */
export function bytesForJob(job: Job): number {
  const { method, structure, shortestWavelength, segmentsPerWavelength } = job;
  if (method !== 'full_wave') return 0;
  const length = structure.sheets.reduce((sum, { section }) => sum + pathLength(pointsOn(section, 16)), 0);
  const segments = (length / shortestWavelength) * segmentsPerWavelength;
  // The high modes that rods bring leave out the inner segments, and variations add as much as a matrix for each order.
  const matrices = modesAtOnce(job) * (structure.rods.length > 0 ? 0.5 : 1) * (job.variations ? 3 : 1);
  return matrices * 8 * (2 * segments) ** 2;
}

/** A bare reflector has limits of its own, in wavelengths. */
export function refuseTooLarge(job: Job): void {
  const names = partsBeyondOptics(job.structure);
  const bytes = bytesForJob(job);
  if (bytes === 0 || names.length === 0) return;
  const size =
    bytes > LIMITS.matrixBytes
      ? `${significant(bytes / 1e9)} GB for each frequency, and the limit is ${LIMITS.matrixBytes / 1e9} GB`
      : highestOrder(job) > LIMITS.azimuthalOrders &&
        `${highestOrder(job)} azimuthal orders, and the limit is ${LIMITS.azimuthalOrders}`;
  if (!size) return;
  const { rods, sheets } = job.structure;
  const at = [...rods, ...sheets].find(({ label }) => label)?.place ?? 'reflector';
  const cure = rods.length > 0 ? 'Bring the feet nearer to the axis, or use a shell.' : 'Make the antenna smaller.';
  throw new SpecError('structure-too-large', at, `With the ${listed(names)}, full wave would take ${size}. ${cure}`);
}
