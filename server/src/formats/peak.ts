import { HANDS, type Hand } from '../model/spec';
import { toDecibels } from '../model/units';
import { largest } from './arrays';
import type { Pattern } from './pattern';

/** An ellipse flatter than this is called linear. */
export const LINEAR_AXIAL_RATIO_DB = 10;
const HIGHEST_AXIAL_RATIO_DB = 99;

export interface Peak {
  index: number;
  polarization: Hand | 'linear' | 'unknown';
  /** Where the file has both hands. */
  axialRatioDb?: number;
}

/** Of equal samples, the one nearest the axis, so that the order of the rows does not matter. */
function strongestSample({ power, theta }: Pattern): number {
  const least = largest(power) * (1 - 1e-12);
  const distance = (index: number): number => Math.abs(theta[index] - 1e-6);
  let best = -1;
  power.forEach((value, index) => {
    if (value >= least && (best < 0 || distance(index) < distance(best))) best = index;
  });
  return best;
}

export function findPeak(pattern: Pattern): Peak {
  const index = strongestSample(pattern);
  const [right, left] = HANDS.map((hand) => pattern.hands?.[hand]?.[index]);
  if (right === undefined || left === undefined) {
    return { index, polarization: HANDS.find((hand) => pattern.hands?.[hand]) ?? 'unknown' };
  }
  const ratio = (Math.sqrt(right) + Math.sqrt(left)) / (Math.sqrt(right) - Math.sqrt(left));
  const axialRatioDb = Math.min(toDecibels(ratio * ratio), HIGHEST_AXIAL_RATIO_DB);
  const hand = right > left ? 'rhcp' : 'lhcp';
  return { index, polarization: axialRatioDb <= LINEAR_AXIAL_RATIO_DB ? hand : 'linear', axialRatioDb };
}
