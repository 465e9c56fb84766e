import { degrees, millimetres } from '../../model/wording';
import { radiusOf, type Profile } from '../../geometry/profile';
import { rayAngleAt } from '../../geometry/profile-survey';
import { polynomialProfile } from './polynomial';
import { synthesize, synthesizeToRadius, widestRimAngle, type RayMap } from './rays';
import { firstShadow } from './soundness';
import type { Illuminator } from '../types';
import { SpecError } from '../../model/finding';
import type { Rim, SpecWithReflector } from '../../model/spec';
import { findRoot } from '../../numeric/search';
import { largestRadius } from './size';

/** Where a reflector ends: at a radius, or on the ray at an angle from the illuminator's axis. */
export type RimPlace = { radius: number } | { angle: number };

const OUTWARD_STEP = 1.01;

export function placeRim({ diameter, edgeAngle }: Rim, illuminator: Illuminator): RimPlace {
  if (diameter !== undefined) return { radius: diameter / 2 };
  const angle = edgeAngle ?? illuminator.tenDbAngle;
  if (angle !== undefined) return { angle };
  throw new SpecError(
    'rim-undefined',
    'reflector',
    'The illuminator does not fall 10 dB within 90° of its axis, so nothing places the rim. ' +
      'Give the reflector a "diameter" or an "edge_angle".',
  );
}

/** The map's profile out to the rim, or nothing if its rays never get there. */
export function synthesizeTo(rim: RimPlace, map: RayMap, distance: number, steps: number): Profile | undefined {
  if ('radius' in rim) return synthesizeToRadius(map, distance, rim.radius, steps);
  return rim.angle <= widestRimAngle(map, steps) ? synthesize(map, distance, rim.angle, steps) : undefined;
}

export function describeRim(rim: RimPlace): string {
  return 'radius' in rim ? `a diameter of ${millimetres(2 * rim.radius)}` : `the ray at ${degrees(rim.angle)}`;
}

/** A polynomial, cut off where it first meets the rim. */
export function polynomialTo(rim: RimPlace, coefficients: number[], spec: SpecWithReflector): Profile {
  if ('radius' in rim) return polynomialProfile(coefficients, rim.radius);
  const { distance } = spec.reflector;
  const endless = polynomialProfile(coefficients, largestRadius(spec));
  const miss = (rho: number): number => rayAngleAt(endless, distance, rho) - rim.angle;
  for (let inner = 0, outer = distance / 1000; inner < radiusOf(endless); inner = outer, outer *= OUTWARD_STEP) {
    if (miss(outer) >= 0) return polynomialProfile(coefficients, findRoot(miss, inner, outer, 1e-12 * outer));
  }
  const isShadowed = firstShadow(endless, distance) !== undefined;
  throw new SpecError(
    'rim-not-reached',
    'reflector',
    `The rim is to lie on ${describeRim(rim)} from the illuminator's axis, but the profile ` +
      (isShadowed
        ? 'curves away and never meets it. '
        : `does not meet it within ${millimetres(radiusOf(endless))}. `) +
      'Give the reflector a "diameter" or a smaller "edge_angle".',
  );
}
