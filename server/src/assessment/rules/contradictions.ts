/** Pairs of requirements that no antenna can meet at once. */
import { boundsOf, isFloor, isStrict } from '../../model/bounds';
import { greatest, groups, least } from 'd3-array';
import { requirementPath, type Finding } from '../../model/finding';
import type { Comparison, Spec } from '../../model/spec';
import { highestFrequency } from '../../mission/band';
import { marginOver } from '../../metrics/bounds';
import { gainLimits, holdsAt, surveyAngles } from '../../metrics/envelope';
import { requiredHand } from '../../mission/hand';
import { degrees, quoted, trimmed } from '../../model/wording';
import { warning, type SpecRule } from './types';

interface Demand {
  requirement: number;
  comparison: Comparison;
  limit: number;
}

interface Clash {
  floor: Demand;
  ceiling: Demand;
  overlap: number;
}

/** The highest floor and the lowest ceiling, if they leave no value between them. */
function clashAmong(demands: Demand[]): Clash | undefined {
  const floor = greatest(
    demands.filter(({ comparison }) => isFloor(comparison)),
    ({ limit }) => limit,
  );
  const ceiling = least(
    demands.filter(({ comparison }) => !isFloor(comparison)),
    ({ limit }) => limit,
  );
  if (!floor || !ceiling) return undefined;
  const overlap = marginOver(floor.limit, '>', ceiling.limit);
  const excluded = overlap === 0 && (isStrict(floor.comparison) || isStrict(ceiling.comparison));
  return overlap > 0 || excluded ? { floor, ceiling, overlap } : undefined;
}

function contradiction(spec: Spec, one: number, other: number, why: string): Finding {
  const earlier = quoted(spec.requirements[Math.min(one, other)].text);
  const message = `It is impossible to meet both this and ${earlier}: ${why}. Relax or remove one of them.`;
  return warning('requirements-contradict', requirementPath(Math.max(one, other)), message);
}

function opposedHands(spec: Spec): Finding[] {
  const first = spec.requirements.findIndex(({ condition }) => condition.kind === 'hand');
  return spec.requirements.flatMap(({ condition }, index) =>
    condition.kind === 'hand' && condition.hand !== requiredHand(spec)
      ? [contradiction(spec, first, index, 'only one hand can be the stronger')]
      : [],
  );
}

function onOneMetric(spec: Spec): Finding[] {
  const demands = spec.requirements.flatMap(({ metric, anglesDeg, condition }, requirement) =>
    boundsOf(condition).flatMap(({ comparison, limit }) =>
      limit === undefined ? [] : [{ requirement, comparison, limit, quantity: `${metric} ${anglesDeg?.join()}` }],
    ),
  );
  return groups(demands, ({ quantity }) => quantity).flatMap(([, alike]) => {
    const clash = clashAmong(alike);
    return clash
      ? [contradiction(spec, clash.floor.requirement, clash.ceiling.requirement, 'no value satisfies both')]
      : [];
  });
}

function onGainAtOneAngle(spec: Spec): Finding[] {
  const limits = gainLimits(spec);
  const frequency = highestFrequency(spec);
  const clashes = surveyAngles(limits).flatMap((theta) => {
    const here = limits.filter((limit) => holdsAt(limit, theta));
    const clash = clashAmong(here.map((limit) => ({ ...limit, limit: limit.limitDbi(theta, frequency) })));
    return clash ? [{ ...clash, theta }] : [];
  });
  const worst = greatest(clashes, ({ overlap }) => overlap);
  if (!worst) return [];
  const { floor, ceiling, theta } = worst;
  const [over, under] = [trimmed(floor.limit, 2), trimmed(ceiling.limit, 2)];
  const why = `at ${degrees(theta)} the gain would have to be over ${over} dBi and under ${under} dBi`;
  return [contradiction(spec, floor.requirement, ceiling.requirement, why)];
}

export const contradictions: SpecRule = (spec) =>
  groups([...opposedHands(spec), ...onOneMetric(spec), ...onGainAtOneAngle(spec)], ({ at }) => at).map(
    ([, [first]]) => first,
  );
