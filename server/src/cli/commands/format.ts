import { formatSpec } from '../../language';
import { recordExitStatus } from '../exit';
import { printDiagnosticsAside } from '../output/diagnostics';
import { oneOrMany, outcomeJson } from '../output/json';
import { openSpecFile, remarkOn, rewriteSpecFile, type Outcome } from '../spec-file';
import { print, printable, printJson } from '../terminal';

/** Only bad syntax stands in the way; a spec's other faults are for `check` to report. */
async function formatFile(path: string, write: boolean): Promise<Outcome<{ changed: boolean }>> {
  const opened = await openSpecFile(path);
  const { file } = opened;
  if (!file?.parsed.tree.wellFormed) return opened;
  const formatted = formatSpec(file.text);
  const changed = formatted !== file.text;
  try {
    if (changed && write) await rewriteSpecFile(file, formatted);
    return { path, diagnostics: [], result: { changed } };
  } catch (error) {
    return { path, diagnostics: [remarkOn(error)] };
  }
}

export async function format(paths: string[], { check, json }: { check?: boolean; json?: boolean }): Promise<void> {
  const results: unknown[] = [];
  for (const path of paths) {
    const outcome = await formatFile(path, !check);
    const changed = outcome.result?.changed ?? false;
    const ok = outcome.result !== undefined && !(check && changed);
    recordExitStatus(outcome.result && ok);
    if (json) results.push({ ...outcomeJson(outcome, ok), changed });
    else if (changed) print(`${check ? 'Not formatted:' : 'Formatted'} ${printable(path)}`);
    else printDiagnosticsAside(outcome);
  }
  if (json) printJson(oneOrMany(results));
}
