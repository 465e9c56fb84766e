/** What keeps a searched profile a reflector that can be made, and that physical optics can follow. */
import type { Reflector } from '../antennas/types';
import { radiusOf, secondDerivativeAt, slopeAt } from '../geometry/profile';
import { rayAngleAt } from '../geometry/profile-survey';
import type { BuildReader } from '../metrics/trial';
import { toRadians } from '../model/units';
import { gaussLegendre } from '../numeric/quadrature';
import { ownConstraint, WEIGHTS, type Constraint } from './constraints';

/** Rays that cross the axis steeply come from a pit, and those that leave backward may meet the surface again. */
const EXIT_ANGLES = { least: toRadians(-6), most: toRadians(100) };
/** A ray's angle from the illuminator's axis plus its exit angle is 180° where it grazes the surface. */
const STEEPEST_INCIDENCE = toRadians(175);
/** Radians of slope that matter as much as a decibel. */
const ANGLE_SCALE = toRadians(10);
/** Besides the knots. They crowd toward the vertex and the rim, where slopes go wrong. */
const PLACES_WATCHED = 24;

function onShape(marginsOf: (reflector: Reflector) => number[]): Constraint {
  const read: BuildReader = ({ antenna: { reflector } }) => (reflector ? marginsOf(reflector) : []);
  return ownConstraint(WEIGHTS.shape, 0.1, () => (trial) => trial.track(read));
}

export const BOUNDED_SLOPE = onShape(({ profile, distance }) => {
  const margins: number[] = [];
  for (const rho of [...gaussLegendre(PLACES_WATCHED).nodes.map((u) => u * radiusOf(profile)), ...profile.breaks]) {
    const psi = rayAngleAt(profile, distance, rho);
    const exit = psi - 2 * Math.atan(slopeAt(profile, rho));
    margins.push((exit - EXIT_ANGLES.least) / ANGLE_SCALE);
    margins.push(Math.min(EXIT_ANGLES.most - exit, STEEPEST_INCIDENCE - psi - exit) / ANGLE_SCALE);
  }
  return margins;
});

/** A cubic spline's z″ is largest at a knot, and never less than its curvature. */
export const boundedCurvature = (leastRadius: number): Constraint =>
  onShape(({ profile }) =>
    profile.breaks.flatMap((rho) => {
      const bend = leastRadius * secondDerivativeAt(profile, rho);
      return [1 + bend, 1 - bend];
    }),
  );
