import { evenBreaks } from '../numeric/quadrature';
import { cubicSpline } from '../numeric/spline';
import { heightAt, radiusOf, slopeAt, type Profile } from './profile';
import { findRoot } from '../numeric/search';

export type ProfilePoint = [rho: number, z: number];

/** Where a ray from the phase centre lands, and its angle from nadir as it leaves. */
export interface Ray {
  rho: number;
  z: number;
  exitAngle: number;
}

const SURVEY_STEPS = 1024;
/** In wavelengths. A surface error this small moves a gain 20 dB below the peak by about 0.01 dB at most. */
export const SAME_SURFACE = 1e-5;
const FIRST_SAMPLING = 48;
const MOST_REFINEMENTS = 12;

/** ψ: the angle from the illuminator's axis to the profile at ρ. */
export const rayAngleAt = (profile: Profile, distance: number, rho: number): number =>
  Math.atan2(rho, distance - heightAt(profile, rho));

export const rimAngle = (profile: Profile, distance: number): number =>
  rayAngleAt(profile, distance, radiusOf(profile));

/** The law of reflection: θ = ψ − 2 atan(dz/dρ). */
const exitAngleAt = (profile: Profile, distance: number, rho: number): number =>
  rayAngleAt(profile, distance, rho) - 2 * Math.atan(slopeAt(profile, rho));

/** Radii close enough to miss no feature: a fine even grid, with every break and the middle of every piece. */
export function surveyRadii(profile: Profile): number[] {
  const { breaks } = profile;
  const middles = breaks.slice(1).map((end, index) => (breaks[index] + end) / 2);
  return [...evenBreaks(0, radiusOf(profile), SURVEY_STEPS), ...breaks, ...middles].sort((a, b) => a - b);
}

/** From the lowest point to the highest, along the axis. */
export function depthOf(profile: Profile): number {
  const heights = surveyRadii(profile).map((rho) => heightAt(profile, rho));
  return heights.reduce((a, b) => Math.max(a, b)) - heights.reduce((a, b) => Math.min(a, b));
}

/** `count` rays, equally spaced from the axis to the rim. */
export function traceRays(profile: Profile, distance: number, count: number): Ray[] {
  const radius = radiusOf(profile);
  return evenBreaks(0, rimAngle(profile, distance), count - 1).map((psi, index) => {
    const miss = (rho: number): number => rayAngleAt(profile, distance, rho) - psi;
    const rho = index === 0 ? 0 : index === count - 1 ? radius : findRoot(miss, 0, radius, 1e-12 * radius);
    return { rho, z: heightAt(profile, rho), exitAngle: exitAngleAt(profile, distance, rho) };
  });
}

export function splineThrough(points: ProfilePoint[]): Profile {
  return cubicSpline(
    points.map(([rho]) => rho),
    points.map(([, z]) => z),
  );
}

/** Points whose spline is the same surface: evenly spaced, then halved wherever the spline strays. */
export function samplePoints(profile: Profile, wavelength: number): ProfilePoint[] {
  const pointAt = (rho: number): ProfilePoint => [rho, heightAt(profile, rho)];
  // A profile of many pieces, such as a measured one, may have detail between even samples; its breaks hold it all.
  const radii =
    profile.breaks.length > FIRST_SAMPLING ? profile.breaks : evenBreaks(0, radiusOf(profile), FIRST_SAMPLING);
  let points = radii.map(pointAt);
  for (let refinement = 0; refinement < MOST_REFINEMENTS; refinement++) {
    const spline = splineThrough(points);
    const strays = (rho: number): boolean =>
      Math.abs(heightAt(spline, rho) - heightAt(profile, rho)) > SAME_SURFACE * wavelength;
    const refined = points.flatMap((point, index, all) => {
      if (index === 0) return [point];
      const inside = evenBreaks(all[index - 1][0], point[0], 4).slice(1, -1);
      return inside.some(strays) ? [pointAt(inside[1]), point] : [point];
    });
    if (refined.length === points.length) break;
    points = refined;
  }
  return points;
}
