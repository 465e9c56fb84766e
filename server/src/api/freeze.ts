import { freezeEdit } from '../assessment/freeze';
import { toTextEdits, type ParsedSpec, type TextEdit } from '../language';
import type { Report } from '../model/report';
import type { Spec } from '../model/spec';

/** Only a profile that comes from a search can change with a later release. */
export const canFreeze = ({ reflector: { kind } }: Spec): boolean => kind === 'shaped' || kind === 'optimized';

export const freezingEdits = (parsed: ParsedSpec, spec: Spec, report: Report): TextEdit[] =>
  toTextEdits(parsed, [freezeEdit(spec, report)]);
