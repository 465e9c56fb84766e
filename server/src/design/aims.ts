/** What the two searched kinds take from a spec. */
import { boundsOf, isFloor } from '../model/bounds';
import { edgeOfCoverage } from '../mission/orbit';
import type { MetricName } from '../model/metrics';
import type { Requirement, Spec } from '../model/spec';
import { toRadians, wavenumber } from '../model/units';
import { requirementDemand, type Demand } from './search/demands';
import { GAUGES, type GaugeSetting } from './search/gauges';
import type { Commission } from './types';

/** How far inside a one-sided `peak_angle` requirement to aim. */
const INSIDE_A_BOUND = toRadians(3);

/** What the `peak_angle` requirements allow; an open side is infinite. */
export function allowedPeak({ requirements }: Spec): [low: number, high: number] {
  const bounds = requirements.flatMap(({ metric, condition }) => (metric === 'peak_angle' ? boundsOf(condition) : []));
  const limits = (floors: boolean): number[] =>
    bounds.filter(({ comparison }) => isFloor(comparison) === floors).map(({ limit = 0 }) => toRadians(limit));
  return [Math.max(...limits(true)), Math.min(...limits(false))];
}

/** The middle of what `peak_angle` allows; failing that, the edge of coverage, kept within any one bound. */
export function defaultTargetPeak(spec: Spec): number | undefined {
  const [low, high] = allowedPeak(spec);
  if (Number.isFinite(high - low)) return (low + high) / 2;
  const [least, most] = [low + INSIDE_A_BOUND, Math.max(0, high - INSIDE_A_BOUND)];
  const { orbit } = spec;
  return orbit ? Math.min(Math.max(edgeOfCoverage(orbit), least), most) : [least, most].find(Number.isFinite);
}

/** Leaves out what is settled before the search begins: the hand, and whatever follows from the rim's fixed measure. */
export function shapeDependent(requirements: Requirement[], fixed: 'radius' | 'angle'): Requirement[] {
  const settled: MetricName[] = fixed === 'radius' ? ['diameter', 'blockage'] : ['edge_taper', 'spillover'];
  return requirements.filter(({ metric }) => metric in GAUGES && !settled.includes(metric));
}

/** No profile mends an illuminator of the wrong hand, so a search serves the hand that does come out. */
export function forReflectedHand(commission: Commission): Commission {
  const { spec } = commission;
  const requirements = spec.requirements.filter(({ metric }) => metric !== 'polarization');
  return { ...commission, spec: { ...spec, requirements } };
}

export async function gaugeSetting({ spec, illuminator }: Commission): Promise<GaugeSetting> {
  return { spec, illuminator, alone: (await illuminator.solve(spec.frequency)).field };
}

/** A demand whose margin is the metric itself, for a goal to make large. */
export function levelOf(metric: MetricName, setting: GaugeSetting, anglesDeg?: [number, number]): Demand[] {
  const condition = { kind: 'bound', comparison: '>=', limit: 0 } as const;
  return requirementDemand({ metric, text: metric, anglesDeg, condition }, 1, setting);
}

/** The change of height that turns a reflected wave by a radian. */
export const heightUnit = (spec: Spec): number => 1 / (2 * wavenumber(spec.frequency));
