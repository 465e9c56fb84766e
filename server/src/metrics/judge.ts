import { boundsOf, type Bound } from '../model/bounds';
import type { Antenna } from '../antennas/types';
import type { Solution } from '../fields/types';
import { METRIC_UNITS, type MetricName } from '../model/metrics';
import type { MetricSpan, Verdict } from '../model/report';
import { oppositeHand, type Hand, type Requirement, type Spec } from '../model/spec';
import { toDegrees } from '../model/units';
import { listed } from '../model/wording';
import { marginOver, marginUnitOf, meets, worstSideOf } from './bounds';
import { wantedHand } from '../mission/hand';
import { METRICS } from '.';
import { crossPolarUnknown, LARGEST_LEAD_DB } from './polarization';
import { Unknown, type Build, type Measurement, type Qualifiers, type Quantity, type Subject } from './types';
import { uncovered } from './uncovered';
import { bandPattern, type PatternReader } from '../fields/band-pattern';
import type { Side } from '../fields/extremes';
import { describeBound, describeHand, describeUnknown } from './sentences';

type Outcome = Omit<Verdict, keyof Requirement | 'unit' | 'marginUnit'>;

const NOT_A_NUMBER = new Unknown('the calculation gave no finite value. Try another "method".');

export function subjectOf(spec: Spec, antenna: Antenna, solutions: Solution[], alone?: Solution[]): Subject {
  const pattern = bandPattern(solutions, wantedHand(spec, antenna.illuminator));
  return { spec, antenna, solutions, alone, pattern, isScalar: pattern.isScalar };
}

/** A metric as it applies to one antenna, for a verdict or for a search. */
export const quantityOf = (build: Build, metric: MetricName, qualifiers: Qualifiers): Quantity | Unknown =>
  METRICS[metric].unknownFor?.(build) ?? METRICS[metric].define(build.spec, qualifiers);

export { solveAlone } from '../antennas/sweep';

function read(
  subject: Subject<PatternReader>,
  metric: MetricName,
  side: Side,
  qualifiers: Qualifiers,
): Measurement | Unknown {
  const { omitted } = subject.solutions[0];
  if (omitted && !METRICS[metric].ignoresParts) return new Unknown(`only full wave models the ${listed(omitted)}.`);
  const quantity = quantityOf(subject, metric, qualifiers);
  if (quantity instanceof Unknown) return quantity;
  const reading = quantity.extreme(subject, side);
  if (reading instanceof Unknown) return reading;
  return (
    uncovered(subject, METRICS[metric], quantity.angles) ?? (Number.isFinite(reading.value) ? reading : NOT_A_NUMBER)
  );
}

const unchecked = (requirement: Requirement, unknown: Unknown): Outcome => ({
  status: 'unchecked',
  value: null,
  margin: null,
  frequencyHz: null,
  message: describeUnknown(requirement, unknown),
});

function judgeHand(subject: Subject<PatternReader>, requirement: Requirement, hand: Hand): Outcome {
  const lead = read(subject, requirement.metric, 'low', requirement);
  if (lead instanceof Unknown) return unchecked(requirement, lead);
  const met = meets(lead.value, '>');
  const value = met ? hand : oppositeHand(hand);
  const margin = crossPolarUnknown(subject) ? null : Math.max(-LARGEST_LEAD_DB, Math.min(lead.value, LARGEST_LEAD_DB));
  return {
    status: met ? 'met' : 'failed',
    value,
    margin,
    frequencyHz: lead.frequency ?? null,
    message: describeHand(hand, value, margin, lead),
  };
}

function judgeBound(subject: Subject<PatternReader>, requirement: Requirement, bound: Bound): Outcome {
  const reading = read(subject, requirement.metric, worstSideOf(bound.comparison), requirement);
  if (reading instanceof Unknown) return unchecked(requirement, reading);
  const limit = reading.limit ?? bound.limit ?? NaN;
  const margin = marginOver(reading.value, bound.comparison, limit);
  return {
    status: meets(margin, bound.comparison) ? 'met' : 'failed',
    value: reading.value,
    margin,
    frequencyHz: reading.frequency ?? null,
    ...(reading.angle !== undefined && { angleDeg: toDegrees(reading.angle) }),
    ...(reading.elevation !== undefined && { elevationDeg: toDegrees(reading.elevation) }),
    message: describeBound(requirement, reading, { comparison: bound.comparison, limit }),
  };
}

function outcomeOf(subject: Subject<PatternReader>, requirement: Requirement): Outcome {
  const { condition } = requirement;
  if (condition.kind === 'hand') return judgeHand(subject, requirement, condition.hand);
  return boundsOf(condition)
    .map((bound) => judgeBound(subject, requirement, bound))
    .reduce((worst, next) => ((next.margin ?? -Infinity) < (worst.margin ?? -Infinity) ? next : worst));
}

/**
 * Each requirement at its worst over the band and over azimuth. `solutions` are by rising frequency. Without `alone`
 * (see `solveAlone`), the illuminator's own metrics are unchecked.
 */
export function judge(
  spec: Spec,
  antenna: Antenna,
  solutions: Solution[],
  requirements = spec.requirements,
  alone?: Solution[],
): Verdict[] {
  return judgeSubject(subjectOf(spec, antenna, solutions, alone), requirements);
}

export function judgeSubject(subject: Subject<PatternReader>, requirements: Requirement[]): Verdict[] {
  return requirements.map((requirement) => ({
    ...requirement,
    unit: METRIC_UNITS[requirement.metric],
    marginUnit: marginUnitOf(requirement.metric),
    ...outcomeOf(subject, requirement),
  }));
}

/** The least and the most of a metric over band and azimuth; nothing if it cannot be judged, or needs an argument. */
export function measure(
  spec: Spec,
  antenna: Antenna,
  solutions: Solution[],
  metric: MetricName,
  alone?: Solution[],
): MetricSpan | undefined {
  const subject = subjectOf(spec, antenna, solutions, alone);
  const [low, high] = [read(subject, metric, 'low', {}), read(subject, metric, 'high', {})];
  if (low instanceof Unknown || high instanceof Unknown) return undefined;
  return { metric, unit: METRIC_UNITS[metric], low: low.value, high: high.value };
}
