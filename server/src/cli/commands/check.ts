import type { Method } from '../../model/spec';
import { designLines } from '../output/design';
import { diagnosticLines } from '../output/diagnostics';
import { oneOrMany, reportJson } from '../output/json';
import { marginLines, verdictLine } from '../output/verdict';
import { judgeSpecFile, solver, type Outcome } from '../spec-file';
import { coloursFor, print, printJson } from '../terminal';

export interface SolveFlags {
  json?: boolean;
  method?: Method;
}

const assessFile = (path: string, method?: Method): Promise<Outcome> =>
  judgeSpecFile(path, (spec, options) => solver.run('assess', { spec, method }, options));

export function printOutcome(outcome: Outcome): void {
  const colours = coloursFor(process.stdout);
  const margins = marginLines(outcome.result?.requirements ?? [], colours);
  print([...diagnosticLines(outcome, colours), ...margins, verdictLine(outcome, colours)].join('\n'));
}

export async function check(paths: string[], { json, method }: SolveFlags): Promise<void> {
  const results: unknown[] = [];
  for (const [index, path] of paths.entries()) {
    if (!json && index > 0) print('\n');
    const outcome = await assessFile(path, method);
    if (json) results.push(reportJson(outcome));
    else printOutcome(outcome);
  }
  if (json) printJson(oneOrMany(results));
}

export async function solve(path: string, { json, method }: SolveFlags): Promise<void> {
  const outcome = await assessFile(path, method);
  if (json) return printJson(reportJson(outcome, true));
  if (outcome.result) print(`${designLines(outcome.result, coloursFor(process.stdout)).join('\n')}\n`);
  printOutcome(outcome);
}
