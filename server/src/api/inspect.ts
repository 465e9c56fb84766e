import { FormatError } from '../formats/error';
import { inspectPatternFile, type Inspection } from '../formats/inspect';
import { LIMITS } from '../model/limits';
import { COLUMN_ROLES, type ColumnRole, type FileHints } from '../model/spec';
import { explain } from '../runtime/failure';
import { readRegularFile } from '../runtime/files';
import { positiveQuantities, usageError } from './flags';
import type { InspectHints } from './types';

export { describeInspection } from '../formats/inspect';

/** Why a file could not be read. `field` is the hint that would settle it. */
export interface Refusal {
  code: string;
  message: string;
  line?: number;
  field?: string;
}

export type Inspected = { inspection: Inspection } | { refusal: Refusal };

function columnRole(word: string): ColumnRole {
  const role = COLUMN_ROLES.find((known) => known === word.trim().toLowerCase());
  if (!role) throw usageError(`Columns: "${word.trim()}" is none of ${COLUMN_ROLES.join(', ')}.`);
  return role;
}

function readHints({ columns, frequencies, angleUnit, levelUnit, decimal }: InspectHints): FileHints {
  return {
    angleUnit,
    levelUnit,
    decimal,
    columns: columns?.split(',').map(columnRole),
    frequencies: frequencies === undefined ? undefined : positiveQuantities('Frequencies', frequencies, 'frequency'),
  };
}

/** Takes a path or the content. Throws only for a hint that makes no sense. */
export async function inspectFile(file: string | Uint8Array, written: InspectHints): Promise<Inspected> {
  const hints = readHints(written);
  try {
    const bytes = typeof file === 'string' ? await readRegularFile(file, LIMITS.dataFileBytes) : file;
    return { inspection: inspectPatternFile(bytes, hints) };
  } catch (error) {
    if (!(error instanceof FormatError)) return { refusal: explain(error) };
    const { code, message, line, field } = error;
    return { refusal: { code, message, line, field } };
  }
}
