/** What is common to all work on a spec: reading it, and turning whatever goes wrong into diagnostics. */
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Diagnostic, Layout } from '../language';
import { SpecError } from '../model/finding';
import type { Report } from '../model/report';
import type { Spec } from '../model/spec';
import { explain } from '../runtime/failure';
import { withValues } from './assignments';
import { diagnose, readDraft, type Draft } from './draft';
import type { Assignments } from './types';

export interface SpecDocument extends Draft {
  /** Turns offsets into lines and columns. */
  document: TextDocument;
  /** The text before any value was set in it. */
  original: string;
}

/** One that can be solved. */
export type SoundSpec = Draft & { spec: Spec };

/** One with no span concerns the file as a whole. */
export type Remark = Omit<Diagnostic, 'span'> & Partial<Pick<Diagnostic, 'span'>>;

export interface Judged {
  report: Report;
}

/** What came of work on one spec. Without a result, the diagnostics say why. */
export interface Outcome<Result = Judged> {
  /** As the user gave it. */
  name: string;
  /** Absent if it could not be read. */
  source?: SpecDocument;
  diagnostics: Remark[];
  result?: Result;
}

export type Work<Result> = (sound: SoundSpec & SpecDocument) => Promise<Result>;

export const remarkOn = (error: unknown): Remark => ({ ...explain(error), severity: 'error' });

export interface Opening {
  set?: Assignments;
  layout?: Layout;
}

export function openSpec(name: string, original: string, { set, layout }: Opening = {}): Outcome<never> {
  try {
    const text = withValues(original, set, layout);
    const source = { ...readDraft(text), original, document: TextDocument.create(name, 'isoflux', 0, text) };
    return { name, source, diagnostics: diagnose(source, source.review) };
  } catch (error) {
    return { name, diagnostics: [remarkOn(error)] };
  }
}

/** Hands the spec to `work` if it is sound. */
export async function workOn<Result>(opened: Outcome<never>, work: Work<Result>): Promise<Outcome<Result>> {
  const { source } = opened;
  if (!source?.spec) return opened;
  try {
    return { ...opened, result: await work({ ...source, spec: source.spec }) };
  } catch (error) {
    if (!(error instanceof SpecError)) return { ...opened, diagnostics: [...opened.diagnostics, remarkOn(error)] };
    return { ...opened, diagnostics: diagnose(source, [...source.review, error.finding]) };
  }
}

/** The same for work that ends in a report, whose findings join the diagnostics. */
export async function judge<Result extends Judged>(
  opened: Outcome<never>,
  work: Work<Result>,
): Promise<Outcome<Result>> {
  const outcome = await workOn(opened, work);
  const { source, result } = outcome;
  return source && result ? { ...outcome, diagnostics: diagnose(source, result.report.findings) } : outcome;
}
