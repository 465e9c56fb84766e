import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { missionOf } from '../../client/src/sample-missions';
import { reviewSpec } from '../../server/src/assessment/review';
import { formatSpec, parseSpec } from '../../server/src/language';
import type { Report } from '../../server/src/model/report';
import { codesOf, readProjectFile, reportOf, specOf } from '../assessment/support';

const SAMPLES = readdirSync(new URL('../../samples', import.meta.url)).filter((name) => name.endsWith('.isoflux'));
/** The editor and the command line seldom run the same release. */
const OTHER_NODE = process.env.ISOFLUX_OTHER_NODE;
const PAPER = readProjectFile('samples/paper.isoflux');

const notMet = ({ requirements }: Report) =>
  requirements.filter(({ status }) => status !== 'met').map(({ metric }) => metric);

describe.each(SAMPLES)('%s', (name) => {
  const text = readProjectFile(`samples/${name}`);

  test('opens with one line that says what it is, and is clean as typed', () => {
    expect(text).toMatch(/^\/\/ .+\n[^/]/);
    expect(formatSpec(text)).toBe(text);
    expect([...parseSpec(text).diagnostics, ...reviewSpec(specOf(text))]).toEqual([]);
  });

  let report: Report;
  beforeAll(async () => void (report = await reportOf(text)), 600_000);

  test('has the verdict that it is meant to have, by full wave, and no warning', () => {
    const failures = name === 'failing.isoflux' ? ['nadir_delta', 'blockage'] : [];
    expect(report).toMatchObject({ method: 'full_wave', ok: failures.length === 0 });
    expect(notMet(report)).toEqual(failures);
    expect(codesOf(report.findings.filter(({ severity }) => severity !== 'info'))).toEqual(
      failures.map(() => 'requirement-failed'),
    );
  });

  test('is of the size that its first line gives the sample picker, to 5 %', () => {
    const { high } = report.summary.find(({ metric }) => metric === 'diameter')!;
    expect(Math.abs(missionOf({ fileName: name, text }).diameterMm / high - 1)).toBeLessThan(0.05);
  });

  test.runIf(OTHER_NODE || process.env.ISOFLUX_REQUIRE_TOOLS === '1')('has the same metal on another Node', () => {
    const run = (...args: string[]) => spawnSync(OTHER_NODE!, args, { encoding: 'utf8', maxBuffer: 1e8 }).stdout;
    expect(parseInt(run('--print', 'process.versions.node'))).not.toBe(parseInt(process.versions.node));
    const { geometry, illuminator, free = [] } = JSON.parse(run('dist/cli.js', 'solve', `samples/${name}`, '--json'));
    const there = [geometry?.rho_mm, geometry?.z_mm, illuminator.outline_mm, illuminator.wire_mm];
    const here = [
      report.geometry?.rhoMm,
      report.geometry?.zMm,
      report.illuminator.outlineMm,
      report.illuminator.wireMm,
    ];
    // In millimetres, or for a free value in its own unit.
    const numbers = (lists, values) => [...lists.flat(2).filter(Number.isFinite), ...values.map(({ value }) => value)];
    const [mine, theirs] = [numbers(here, report.free ?? []), numbers(there, free)];
    expect(theirs).toHaveLength(mine.length);
    expect(Math.max(...mine.map((value, index) => Math.abs(value - theirs[index])))).toBeLessThan(0.01);
  });
});

test("a 70 mm illuminator fails the paper's blockage", async () => {
  const report = await reportOf(PAPER.replace('44 mm', '70 mm'));
  expect(notMet(report)).toEqual(['blockage']);
  expect(report.findings[0]).toMatchObject({ code: 'requirement-failed', severity: 'error', at: 'requirements[5]' });
});

test("a right-handed illuminator fails the paper's polarization", async () => {
  const report = await reportOf(PAPER.replace('polarization: lhcp', 'polarization: rhcp'));
  expect(report.requirements[0]).toMatchObject({ metric: 'polarization', status: 'failed', value: 'lhcp' });
});
