import { pathLength, pointsOn } from '../geometry/curves';
import type { Job } from './engine';

/** Roughly: half a complex matrix a mode, and two unknowns a segment. */
export function bytesForJob({ method, structure, shortestWavelength, segmentsPerWavelength }: Job): number {
  if (method !== 'full_wave') return 0;
  const length = structure.sheets.reduce((sum, { section }) => sum + pathLength(pointsOn(section, 16)), 0);
  const segments = (length / shortestWavelength) * segmentsPerWavelength;
  const modesAtOnce = structure.source.drive === 'voltage' ? 8 : 1;
  return modesAtOnce * 8 * (2 * segments) ** 2;
}
