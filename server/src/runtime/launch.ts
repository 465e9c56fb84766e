/**
 * Starts a bundle from V8's compiled form of it, which is kept beside it as Python keeps `__pycache__`. The build
 * writes a file of one line for each program and thread, which calls `launch`.
 */
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { cachedDataVersionTag } from 'node:v8';
import { Script } from 'node:vm';
import { threadId } from 'node:worker_threads';
import { WARMED_UP } from './warm';

type Bundle = (require: NodeJS.Require, filename: string, dirname: string) => void;

/** The bundle's name holds a digest of its text, and the tag stands for V8's version, its flags and the processor. */
const cacheOf = (bundle: string): string => `${bundle}.${cachedDataVersionTag()}.cache`;

function readCache(bundle: string): Buffer | undefined {
  try {
    return readFileSync(cacheOf(bundle));
  } catch {
    return undefined;
  }
}

function writeCache(bundle: string, script: Script): void {
  const temporary = `${bundle}.${process.pid}-${threadId}.tmp`;
  try {
    // Empty at first, so that a folder that cannot be written costs no time.
    writeFileSync(temporary, '');
    writeFileSync(temporary, script.createCachedData(), { flush: true });
    renameSync(temporary, cacheOf(bundle));
  } catch {
    // Without a cache, the next start compiles again.
  }
}

/** `name` is relative to this file's folder, which the bundle takes for its own. */
export function launch(name: string): void {
  const bundle = join(__dirname, name);
  const cachedData = readCache(bundle);
  const source = `(function (require, __filename, __dirname) {${readFileSync(bundle, 'utf8')}\n})`;
  const script = new Script(source, { filename: bundle, cachedData });
  if (!cachedData || script.cachedDataRejected) process.once(WARMED_UP, () => writeCache(bundle, script));
  (script.runInThisContext() as Bundle)(createRequire(__filename), __filename, __dirname);
}
