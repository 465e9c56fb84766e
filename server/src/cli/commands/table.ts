import { parseGrid, renderTable, tableJson } from '../../api/design-table';
import { recordExitStatus } from '../exit';
import { printDiagnosticsAside } from '../output/diagnostics';
import { outcomeJson } from '../output/json';
import { solver, withSpecFile } from '../spec-file';
import { print, printableLines, printJson } from '../terminal';

interface TableFlags {
  peaks: string;
  distances: string;
  csv?: boolean;
  json?: boolean;
}

export async function table(path: string, { peaks, distances, csv, json }: TableFlags): Promise<void> {
  const grid = parseGrid(peaks, distances);
  const outcome = await withSpecFile(path, (spec, options) => solver.run('table', { spec, ...grid }, options));
  const { result } = outcome;
  const ok = result?.rows.every((row) => row.result) ?? false;
  recordExitStatus(result && ok);
  if (json) return printJson({ ...outcomeJson(outcome, ok), ...(result ? tableJson(result) : { rows: [] }) });
  printDiagnosticsAside(outcome);
  if (result) print(printableLines(renderTable(result, csv ? 'csv' : 'text')));
}
