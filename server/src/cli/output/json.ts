/** The JSON that the commands print. docs/command-line.md describes it; fields may be added but never changed. */
import { JSON_SCHEMA, toPublicJson } from '../../api/json';
import type { Report, Verdict } from '../../model/report';
import type { Outcome, SpecFile } from '../spec-file';

type Json = Record<string, unknown>;

const WITHOUT_REPORT = { method: null, requirements: [], geometry: null, patterns: [], illuminator: null };
const SAMPLED_RECORDS = ['otherMethods', 'pass', 'spread', 'rays'];

function isSamples(name: string, value: unknown): boolean {
  const isNumbers = Array.isArray(value) && (name.endsWith('Mm') || typeof value[0] === 'number');
  return SAMPLED_RECORDS.includes(name) || (isNumbers && name !== 'coefficients');
}

/** What every command on a spec prints, whatever came of it. */
export function outcomeJson({ path, file, diagnostics }: Outcome<unknown>, ok: boolean): Json {
  const place = (offset: number): { line: number; column: number } => {
    const { line = 0, character = 0 } = file?.document.positionAt(offset) ?? {};
    return { line: line + 1, column: character + 1 };
  };
  return {
    schema: JSON_SCHEMA,
    file: path,
    ok,
    diagnostics: diagnostics.map(({ code, severity, message, span = { start: 0, end: 0 } }) => {
      const end = place(span.end);
      return { code, severity, message, ...place(span.start), end_line: end.line, end_column: end.column };
    }),
  };
}

function requirementJson(verdict: Verdict, index: number, { document, parsed }: SpecFile): Json {
  const { metric, text, status, value, unit, margin, marginUnit, frequencyHz, angleDeg, uncertainty, message } =
    verdict;
  const line = document.positionAt(parsed.locate(`requirements[${index}]`).start).line + 1;
  return { metric, text, status, value, unit, margin, marginUnit, frequencyHz, angleDeg, uncertainty, message, line };
}

function resultJson(report: Report, file: SpecFile, withSamples: boolean): Json {
  const requirements = report.requirements.map((verdict, index) => requirementJson(verdict, index, file));
  const omit = (name: string, value: unknown): boolean =>
    name === 'findings' || (!withSamples && isSamples(name, value));
  return toPublicJson({ ...report, requirements }, omit) as Json;
}

export function reportJson(outcome: Outcome, withSamples = false): Json {
  const { file, result } = outcome;
  const rest = file && result ? resultJson(result, file, withSamples) : WITHOUT_REPORT;
  return { ...outcomeJson(outcome, result?.ok ?? false), ...rest };
}

/** One file gives its object, and several a list of them. */
export const oneOrMany = (results: unknown[]): unknown => (results.length === 1 ? results[0] : results);
