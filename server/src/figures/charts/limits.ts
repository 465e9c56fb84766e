/** Requirements as limit lines, hatched on the side that breaks them. */
import { boundsOf, isFloor } from '../../model/bounds';
import { isReadAtPeak, type MetricName } from '../../model/metrics';
import type { AntennaPattern, Report, Verdict } from '../../model/report';
import type { Comparison } from '../../model/spec';
import { significant } from '../../model/wording';
import { levelAt, uprightAt, valueAt } from '../plot/sample';
import type { Ink, Layer, Line, Mark, Point, Range, Side } from '../plot/types';
import { frequencyText, metricName, spanName, withUnit } from '../wording';
import { isofluxPoints, toGigahertz } from './common';

interface Limit {
  limit: number;
  forbids: 'above' | 'below';
}

/** Wide enough to see; the requirement itself holds at one angle. */
const STUB_DEG = 1.25;

const SIGNS: Record<Comparison, string> = { '<': '<', '<=': '≤', '>': '>', '>=': '≥' };

const sideOf = (comparison: Comparison): Limit['forbids'] => (isFloor(comparison) ? 'below' : 'above');
const inkOf = ({ status }: Verdict): Ink => (status === 'failed' ? 'failed' : 'limit');

const limitsOf = ({ condition }: Verdict): Limit[] =>
  boundsOf(condition).flatMap(({ comparison, limit }) =>
    limit === undefined ? [] : { limit, forbids: sideOf(comparison) },
  );

function limitLine(verdict: Verdict, points: Point[], forbids: Side): Line {
  return { kind: 'line', ink: inkOf(verdict), width: verdict.status === 'failed' ? 2 : 1.2, points, forbids };
}

/**
 * A requirement is judged over the band, so the curve on show may pass one that failed. Its label then says at which
 * frequency, beside a cross on the `worst` value.
 */
function named(verdict: Verdict, lines: Line[], worst?: Point): Layer[] {
  const { metric, status, frequencyHz } = verdict;
  const at = lines.at(-1)?.points.at(-1);
  if (!at) return [];
  const name: Mark = {
    kind: 'mark',
    ink: inkOf(verdict),
    at,
    text: (isReadAtPeak(verdict) ? spanName : metricName)(metric) + limitText(verdict),
  };
  if (status !== 'failed') return [...lines, name];
  const text = `${name.text} fails${frequencyHz === null ? '' : ` at ${frequencyText(frequencyHz)}`}`;
  return [...lines, { ...name, text, ...(worst && { at: worst, symbol: 'cross' }) }];
}

/** With a space before it. A mask has no one value. */
function limitText({ condition, unit }: Verdict): string {
  const number = (limit: number): string => significant(limit, 5).replace('-', '−');
  if (condition.kind === 'bound') return ` ${SIGNS[condition.comparison]} ${withUnit(number(condition.limit), unit)}`;
  return condition.kind === 'range' ? ` ${number(condition.low)} to ${withUnit(number(condition.high), unit)}` : '';
}

const worstAt = (x: number | undefined, { value }: Verdict): Point | undefined =>
  x !== undefined && typeof value === 'number' ? [x, value] : undefined;

function levels(verdict: Verdict, span?: Range, worst?: Point): Layer[] {
  const lines = limitsOf(verdict).map(({ limit, forbids }) => limitLine(verdict, levelAt(limit, span), forbids));
  return named(verdict, lines, worst);
}

const levelsOverAngles = (verdict: Verdict, { peakAngleDeg }: AntennaPattern): Layer[] =>
  levels(verdict, anglesOf(verdict, peakAngleDeg), worstAt(verdict.angleDeg, verdict));

function anglesOf({ anglesDeg }: Verdict, otherwise: number): Range {
  const [low, high] = anglesDeg ?? [otherwise, otherwise];
  return low === high ? [Math.max(0, low - STUB_DEG), low + STUB_DEG] : [low, high];
}

type OnPattern = (verdict: Verdict, pattern: AntennaPattern, report: Report) => Layer[];

const ON_PATTERN: Partial<Record<MetricName, OnPattern>> = {
  peak_angle: (verdict) => {
    const lines = limitsOf(verdict).map(({ limit, forbids }) =>
      limitLine(verdict, uprightAt(limit), forbids === 'above' ? 'right' : 'left'),
    );
    return named(verdict, lines);
  },
  peak_gain: (verdict, { peakAngleDeg }) => levels(verdict, [Math.max(0, peakAngleDeg - 10), peakAngleDeg + 10]),
  nadir_gain: (verdict) => levels(verdict, [0, 2 * STUB_DEG]),
  nadir_delta: (verdict, { peakGainDbi }) => {
    const lines = limitsOf(verdict).map(({ limit, forbids }) =>
      limitLine(verdict, levelAt(peakGainDbi - limit, [0, 2 * STUB_DEG]), forbids === 'above' ? 'below' : 'above'),
    );
    return named(verdict, lines);
  },
  gain: levelsOverAngles,
  mask: (verdict) => {
    const { condition } = verdict;
    if (condition.kind !== 'mask') return [];
    const line = limitLine(verdict, condition.points, sideOf(condition.comparison));
    return named(verdict, [line], worstAt(verdict.angleDeg, verdict));
  },
  isoflux_gain: (verdict, _, { coverage }) => {
    if (!coverage) return [];
    const lines = limitsOf(verdict).map(({ limit, forbids }) =>
      limitLine(verdict, isofluxPoints(coverage, limit), forbids),
    );
    const { angleDeg = coverage.edgeAngleDeg } = verdict;
    const gain = valueAt(isofluxPoints(coverage, coverage.achievedDbi), angleDeg) ?? coverage.achievedDbi;
    return named(verdict, lines, [angleDeg, gain]);
  },
};

export function limitsOnPattern(report: Report, pattern: AntennaPattern): Layer[] {
  return report.requirements.flatMap((verdict) => ON_PATTERN[verdict.metric]?.(verdict, pattern, report) ?? []);
}

const verdictsOn = ({ requirements }: Report, metric: MetricName): Verdict[] =>
  requirements.filter((verdict) => verdict.metric === metric);

export const limitsOnAxialRatio = (report: Report, pattern: AntennaPattern): Layer[] =>
  verdictsOn(report, 'axial_ratio').flatMap((verdict) => levelsOverAngles(verdict, pattern));

/** For a plot whose y axis is the metric itself. */
export const limitsOn = (report: Report, metric: MetricName): Layer[] =>
  verdictsOn(report, metric).flatMap((verdict) => levels(verdict));

/** The same against frequency. The worst value, which may lie off a curve that is a mean, is always marked. */
export function limitsOverBand(report: Report, metric: MetricName): Layer[] {
  return verdictsOn(report, metric).flatMap((verdict) => {
    const worst = worstAt(verdict.frequencyHz === null ? undefined : toGigahertz(verdict.frequencyHz), verdict);
    const passed: Mark[] =
      worst && verdict.status === 'met'
        ? [{ kind: 'mark', ink: 'limit', symbol: 'dot', at: worst, text: 'worst' }]
        : [];
    return [...levels(verdict, undefined, worst), ...passed];
  });
}
