/** Requirements as limit lines, hatched on the side that breaks them. */
import type { MetricName } from '../../model/metrics';
import type { AntennaPattern, Report, Verdict } from '../../model/report';
import type { Comparison } from '../../model/spec';
import { levelAt, pointsOf, uprightAt } from '../plot/sample';
import type { Ink, Layer, Line, Mark, Point, Range, Side } from '../plot/types';
import { frequencyText, metricName } from '../wording';

interface Bound {
  limit: number;
  forbids: 'above' | 'below';
}

/** Wide enough to see; the requirement itself holds at one angle. */
const STUB_DEG = 3;

const sideOf = (comparison: Comparison): Bound['forbids'] => (comparison.startsWith('<') ? 'above' : 'below');
const inkOf = ({ status }: Verdict): Ink => (status === 'failed' ? 'failed' : 'limit');

function boundsOf({ condition }: Verdict): Bound[] {
  if (condition.kind === 'bound') return [{ limit: condition.limit, forbids: sideOf(condition.comparison) }];
  if (condition.kind !== 'range') return [];
  return [
    { limit: condition.low, forbids: 'below' },
    { limit: condition.high, forbids: 'above' },
  ];
}

function limitLine(verdict: Verdict, points: Point[], forbids: Side): Line {
  return { kind: 'line', ink: inkOf(verdict), width: verdict.status === 'failed' ? 2 : 1.2, points, forbids };
}

/** A requirement is judged over the band, so the curve on show may pass one that failed: say where it did. */
function named(verdict: Verdict, lines: Line[], at = lines.at(-1)?.points.at(-1)): Layer[] {
  if (!at) return [];
  const { metric, status, frequencyHz, angleDeg, value } = verdict;
  const name: Mark = { kind: 'mark', ink: inkOf(verdict), at, text: metricName(metric) };
  if (status !== 'failed') return [...lines, name];
  const text = `${name.text} fails${frequencyHz === null ? '' : ` at ${frequencyText(frequencyHz)}`}`;
  const spansAngles = verdict.anglesDeg !== undefined || metric === 'mask';
  const hasWorst = spansAngles && angleDeg !== undefined && typeof value === 'number';
  return [...lines, hasWorst ? { ...name, text, at: [angleDeg, value], symbol: 'cross' } : { ...name, text }];
}

function levels(verdict: Verdict, span?: Range): Layer[] {
  const lines = boundsOf(verdict).map(({ limit, forbids }) => limitLine(verdict, levelAt(limit, span), forbids));
  return named(verdict, lines);
}

function anglesOf({ anglesDeg }: Verdict, otherwise: number): Range {
  const [low, high] = anglesDeg ?? [otherwise, otherwise];
  return low === high ? [Math.max(0, low - STUB_DEG), low + STUB_DEG] : [low, high];
}

type OnPattern = (verdict: Verdict, pattern: AntennaPattern, report: Report) => Layer[];

const ON_PATTERN: Partial<Record<MetricName, OnPattern>> = {
  peak_angle: (verdict) => {
    const lines = boundsOf(verdict).map(({ limit, forbids }) =>
      limitLine(verdict, uprightAt(limit), forbids === 'above' ? 'right' : 'left'),
    );
    return named(verdict, lines);
  },
  peak_gain: (verdict, { peakAngleDeg }) => levels(verdict, [Math.max(0, peakAngleDeg - 15), peakAngleDeg + 15]),
  nadir_gain: (verdict) => levels(verdict, [0, 2 * STUB_DEG]),
  nadir_delta: (verdict, { peakGainDbi }) => {
    const lines = boundsOf(verdict).map(({ limit, forbids }) =>
      limitLine(verdict, levelAt(peakGainDbi - limit, [0, 2 * STUB_DEG]), forbids === 'above' ? 'below' : 'above'),
    );
    return named(verdict, lines);
  },
  gain: (verdict) => levels(verdict, anglesOf(verdict, 0)),
  mask: (verdict) => {
    const { condition } = verdict;
    if (condition.kind !== 'mask') return [];
    const line = limitLine(verdict, condition.points, sideOf(condition.comparison));
    return named(verdict, [line]);
  },
  isoflux_gain: (verdict, _, { coverage }) => {
    if (!coverage) return [];
    const lines = boundsOf(verdict).map(({ limit, forbids }) => {
      const gains = coverage.idealDb.map((relative) => relative + limit);
      return limitLine(verdict, pointsOf(coverage.thetaDeg, gains), forbids);
    });
    return named(verdict, lines, lines[0]?.points[Math.floor(coverage.thetaDeg.length / 3)]);
  },
};

export function limitsOnPattern(report: Report, pattern: AntennaPattern): Layer[] {
  return report.requirements.flatMap((verdict) => ON_PATTERN[verdict.metric]?.(verdict, pattern, report) ?? []);
}

export function limitsOnAxialRatio(report: Report, { peakAngleDeg }: AntennaPattern): Layer[] {
  return report.requirements
    .filter(({ metric }) => metric === 'axial_ratio')
    .flatMap((verdict) => levels(verdict, anglesOf(verdict, peakAngleDeg)));
}

/** For a plot whose y axis is the metric itself. */
export function limitsOn(report: Report, metric: MetricName, span?: Range): Layer[] {
  return report.requirements.filter((verdict) => verdict.metric === metric).flatMap((verdict) => levels(verdict, span));
}
