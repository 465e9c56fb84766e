/** What a search must achieve and what it pursues, all as margins that are not negative when they are met. */
import { METRICS } from '../metrics';
import { marginUnitOf, worstSideOf } from '../metrics/bounds';
import { judge, quantityOf } from '../metrics/judge';
import type { AngleGrid } from '../metrics/trial';
import { Unknown, type Build, type Samples, type Subject } from '../metrics/types';
import { LIKE_A_GAIN } from '../metrics/weighings';
import { boundsOf, isFloor } from '../model/bounds';
import { SpecError, type SpecPath } from '../model/finding';
import type { MetricName } from '../model/metrics';
import type { Goal, Requirement, Spec } from '../model/spec';
import { affine, collect } from '../numeric/tracked';

/** Where two constraints conflict, the lighter gives way. */
export const WEIGHTS = { builtIn: 0.25, target: 0.5, standIn: 0.6, noHole: 0.8, written: 1, shape: 10 };

export interface Constraint {
  /** If there is one, the verdict on it overrules the search's own margin. */
  requirement?: Requirement;
  /** It is to hold when a feed with no body is given a stand-in for one. */
  withStandIn?: true;
  weight: number;
  /** If it cannot be met: the objective's decibels that a decibel nearer to it is worth. */
  pull: number;
  /** Margins and the reserve are in units that matter as much as 1 dB of gain; this is their size in the metric's. */
  scale: number;
  reserve: number;
  angles: number[];
  margins(grid: AngleGrid): Samples;
}

/** A part of what is to be made as large as possible: `share` times the least of some margins. */
export interface ObjectiveTerm {
  share: number;
  leastOf: Constraint[];
}

export interface Criteria {
  objective: ObjectiveTerm[];
  constraints: Constraint[];
}

/** The least margin of each. */
export type Margins = Map<Constraint, number>;

export const everyMargin = ({ objective, constraints }: Criteria): Constraint[] => [
  ...constraints,
  ...objective.flatMap(({ leastOf }) => leastOf),
];

/** One constraint, or none if the requirement cannot be judged for such a build. */
export function constraintOn(requirement: Requirement, weight: number, build: Build): Constraint[] {
  const quantity = quantityOf(build, requirement.metric, requirement);
  const bounds = boundsOf(requirement.condition);
  if (quantity instanceof Unknown || bounds.length === 0) return [];
  const { angles } = quantity;
  if (build.isScalar && angles.some((theta) => theta > Math.PI / 2)) return [];
  const { reserve, scale, pull } = {
    ...LIKE_A_GAIN,
    ...METRICS[requirement.metric].weighing?.(build.spec, requirement),
  };
  const margins = (grid: AngleGrid): Samples => {
    const parts = bounds.flatMap(({ comparison, limit = 0 }): Samples[] => {
      const side = worstSideOf(comparison);
      const sign = (isFloor(comparison) ? 1 : -1) / scale;
      const samples = quantity.samples(grid, side);
      const own: Samples = (trial) => samples(trial).map((sample) => affine(sample, sign, -sign * limit));
      return [
        sign === 1 && limit === 0 ? samples : own,
        ...(quantity.guards ? [quantity.guards(grid, side, limit)] : []),
      ];
    });
    return parts.length === 1 ? parts[0] : (trial) => collect(parts, (part) => part(trial));
  };
  return [{ requirement, weight, pull: pull * weight, scale, reserve: reserve / scale, angles, margins }];
}

/** A constraint that the search sets for itself. */
export const ownConstraint = (weight: number, reserve: number, margins: Constraint['margins']): Constraint => ({
  weight,
  pull: weight,
  scale: 1,
  reserve,
  angles: [],
  margins,
});

/** Margins that are the metric itself, for an objective to make large. */
export function levelOf(metric: MetricName, build: Build, anglesDeg?: [number, number]): Constraint[] {
  const condition = { kind: 'bound', comparison: '>=', limit: 0 } as const;
  return constraintOn({ metric, text: metric, anglesDeg, condition }, 1, build);
}

/** The goal as large as the requirements allow. `at` is the field that names the goal. */
export function maximizing(goal: Goal, requirements: Requirement[], build: Build, at: SpecPath): Criteria {
  const written = requirements.flatMap((requirement) => constraintOn(requirement, WEIGHTS.written, build));
  const inDecibels = written.filter(({ requirement }) => requirement && marginUnitOf(requirement.metric) === 'dB');
  const pursued = goal === 'margin' ? inDecibels : levelOf(goal, build);
  if (pursued.length === 0) {
    const need = goal === 'margin' ? 'a requirement in dB that the design can change, such as a "mask"' : 'an "orbit"';
    throw new SpecError('nothing-to-maximize', at, `"maximize: ${goal}" needs ${need}.`);
  }
  return {
    objective: [{ share: 1, leastOf: pursued }],
    constraints: written.filter((constraint) => !pursued.includes(constraint)),
  };
}

/** Also asks, less firmly, that the written requirements hold with a stand-in body. */
export function survivingStandIn(criteria: Criteria, { requirements }: Spec): Criteria {
  const copies = everyMargin(criteria)
    .filter(({ requirement }) => requirement && requirements.includes(requirement))
    .map((one): Constraint => ({ ...one, withStandIn: true, weight: WEIGHTS.standIn, pull: WEIGHTS.standIn / 2 }));
  return { ...criteria, constraints: [...criteria.constraints, ...copies] };
}

/** The verdict's margin on each that has a requirement. */
export function judgedMargins(constraints: Constraint[], { spec, antenna, solutions, alone }: Subject): Margins {
  const margins: Margins = new Map();
  for (const constraint of constraints) {
    if (!constraint.requirement) continue;
    const [{ margin }] = judge(spec, antenna, solutions, [constraint.requirement], alone);
    if (margin !== null) margins.set(constraint, margin / constraint.scale);
  }
  return margins;
}

export const objectiveOf = ({ objective }: Criteria, margins: Margins): number =>
  objective.reduce((sum, { share, leastOf }) => sum + share * Math.min(...leastOf.map((c) => margins.get(c) ?? 0)), 0);

/** Lower is better: failures count first, by their weight, then margins that are thin, then the objective. */
export function meritOf(criteria: Criteria, margins: Margins, errors?: Margins): number {
  return criteria.constraints.reduce((merit, constraint) => {
    const margin = margins.get(constraint) ?? Infinity;
    if (margin < 0) return merit + 100 * constraint.weight - constraint.pull * margin;
    return merit + (margin < Math.max(constraint.reserve / 2, errors?.get(constraint) ?? 0) ? 0.3 : 0);
  }, -objectiveOf(criteria, margins));
}
