import type { Detail } from '../../api/json/outcome';
import { resultJson } from '../../api/json/result';
import type { Outcome } from '../../api/outcome';
import { solveSpec } from '../../api/solve';
import type { Method } from '../../model/spec';
import { designLines } from '../output/design';
import { diagnosticLines } from '../output/diagnostics';
import { spreadLines } from '../output/spreads';
import { freeValueLines, marginLines, sideBySideLines, verdictLine } from '../output/verdict';
import { judgeSpecFile } from '../spec-file';
import { coloursFor, print, printJson, printOneOrMany } from '../terminal';
import { expandWildcards } from '../wildcards';

export interface SolveFlags {
  json?: boolean;
  method?: Method;
  set?: string[];
}

const assessFile = (path: string, { method, set }: SolveFlags, detail: Detail): Promise<Outcome> =>
  judgeSpecFile(path, (sound, options) => solveSpec(sound, { method, detail }, options), { set });

export function printOutcome(outcome: Outcome): void {
  const colours = coloursFor(process.stdout);
  const report = outcome.result?.report;
  const margins = report
    ? [
        ...freeValueLines(report, colours),
        ...marginLines(report.requirements, colours),
        ...spreadLines(report, colours),
        ...sideBySideLines(report, colours),
      ]
    : [];
  print([...diagnosticLines(outcome, colours), ...margins, verdictLine(outcome, colours)].join('\n'));
}

export async function check(paths: string[], flags: SolveFlags): Promise<void> {
  const { json } = flags;
  const results: unknown[] = [];
  for (const [index, path] of (await expandWildcards(paths)).entries()) {
    if (!json && index > 0) print('\n');
    const outcome = await assessFile(path, flags, 'verdict');
    if (json) results.push(resultJson(outcome));
    else printOutcome(outcome);
  }
  if (json) printOneOrMany(results);
}

export async function solve(path: string, flags: SolveFlags): Promise<void> {
  const outcome = await assessFile(path, flags, 'samples');
  if (flags.json) return printJson(resultJson(outcome, 'samples'));
  if (outcome.result) print(`${designLines(outcome.result.report, coloursFor(process.stdout)).join('\n')}\n`);
  printOutcome(outcome);
}
