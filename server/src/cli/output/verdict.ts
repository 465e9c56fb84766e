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
import { counted } from '../../figures/wording';
import { alignColumns } from '../../api/columns';
import { isError } from '../../api/draft';
import type { Outcome } from '../../api/outcome';
import type { Verdict } from '../../model/report';
import { printable, type Colours } from '../terminal';

const TONE_COLOURS = { met: 'green', failed: 'red', doubtful: 'yellow', plain: 'reset' } as const;
const REQUIREMENT_WIDTH = 44;

function shortened(text: string): string {
  const line = printable(text.replace(/\s+/g, ' '));
  return line.length > REQUIREMENT_WIDTH ? `${line.slice(0, REQUIREMENT_WIDTH - 1)}…` : line;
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
  const { tone, text } = verdictOf(result.report);
  const verdict = colours[TONE_COLOURS[tone]](`${TONE_SYMBOLS[tone]} ${printable(name)}: ${text}`);
  return `${colours.bold(verdict)} ${colours.dim(`(${basisOf(result.report)})`)}`;
}
