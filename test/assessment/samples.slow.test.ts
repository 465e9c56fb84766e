import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { reviewSpec } from '../../server/src/assessment/review';
import { formatSpec, parseSpec } from '../../server/src/language';
import type { Report } from '../../server/src/model/report';
import { codesOf, readProjectFile, reportOf, specOf } from './support';

const SAMPLES = readdirSync(new URL('../../samples', import.meta.url)).filter((name) => name.endsWith('.isoflux'));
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

  test('has the verdict that it is meant to have, by full wave, and no warning', async () => {
    const report = await reportOf(text);
    const failures = name === 'failing.isoflux' ? ['nadir_delta', 'blockage'] : [];
    expect(report).toMatchObject({ method: 'full_wave', ok: failures.length === 0 });
    expect(notMet(report)).toEqual(failures);
    expect(codesOf(report.findings.filter(({ severity }) => severity !== 'info'))).toEqual(
      failures.map(() => 'requirement-failed'),
    );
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
