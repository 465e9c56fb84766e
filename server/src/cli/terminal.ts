import picocolors from 'picocolors';
import type { Progress } from '../api/scheduler';

export type Colours = ReturnType<typeof picocolors.createColors>;

/** Control characters, and those that reorder or break a line. */
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** One line of someone's text, made safe to print. Its length is kept, so that carets still line up under it. */
export const printable = (text: string): string => text.replace(UNPRINTABLE, (found) => (found === '\t' ? ' ' : '�'));

export const printableLines = (text: string): string => text.split(/\r?\n/).map(printable).join('\n');

export function coloursFor(stream: NodeJS.WriteStream): Colours {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted = FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY === true && TERM !== 'dumb';
  return picocolors.createColors(wanted && !NO_COLOR);
}

export function print(text: string, stream: NodeJS.WriteStream = process.stdout): void {
  if (text) stream.write(text.endsWith('\n') ? text : `${text}\n`);
}

export function printJson(value: unknown): void {
  const escape = (found: string): string => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`;
  print(JSON.stringify(value).replace(UNPRINTABLE, escape));
}

/** One file gives its object, and several a list of them. */
export const printOneOrMany = (results: unknown[]): void => printJson(results.length === 1 ? results[0] : results);

/** Shows progress on one line of standard error while `work` runs, if that is a terminal. */
export async function withProgress<Result>(
  work: (onProgress?: (progress: Progress) => void) => Promise<Result>,
): Promise<Result> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return work();
  const show = (line: string): void => void stderr.write(`\r${line.slice(0, (stderr.columns || 80) - 1)}\x1b[K`);
  try {
    return await work(({ stage, fraction }) =>
      show(`${(100 * fraction).toFixed(0).padStart(3)} % ${printable(stage)}`),
    );
  } finally {
    show('');
  }
}
