import type { Outcome, Remark, SpecDocument } from '../../api/outcome';
import type { Span } from '../../language';
import type { Severity } from '../../model/finding';
import { coloursFor, print, printable, type Colours } from '../terminal';

const SEVERITY_COLOURS = { error: 'red', warning: 'yellow', info: 'blue' } as const;
/** Of a long line, this much is shown. */
const EXCERPT_WIDTH = 110;

function excerpt(span: Span, severity: Severity, { document }: SpecDocument, colours: Colours): string[] {
  const { line, character } = document.positionAt(span.start);
  const whole = document.getText({ start: { line, character: 0 }, end: { line: line + 1, character: 0 } }).trimEnd();
  const from = character > EXCERPT_WIDTH - 30 ? character - 30 : 0;
  const shown = whole.slice(from, from + EXCERPT_WIDTH);
  const [before, after] = [from > 0 ? '…' : '', from + shown.length < whole.length ? '…' : ''];
  const carets = '^'.repeat(Math.max(1, Math.min(span.end - span.start, from + shown.length - character)));
  const gutter = (label: string): string => colours.dim(`${label.padStart(5)} |`);
  return [
    `${gutter(String(line + 1))} ${before}${printable(shown)}${after}`,
    `${gutter('')} ${' '.repeat(before.length + character - from)}${colours[SEVERITY_COLOURS[severity]](carets)}`,
  ];
}

function describe(diagnostic: Remark, { name, source }: Outcome<unknown>, colours: Colours): string[] {
  const { code, severity, message, span, fixes = [] } = diagnostic;
  const position = span && source?.document.positionAt(span.start);
  const place = printable(position ? `${name}:${position.line + 1}:${position.character + 1}` : name);
  const label = colours[SEVERITY_COLOURS[severity]](`${severity}:`);
  return [
    `${colours.bold(`${place}: ${label}`)} ${printable(message)} ${colours.dim(`[${code}]`)}`,
    ...(source && span ? excerpt(span, severity, source, colours) : []),
    ...fixes.map(({ title }) => `${colours.dim('  fix:')} ${printable(title)}`),
    '',
  ];
}

/** Each begins `file:line:column: severity:`, as compilers write and editors read. */
export function diagnosticLines(outcome: Outcome<unknown>, colours: Colours): string[] {
  return outcome.diagnostics.flatMap((diagnostic) => describe(diagnostic, outcome, colours));
}

/** For commands whose standard output is something else. */
export function printDiagnosticsAside(outcome: Outcome<unknown>): void {
  print(diagnosticLines(outcome, coloursFor(process.stderr)).join('\n'), process.stderr);
}
