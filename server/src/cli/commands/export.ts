import { basename } from 'node:path';
import { exportToFile, exportWarning } from '../../api/export';
import { resultJson } from '../../api/json/result';
import type { Outcome } from '../../api/outcome';
import { diagnosticLines } from '../output/diagnostics';
import { judgeSpecFile } from '../spec-file';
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
  if (json) return printJson({ ...resultJson(outcome), written: result ? out : null });
  const colours = coloursFor(process.stderr);
  const warning = result && exportWarning(result.report);
  const lines = [...diagnosticLines(outcome, colours), ...(warning ? [colours.yellow(`warning: ${warning}`)] : [])];
  print(lines.join('\n'), process.stderr);
  if (result) print(`Wrote ${printable(out)}`);
}

export async function exportFile(path: string, { json, set, ...flags }: ExportFlags): Promise<void> {
  const outcome = await judgeSpecFile(
    path,
    (sound, options) => exportToFile(sound, { ...flags, specPath: path, fileName: basename(path) }, options),
    { set },
  );
  printWritten(outcome, flags.out, json);
}
