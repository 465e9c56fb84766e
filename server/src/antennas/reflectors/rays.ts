import { evenBreaks } from '../../numeric/quadrature';
import { findRoot } from '../../numeric/search';
import { hermiteSpline } from '../../numeric/spline';
import { radiusOf, type Profile } from '../../geometry/profile';

/** The exit angle θ from nadir, against the share of the way from the axis (0) to the rim (1) in ψ. */
export type RayMap = (share: number) => number;

/** Rays that turn by less than this at the reflector graze it, and the profile runs away to infinity. */
const LEAST_DEFLECTION = 0.02;
const FINE_STEPS = 256;

/** Straight lines between the exit angles of equally spaced rays. */
export function rayMapThrough(exitAngles: number[]): RayMap {
  const gaps = exitAngles.length - 1;
  return (share) => {
    const index = Math.min(Math.floor(share * gaps), gaps - 1);
    return exitAngles[index] + (share * gaps - index) * (exitAngles[index + 1] - exitAngles[index]);
  };
}

/** Enough steps for a micrometre, and one at every corner of a map through `rayCount` rays. */
export const stepsFor = (rayCount: number): number => (rayCount - 1) * Math.ceil(FINE_STEPS / (rayCount - 1));

/** The widest rim angle at which the map still closes a profile: every ray needs |ψ ± θ| < 180°. */
export function widestRimAngle(map: RayMap, steps: number): number {
  const room = (share: number): number => Math.PI - LEAST_DEFLECTION - Math.abs(map(share));
  if (room(0) <= 0) return 0;
  return evenBreaks(0, 1, steps).reduce((widest, share) => Math.min(widest, room(share) / share), Math.PI);
}

/**
 * The profile that sends each ray where the map says: d(ln r)/dψ = tan((ψ + θ)/2) with r(0) = D, by Simpson's rule.
 * The slope of the mirror, dz/dρ = tan((ψ − θ)/2), is known at every step, so the pieces are Hermite cubics.
 */
export function synthesize(map: RayMap, distance: number, rimAngle: number, steps: number): Profile {
  const growth = (share: number): number => Math.tan((share * rimAngle + map(share)) / 2);
  const shares = evenBreaks(0, 1, steps);
  let range = distance;
  const ranges = shares.map((share, index) => {
    if (index === 0) return range;
    const mean = (growth(shares[index - 1]) + 4 * growth(share - 0.5 / steps) + growth(share)) / 6;
    return (range *= Math.exp((mean * rimAngle) / steps));
  });
  return hermiteSpline(
    shares.map((share, index) => ranges[index] * Math.sin(share * rimAngle)),
    shares.map((share, index) => distance - ranges[index] * Math.cos(share * rimAngle)),
    shares.map((share) => Math.tan((share * rimAngle - map(share)) / 2)),
  );
}

/** The same with the rim at a radius, or nothing if the rays graze the surface before they reach it. */
export function synthesizeToRadius(map: RayMap, distance: number, radius: number, steps: number): Profile | undefined {
  const excess = (rimAngle: number): number => Math.log(radiusOf(synthesize(map, distance, rimAngle, steps)) / radius);
  const widest = widestRimAngle(map, steps);
  const narrowest = 1e-6 * Math.min(widest, radius / distance);
  if (widest <= 0 || !(excess(widest) > 0)) return undefined;
  const { breaks, pieces } = synthesize(map, distance, findRoot(excess, narrowest, widest, 1e-12), steps);
  return { breaks: [...breaks.slice(0, -1), radius], pieces };
}
