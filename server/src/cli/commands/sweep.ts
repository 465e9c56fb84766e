import { sweepJson } from '../../api/json/sweep';
import { sweepSpec } from '../../api/sweep';
import { sweepCsv, sweepText } from '../../api/sweep-table';
import { recordExitStatus } from '../exit';
import { printDiagnosticsAside } from '../output/diagnostics';
import { withSpecFile } from '../spec-file';
import { print, printableLines, printJson } from '../terminal';
import type { SolveFlags } from './check';

interface SweepFlags extends SolveFlags {
  vary: string[];
  steps: string;
  redesign?: boolean;
  csv?: boolean;
}

export async function sweep(path: string, { csv, json, set, steps, ...flags }: SweepFlags): Promise<void> {
  const request = { ...flags, steps: steps.split(',').map(Number) };
  const outcome = await withSpecFile(path, (sound, options) => sweepSpec(sound, request, options), { set });
  const swept = outcome.result?.sweep;
  const judgements = swept?.rows.flatMap(({ judgement }) => judgement ?? []) ?? [];
  recordExitStatus(judgements.length > 0 ? judgements.some(({ ok }) => ok) : undefined);
  if (json) return printJson(sweepJson(outcome));
  printDiagnosticsAside(outcome);
  if (swept) print(printableLines(csv ? sweepCsv(swept) : sweepText(swept)));
}
