// Realistic specs whose verdict is easy to get wrong. Each expected figure is from solving that one frequency or angle.
import { expect, test } from 'vitest';
import { reviewSpec } from '../../server/src/assessment/review';
import type { Report } from '../../server/src/model/report';
import { gapsToSweep, resonantSpecs } from '../support/resonant-antennas';
import { curesOf } from './cures';
import { codesOf, edited, readProjectFile, reportOf, specOf } from './support';

const textOf = (name: string) => readProjectFile(`test/assessment/awkward/${name}.isoflux`);
const findingOf = ({ findings }: Report, code: string) => findings.find((finding) => finding.code === code)!;
const EARTH_OBSERVATION = readProjectFile('test/promises/released/specs/earth-observation.isoflux');

test("a cavity's resonance between the first frequencies is found", async () => {
  const [, isoflux, nadir] = (await reportOf(textOf('resonance'))).requirements;
  for (const [{ status, value, uncertainty, frequencyHz }, expected] of [
    [isoflux, 2.39],
    [nadir, -9.39],
  ] as const) {
    expect(status).toBe('failed');
    expect(Math.abs(Number(value) - expected)).toBeLessThan(uncertainty!);
    expect(Math.abs(frequencyHz! - 8.365e9)).toBeLessThan(5e6);
  }
});

test.each(resonantSpecs(3).map((spec, index) => [index, spec] as const))(
  'resonant antenna %d is within its stated error of a sweep at 1 MHz steps',
  async (_, spec) => {
    const { gaps } = await gapsToSweep(spec);
    expect(gaps).toHaveLength(6);
    // The floor of a null 60 dB deep has no figure in decibels, so there the verdict need only not be the higher.
    const isOff = ({ swept, gap, uncertainty }) => !((swept < -60 ? gap : Math.abs(gap)) <= uncertainty);
    expect(gaps.filter(isOff)).toEqual([]);
  },
);

test('a carrier wider than the band is designed and judged over its width', async () => {
  const report = await reportOf(textOf('no-bandwidth'));
  expect(report.bandwidthHz).toBe(375e6);
  expect(codesOf(reviewSpec(specOf(textOf('no-bandwidth'))))).toContain('band-widened');
});

test('flux over the limit below the lowest elevation fails', async () => {
  const [verdict] = (await reportOf(textOf('flux-near-horizon'))).requirements;
  expect(verdict).toMatchObject({
    status: 'failed',
    value: expect.closeTo(-2.8, 1),
    elevationDeg: expect.closeTo(5, 1),
  });
});

test('power that a model makes up is in the error, and a feed too small for its beam is said to be', async () => {
  const report = await reportOf(textOf('impossible-feed'));
  // 124 % is 0.94 dB.
  expect(report.requirements[1].uncertainty).toBeGreaterThan(0.94);
  expect(findingOf(report, 'feed-impossible').message).toMatch(/0.22 wavelengths across has a beam of 80°/);
  expect(codesOf(report.findings)).toContain('margin-within-error');
});

test('a pure peak does not hide the wrong hand inside the coverage', async () => {
  const text = textOf('peak-at-nadir');
  const { message, remedies } = findingOf(await reportOf(text), 'polarization-in-coverage');
  expect(message).toMatch(/reaches 40\sdB.*LHCP, leads from 17.5° to 25°/);
  expect(edited(text, remedies![0].edits)).toContain('axial_ratio(coverage) <= 3 dB');
});

test('a design for a feed with no body warns of what a real horn does to it', async () => {
  const [bare, withHorn] = [await reportOf(EARTH_OBSERVATION), await reportOf(textOf('sample-with-horn'))];
  const [{ status, standIn }, real] = [bare.requirements[1], withHorn.requirements[1]];
  expect([status, standIn!.status, real.status]).toEqual(['met', 'failed', 'failed']);
  expect(Math.abs(Number(standIn!.value) - Number(real.value))).toBeLessThan(2);
  expect(Math.abs(standIn!.angleDeg! - real.angleDeg!)).toBeLessThan(1);
  expect(findingOf(bare, 'feed-body-overturns')).toMatchObject({ severity: 'warning', at: 'requirements[1]' });
});

test('a limit that a tighter one shows to be in reach is met', async () => {
  expect((await reportOf(textOf('looser-fails'))).ok).toBe(true);
});

test('a link margin out of reach has fixes, each with its result and with margin to spare', async () => {
  const cures = await curesOf(
    EARTH_OBSERVATION.replace('link_margin >= 3', 'link_margin >= 6'),
    /power|rate|elevation/,
  );
  expect(cures).toHaveLength(3);
  for (const { title, text } of cures) {
    const { value, margin, uncertainty } = (await reportOf(text)).requirements[2];
    expect(title).toContain(`link margin ${Number(value).toFixed(2)} dB`);
    expect(margin).toBeGreaterThan(uncertainty!);
  }
});
