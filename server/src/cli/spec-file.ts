import { dirname, resolve } from 'node:path';
import {
  judge,
  openSpec,
  remarkOn,
  workOn,
  type Judged,
  type Opening,
  type Outcome,
  type SoundSpec,
  type SpecDocument,
  type Work,
} from '../api/outcome';
import type { TaskOptions } from '../api/scheduler';
import { decodeText, encodeText, type Encoding } from '../formats/text';
import { LIMITS } from '../model/limits';
import { HostError } from '../runtime/failure';
import { readRegularFile, writeAtomically } from '../runtime/files';
import { recordExitStatus } from './exit';
import { withProgress } from './terminal';

type FileWork<Result> = (sound: SoundSpec & SpecDocument, options: TaskOptions) => Promise<Result>;

async function readSpecText(path: string): Promise<{ text: string; encoding: Encoding }> {
  return decodeText(await readRegularFile(path, LIMITS.specBytes));
}

export async function openSpecFile(path: string, opening?: Opening): Promise<Outcome<never>> {
  try {
    return openSpec(path, (await readSpecText(path)).text, opening);
  } catch (error) {
    return { name: path, diagnostics: [remarkOn(error)] };
  }
}

/** In the encoding that it has, and only if nobody has changed it since it was read. */
export async function rewriteSpecFile(path: string, oldText: string, newText: string): Promise<void> {
  const { text, encoding } = await readSpecText(path);
  if (text !== oldText) {
    throw new HostError('unwritable-file', 'The file has changed meanwhile, and is left as it is. Try again.');
  }
  await writeAtomically(path, encodeText(newText, encoding));
}

function inFolderOf<Result>(path: string, work: FileWork<Result>): Work<Result> {
  const scope = { folder: dirname(resolve(path)) };
  return (sound) => withProgress((onProgress) => work(sound, { scope, onProgress }));
}

export async function withSpecFile<Result>(
  path: string,
  work: FileWork<Result>,
  opening: Opening,
): Promise<Outcome<Result>> {
  return workOn(await openSpecFile(path, opening), inFolderOf(path, work));
}

/** The same for work that ends in a report, which sets the exit status. */
export async function judgeSpecFile(path: string, work: FileWork<Judged>, opening: Opening): Promise<Outcome> {
  const outcome = await judge(await openSpecFile(path, opening), inFolderOf(path, work));
  recordExitStatus(outcome.result?.report.ok);
  return outcome;
}
