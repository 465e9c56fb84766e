import { describe, expect, it } from 'vitest';
import { assessWithFields } from '../../server/src/assessment/assess';
import { tighterTolerances } from '../../server/src/assessment/remedies/tolerances';
import { reviewSpec } from '../../server/src/assessment/review';
import { marginsChart } from '../../server/src/figures/charts/builds';
import type { Report } from '../../server/src/model/report';
import { codesOf, edited, OPTICS, readProjectFile, reportOf, requiring, specOf, textOf } from '../assessment/support';
import { testEngine } from '../support/engine';
import { HORN, SMALL_DISH } from '../supports/support';

const YIELD = 'yield >= 95 %';
const LOOSE = 'tolerances { axial: 1.5 mm; dimensions: 0.01 mm }';
const nadirGain = (await reportOf(HORN, SMALL_DISH, requiring('nadir_gain > -20 dBi'))).requirements[0].value as number;
const underNadir = (margin: number) => `nadir_gain >= ${(nadirGain - margin).toFixed(2)} dBi`;

describe('a yield that is missed', async () => {
  const text = textOf(HORN, SMALL_DISH, requiring(YIELD, underNadir(0.1), 'blockage <= 20 %'), LOOSE);
  const interim: Report[] = [];
  const { report } = await assessWithFields(specOf(text), testEngine(), { publish: (one) => interim.push(one) });
  const [verdict] = report.requirements;

  it('follows the nominal verdict, which is no tick', () => {
    expect(interim).toMatchObject([{ pending: 'verdict', ok: false }]);
    expect(interim[0].requirements.map(({ status }) => status)).toEqual(['unchecked', 'met', 'met']);
  });

  it('fails on its own line, and names the requirement and the tolerance to blame', () => {
    const { value, interval, spreads } = report.yield!;
    expect(report.ok).toBe(false);
    expect(verdict).toMatchObject({ status: 'failed', value, margin: interval[0] - 95 });
    expect(verdict.message).toMatch(/of builds fail "nadir_gain .*", mostly through "axial"/);
    expect(codesOf(report.findings.filter(({ at }) => at === 'requirements[0]'))).toContain('requirement-failed');
    expect(spreads.map(({ requirement, met }) => [requirement, met])).toEqual([
      [1, value],
      [2, 100],
    ]);
    expect(report.model.held).toContain('500 builds');
  });

  it('draws as many failing builds as there are', () => {
    const [{ layers }] = marginsChart(report).plots;
    const failing = layers.find((layer) => layer.kind === 'area' && layer.ink === 'failed')!;
    const builds = failing.points.reduce((sum, [, count]) => sum + count, 0) / 2;
    expect(builds).toBe(Math.round(5 * (100 - report.yield!.value)));
  });

  it('is cured by tightening the tolerance that matters, and no other', async () => {
    const [{ edits }] = tighterTolerances({ report });
    expect(edits).toMatchObject([{ set: 'tolerances.axial' }]);
    expect((await reportOf(edited(text, edits))).ok).toBe(true);
  });

  it('is the same every time', async () => {
    expect((await reportOf(text)).yield).toEqual(report.yield);
  });
});

it('an estimate over the limit is not enough: the interval must clear it', async () => {
  const reportFor = (limit) => reportOf(HORN, SMALL_DISH, requiring(`yield >= ${limit} %`, underNadir(0.1)), LOOSE);
  const { value, interval } = (await reportFor(10)).yield!;
  expect((await reportFor(value - 0.5)).requirements[0].status).toBe('failed');
  expect((await reportFor(Math.floor(interval[0]))).requirements[0].status).toBe('met');
});

it('a reflector drawn on its size limit is too large in half the builds', async () => {
  const report = await reportOf(SMALL_DISH, requiring('diameter <= 242 mm'), 'tolerances { scale: 0.1 % }');
  expect(report.yield!.interval[0]).toBeLessThan(50);
  expect(report.yield!.interval[1]).toBeGreaterThan(50);
  expect(report.findings).toContainEqual(expect.objectContaining({ code: 'builds-fail', severity: 'warning' }));
});

it('the match of an antenna with no reflector follows its dimensions', async () => {
  const horn =
    'frequency: 8 GHz // no illuminator or reflector\nantenna horn { waveguide_diameter: 25 mm; waveguide_length: 50 mm }';
  const vswrAt = async (...parts) => await reportOf(...parts, requiring('vswr <= 3'));
  const { yield: builds, findings } = await vswrAt(horn, 'tolerances { dimensions: 0.3 mm; ovality: 1 mm }');
  const ends = await Promise.all(['24.7', '25.3'].map((size) => vswrAt(horn.replace('25 mm', `${size} mm`))));
  const [{ margins }] = builds!.spreads;
  const swing = Math.abs(ends[0].requirements[0].margin! - ends[1].requirements[0].margin!);
  expect((margins.at(-1)! - margins[0]) / swing).toBeCloseTo(1, 1);
  expect(findings).toContainEqual(expect.objectContaining({ code: 'tolerance-unused', at: 'tolerances.ovality' }));
});

describe('the yield is unchecked', () => {
  it.each([
    ['with no tolerances', [], /"tolerances" block/],
    [
      'by physical optics, out of round',
      [OPTICS, 'tolerances { axial: 1 mm; tilt: 1 deg }'],
      /only full wave models "tilt"/,
    ],
    ['while another requirement is', ['tolerances { axial: 1 mm }'], /is itself unchecked/, 'vswr < 2'],
  ])('%s', async (_, parts, reason, other = 'peak_gain > 0 dBi') => {
    const report = await reportOf(SMALL_DISH, requiring(YIELD, other), ...parts);
    expect(report.requirements[0]).toMatchObject({ status: 'unchecked', message: expect.stringMatching(reason) });
    expect(report.ok).toBe(false);
  });

  it('but not by physical optics with the distance alone', async () => {
    const report = await reportOf(
      SMALL_DISH,
      OPTICS,
      requiring(YIELD, 'peak_gain > 0 dBi'),
      'tolerances { axial: 1 mm }',
    );
    expect(report.ok).toBe(true);
  });
});

it('a tolerance past the model is an error on its line', () => {
  expect(reviewSpec(specOf('tolerances { surface_rms: 5 mm }'))).toMatchObject([
    { code: 'tolerance-too-large', at: 'tolerances.surface_rms' },
  ]);
});

describe('with no tolerances', () => {
  const onCliff = readProjectFile('test/tolerances/on-a-cliff.isoflux');

  it('a design on a cliff is warned of, by about what a real solve loses', async () => {
    const [drawn, closer] = await Promise.all([reportOf(onCliff), reportOf(onCliff, 'as_built { shift_z: -1 mm }')]);
    const { message, at } = drawn.findings.find(({ code }) => code === 'sensitive-design')!;
    const loss = drawn.requirements[1].margin! - closer.requirements[1].margin!;
    expect([drawn.ok, closer.ok, at]).toEqual([true, false, 'requirements[1]']);
    expect(Number(/1 mm closer .* by about ([\d.]+) dB/.exec(message)![1]) / loss).toBeCloseTo(1, 0);
  });

  it('the same design with margin to spare is not', async () => {
    expect(codesOf((await reportOf(onCliff.replace('4 dBi', '1 dBi'))).findings)).not.toContain('sensitive-design');
  });
});
