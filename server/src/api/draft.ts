import { reviewSpec } from '../assessment/review';
import { parseSpec, placeFinding, type Diagnostic, type ParsedSpec } from '../language';
import { SpecError, type Finding, type Severity } from '../model/finding';
import type { Spec } from '../model/spec';
import { explain } from '../runtime/failure';

/** A spec's text, and all that can be said of it without solving. */
export interface Draft {
  text: string;
  parsed: ParsedSpec;
  /** Absent if anything is wrong that forbids solving. */
  spec?: Spec;
  review: Finding[];
}

export function readDraft(text: string): Draft {
  const parsed = parseSpec(text);
  const review = parsed.spec ? reviewSafely(parsed.spec) : [];
  return { text, parsed, review, spec: review.some(isError) ? undefined : parsed.spec };
}

export const isError = ({ severity }: { severity: Severity }): boolean => severity === 'error';

/** The text's own diagnostics and these findings, in the order of the text. */
export function diagnose({ parsed }: Draft, findings: Finding[]): Diagnostic[] {
  const placed = findings.map((finding) => placeFinding(parsed, finding));
  return [...parsed.diagnostics, ...placed].sort((a, b) => a.span.start - b.span.start);
}

export function findingFrom(error: unknown): Finding {
  return error instanceof SpecError ? error.finding : { ...explain(error), severity: 'error', at: 'reflector' };
}

function reviewSafely(spec: Spec): Finding[] {
  try {
    return reviewSpec(spec);
  } catch (error) {
    return [findingFrom(error)];
  }
}
