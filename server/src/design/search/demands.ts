/** What a search must achieve, each as margins that are not negative when it is met. */
import { boundsOf, isFloor } from '../../model/bounds';
import type { Requirement } from '../../model/spec';
import { toRadians } from '../../model/units';
import { affine, collect, derived, least, mean, minus, most, type Tracked } from '../../numeric/tracked';
import { worstSideOf } from '../../metrics/bounds';
import { GAUGES, samplesWithin, type GaugeSetting } from './gauges';
import { rayAngleOf, type AngleGrid, type Station, type Trial } from './trial';

/** Where two demands conflict, the lighter gives way. */
export const WEIGHTS = { builtIn: 0.25, target: 0.5, noHole: 0.8, written: 1, shape: 10 };

/** Of a written requirement. */
const PULL = 3;

export type Margins = (trial: Trial) => Tracked[];

export interface Demand {
  /** If there is one, the judge's verdict on it overrules the search's own margin. */
  requirement?: Requirement;
  weight: number;
  /** If it cannot be met: the goal's decibels that a decibel nearer to it is worth. */
  pull: number;
  /** Margins and the reserve are in units that matter as much as 1 dB of gain; this is their size in the metric's. */
  scale: number;
  reserve: number;
  angles: number[];
  margins(grid: AngleGrid): Margins;
}

/** How far the best gain between two angles stands above each lobe outside them, which must not take over the peak. */
function leadOverOtherLobes(grid: AngleGrid, lowDeg: number, highDeg: number): Margins {
  const inside = samplesWithin(grid, toRadians(lowDeg) - grid.step, toRadians(highDeg) + grid.step);
  if (inside.length === 0) return () => [];
  const isOutside = grid.angles.map((_, index) => !inside.includes(index));
  return ({ cuts }) =>
    collect(cuts, (cut) => {
      const best = most(inside.map((index) => cut.gains[index]));
      return cut.lobes.filter((index) => isOutside[index]).map((index) => minus(best, cut.gains[index]));
    });
}

/** One demand, or none if the requirement cannot be judged. */
export function requirementDemand(requirement: Requirement, weight: number, setting: GaugeSetting): Demand[] {
  const gauge = GAUGES[requirement.metric]?.(requirement, setting);
  if (!gauge) return [];
  const { scale = 1, pull = PULL, angles = [] } = gauge;
  if (setting.spec.method === 'huygens' && angles.some((theta) => theta > Math.PI / 2)) return [];
  const bounds = boundsOf(requirement.condition);
  const margins = (grid: AngleGrid): Margins => {
    const probe = gauge.probe(grid);
    const parts = bounds.flatMap(({ comparison, limit = 0 }): Margins[] => {
      const sign = (isFloor(comparison) ? 1 : -1) / scale;
      const own: Margins = (trial) => probe(trial, worstSideOf(comparison)).map((x) => affine(x, sign, -sign * limit));
      if (requirement.metric !== 'peak_angle') return [own];
      return [own, sign > 0 ? leadOverOtherLobes(grid, limit, 90) : leadOverOtherLobes(grid, 0, limit)];
    });
    return (trial) => collect(parts, (part) => part(trial));
  };
  return [{ requirement, weight, pull: pull * weight, scale, reserve: gauge.reserve / scale, angles, margins }];
}

const ownDemand = (weight: number, reserve: number, margins: Demand['margins']): Demand => ({
  weight,
  pull: weight,
  scale: 1,
  reserve,
  angles: [],
  margins,
});

export const TARGET_TOLERANCE_DEG = 1;
/** A lobe this near the target is the wanted one, wandering with frequency and azimuth. */
const LOBE_REACH_DEG = 5;

/** The peak's mean angle over band and azimuth, close to the target. */
export function targetDemand(targetDeg: number): Demand {
  const margins = (grid: AngleGrid): Margins => {
    const lead = leadOverOtherLobes(grid, targetDeg - LOBE_REACH_DEG, targetDeg + LOBE_REACH_DEG);
    return (trial) => {
      const miss = affine(mean(trial.cuts.map((cut) => cut.peak().angle)), 1, -targetDeg);
      return [affine(miss, 1, TARGET_TOLERANCE_DEG), affine(miss, -1, TARGET_TOLERANCE_DEG), ...lead(trial)];
    };
  };
  return ownDemand(WEIGHTS.target, 0.9 * TARGET_TOLERANCE_DEG, margins);
}

/** The paper's limit on the nadir delta, applied to every angle that a pass goes through on its way to the peak. */
export const DEEPEST_HOLE_DB = 15;

export function noHoleDemand(targetDeg: number): Demand {
  const margins = (grid: AngleGrid): Margins => {
    const indices = samplesWithin(grid, 0, toRadians(targetDeg));
    return ({ cuts }) =>
      cuts.map((cut) =>
        affine(minus(least(indices.map((index) => cut.gains[index])), cut.peak().gain), 1, DEEPEST_HOLE_DB),
      );
  };
  return ownDemand(WEIGHTS.noHole, 1, margins);
}

/** Rays that cross the axis steeply come from a pit, and those that leave backward may meet the surface again. */
const EXIT_ANGLES = { least: toRadians(-6), most: toRadians(100) };
/** A ray's angle from the illuminator's axis plus its exit angle is 180° where it grazes the surface. */
const STEEPEST_INCIDENCE = toRadians(175);
/** Radians of slope that matter as much as a decibel. */
const ANGLE_SCALE = toRadians(10);

function slopeMargins(station: Station, distance: number): Tracked[] {
  const { slope } = station;
  const psi = rayAngleOf(station, distance);
  const exit = derived(psi.value - 2 * Math.atan(slope.value), [1, psi], [-2 / (1 + slope.value ** 2), slope]);
  return [
    affine(exit, 1, -EXIT_ANGLES.least),
    affine(exit, -1, EXIT_ANGLES.most),
    derived(STEEPEST_INCIDENCE - psi.value - exit.value, [-1, psi], [-1, exit]),
  ].map((margin) => affine(margin, 1 / ANGLE_SCALE));
}

const shapeDemand = (marginsAt: (station: Station, distance: number) => Tracked[]): Demand =>
  ownDemand(
    WEIGHTS.shape,
    0.1,
    () => (trial) => collect(trial.stations, (station) => marginsAt(station, trial.distance)),
  );

export const BOUNDED_SLOPE = shapeDemand(slopeMargins);

/** |z″| is never less than the curvature, so the true radius of curvature is at least the one given. */
export const boundedCurvature = (leastRadius: number): Demand =>
  shapeDemand(({ bend }) => [affine(bend, leastRadius, 1), affine(bend, -leastRadius, 1)]);
