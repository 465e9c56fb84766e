import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { renderPlot } from '../../server/src/cli/output/plot';
import { IS_WINDOWS } from '../support/platform';
import { BLOCKED, FROM_CSV, QUICK, surfaceCsv } from '../support/quick-specs';
import { CLI, useFolder } from './support';

const { isoflux, run, write, path } = useFolder();
const good = write('good.isoflux', QUICK);
const blocked = write('blocked.isoflux', BLOCKED);
const broken = write('broken.isoflux', QUICK.replace('24 cm', '24'));

describe('check', () => {
  it('shows an excerpt and a table of margins, and exits with 1, for a failed requirement', async () => {
    const { stdout, stderr, status } = await isoflux('check', blocked);
    expect([status, stderr]).toEqual([1, '']);
    expect(stdout).toMatch(
      /^blocked.isoflux:7:3: error: .*\[requirement-failed\]\n {4}7 \| {3}blockage <= 10 %\n {6}\| {3}\^{16}\n/m,
    );
    expect(stdout).toMatch(/^✗ +blockage <= 10 % +14.0\s% +−4.0\s%$/m);
    expect(stdout).toMatch(/^✗ blocked.isoflux: 1 of 3 requirements failed/m);
  });

  it('gives a list for several files, of which the worst sets the exit status', async () => {
    const unchecked = write('unchecked.isoflux', QUICK.replace('  diameter: 44 mm\n', ''));
    const judged = await isoflux('check', '--json', unchecked, good);
    expect(judged.status).toBe(1);
    expect(judged.json()).toMatchObject([
      { file: unchecked, ok: false },
      { file: good, ok: true },
    ]);
    expect(judged.json()[0].requirements[2]).toMatchObject({ status: 'unchecked', value: null, margin: null });

    const { status, json } = await isoflux(
      'check',
      '--json',
      broken,
      'missing.isoflux',
      '.',
      write('huge.isoflux', ' '.repeat(1_000_001)),
    );
    expect(status).toBe(2);
    expect(json()[0]).toEqual({
      ...{
        schema: 1,
        file: broken,
        ok: false,
        method: null,
        requirements: [],
        geometry: null,
        patterns: [],
        illuminator: null,
      },
      diagnostics: [expect.objectContaining({ code: 'missing-unit', severity: 'error', line: 17, column: 13 })],
    });
    expect(
      json()
        .slice(1)
        .map(({ diagnostics }) => diagnostics[0].message),
    ).toEqual([/no such file/, /is a folder/, /over the limit of 1 MB/].map((cause) => expect.stringMatching(cause)));
  });

  it('reads a data file beside the spec, and a spec in UTF-16', async () => {
    mkdirSync(path('inner'));
    write('inner/surface.csv', surfaceCsv(260));
    const spec = write('inner/a.isoflux', Buffer.from(`\ufeff${FROM_CSV}`, 'utf16le'));
    expect((await isoflux('check', '--json', spec)).json().geometry.diameter_mm).toBe(520);
  });

  it('expands wildcards that the shell has left, and reports one that matches nothing', async () => {
    mkdirSync(path('set (v2)/deep'), { recursive: true });
    const names = ['a', 'b', 'deep/c'].map((name) => write(`set (v2)/${name}.isoflux`, 'frequency: 8'));
    const patterns = ['set (v2)/*.isoflux', './set*/**/c.isoflu?', path('set (v2)/a.*'), '*.absent'];
    const results = (await isoflux('check', '--json', ...patterns)).json();
    expect(results.map(({ file }) => file)).toEqual([...names, path(names[0]).replaceAll('\\', '/'), '*.absent']);
    expect(results[4].diagnostics[0].code).toBe('unreadable-file');
  });

  it('keeps control characters from the terminal', async () => {
    const name = write(
      IS_WINDOWS ? 'bell\u202e.isoflux' : 'bell\x07.isoflux',
      BLOCKED.replace('Quick', 'a\x1b[2J\x9b').replace('10 %', '10 % // \x1b]0;title\x07\u202e'),
    );
    const runs = [isoflux('solve', name), isoflux('check', '--json', name), isoflux('check', '--\x1b[2J', name)];
    const [shown, json, usage] = await Promise.all(runs);
    expect(shown.stdout).toContain('10 % // �]0;title��');
    expect(json.json().file).toBe(name);
    expect((shown.stdout + json.stdout + usage.stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  });
});

describe('the JSON report', () => {
  const paper = resolve('samples/paper.isoflux');
  const numbers = expect.arrayContaining([expect.any(Number)]);
  const number = expect.any(Number);
  const samples = { frequency_hz: number, theta_deg: numbers, rhcp_dbi: numbers, lhcp_dbi: numbers };
  const peak = { peak_angle_deg: number, peak_gain_dbi: number, nadir_gain_dbi: number, axial_ratio_db: number };

  it('has every promised field, and reaches a slow reader whole', async () => {
    // A true pipe holds 64 kB, and this reader stalls after the first byte.
    const pipeline = '"$@" | { dd bs=1 count=1; sleep 0.5; cat; }';
    const args = ['solve', '--json', paper];
    // Windows has no such shell, and there Node writes to a pipe before it goes on.
    const { stdout: output } = await (IS_WINDOWS
      ? isoflux(...args)
      : run('sh', ['-c', pipeline, 'sh', process.execPath, CLI, ...args]));
    expect(output.length).toBeGreaterThan(65_536);
    const report = JSON.parse(output);
    expect(report).toMatchObject({ schema: 1, file: paper, ok: true, method: 'full_wave', gain_error_db: number });
    expect(report.requirements[2]).toMatchObject({
      ...{ metric: 'peak_gain', text: 'peak_gain > 5 dBi', status: 'met', value: number, unit: 'dBi' },
      ...{ margin: number, margin_unit: 'dB', frequency_hz: number, uncertainty: number },
    });
    expect(report.geometry).toMatchObject({
      diameter_mm: number,
      depth_mm: number,
      distance_mm: 150,
      rho_mm: numbers,
      z_mm: numbers,
    });
    expect(report.geometry.polynomial.coefficients).toHaveLength(5);
    expect(report.patterns[0]).toMatchObject({ ...samples, ...peak });
    expect(report.patterns[0].theta_deg.at(-1)).toBe(180);
    expect(report.illuminator.patterns[0]).toMatchObject(samples);
  });

  it('has no samples for check, and the same geometry by another --method', async () => {
    const orbit = write('orbit.isoflux', `${QUICK}orbit { altitude: 700 km; min_elevation: 10 deg }\n`);
    const [own, other] = await Promise.all([
      isoflux('check', '--json', orbit),
      isoflux('check', '--json', '--method', 'huygens', orbit),
    ]);
    expect([own.json().method, other.json().method]).toEqual(['physical_optics', 'huygens']);
    expect(other.json().geometry).toEqual(own.json().geometry);
    expect(own.json()).toMatchObject({ patterns: [peak], coverage: { edge_angle_deg: number } });
    expect(own.stdout.match(/"\w+":\[+-?\d/g)).toEqual([expect.stringContaining('coefficients')]);
  });

  it('ends quietly when the reader has gone', async () => {
    const child = spawn(process.execPath, [CLI, 'solve', '--json', path(good)]);
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [0, null]]);
  });
});

describe('solve', () => {
  it('shows the geometry, the plots and the verdict', async () => {
    const { stdout, status } = await isoflux('solve', good);
    expect(status).toBe(0);
    expect(stdout).toMatch(/500.0\smm across[^]*Profile[^]*[⠁-⣿][^]*RHCP gain[^]*[⠁-⣿][^]*All 3 requirements met/);
  });

  it('plots a diagonal from corner to corner', () => {
    const lines = renderPlot({
      x: [0, 1],
      y: [0, 1],
      xRange: [0, 1],
      yRange: [0, 1],
      xTicks: [0, 1],
      columns: 4,
      rows: 2,
    });
    expect(lines.map((line) => line.slice(8))).toEqual(['  ⡠⠊', '⡠⠊', '┬──┬', '0  1']);
  });
});

it.each([
  [[], 2],
  [['chek', good], 2],
  [['check'], 2],
  [['check', '--method', 'magic', good], 2],
  [['--help'], 0],
])('exits, given %j, with %i', async (args, status) => {
  const ended = await isoflux(...args);
  expect(ended.status).toBe(status);
  expect(status ? ended.stderr : ended.stdout).toMatch(/usage/i);
});
