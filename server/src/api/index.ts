/** `isoflux/api`. types/index.ts declares and describes these functions. */
import { resolve } from 'node:path';
import { METHODS } from '../model/spec';
import { exportSpec } from './export';
import { freezeSpec } from './freeze';
import { inspectFile } from './inspect';
import { inspectionJson } from './json/inspection';
import type { Detail } from './json/outcome';
import { resultJson } from './json/result';
import { sweepJson } from './json/sweep';
import { judge, openSpec, workOn, type Judged, type Opening, type Outcome, type SoundSpec } from './outcome';
import { scheduler, type TaskOptions } from './scheduler';
import { solveSpec } from './solve';
import { sweepSpec } from './sweep';
import type * as Api from './types';

const UNTITLED = 'untitled.isoflux';

/** As a program would get it from the command line: with no `undefined`, and sharing nothing with the next call. */
const asParsed = <Value>(json: Value): Value => JSON.parse(JSON.stringify(json)) as Value;

/** A caller may have no compiler to stop these. */
function refuseMisuse(text: unknown, { method }: Api.SolveOptions): void {
  if (typeof text !== 'string') throw new TypeError('The spec must be given as a string of its text.');
  if (method !== undefined && !METHODS.includes(method)) {
    throw new TypeError(`There is no method "${method}". Choose from: ${METHODS.join(', ')}.`);
  }
}

/** Reads the text, and gives `work` what it needs of the options. Rejects if the caller aborts, or its listener throws. */
async function withText<Result>(
  text: string,
  options: Api.SolveOptions & Opening,
  work: (opened: Outcome<never>, task: TaskOptions) => Promise<Result>,
): Promise<Result> {
  refuseMisuse(text, options);
  const listenerFailed = new AbortController();
  const signal = AbortSignal.any([listenerFailed.signal, ...(options.signal ? [options.signal] : [])]);
  const onProgress = (progress: Api.Progress): void => {
    try {
      options.onProgress?.(progress);
    } catch (error) {
      listenerFailed.abort(error);
    }
  };
  signal.throwIfAborted();
  scheduler.prepare();
  onProgress({ stage: 'Reading the spec', fraction: 0 });
  const opened = openSpec(options.fileName ?? UNTITLED, text.replace(/^\uFEFF/, ''), options);
  const result = await work(opened, { scope: { folder: resolve(options.baseDir ?? '') }, signal, onProgress });
  signal.throwIfAborted();
  return result;
}

function judgeText<Result extends Judged>(
  text: string,
  options: Api.SolveOptions & Opening,
  work: (sound: SoundSpec, task: TaskOptions) => Promise<Result>,
): Promise<Outcome<Result>> {
  return withText(text, options, (opened, task) => judge(opened, (sound) => work(sound, task)));
}

async function solveText(text: string, options: Api.SolveOptions, detail: Detail): Promise<Api.Result> {
  const outcome = await judgeText(text, options, (sound, task) =>
    solveSpec(sound, { method: options.method, detail }, task),
  );
  return asParsed(resultJson(outcome, detail));
}

export const solve: typeof Api.solve = (text, options = {}) => solveText(text, options, 'samples');

export const check: typeof Api.check = (text, options = {}) => solveText(text, options, 'verdict');

export const freeze: typeof Api.freeze = async (text, options = {}) => {
  const outcome = await judgeText(text, { ...options, layout: 'tidy' }, freezeSpec);
  return { ...asParsed(resultJson(outcome)), text: outcome.result?.text ?? null };
};

export const sweep: typeof Api.sweep = async (text, options) => {
  if (!options?.vary) throw new TypeError('A sweep needs `vary`, such as "reflector.distance=14cm..16cm".');
  const outcome = await withText(text, options, (opened, task) =>
    workOn(opened, (sound) => sweepSpec(sound, options, task)),
  );
  return asParsed(sweepJson(outcome));
};

export const exportAs: typeof Api.exportAs = async (text, format, options = {}) => {
  if (typeof format !== 'string') throw new TypeError('The format must be an extension, such as "step".');
  const { method, what, thickness, fileName = UNTITLED } = options;
  const request = { extension: format, fileName, method, what, thickness };
  const outcome = await judgeText(text, options, (sound, task) => exportSpec(sound, request, task));
  return { ...asParsed(resultJson(outcome)), bytes: outcome.result?.bytes ?? null };
};

export const inspect: typeof Api.inspect = async (file, { baseDir = '', fileName, ...hints } = {}) => {
  const isPath = typeof file === 'string';
  if (!isPath && !ArrayBuffer.isView(file)) throw new TypeError('The pattern file must be a path, or its bytes.');
  const inspected = await inspectFile(isPath ? resolve(baseDir, file) : file, hints);
  return asParsed(inspectionJson(fileName ?? (isPath ? file : 'untitled'), inspected));
};
