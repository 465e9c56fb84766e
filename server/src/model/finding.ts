export type Severity = 'error' | 'warning' | 'info';

/**
 * A place in a spec, in the language's own names: `frequency`, `reflector`, `reflector.distance`,
 * `requirements[2]`, `compare[0].path`. Blocks of one name count from 0, whatever their kinds.
 * A field that is not written resolves to its block's header.
 */
export type SpecPath = string;

export const requirementPath = (index: number): SpecPath => `requirements[${index}]`;

/**
 * `set` writes a field, adding it if need be; `replace` rewrites a block, and `append` adds one. All hold spec text.
 * The fields in `keep`, each on a line of its own in the text, stay as the old block writes them, if it does.
 */
export type SpecEdit =
  { set: SpecPath; value: string } | { replace: SpecPath; text: string; keep?: string[] } | { append: string };

export interface Remedy {
  title: string;
  edits: SpecEdit[];
}

/** Something to tell the user, from a part that knows nothing of text. Codes are kebab-case and never change. */
export interface Finding {
  code: string;
  severity: Severity;
  message: string;
  at: SpecPath;
  /** Only cures that are certain without solving. */
  remedies?: Remedy[];
}

/** The spec cannot be solved as written. */
export class SpecError extends Error {
  readonly finding: Finding;

  constructor(code: string, at: SpecPath, message: string) {
    super(message);
    this.finding = { code, severity: 'error', message, at };
  }
}

/** Nothing, in place of a `SpecError`. */
export async function unlessRefused<Value>(compute: () => Promise<Value>): Promise<Value | undefined> {
  try {
    return await compute();
  } catch (error) {
    if (error instanceof SpecError) return undefined;
    throw error;
  }
}
