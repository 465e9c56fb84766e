import { basename } from 'node:path';
import { exportToFile, exportWarning } from '../../api/export';
import { diagnosticLines } from '../output/diagnostics';
import { reportJson } from '../output/json';
import { judgeSpecFile, solver, type Outcome } from '../spec-file';
import { coloursFor, print, printable, printJson } from '../terminal';
import type { SolveFlags } from './check';

interface ExportFlags extends SolveFlags {
  out: string;
  what?: string;
  thickness?: string;
}

/** What a command that writes a file says afterwards. A design that fails is written too, with a warning. */
export function printWritten(outcome: Outcome, out: string, json?: boolean): void {
  const { result } = outcome;
  if (json) return printJson({ ...reportJson(outcome), written: result ? out : null });
  const colours = coloursFor(process.stderr);
  const warning = result && exportWarning(result);
  const lines = [...diagnosticLines(outcome, colours), ...(warning ? [colours.yellow(`warning: ${warning}`)] : [])];
  print(lines.join('\n'), process.stderr);
  if (result) print(`Wrote ${printable(out)}`);
}

export async function exportFile(path: string, { json, ...flags }: ExportFlags): Promise<void> {
  const outcome = await judgeSpecFile(path, (spec, options, { text }) =>
    exportToFile(solver, { ...flags, spec, specText: text, specPath: path, fileName: basename(path) }, options),
  );
  printWritten(outcome, flags.out, json);
}
