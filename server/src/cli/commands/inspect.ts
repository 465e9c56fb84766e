import { FormatError } from '../../formats/error';
import { describeInspection, inspectPatternFile } from '../../formats/inspect';
import { explain } from '../../runtime/failure';
import { readRegularFile } from '../../runtime/files';
import { positiveQuantities, usageError } from '../../api/flags';
import { JSON_SCHEMA } from '../../api/json';
import { LIMITS } from '../../model/limits';
import { COLUMN_ROLES, type ColumnRole, type FileHints } from '../../model/spec';
import { recordExitStatus } from '../exit';
import { print, printable, printableLines, printJson } from '../terminal';

type InspectFlags = Pick<FileHints, 'angleUnit' | 'levelUnit' | 'decimal'> & {
  columns?: string;
  frequencies?: string;
  json?: boolean;
};

function columnRole(word: string): ColumnRole {
  const role = COLUMN_ROLES.find((known) => known === word.trim().toLowerCase());
  if (!role) throw usageError(`Columns: "${word.trim()}" is none of ${COLUMN_ROLES.join(', ')}.`);
  return role;
}

function reportFailure(path: string, error: unknown, json?: boolean): void {
  const { code, message, line, field } =
    error instanceof FormatError ? error : { line: undefined, field: undefined, ...explain(error) };
  const advice = field ? `${message} Here that is --${field.replace('_', '-')}.` : message;
  recordExitStatus(undefined);
  if (!json) return print(printable(`${path}${line ? `:${line}` : ''}: error: ${advice} [${code}]`), process.stderr);
  const diagnostics = [{ code, severity: 'error', message: advice, line: line ?? 1, column: 1 }];
  printJson({ schema: JSON_SCHEMA, file: path, ok: false, diagnostics, format: null, patterns: [] });
}

export async function inspect(path: string, { json, columns, frequencies, ...rest }: InspectFlags): Promise<void> {
  const hints: FileHints = {
    ...rest,
    columns: columns?.split(',').map(columnRole),
    frequencies: frequencies === undefined ? undefined : positiveQuantities('Frequencies', frequencies, 'frequency'),
  };
  try {
    const inspection = inspectPatternFile(await readRegularFile(path, LIMITS.dataFileBytes), hints);
    if (json) printJson({ schema: JSON_SCHEMA, file: path, ok: true, diagnostics: [], ...inspection });
    else print(printableLines(describeInspection(inspection)));
  } catch (error) {
    reportFailure(path, error, json);
  }
}
