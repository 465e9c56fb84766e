import type { Outcome, SpecDocument } from '../outcome';
import type * as Json from '../types';

export const JSON_SCHEMA = 1;

/** `check` gives the verdict; `solve` adds the arrays of samples, and what is only drawn. */
export type Detail = 'verdict' | 'samples';

export function placeJson(source: SpecDocument | undefined, offset: number): { line: number; column: number } {
  const { line = 0, character = 0 } = source?.document.positionAt(offset) ?? {};
  return { line: line + 1, column: character + 1 };
}

export function outcomeJson({ name, source, diagnostics }: Outcome<unknown>, ok: boolean): Json.Outcome {
  return {
    schema: JSON_SCHEMA,
    file: name,
    ok,
    diagnostics: diagnostics.map(({ code, severity, message, span = { start: 0, end: 0 } }) => {
      const end = placeJson(source, span.end);
      return { code, severity, message, ...placeJson(source, span.start), end_line: end.line, end_column: end.column };
    }),
  };
}
