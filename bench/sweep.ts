// 21 distances of the horn-fed reflector through the built command line, cold, beside a command for each distance.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median, range } from 'd3-array';

const SAMPLE = 'samples/dipole-horn.isoflux';
const VARY = ['--vary', 'reflector.distance=14cm..16cm', '--steps', '21'];
const RUNS = 5;
const TARGET_SECONDS = 3;

function secondsOf(...flags: string[]): number {
  const started = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['dist/cli.js', ...flags], { encoding: 'utf8' });
  if (status !== 0 && status !== 1) throw new Error(`isoflux ${flags.join(' ')} failed.\n${stderr}`);
  return (performance.now() - started) / 1000;
}

const medianOf = (...flags: string[]): number => median(range(RUNS), () => secondsOf(...flags)) ?? NaN;

export function run(): void {
  const folder = mkdtempSync(join(tmpdir(), 'isoflux-'));
  try {
    const frozen = join(folder, 'frozen.isoflux');
    copyFileSync(SAMPLE, frozen);
    secondsOf('freeze', frozen);
    const [withSearch, ofFrozen] = [SAMPLE, frozen].map((file) => medianOf('sweep', file, ...VARY));
    const oneByOne = range(140, 161).reduce(
      (sum, millimetres) => sum + secondsOf('check', frozen, '--set', `reflector.distance=${millimetres}mm`),
      0,
    );
    console.table([
      { job: 'sweep, with the search for the profile', s: withSearch.toFixed(2) },
      { job: 'sweep of the frozen spec', s: ofFrozen.toFixed(2) },
      { job: '21 runs of check --set', s: oneByOne.toFixed(2) },
    ]);
    if (withSearch >= TARGET_SECONDS) process.exitCode = 1;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
