import { dirname, resolve } from 'node:path';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { decodeText, encodeText, type Encoding } from '../formats/text';
import { diagnose, readDraft, type Draft } from '../api/draft';
import { explain, HostError } from '../runtime/failure';
import { readRegularFile, writeAtomically } from '../runtime/files';
import { Solver, type TaskOptions } from '../runtime/scheduler';
import type { Diagnostic } from '../language';
import { SpecError } from '../model/finding';
import { LIMITS } from '../model/limits';
import type { Report } from '../model/report';
import type { Spec } from '../model/spec';
import { recordExitStatus } from './exit';
import { withProgress } from './terminal';

export interface SpecFile extends Draft {
  /** As the user gave it. */
  path: string;
  encoding: Encoding;
  /** Turns offsets into lines and columns. */
  document: TextDocument;
}

/** One with no span concerns the file as a whole. */
export type Remark = Omit<Diagnostic, 'span'> & Partial<Pick<Diagnostic, 'span'>>;

/** What came of a command on one file. Without a result, the diagnostics say why. */
export interface Outcome<Result = Report> {
  path: string;
  /** Absent if it could not be read. */
  file?: SpecFile;
  diagnostics: Remark[];
  result?: Result;
}

type Work<Result> = (spec: Spec, options: TaskOptions, file: SpecFile) => Promise<Result>;

export const solver = new Solver();

export const remarkOn = (error: unknown): Remark => ({ ...explain(error), severity: 'error' });

async function readSpecText(path: string): Promise<{ text: string; encoding: Encoding }> {
  return decodeText(await readRegularFile(path, LIMITS.specBytes));
}

export async function openSpecFile(path: string): Promise<Outcome<never>> {
  try {
    const { text, encoding } = await readSpecText(path);
    const file = { ...readDraft(text), path, encoding, document: TextDocument.create(path, 'isoflux', 0, text) };
    return { path, file, diagnostics: diagnose(file, file.review) };
  } catch (error) {
    return { path, diagnostics: [remarkOn(error)] };
  }
}

/** In the encoding that it had, and only if nobody has changed it since it was read. */
export async function rewriteSpecFile({ path, text, encoding }: SpecFile, newText: string): Promise<void> {
  if ((await readSpecText(path)).text !== text) {
    throw new HostError('unwritable-file', 'The file has changed meanwhile, and is left as it is. Try again.');
  }
  await writeAtomically(path, encodeText(newText, encoding));
}

/** Hands the spec to `work` if it is sound. What goes wrong becomes a diagnostic. */
export async function withSpecFile<Result>(path: string, work: Work<Result>): Promise<Outcome<Result>> {
  solver.prepare();
  const opened = await openSpecFile(path);
  const { file } = opened;
  const spec = file?.spec;
  if (!spec) return opened;
  const scope = { folder: dirname(resolve(path)) };
  try {
    return { ...opened, result: await withProgress((onProgress) => work(spec, { scope, onProgress }, file)) };
  } catch (error) {
    if (error instanceof SpecError) return { ...opened, diagnostics: diagnose(file, [...file.review, error.finding]) };
    return { ...opened, diagnostics: [...opened.diagnostics, remarkOn(error)] };
  }
}

/** The same for work that ends in a report, whose findings join the diagnostics. */
export async function judgeSpecFile(path: string, work: Work<Report>): Promise<Outcome> {
  const outcome = await withSpecFile(path, work);
  const { file, result } = outcome;
  recordExitStatus(result?.ok);
  return file && result ? { ...outcome, diagnostics: diagnose(file, result.findings) } : outcome;
}
