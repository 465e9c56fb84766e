/** The floors and ceilings that a spec's requirements put on gain, each as a curve over the angle from nadir. */
import { boundsOf } from '../model/bounds';
import type { Spec } from '../model/spec';
import { toRadians } from '../model/units';
import { METRICS } from '.';
import { Unknown, type GainCurve } from './types';

export interface GainLimit extends GainCurve {
  /** Its index in the spec. */
  requirement: number;
}

export const gainLimits = (spec: Spec): GainLimit[] =>
  spec.requirements.flatMap((requirement, index) => {
    const quantity = METRICS[requirement.metric].define(spec, requirement);
    if (quantity instanceof Unknown) return [];
    return boundsOf(requirement.condition).flatMap(({ comparison, limit = 0 }) => {
      const curve = quantity.gainCurve?.({ comparison, limit });
      return curve ? [{ ...curve, requirement: index }] : [];
    });
  });

export const holdsAt = ({ angles }: GainLimit, theta: number): boolean =>
  theta >= angles[0] && theta <= angles[angles.length - 1];

/** Every whole degree and every end and corner of the limits, rising. */
export function surveyAngles(limits: GainLimit[]): number[] {
  const wholeDegrees = Array.from({ length: 181 }, (_, angleDeg) => toRadians(angleDeg));
  return [...new Set([...wholeDegrees, ...limits.flatMap(({ angles }) => angles)])].sort((a, b) => a - b);
}
