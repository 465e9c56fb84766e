import { LIMITS } from '../model/limits';

export type FormatErrorCode =
  'file-too-large' | 'file-unknown-format' | 'file-cut-short' | 'file-malformed' | 'file-ambiguous' | 'file-unsuitable';

/** The spec fields, and flags of `inspect`, that settle what a file leaves open. */
export type HintField = 'columns' | 'angle_unit' | 'level_unit' | 'decimal' | 'frequencies' | 'unit';

/** A data file cannot be read or used. The message names the cause and the cure, but neither file nor line. */
export class FormatError extends Error {
  readonly code: FormatErrorCode;
  readonly line?: number;
  readonly field?: HintField;

  constructor(code: FormatErrorCode, message: string, where: { line?: number; field?: HintField } = {}) {
    super(message);
    this.code = code;
    this.line = where.line;
    this.field = where.field;
  }
}

export const malformed = (message: string, line?: number): FormatError =>
  new FormatError('file-malformed', message, { line });

export const unsuitable = (message: string, line?: number): FormatError =>
  new FormatError('file-unsuitable', message, { line });

export const ambiguous = (field: HintField, message: string, line?: number): FormatError =>
  new FormatError('file-ambiguous', message, { line, field });

export const cutShort = (evidence: string, line?: number): FormatError =>
  new FormatError('file-cut-short', `The file is cut short: ${evidence}. Export or copy it again.`, { line });

export function refuseIfTooLarge(bytes: Uint8Array): void {
  if (bytes.length <= LIMITS.dataFileBytes) return;
  throw new FormatError(
    'file-too-large',
    `The file has ${Math.ceil(bytes.length / 1e6)} MB, and the limit is ${LIMITS.dataFileBytes / 1e6} MB. ` +
      'Export fewer frequencies or a coarser grid.',
  );
}

/** A piece of a file, short enough for a message and free of control characters. */
export function excerpt(text: string): string {
  const shown = text
    .trim()
    .slice(0, 200)
    .replace(/[\s\p{Cc}]+/gu, ' ');
  return `"${shown.length > 60 ? `${shown.slice(0, 57)}…` : shown}"`;
}
