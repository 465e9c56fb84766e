// This build beside the last release, in turns, on the released specs. ISOFLUX_RELEASE names a built checkout of the
// release; without it, one is cloned and built in build/release. ISOFLUX_ONLY picks the rows whose titles match it.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { median, range } from 'd3-array';
import { isoflux, SPECS } from '../test/promises/build';
import { Editor, type Tab } from '../test/support/editor';
import { solved, timed, timeKeystrokes, timeSaves } from './support/saving';

const RELEASED_COMMIT = 'ac08890';

interface Contest {
  title: string;
  rounds: number;
  /** In milliseconds, once or several times. */
  time(checkout: string): Promise<number[]>;
}

function releasedCheckout(): string {
  if (process.env.ISOFLUX_RELEASE) return resolve(process.env.ISOFLUX_RELEASE);
  const folder = resolve('build/release');
  if (existsSync(join(folder, 'dist/cli.js'))) return folder;
  rmSync(folder, { recursive: true, force: true });
  execSync('git clone --quiet --no-checkout . build/release');
  execSync(`git checkout --quiet ${RELEASED_COMMIT} && npm run build`, { cwd: folder, stdio: ['ignore', 2, 2] });
  return folder;
}

function command(line: string, rounds: number): Contest {
  async function runIn(checkout: string): Promise<void> {
    const { status } = await isoflux(checkout, SPECS, ...line.split(' '));
    if (status > 1) throw new Error(`"${line}" exits with ${status} in ${checkout}.`);
  }
  return { title: `cold: ${line}`, rounds, time: async (checkout) => [await timed(() => runIn(checkout))] };
}

/** `work` gets the spec solved once, and the time from starting the server to that result. */
function inEditor(title: string, name: string, work: (tab: Tab, coldMs: number) => Promise<number[]>): Contest {
  async function time(checkout: string): Promise<number[]> {
    const started = performance.now();
    const editor = new Editor({ folder: SPECS, checkout });
    await editor.initialize();
    const tab = editor.open(`${name}.isoflux`, readFileSync(join(SPECS, `${name}.isoflux`), 'utf8'));
    await solved(tab);
    return work(tab, performance.now() - started).finally(() => editor.quit());
  }
  return { title: `${title}: ${name}`, rounds: 3, time };
}

const saves = (name: string, varied: string, count: number): Contest =>
  inEditor('warm save', name, (tab) => timeSaves(tab, varied, count));

function contests(release: string): Contest[] {
  const others = readdirSync(join(release, 'samples')).filter((name) => name !== 'paper.isoflux');
  return [
    command('check paper.isoflux', 11),
    saves('paper', 'distance: 15', 9),
    inEditor('start to first result', 'paper', (_, coldMs) => Promise.resolve([coldMs])),
    inEditor('first save', 'paper', (tab) => timeSaves(tab, 'distance: 15', 1)),
    inEditor('keystroke', 'paper', timeKeystrokes),
    saves('built-reflector', 'distance: 15', 9),
    saves('helix', 'distance: 15', 3),
    saves('compact', 'distance: 10', 3),
    ...others.map((name) => command(`check ${name}`, 3)),
    command('solve paper.isoflux --json', 5),
    command('table paper.isoflux --peaks 40,60 --distances 15cm', 3),
    command('format --check paper.isoflux', 9),
    command('inspect measured.csv', 9),
  ];
}

export async function run(): Promise<void> {
  const release = releasedCheckout();
  const picked = new RegExp(process.env.ISOFLUX_ONLY ?? '');
  const rows: Record<string, object> = {};
  for (const contest of contests(release).filter(({ title }) => picked.test(title))) {
    const checkouts = [release, '.'];
    const times: number[][] = [[], []];
    for (const round of range(contest.rounds)) {
      for (const side of round % 2 ? [1, 0] : [0, 1]) times[side].push(...(await contest.time(checkouts[side])));
    }
    const [was, now] = times.map((list) => Number((median(list) ?? NaN).toPrecision(3)));
    rows[contest.title] = { 'released ms': was, 'now ms': now, '% of released': Math.round((100 * now) / was) };
  }
  console.log('Medians of wall time');
  console.table(rows);
}
