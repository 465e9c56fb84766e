import { Cancelled, type Engine } from '../solvers/engine';
import { FormatError } from '../formats/error';
import { SpecError, type Finding, type SpecPath } from '../model/finding';

/** A file that a spec refers to. */
export interface DataFile {
  /** Of its content. */
  digest: string;
  /** Makes something of the bytes, once for each content and `inputs`. A `FormatError` is placed in the spec. */
  derive<Value>(inputs: unknown[], compute: (bytes: Uint8Array) => Value | Promise<Value>): Promise<Value>;
  /** What a reader assumed or left out. */
  noted(notes: string[]): Finding[];
}

async function readBytes(path: string, at: SpecPath, engine: Engine): Promise<Uint8Array> {
  try {
    return await engine.readFile(path);
  } catch (error) {
    if (error instanceof Cancelled || !(error instanceof Error)) throw error;
    throw new SpecError('file-unreadable', at, error.message);
  }
}

export async function openDataFile(path: string, at: SpecPath, engine: Engine): Promise<DataFile> {
  engine.progress(`Reading ${path}`, 0);
  const bytes = await readBytes(path, at, engine);
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>)).join();
  return {
    digest,
    async derive(inputs, compute) {
      try {
        return await engine.remember(JSON.stringify([digest, ...inputs]), async () => compute(bytes));
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
        throw new SpecError(error.code, at, `${path}${error.line ? `, line ${error.line}` : ''}: ${error.message}`);
      }
    },
    noted: (notes) => notes.map((message) => ({ code: 'file-note', severity: 'info', message, at })),
  };
}
