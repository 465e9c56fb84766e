/** What `shaped` asks of a pattern, unless a written requirement stands in the way. */
import { leadOverOtherLobes } from '../metrics/forms/peaks';
import { overCuts, samplesWithin } from '../metrics/trial';
import { toRadians } from '../model/units';
import { affine, least, mean, minus } from '../numeric/tracked';
import { ownConstraint, WEIGHTS, type Constraint } from './constraints';

export const TARGET_TOLERANCE_DEG = 1;
/** A lobe this near the target is the wanted one, wandering with frequency and azimuth. */
const LOBE_REACH_DEG = 5;

/** The peak's mean angle over band and azimuth, close to the target. */
export const peakNear = (targetDeg: number): Constraint =>
  ownConstraint(WEIGHTS.target, 0.9 * TARGET_TOLERANCE_DEG, (grid) => {
    const lead = leadOverOtherLobes(grid, targetDeg - LOBE_REACH_DEG, targetDeg + LOBE_REACH_DEG);
    return (trial) => {
      const miss = affine(mean(overCuts(trial, (cut) => [cut.peak().angle])), 1, -targetDeg);
      return [affine(miss, 1, TARGET_TOLERANCE_DEG), affine(miss, -1, TARGET_TOLERANCE_DEG), ...lead(trial)];
    };
  });

/** The paper's limit on the nadir delta, applied to every angle that a pass goes through on its way to the peak. */
export const DEEPEST_HOLE_DB = 15;

export const noHoleBefore = (targetDeg: number): Constraint =>
  ownConstraint(WEIGHTS.noHole, 1, (grid) => {
    const indices = samplesWithin(grid, 0, toRadians(targetDeg));
    return (trial) =>
      overCuts(trial, (cut) => [
        affine(minus(least(indices.map((index) => cut.gains[index])), cut.peak().gain), 1, DEEPEST_HOLE_DB),
      ]);
  });
