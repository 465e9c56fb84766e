/** Where the optical methods sample a reflector. */
import { heightAt, type Profile, radiusOf, slopeAt } from '../geometry/profile';
import { SAME_SURFACE } from '../geometry/profile-survey';
import { integrate, panelRule, type Rule } from '../numeric/quadrature';

/** Heights and slopes at some radii, or the derivatives of a cost by them. */
export interface Surface {
  heights: Float64Array;
  slopes: Float64Array;
}

/** Rings at the rule's nodes, each as wide along ρ as its weight, lit from a height on the axis. */
export interface LitReflector {
  rings: Rule;
  surface: Surface;
  distance: number;
}

/** Phase turns by up to 4π along a wavelength of surface, which eight Gauss points follow to 1e-5. */
const POINTS_PER_PANEL = 8;
/** For one piece of a spline, however short. */
const FEWEST_POINTS = 3;
const FEWEST_PANELS = 6;

function panelEnds(profile: Profile, distance: number, wavelength: number): number[] {
  const radius = radiusOf(profile);
  const ends = [0];
  for (let rho = 0; rho < radius;) {
    // Near a close feed the illumination changes faster than the phase.
    const toFeed = Math.hypot(rho, distance - heightAt(profile, rho));
    const length = Math.min(wavelength, radius / FEWEST_PANELS, Math.max(toFeed / 2, wavelength / 100));
    const steepest = Math.max(
      ...[0, 0.5, 1].map((t) => Math.abs(slopeAt(profile, Math.min(rho + t * length, radius)))),
    );
    rho = Math.min(rho + length / Math.min(Math.hypot(1, steepest), 100), radius);
    ends.push(rho);
  }
  return ends;
}

/** One rule if it finds the panel's own rise from the slopes; else the profile has detail, and each piece gets one. */
function rulesForPanel(profile: Profile, from: number, to: number, wavelength: number): Rule[] {
  const whole = panelRule([from, to], POINTS_PER_PANEL);
  const rise = heightAt(profile, to) - heightAt(profile, from);
  if (Math.abs(integrate((rho) => slopeAt(profile, rho), whole) - rise) < SAME_SURFACE * wavelength) return [whole];
  const ends = [from, ...profile.breaks.filter((rho) => rho > from && rho < to), to];
  return ends.slice(1).map((end, index) => {
    const share = (end - ends[index]) / (to - from);
    return panelRule(
      [ends[index], end],
      Math.min(FEWEST_POINTS + Math.floor(share * POINTS_PER_PANEL), POINTS_PER_PANEL),
    );
  });
}

export const surfaceOf = (profile: Profile, radii: number[]): Surface => ({
  heights: new Float64Array(radii.map((rho) => heightAt(profile, rho))),
  slopes: new Float64Array(radii.map((rho) => slopeAt(profile, rho))),
});

export function divideIntoStrips(profile: Profile, distance: number, wavelength: number): LitReflector {
  const ends = panelEnds(profile, distance, wavelength);
  const rules = ends.slice(1).flatMap((end, index) => rulesForPanel(profile, ends[index], end, wavelength));
  const rings = { nodes: rules.flatMap(({ nodes }) => nodes), weights: rules.flatMap(({ weights }) => weights) };
  return { rings, surface: surfaceOf(profile, rings.nodes), distance };
}
