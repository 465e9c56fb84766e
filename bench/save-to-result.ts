// What a user of the editor waits for, through the built server and the protocol. Memory is the server's whole process.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { median, quantile, range } from 'd3-array';
import { editStorm } from '../test/support/edit-storm';
import { Editor } from '../test/support/editor';
import { solved, timed, timeKeystrokes, timeSaves } from './support/saving';

type Row = Record<string, string | number>;

interface Case {
  text: string;
  /** The text that each save changes a little, so that nothing that depends on it is remembered. */
  varied: string;
  saves: number;
}

const sample = (name: string): string => readFileSync(`samples/${name}.isoflux`, 'utf8');
const PAPER = sample('paper');
const byMethod = (method: string, text: string): string => `${text}\nsolver { method: ${method} }\n`;

const optimized = (diameter: string, distance: string): string => `frequency: 8 GHz
bandwidth: 200 MHz
orbit { altitude: 700 km; min_elevation: 10 deg }
illuminator ideal { beamwidth: 110 deg }
reflector optimized { diameter: ${diameter}; distance: ${distance}; maximize: isoflux_gain }
solver { method: full_wave }`;

const CASES: Record<string, Case> = {
  'paper, physical optics': { text: byMethod('physical_optics', PAPER), varied: 'distance: 15', saves: 9 },
  'paper, full wave': { text: byMethod('full_wave', PAPER), varied: 'distance: 15', saves: 9 },
  'helix, illuminator kept': { text: sample('helix'), varied: 'distance: 15', saves: 5 },
  'helix, illuminator changed': { text: sample('helix'), varied: 'helix_diameter: 12', saves: 5 },
  'optimized, 60 cm': { text: optimized('60 cm', '15 cm'), varied: 'distance: 15', saves: 3 },
  'optimized, 40 cm': { text: optimized('40 cm', '10 cm'), varied: 'distance: 10', saves: 3 },
};

/** The built reflector is 605.8 mm across, which is 160 wavelengths at 79.18 GHz. */
const LARGE = byMethod('full_wave', readFileSync('test/reference/built-60cm.isoflux', 'utf8')).replace(
  '8 GHz',
  '79.18 GHz\nbandwidth: 200 MHz',
);

const megabytes = (bytes = NaN): number => Math.round(bytes / 1e5) / 10;
const rounded = (milliseconds = NaN): number => Number(milliseconds.toPrecision(3));

async function withServer<Result>(work: (editor: Editor) => Promise<Result>): Promise<Result> {
  const nodeFlags = ['--expose-gc', '--require', resolve('bench/support/memory-probe.cjs')];
  const editor = new Editor({ folder: resolve('samples'), nodeFlags });
  await editor.initialize();
  return work(editor).finally(() => editor.quit());
}

/** Only `live` collects garbage. */
async function memoryOf({ process }: Editor, question: 'sizes' | 'live' = 'sizes'): Promise<Record<string, number>> {
  process.send(question);
  return ((await once(process, 'message')) as [Record<string, number>])[0];
}

async function keystrokes(editor: Editor): Promise<Record<string, Row>> {
  const rows: Record<string, Row> = {};
  for (const name of ['paper', 'helix', 'earth-observation']) {
    const tab = await editor.open(`${name}.isoflux`, sample(name)).settled();
    const times = await timeKeystrokes(tab);
    rows[name] = { 'median ms': rounded(median(times)), '99th percentile ms': rounded(quantile(times, 0.99)) };
  }
  return rows;
}

function saves({ text, varied, saves: count }: Case): Promise<Row> {
  const started = performance.now();
  return withServer(async (editor) => {
    const tab = editor.open('bench.isoflux', text);
    await solved(tab);
    const cold = performance.now() - started;
    const verdict = tab.solved?.report.ok ? 'met' : 'failed';
    const times = await timeSaves(tab, varied, count);
    return {
      'cold ms': rounded(cold),
      'first save ms': rounded(times[0]),
      'median save ms': rounded(median(times)),
      'peak MB': megabytes((await memoryOf(editor)).peak),
      verdict,
    };
  });
}

async function large(editor: Editor): Promise<Row> {
  const tab = editor.open('large.isoflux', LARGE);
  const moments = [performance.now()];
  let shown = tab.status;
  await editor.until(() => {
    if (tab.status !== shown) moments.push(performance.now());
    shown = tab.status;
    return shown && shown.state !== 'solving';
  });
  await solved(tab);
  const { peak, resident } = await memoryOf(editor);

  tab.replace('79.18', '79.17').save();
  await editor.until(() => (tab.status?.progress ?? 0) > 0.2);
  const working = (await memoryOf(editor)).resident;
  const cancelled = performance.now();
  const toStatus = await timed(() => tab.request('isoflux/cancel'));
  // The threads have stopped when most of their memory is back.
  while ((await memoryOf(editor)).resident > (working + resident) / 2) await pause(2);
  return {
    frequencies: tab.solved?.report.patterns.length ?? 0,
    ms: rounded(moments[moments.length - 1] - moments[0]),
    'longest ms without progress': rounded(Math.max(...moments.slice(1).map((moment, i) => moment - moments[i]))),
    'peak MB': megabytes(peak),
    'MB after': megabytes(resident),
    'cancel: ms to status': rounded(toStatus),
    'ms to stop': rounded(performance.now() - cancelled),
  };
}

async function storms(editor: Editor): Promise<Record<string, Row>> {
  const tabs = range(10).map((index) => editor.open(`${index}.isoflux`, PAPER));
  const rows: Record<string, Row> = {};
  for (const round of range(1, 6)) {
    await editStorm(tabs, 500, round);
    // Remedies are still being tried for the specs that fail, and would blur the count.
    await Promise.all(tabs.map((tab) => tab.request('isoflux/cancel')));
    const { resident, live } = await memoryOf(editor, 'live');
    rows[`${500 * round} edits`] = { 'resident MB': megabytes(resident), 'live MB, all threads': megabytes(live) };
  }
  return rows;
}

export async function run(): Promise<void> {
  console.log('Keystroke to diagnostics');
  console.table(await withServer(keystrokes));

  console.log('Save to result. Cold is from starting the server to its first result.');
  const rows: Record<string, Row> = {};
  for (const [name, timedCase] of Object.entries(CASES)) rows[name] = await saves(timedCase);
  console.table(rows);

  console.log('Full wave, 160 wavelengths across');
  console.table([await withServer(large)]);

  console.log('Quick edits and saves over 10 open specs');
  console.table(await withServer(storms));
}
