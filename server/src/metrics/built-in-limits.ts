/** The paper's requirements, which hold for a reflector whose spec does not write its own on the same metric. */
import { reflectorKind } from '../antennas/reflectors/kinds';
import type { SpecPath } from '../model/finding';
import { METRIC_UNITS, type MetricName } from '../model/metrics';
import type { Comparison, Requirement, Spec } from '../model/spec';

interface DefaultLimit {
  code: string;
  metric: MetricName;
  comparison: Comparison;
  limit: number;
  at: SpecPath;
  isofluxOnly: boolean;
  why: string;
}

const DEFAULT_LIMITS: DefaultLimit[] = [
  {
    code: 'blockage-high',
    metric: 'blockage',
    comparison: '<=',
    limit: 10,
    at: 'illuminator',
    isofluxOnly: false,
    why: 'So wide an illuminator shadows the rays toward nadir: make it narrower, or the reflector wider.',
  },
  {
    code: 'nadir-delta-high',
    metric: 'nadir_delta',
    comparison: '<=',
    limit: 15,
    at: 'reflector',
    isofluxOnly: true,
    why: 'The link may drop as the satellite passes overhead; a small change of profile or distance often fills the dip.',
  },
  {
    code: 'axial-ratio-high',
    metric: 'axial_ratio',
    comparison: '<=',
    limit: 3,
    at: 'illuminator',
    isofluxOnly: false,
    why: "A circularly polarized station loses the power in the other hand: improve the illuminator's own axial ratio.",
  },
  {
    code: 'peak-gain-low',
    metric: 'peak_gain',
    comparison: '>',
    limit: 5,
    at: 'reflector',
    isofluxOnly: true,
    why: 'The peak has to make up for the longest range: a larger reflector or a smaller peak angle raises it.',
  },
];

/** A built-in limit yields to a written requirement on the same metric. */
export const limitsInForce = ({ reflector, requirements }: Spec): DefaultLimit[] =>
  DEFAULT_LIMITS.filter(
    ({ metric, isofluxOnly }) =>
      reflector !== undefined &&
      requirements.every((written) => written.metric !== metric) &&
      (!isofluxOnly || reflectorKind(reflector).aimsAtIsoflux),
  );

export const asRequirement = ({ metric, comparison, limit }: DefaultLimit): Requirement => ({
  metric,
  text: `${metric} ${comparison} ${limit} ${METRIC_UNITS[metric]}`,
  condition: { kind: 'bound', comparison, limit },
});

/** The written requirements, in their order, and then the built-in limits that have not yielded to them. */
export const effectiveRequirements = (spec: Spec): Requirement[] => [
  ...spec.requirements,
  ...limitsInForce(spec).map(asRequirement),
];
