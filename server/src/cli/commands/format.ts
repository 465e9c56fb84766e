import { outcomeJson } from '../../api/json/outcome';
import { remarkOn, type Outcome } from '../../api/outcome';
import { formatSpec } from '../../language';
import { recordExitStatus } from '../exit';
import { printDiagnosticsAside } from '../output/diagnostics';
import { openSpecFile, rewriteSpecFile } from '../spec-file';
import { print, printable, printOneOrMany } from '../terminal';
import { expandWildcards } from '../wildcards';

/** Only bad syntax stands in the way; a spec's other faults are for `check` to report. */
async function formatFile(path: string, write: boolean): Promise<Outcome<{ changed: boolean }>> {
  const opened = await openSpecFile(path);
  const { source } = opened;
  if (!source?.parsed.tree.wellFormed) return opened;
  const formatted = formatSpec(source.text);
  const changed = formatted !== source.text;
  try {
    if (changed && write) await rewriteSpecFile(path, source.text, formatted);
    return { name: path, diagnostics: [], result: { changed } };
  } catch (error) {
    return { name: path, diagnostics: [remarkOn(error)] };
  }
}

export async function format(paths: string[], { check, json }: { check?: boolean; json?: boolean }): Promise<void> {
  const results: unknown[] = [];
  for (const path of await expandWildcards(paths)) {
    const outcome = await formatFile(path, !check);
    const changed = outcome.result?.changed ?? false;
    const ok = outcome.result !== undefined && !(check && changed);
    recordExitStatus(outcome.result && ok);
    if (json) results.push({ ...outcomeJson(outcome, ok), changed });
    else if (changed) print(`${check ? 'Not formatted:' : 'Formatted'} ${printable(path)}`);
    else printDiagnosticsAside(outcome);
  }
  if (json) printOneOrMany(results);
}
