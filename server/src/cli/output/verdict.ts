import { boundText, freeValueText } from '../../figures/parts/free';
import {
  basisOf,
  marginText,
  placeText,
  symbolOf,
  TONE_SYMBOLS,
  toneOf,
  valueText,
  verdictOf,
} from '../../figures/parts/verdict';
import { differenceText, sideBySide, type Entry } from '../../figures/parts/side-by-side';
import { counted } from '../../model/wording';
import { alignColumns } from '../../api/columns';
import { isError } from '../../api/draft';
import type { Outcome } from '../../api/outcome';
import type { Report, Verdict } from '../../model/report';
import { printable, type Colours } from '../terminal';

const TONE_COLOURS = { met: 'green', failed: 'red', doubtful: 'yellow', plain: 'reset' } as const;
const REQUIREMENT_WIDTH = 44;

export function shortened(text: string): string {
  const line = printable(text.replace(/\s+/g, ' '));
  return line.length > REQUIREMENT_WIDTH ? `${line.slice(0, REQUIREMENT_WIDTH - 1)}…` : line;
}

export function freeValueLines({ free = [] }: Report, colours: Colours): string[] {
  if (free.length === 0) return [];
  const cells = free.map((result) => ['', printable(result.name), freeValueText(result), boundText(result)]);
  const [header, ...rows] = alignColumns([[' ', 'Free value', 'Result', ''], ...cells], 'llrl');
  return [colours.dim(header), ...rows.map((row, index) => (free[index].bound ? colours.yellow(row) : row)), ''];
}

export function marginLines(verdicts: Verdict[], colours: Colours): string[] {
  if (verdicts.length === 0) return [];
  const cells = (verdict: Verdict): string[] => [
    symbolOf(verdict),
    shortened(verdict.text),
    valueText(verdict),
    marginText(verdict),
    placeText(verdict),
  ];
  const [header, ...rows] = alignColumns(
    [['', 'Requirement', 'Worst', 'Margin', 'At'], ...verdicts.map(cells)],
    'llrrl',
  );
  return [colours.dim(header), ...rows.map((row, index) => colours[TONE_COLOURS[toneOf(verdicts[index])]](row)), ''];
}

export function verdictLine({ name, result, diagnostics }: Outcome, colours: Colours): string {
  if (!result) {
    const errors = counted(diagnostics.filter(isError).length, 'error');
    return colours.red(`${TONE_SYMBOLS.failed} ${printable(name)}: not solved, ${errors}`);
  }
  return headline(name, result.report, colours);
}

function headline(name: string, report: Report, colours: Colours): string {
  const { tone, text } = verdictOf(report);
  const verdict = colours[TONE_COLOURS[tone]](`${TONE_SYMBOLS[tone]} ${printable(name)}: ${text}`);
  return `${colours.bold(verdict)} ${colours.dim(`(${printable(basisOf(report))})`)}`;
}

/** The requirements beside those of the specs that it is compared with, and their verdicts. */
export function sideBySideLines(report: Report, colours: Colours): string[] {
  const { designs } = report;
  if (!designs) return [];
  const marked = (asked: Verdict, { value, verdict }: Entry): string =>
    `${valueText({ ...asked, value })} ${verdict ? symbolOf(verdict) : ' '}`;
  const titles = ['Requirement', 'This design', ...designs.flatMap(({ label }) => [shortened(label), 'Difference'])];
  const cells = sideBySide(report, designs).map(({ asked, entries: [own, ...others] }) => [
    shortened(asked.text),
    marked(asked, own),
    ...others.flatMap((entry) => [marked(asked, entry), differenceText(asked, entry)]),
  ]);
  const [header, ...rows] = alignColumns([titles, ...cells], 'l'.padEnd(titles.length, 'r'));
  return [colours.dim(header), ...rows, ...designs.map((other) => headline(other.label, other.report, colours)), ''];
}
