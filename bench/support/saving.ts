/** Timing an editor's user at work, through the protocol. */
import { range } from 'd3-array';
import type { Tab } from '../../test/support/editor';

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Makes sure that what was timed is a fresh result of the present text. */
export async function solved(tab: Tab): Promise<void> {
  await tab.settled();
  if (tab.solved?.version !== tab.document.version) throw new Error(`No result: ${JSON.stringify(tab.status)}`);
}

/** Each save adds other decimals to the number that `varied` ends in, so that nothing that depends on it is remembered. */
export async function timeSaves(tab: Tab, varied: string, count: number): Promise<number[]> {
  const value = (save: number): string => (save === 0 ? varied : `${varied}.00${save}`);
  const times: number[] = [];
  for (const save of range(count)) {
    await tab.replace(value(save), value(save + 1)).diagnosed();
    times.push(await timed(() => solved(tab.save())));
    await tab.completed();
  }
  return times;
}

/** A whole line, key by key, so that the text is broken at most keystrokes and sound at some. */
export async function timeKeystrokes(tab: Tab): Promise<number[]> {
  const times: number[] = [];
  let typed = 'requirements {';
  for (const key of '\n  gain(10 deg .. 50 deg) > -12.25 dBi // the shoulder'.repeat(4)) {
    times.push(await timed(() => tab.replace(typed, typed + key).diagnosed()));
    typed += key;
  }
  return times;
}
