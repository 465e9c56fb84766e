import { parseGrid, renderTable, tabulate } from '../../api/design-table';
import { outcomeJson } from '../../api/json/outcome';
import { tableJson } from '../../api/json/table';
import { recordExitStatus } from '../exit';
import { printDiagnosticsAside } from '../output/diagnostics';
import { withSpecFile } from '../spec-file';
import { print, printableLines, printJson } from '../terminal';

interface TableFlags {
  peaks: string;
  distances: string;
  csv?: boolean;
  json?: boolean;
  set?: string[];
}

export async function table(path: string, { peaks, distances, csv, json, set }: TableFlags): Promise<void> {
  const grid = parseGrid(peaks, distances);
  const outcome = await withSpecFile(path, (sound, options) => tabulate(sound, grid, options), { set });
  const { result } = outcome;
  const ok = result?.rows.every((row) => row.result) ?? false;
  recordExitStatus(result && ok);
  if (json) return printJson({ ...outcomeJson(outcome, ok), ...(result ? tableJson(result) : { rows: [] }) });
  printDiagnosticsAside(outcome);
  if (result) print(printableLines(renderTable(result, csv ? 'csv' : 'text')));
}
