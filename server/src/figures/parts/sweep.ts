/** What the terminal and the editor both say of a sweep. */
import { requirementPath } from '../../model/finding';
import type { MetricName } from '../../model/metrics';
import type { Verdict } from '../../model/report';
import { valueOnAxis, type Sweep, type SweepRow } from '../../model/sweep';
import { listed } from '../../model/wording';
import { METHOD_NAMES } from '../wording';
import { isMarginal, modelOf, verdictOf, type Tone } from './verdict';

export const rowTone = ({ judgement }: SweepRow): Tone => (judgement ? verdictOf(judgement).tone : 'failed');

/** The requirements of a row that was solved; every such row has the same. */
export const requirementsOf = ({ rows }: Sweep): Verdict[] =>
  rows.find(({ judgement }) => judgement)?.judgement?.requirements ?? [];

/** Each requirement's metric with its angles, and its place in the list where two are alike. */
export function requirementLabels(sweep: Sweep): string[] {
  const heads = requirementsOf(sweep).map(({ text }) => text.split(/[:=<>≤≥≦≧⩽⩾]/)[0].trim());
  return heads.map((head, index) => (heads.indexOf(head) === heads.lastIndexOf(head) ? head : `${head}[${index}]`));
}

/** The gain that a design is usually judged by, whether or not it is required. */
export const leadingGain = ({ rows }: Sweep): MetricName | undefined =>
  (['isoflux_gain', 'peak_gain'] as const).find((name) =>
    rows.some(({ judgement }) => judgement?.summary.some(({ metric }) => metric === name)),
  );

/** Runs of neighbouring rows that meet every requirement. They end on solved rows: nothing is known beyond those. */
export function passingRuns({ rows }: Sweep): SweepRow[][] {
  const runs: SweepRow[][] = [];
  rows.forEach((row, index) => {
    if (!row.judgement?.ok || row.judgement.requirements.length === 0) return;
    if (rows[index - 1]?.judgement?.ok) runs[runs.length - 1].push(row);
    else runs.push([row]);
  });
  return runs;
}

export function describePassing(sweep: Sweep): string {
  const [axis] = sweep.axes;
  const runs = passingRuns(sweep);
  if (!sweep.rows.some(({ judgement }) => judgement)) return 'No value could be solved.';
  if (requirementsOf(sweep).length === 0) return 'No requirements are written.';
  if (runs.length === 0) return 'No value that was tried meets every requirement.';

  const passing = runs.flat();
  const close = passing.filter(({ judgement }) => judgement?.requirements.some(isMarginal)).length;
  const doubt = close > 0 ? ` At ${close} of those, a margin is within the solver’s error.` : '';
  if (sweep.axes.length > 1)
    return `Every requirement is met in ${passing.length} of ${sweep.rows.length} rows.${doubt}`;
  const stretches = runs.map((run) => {
    const [from, to] = [run[0], run[run.length - 1]].map(({ values }) => valueOnAxis(values[0], axis));
    return run.length > 1 ? `from ${from} to ${to}` : `at ${from}`;
  });
  return `Every requirement is met ${listed(stretches)}.${doubt}`;
}

const DESIGNS: Record<Sweep['design'], string> = {
  frozen: 'design held fixed',
  redesigned: 'redesigned for each value',
  written: 'as written',
};

/** What the rows rest on. */
export function basisOfSweep({ rows, design }: Sweep): string {
  const judgements = rows.flatMap(({ judgement }) => judgement ?? []);
  const models = new Set(judgements.map(modelOf));
  const methods = new Set(judgements.map(({ method }) => METHOD_NAMES[method]));
  return [...models, [listed([...methods]), DESIGNS[design]].filter(Boolean).join(', ')].join(' · ');
}

/** Each thing that was said, once, with the rows of which it was said. */
export function remarksOf(sweep: Sweep): { where: string; message: string }[] {
  const { rows, axes } = sweep;
  // In the editor a message stands on its line. Here it needs the requirement's name.
  const names = new Map(requirementLabels(sweep).map((label, index) => [requirementPath(index), `${label}: `]));
  const said = new Map<string, { rows: SweepRow[]; message: string }>();
  for (const row of rows) {
    for (const { code, severity, at, message } of row.remarks) {
      if (severity === 'info') continue;
      const name = names.get(at) ?? '';
      const known = said.get(name + code) ?? { rows: [], message: name + message };
      said.set(name + code, { ...known, rows: known.rows.includes(row) ? known.rows : [...known.rows, row] });
    }
  }
  return [...said.values()].map(({ rows: own, message }) => {
    const first = own[0].values.map((value, at) => valueOnAxis(value, axes[at])).join(', ');
    return { where: `At ${first}${own.length > 1 ? `, and likewise at ${own.length - 1} more` : ''}`, message };
  });
}
