// What supports, a deck and tolerances add to a save, through the built server, on the 60 cm reflector with the horn.
import { readFileSync } from 'node:fs';
import { median, range } from 'd3-array';
import { solved, timed, timeSaves } from './support/saving';
import { longSolve, megabytes, memoryOf, rounded, type Row, withServer } from './support/server';
import { blockOf, sample } from './support/specs';

const REQUIREMENTS = blockOf(sample('paper'), 'requirements');
const [TUBE, WORKSHOP] = ['support', 'tolerances'].map((name) => blockOf(sample('workshop'), name));
const ON_STRUTS = `bandwidth: 200 MHz\n${REQUIREMENTS}\n${readFileSync('test/reference/struts-60cm.isoflux', 'utf8')}`;
const BARE = ON_STRUTS.replace(/support struts \{[^}]*\}/, '');
const VARIED = 'distance: 150';

const CASES: Record<string, [text: string, saves: number]> = {
  'no support': [BARE, 7],
  'on a tube': [`${BARE}\n${TUBE}`, 7],
  'on a cone to the rim': [`${BARE}\nsupport shell { wall: 1 mm; permittivity: 3.3 }`, 7],
  'set into an 80 cm deck': [`${BARE}\nmetal "deck" { unit: mm; outline: [[310, -85], [400, -85]] }`, 5],
  '6 cm over an 80 cm deck': [`${BARE}\nmetal "deck" { unit: mm; outline: [[0, -120], [400, -120]] }`, 7],
  'on three struts': [ON_STRUTS, 3],
};

function saves(text: string, count: number): Promise<Row> {
  return withServer(async (editor) => {
    const tab = editor.open('bench.isoflux', text);
    await solved(tab);
    await tab.completed();
    const times = await timeSaves(tab, VARIED, count);
    return { 'median save ms': rounded(median(times)), 'peak MB': megabytes((await memoryOf(editor)).peak) };
  });
}

/** From the save to the verdict on the drawn antenna, and from there to the yield. */
function builds(): Promise<Row> {
  return withServer(async (editor) => {
    const tab = editor.open('bench.isoflux', `${BARE}\n${WORKSHOP}`);
    await tab.completed();
    const [drawn, rest]: number[][] = [[], []];
    for (const save of range(3)) {
      await tab.replace(VARIED, `${VARIED}.00${save + 1}`).diagnosed();
      tab.save();
      drawn.push(await timed(() => editor.until(() => tab.solved?.version === tab.document.version)));
      rest.push(await timed(() => solved(tab)));
      await tab.completed();
      await tab.replace(`${VARIED}.00${save + 1}`, VARIED).diagnosed();
    }
    return {
      builds: tab.solved?.report.yield?.builds ?? 0,
      'to the drawn verdict, ms': rounded(median(drawn)),
      'then to the yield, ms': rounded(median(rest)),
      'peak MB': megabytes((await memoryOf(editor)).peak),
    };
  });
}

export async function run(): Promise<void> {
  const rows: Record<string, Row> = {};
  for (const [name, [text, count]] of Object.entries(CASES)) rows[name] = await saves(text, count);
  console.table(rows);
  console.log('On three struts, cold');
  console.table([await withServer((editor) => longSolve(editor, ON_STRUTS, [VARIED, `${VARIED}.1`]))]);
  console.log('With every tolerance');
  console.table([await builds()]);
}
