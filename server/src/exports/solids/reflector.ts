/** The reflector as a shell whose lit face is the design. */
import type { Point } from '../../geometry/curves';
import { heightAt, radiusOf, type Profile } from '../../geometry/profile';
import { maximize } from '../../numeric/search';
import { chordRadii } from '../surface';

/** How far a facet may lie from the designed surface: half of it along the profile, and half around the axis. */
export const FACET_TOLERANCE_MM = 0.02;
const BALL_PROBES = 16;

/**
 * The underside of a ball of radius `thickness` rolled along the profile. An offset along the normals is the
 * same where the profile is gentle, but crosses itself under a sharp bend or the vertex.
 */
function backFace(profile: Profile, thickness: number): (rho: number) => number {
  return (rho) => {
    const depthAt = (angle: number): number => {
      const centre = Math.min(rho + thickness * Math.sin(angle), radiusOf(profile));
      return (
        Math.sqrt(Math.max(thickness ** 2 - (centre - rho) ** 2, 0)) -
        heightAt(profile, Math.min(Math.abs(centre), radiusOf(profile)))
      );
    };
    const step = Math.PI / BALL_PROBES;
    const angles = Array.from({ length: BALL_PROBES - 1 }, (_, index) => (index + 1) * step - Math.PI / 2);
    const best = angles.reduce((a, b) => (depthAt(b) > depthAt(a) ? b : a));
    return -Math.max(depthAt(best), maximize(depthAt, best - step, best + step, 1e-5).value);
  };
}

/** Out along the lit face, down the rim, and back to the axis. */
export function shellSection(profile: Profile, thickness: number): Point[] {
  const lit = (rho: number): number => heightAt(profile, rho);
  const back = backFace(profile, thickness);
  // Both faces on the same radii, so that even a thin shell's facets never cross.
  const found = [lit, back].flatMap((face) => chordRadii(face, radiusOf(profile), FACET_TOLERANCE_MM / 2));
  const radii = [...new Set(found)].sort((a, b) => a - b);
  return [...radii.map((rho): Point => [rho, lit(rho)]), ...radii.reverse().map((rho): Point => [rho, back(rho)])];
}
