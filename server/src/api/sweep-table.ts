/** A sweep as text and as CSV. */
import {
  basisOfSweep,
  describePassing,
  leadingGain,
  remarksOf,
  requirementLabels,
  rowTone,
} from '../figures/parts/sweep';
import { marginText, symbolOf, TONE_SYMBOLS, toneOf, valueText } from '../figures/parts/verdict';
import { digitsFor, metricName, quantity } from '../figures/wording';
import type { MetricName } from '../model/metrics';
import type { Verdict } from '../model/report';
import { valueOnAxis, type Sweep, type SweepRow } from '../model/sweep';
import { alignColumns, csvText } from './columns';

const spanOf = ({ judgement }: SweepRow, metric: MetricName): { low: number; high: number; unit: string } | undefined =>
  judgement?.summary.find((span) => span.metric === metric);

const metricsOf = ({ rows }: Sweep): MetricName[] => [
  ...new Set(rows.flatMap(({ judgement }) => judgement?.summary.map(({ metric }) => metric) ?? [])),
];

function marginCell(verdict: Verdict): string {
  const text = verdict.margin === null ? valueText(verdict) : marginText(verdict);
  return toneOf(verdict) === 'met' ? text : `${symbolOf(verdict)} ${text}`;
}

export function sweepText(sweep: Sweep): string {
  const { axes, rows } = sweep;
  const labels = requirementLabels(sweep);
  const gain = leadingGain(sweep);
  const cells = (row: SweepRow): string[] => {
    const span = gain && spanOf(row, gain);
    return [
      TONE_SYMBOLS[rowTone(row)],
      ...row.values.map((value, at) => valueOnAxis(value, axes[at])),
      ...(row.judgement?.requirements.map(marginCell) ?? ['not solved']),
      ...(span ? [quantity(span.low, span.unit, digitsFor(span.unit))] : []),
    ];
  };
  const header = ['', ...axes.map(({ place }) => place), ...labels, gain ? `Least ${metricName(gain)}` : ''];
  const remarks = remarksOf(sweep).map(({ where, message }) => `${where}: ${message}`);
  return [
    `Margins against ${axes.map(({ place }) => place).join(' and ')} (${basisOfSweep(sweep)})`,
    '',
    ...alignColumns([header, ...rows.map(cells)], `l${'r'.repeat(header.length - 1)}`),
    ...(remarks.length > 0 ? ['', ...remarks] : []),
    '',
    describePassing(sweep),
  ].join('\n');
}

export function sweepCsv(sweep: Sweep): string {
  type Column = [heading: string, cell: (row: SweepRow) => unknown];
  const headed = (name: string, unit = ''): string => (unit ? `${name} (${unit})` : name);
  const solved = sweep.rows.find(({ judgement }) => judgement);
  const columns: Column[] = [
    ...sweep.axes.map(({ place, unit }, at): Column => [headed(place, unit), ({ values }) => values[at]]),
    ['ok', ({ judgement }) => judgement?.ok ?? false],
    ...requirementLabels(sweep).flatMap((label, at): Column[] => {
      const verdictIn = (row?: SweepRow): Verdict | undefined => row?.judgement?.requirements[at];
      return [
        [`${label} status`, (row) => verdictIn(row)?.status],
        [headed(`${label} value`, verdictIn(solved)?.unit), (row) => verdictIn(row)?.value],
        [headed(`${label} margin`, verdictIn(solved)?.marginUnit), (row) => verdictIn(row)?.margin],
      ];
    }),
    ...metricsOf(sweep).flatMap((metric): Column[] => {
      const unit = sweep.rows.map((row) => spanOf(row, metric)).find(Boolean)?.unit;
      return [
        [headed(`least ${metric}`, unit), (row) => spanOf(row, metric)?.low],
        [headed(`most ${metric}`, unit), (row) => spanOf(row, metric)?.high],
      ];
    }),
    ['problems', ({ remarks }) => remarks.flatMap((each) => (each.severity === 'info' ? [] : each.message)).join(' ')],
  ];
  return csvText(
    columns.map(([heading]) => heading),
    sweep.rows.map((row) => columns.map(([, cell]) => cell(row))),
  );
}
