import { millimetres } from '../../model/wording';
import { SpecError, type Finding, type SpecPath } from '../../model/finding';
import { evenBreaks } from '../../numeric/quadrature';
import { heightAt, radiusOf, slopeAt, type Profile } from '../../geometry/profile';
import type { Illuminator, Reflector } from '../types';
import { surveyRadii, traceRays, type ProfilePoint } from '../../geometry/profile-survey';

const STEPS_PER_EDGE = 32;
const RAYS_FOLLOWED = 48;
const STEPS_PER_RAY = 128;

/** The first radius at which the surface turns its back on the illuminator: there dψ/dρ ∝ D − z + ρ dz/dρ ≤ 0. */
export function firstShadow(profile: Profile, distance: number): number | undefined {
  return surveyRadii(profile).find((rho) => !(distance - heightAt(profile, rho) + rho * slopeAt(profile, rho) > 0));
}

export function checkUnshadowed(profile: Profile, distance: number, at: SpecPath): void {
  const shadow = firstShadow(profile, distance);
  if (shadow === undefined) return;
  throw new SpecError(
    'profile-shadows-itself',
    at,
    `From rho = ${millimetres(shadow)} the profile falls away so steeply that it hides from the illuminator behind itself. ` +
      `End the reflector before that radius, increase "distance", or check the profile for a wrong sign, a wrong unit or noise.`,
  );
}

/** Points on the illuminator's metal, about its phase centre. One without a body is a disc of its diameter. */
function metalOf({ outline, wire, diameter = 0, wireDiameter = 0 }: Illuminator): ProfilePoint[] {
  const disc: ProfilePoint[] = [
    [0, 0],
    [diameter / 2, 0],
  ];
  const corners = outline.length > 1 ? outline : disc;
  const walls = corners.slice(1).flatMap(([rho, z], index) => {
    const heights = evenBreaks(corners[index][1], z, STEPS_PER_EDGE);
    return evenBreaks(corners[index][0], rho, STEPS_PER_EDGE).map((along, step): ProfilePoint => [
      along,
      heights[step],
    ]);
  });
  return [...walls, ...wire.map(([x, y, z]): ProfilePoint => [Math.hypot(x, y), z - wireDiameter / 2])];
}

/** The least height of the illuminator above the surface under it; not positive if they touch. */
export function clearanceOf(illuminator: Illuminator, { profile, distance }: Reflector): number {
  return metalOf(illuminator)
    .filter(([rho]) => rho <= radiusOf(profile))
    .reduce((least, [rho, z]) => Math.min(least, distance + z - heightAt(profile, rho)), distance);
}

export function checkClearance(illuminator: Illuminator, reflector: Reflector): void {
  const clearance = clearanceOf(illuminator, reflector);
  if (clearance > 0) return;
  throw new SpecError(
    'reflector-touches-illuminator',
    'reflector.distance',
    `The illuminator reaches ${millimetres(-clearance)} into the reflector. ` +
      `Increase "distance" beyond ${millimetres(reflector.distance - clearance)}, or use a smaller illuminator.`,
  );
}

/** Only full wave follows a ray to a second reflection, which also reverses its hand again. */
export function findSecondReflection(profile: Profile, distance: number): Finding[] {
  const radii = evenBreaks(-radiusOf(profile), radiusOf(profile), 2 * STEPS_PER_RAY);
  const heights = radii.map((rho) => heightAt(profile, Math.abs(rho)));
  const trapped = traceRays(profile, distance, RAYS_FOLLOWED).find(({ rho, z, exitAngle }) =>
    radii.some((across, index) => {
      const travelled = (across - rho) / Math.sin(exitAngle);
      const isAhead = travelled > 0 && Math.abs(across - rho) > radii[1] - radii[0];
      return isAhead && z + travelled * Math.cos(exitAngle) < heights[index];
    }),
  );
  if (!trapped) return [];
  const message =
    `Rays that land near rho = ${millimetres(trapped.rho)} strike the reflector a second time, which Huygens and ` +
    'physical optics leave out. Smooth the profile there, or use "method: full_wave".';
  return [{ code: 'second-reflection', severity: 'warning', at: 'reflector', message }];
}
