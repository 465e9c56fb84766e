import { edgeOfCoverage, limbAngle } from '../../mission/orbit';
import { toDegrees } from '../../model/units';
import { degrees, significant } from '../../model/wording';
import type { SpecRule } from './types';

/** The span of the paper's tables. */
const TRIED_PEAKS_DEG = { low: 30, high: 70 };
const ROUNDING_DEG = 1e-6;

export const targetPeak: SpecRule = ({ reflector, orbit }) => {
  if (!reflector || !('targetPeak' in reflector) || reflector.targetPeak === undefined) return [];
  const peak = reflector.targetPeak;
  const place = { severity: 'warning', at: 'reflector.target_peak' } as const;
  if (orbit && peak > limbAngle(orbit)) {
    const edge = edgeOfCoverage(orbit);
    const message =
      `A peak at ${degrees(peak)} points past the Earth, whose limb is at ${degrees(limbAngle(orbit))} from ` +
      `${significant(orbit.altitude / 1000, 5)} km. The edge of coverage is at ${degrees(edge)}.`;
    const value = `${Math.floor(10 * toDegrees(edge)) / 10} deg`;
    const remedies = [{ title: `Aim the peak at the edge of coverage, ${value}`, edits: [{ set: place.at, value }] }];
    return [{ code: 'target-peak-beyond-limb', ...place, message, remedies }];
  }
  const { low, high } = TRIED_PEAKS_DEG;
  if (toDegrees(peak) > low - ROUNDING_DEG && toDegrees(peak) < high + ROUNDING_DEG) return [];
  const risk =
    toDegrees(peak) < low ? 'the cone merges into one beam at nadir' : 'the reflector grows fast and the gain falls';
  const message = `A peak at ${degrees(peak)} is outside the ${low}° to ${high}° for which this shaping is known to work: ${risk}.`;
  return [{ code: 'target-peak-range', ...place, message }];
};
