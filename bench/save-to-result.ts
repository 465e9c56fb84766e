// What a user of the editor waits for, through the built server and the protocol.
import { readFileSync } from 'node:fs';
import { median, quantile, range } from 'd3-array';
import { editStorm } from '../test/support/edit-storm';
import type { Editor } from '../test/support/editor';
import { solved, timeKeystrokes, timeSaves } from './support/saving';
import { longSolve, megabytes, memoryOf, rounded, type Row, withServer } from './support/server';
import { sample } from './support/specs';

interface Case {
  text: string;
  /** The text that each save changes a little, so that nothing that depends on it is remembered. */
  varied: string;
  saves: number;
}

const PAPER = sample('paper');
/** With no support, and its profile left to `shaped`. */
const HELIX = readFileSync('test/promises/released/specs/helix.isoflux', 'utf8');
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
  'helix, illuminator kept': { text: HELIX, varied: 'distance: 15', saves: 5 },
  'helix, illuminator changed': { text: HELIX, varied: 'helix_diameter: 12', saves: 5 },
  'optimized, 60 cm': { text: optimized('60 cm', '15 cm'), varied: 'distance: 15', saves: 3 },
  'optimized, 40 cm': { text: optimized('40 cm', '10 cm'), varied: 'distance: 10', saves: 3 },
};

/** The built reflector is 605.8 mm across, which is 160 wavelengths at 79.18 GHz. */
const LARGE = byMethod('full_wave', readFileSync('test/reference/built-60cm.isoflux', 'utf8')).replace(
  '8 GHz',
  '79.18 GHz\nbandwidth: 200 MHz',
);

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
  console.table([await withServer((editor) => longSolve(editor, LARGE, ['79.18', '79.17']))]);

  console.log('Quick edits and saves over 10 open specs');
  console.table(await withServer(storms));
}
