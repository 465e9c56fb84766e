/** How much of the power that is fed a pattern file radiates. */
import type { PatternFileSpec } from '../../../model/spec';

export interface StatedLevel {
  /** The mean of its gain over the sphere, counting zero where it has no sample. Absent for relative levels. */
  statedPower?: number;
}

/** A lossless pattern on a grid of 10° integrates to 1 within this. */
const INTEGRATION_ERROR = 0.005;

/** `meanLevel` is that of a pattern in dBi over the sphere. A whole directivity has the mean 1, whatever its grid gives. */
export function statedPowerOf(meanLevel: number, efficiency: number | undefined, isWhole: boolean): number {
  if (efficiency !== undefined) return efficiency * (isWhole ? 1 : meanLevel);
  return isWhole && Math.abs(meanLevel - 1) < INTEGRATION_ERROR ? 1 : meanLevel;
}

/** The file's own gain, unless it is more than was fed, or the spec sets its loss aside. */
export const radiatedShare = ({ statedPower = 1 }: StatedLevel, { loss }: Pick<PatternFileSpec, 'loss'>): number =>
  loss === 'none' ? 1 : Math.min(statedPower, 1);
