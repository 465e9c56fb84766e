/** The floors and ceilings that a spec's requirements put on gain, each as a curve over the angle from nadir. */
import { boundsOf, isFloor, isStrict, type Bound } from '../model/bounds';
import { allowedGainDbi, hasBudget, neededGainDbi } from '../mission/link';
import { edgeOfCoverage, isofluxShape } from '../mission/orbit';
import type { MetricName } from '../model/metrics';
import type { Comparison, Requirement, Spec } from '../model/spec';
import { toDecibels, toDegrees, toRadians } from '../model/units';
import { polylineAt } from '../numeric/polyline';
import { inRadians } from './gain';
import { fluxCaseOf } from './link';
import { Unknown } from './types';

interface Curve {
  comparison: Comparison;
  /** Its two ends and any corners between them, rising, in radians. */
  angles: number[];
  /** Leaves out a helix's mismatch, which is not known before solving. */
  limitDbi(theta: number, frequency: number): number;
}

export interface GainLimit extends Curve {
  /** Its index in the spec. */
  requirement: number;
}

type CurveOf = (bound: Required<Bound>, requirement: Requirement, spec: Spec) => Curve | undefined;

const level = ({ comparison, limit }: Required<Bound>, angles: number[]): Curve => ({
  comparison,
  angles,
  limitDbi: () => limit,
});

/** A floor on the peak, or a ceiling on the weakest moment of a pass, holds at no angle in particular. */
const CURVES: Partial<Record<MetricName, CurveOf>> = {
  gain: (bound, { anglesDeg }) => anglesDeg && level(bound, inRadians(anglesDeg)),
  nadir_gain: (bound) => level(bound, [0, 0]),
  peak_gain: (bound) => (isFloor(bound.comparison) ? undefined : level(bound, [0, Math.PI / 2])),
  mask: ({ comparison }, { condition }) =>
    condition.kind === 'mask'
      ? {
          comparison,
          angles: condition.points.map(([angleDeg]) => toRadians(angleDeg)),
          limitDbi: (theta) => polylineAt(condition.points, toDegrees(theta)),
        }
      : undefined,
  isoflux_gain({ comparison, limit }, _, { orbit }) {
    if (!orbit || !isFloor(comparison)) return undefined;
    const limitDbi = (theta: number): number => limit + toDecibels(isofluxShape(orbit, theta));
    return { comparison, angles: [0, edgeOfCoverage(orbit)], limitDbi };
  },
  link_margin({ comparison, limit }, _, { orbit, link }) {
    if (!orbit || !link || !hasBudget(link) || !isFloor(comparison)) return undefined;
    const limitDbi = (theta: number, frequency: number): number => limit + neededGainDbi(orbit, link, theta, frequency);
    return { comparison, angles: [0, edgeOfCoverage(orbit)], limitDbi };
  },
  pfd_margin({ comparison, limit }, _, spec) {
    const flux = fluxCaseOf(spec);
    if (flux instanceof Unknown || !isFloor(comparison)) return undefined;
    return {
      comparison: isStrict(comparison) ? '<' : '<=',
      angles: [0, edgeOfCoverage(flux.orbit)],
      limitDbi: (theta) => allowedGainDbi(flux.orbit, flux.link, flux.limit, theta) - limit,
    };
  },
};

export const gainLimits = (spec: Spec): GainLimit[] =>
  spec.requirements.flatMap((requirement, index) =>
    boundsOf(requirement.condition).flatMap(({ comparison, limit = 0 }) => {
      const curve = CURVES[requirement.metric]?.({ comparison, limit }, requirement, spec);
      return curve ? [{ ...curve, requirement: index }] : [];
    }),
  );

export const holdsAt = ({ angles }: GainLimit, theta: number): boolean =>
  theta >= angles[0] && theta <= angles[angles.length - 1];

/** Every whole degree and every end and corner of the limits, rising. */
export function surveyAngles(limits: GainLimit[]): number[] {
  const wholeDegrees = Array.from({ length: 181 }, (_, angleDeg) => toRadians(angleDeg));
  return [...new Set([...wholeDegrees, ...limits.flatMap(({ angles }) => angles)])].sort((a, b) => a - b);
}
