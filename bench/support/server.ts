/** The built language server under a memory probe. Memory is its whole process's. */
import { once } from 'node:events';
import { resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { Editor } from '../../test/support/editor';
import { solved, timed } from './saving';

export type Row = Record<string, string | number>;

const SPELL_MS = 25;

export const megabytes = (bytes = NaN): number => Math.round(bytes / 1e5) / 10;
export const rounded = (milliseconds = NaN): number => Number(milliseconds.toPrecision(3));

export async function withServer<Result>(work: (editor: Editor) => Promise<Result>): Promise<Result> {
  const nodeFlags = ['--expose-gc', '--require', resolve('bench/support/memory-probe.cjs')];
  const editor = new Editor({ folder: resolve('samples'), nodeFlags });
  await editor.initialize();
  return work(editor).finally(() => editor.quit());
}

/** Only `live` collects garbage. */
export async function memoryOf(
  { process }: Editor,
  question: 'sizes' | 'live' = 'sizes',
): Promise<Record<string, number>> {
  process.send(question);
  return ((await once(process, 'message')) as [Record<string, number>])[0];
}

/** The start of the first short spell in which the server is all but idle. */
async function momentOfRest(editor: Editor): Promise<number> {
  for (;;) {
    const [started, before] = [performance.now(), (await memoryOf(editor)).processorMs];
    await pause(SPELL_MS);
    if ((await memoryOf(editor)).processorMs - before < SPELL_MS / 5) return started;
  }
}

/** A solve that takes seconds: its time, its memory, its progress, and how soon a second one stops. */
export async function longSolve(editor: Editor, text: string, edit: [from: string, to: string]): Promise<Row> {
  const tab = editor.open('long.isoflux', text);
  const moments = [performance.now()];
  let shown = tab.status;
  await editor.until(() => {
    if (tab.status !== shown) moments.push(performance.now());
    shown = tab.status;
    return shown && shown.state !== 'solving';
  });
  await solved(tab);
  await tab.completed();
  const { peak, resident } = await memoryOf(editor);

  tab.replace(...edit).save();
  await editor.until(() => (tab.status?.progress ?? 0) > 0.2);
  const cancelled = performance.now();
  const toStatus = await timed(() => tab.request('isoflux/cancel'));
  const stopped = await momentOfRest(editor);
  return {
    frequencies: tab.solved?.report.solvedFrequencies ?? 0,
    ms: rounded(moments[moments.length - 1] - moments[0]),
    'longest ms without progress': rounded(Math.max(...moments.slice(1).map((moment, i) => moment - moments[i]))),
    'peak MB': megabytes(peak),
    'MB after': megabytes(resident),
    'cancel: ms to status': rounded(toStatus),
    'ms to stop': rounded(stopped - cancelled),
  };
}
