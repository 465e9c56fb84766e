import type { Inspected } from '../inspect';
import type * as Json from '../types';
import { JSON_SCHEMA } from './outcome';

/** An `Inspection` is made for this JSON alone, and already has its names. */
export function inspectionJson(file: string, inspected: Inspected): Json.Inspection {
  if ('inspection' in inspected)
    return { schema: JSON_SCHEMA, file, ok: true, diagnostics: [], ...inspected.inspection };
  const { code, message, line = 1 } = inspected.refusal;
  const diagnostics: Json.Diagnostic[] = [{ code, severity: 'error', message, line, column: 1 }];
  return { schema: JSON_SCHEMA, file, ok: false, diagnostics, format: null, patterns: [] };
}
