import { pathLength, pointsOn } from '../geometry/curves';
import type { Job } from './engine';
import { isSymmetric, reachOfOrders, resolutionOf, symmetryOf } from './exchange/resolution';

/** A wire excites some eight modes; other sources mostly one. */
function modesAtOnce(job: Job): number {
  const { structure } = job;
  const orders = structure.source.drive === 'voltage' ? [7, 6] : [1];
  if (isSymmetric(structure)) return orders.length > 1 ? 8 : 1;
  const highest = reachOfOrders(structure, resolutionOf(job), orders);
  return Math.min(highest + 1, Math.ceil((2 * highest) / symmetryOf(structure, orders)));
}

/** Roughly: half a complex matrix a mode, and two unknowns a segment. */
export function bytesForJob(job: Job): number {
  const { method, structure, shortestWavelength, segmentsPerWavelength } = job;
  if (method !== 'full_wave') return 0;
  const length = structure.sheets.reduce((sum, { section }) => sum + pathLength(pointsOn(section, 16)), 0);
  const segments = (length / shortestWavelength) * segmentsPerWavelength;
  return modesAtOnce(job) * 8 * (2 * segments) ** 2;
}
