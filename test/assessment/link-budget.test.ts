// The figures in docs/link-budget.md were worked out apart from this code, with the range from the cosine rule.
import { expect, test } from 'vitest';
import { neededGainDbi, type Budget } from '../../server/src/mission/link';
import { edgeOfCoverage, isofluxLimit, isofluxShape } from '../../server/src/mission/orbit';
import { judge, subjectOf } from '../../server/src/metrics/judge';
import { describeCoverage, describePass } from '../../server/src/assessment/report/orbit';
import { fluxOverLimit } from '../../server/src/assessment/rules/flux';
import { toDecibels, toRadians } from '../../server/src/model/units';
import { complex } from '../../server/src/numeric/complex';
import { evenBreaks, integrate, panelRule } from '../../server/src/numeric/quadrature';
import { codesOf, DISH, madeUp, readProjectFile, specOf } from './support';

const PAGE = readProjectFile('docs/link-budget.md');
const EXAMPLE = /```isoflux\n(.*?)```/s.exec(PAGE)![1];
const spec = specOf(EXAMPLE);
const BAND = [8.15e9, 8.2e9, 8.25e9];
const SIX_DBI = madeUp(BAND, () => 10 ** (6 / 20));

/** Matches what the page prints for a step, to the digits that it prints. */
function printed(step: string) {
  const [, value, decimals = ''] = new RegExp(`^\\| ${step} +\\|.*\\| (−?\\d+(?:\\.(\\d+))?)`, 'm').exec(PAGE)!;
  return expect.closeTo(Number(value.replace('−', '-')), decimals.length);
}

test('the geometry is that of the worked example', () => {
  const coverage = describeCoverage(subjectOf(spec, DISH, SIX_DBI))!;
  expect(coverage).toMatchObject({
    edgeAngleDeg: printed('Edge of coverage'),
    edgeRangeKm: printed('Range at the edge'),
    limitDbi: printed('Isoflux limit'),
    achievedDbi: expect.closeTo(6, 6),
  });
  expect(-coverage.idealDb[0]).toEqual(printed('Extra path loss'));
});

test('the margins are those of the worked example', () => {
  expect(judge(spec, DISH, SIX_DBI)).toMatchObject([
    { status: 'met', value: printed('Link margin'), frequencyHz: 8.25e9, angleDeg: printed('Edge of coverage') },
    { status: 'met', value: printed('Flux density margin'), angleDeg: 0 },
  ]);
});

test('the pass is that of the worked example', () => {
  const { timeS, elevationDeg, fluxDb, fluxLimitDb, linkMarginDb } = describePass(subjectOf(spec, DISH, SIX_DBI))!;
  const overhead = timeS.indexOf(0);
  expect(timeS.at(-1)! - timeS[0]).toEqual(printed('Length of the pass'));
  expect([elevationDeg[0], elevationDeg[overhead]]).toEqual([10, 90]);
  expect([fluxDb[0], fluxDb[overhead]]).toEqual([printed('Flux at the edge'), printed('Flux overhead')]);
  expect([fluxLimitDb![0], fluxLimitDb![overhead]]).toEqual([printed('Limit at the edge'), printed('Limit overhead')]);
  expect(linkMarginDb![0]).toEqual(printed('Link margin'));
});

test.each([
  [400, 5],
  [1600, 25],
])('the closed form of the isoflux limit is its integral, at %d km and %d°', (altitudeKm, elevationDeg) => {
  const orbit = { altitude: 1000 * altitudeKm, minElevation: toRadians(elevationDeg) };
  const rule = panelRule(evenBreaks(0, edgeOfCoverage(orbit), 400), 6);
  const integral = integrate((theta) => isofluxShape(orbit, theta) * Math.sin(theta), rule);
  expect(isofluxLimit(orbit)).toBeCloseTo(toDecibels(2 / integral), 6);
});

test('power in the wrong hand adds to the flux and not to the link', () => {
  const both = madeUp(BAND, () => ({ rhcp: 10 ** (6 / 20), lhcp: 10 ** (6 / 20) }));
  const [link, flux] = judge(spec, DISH, both);
  expect([link.value, (flux.value as number) + toDecibels(2)]).toEqual([
    printed('Link margin'),
    printed('Flux density margin'),
  ]);
});

test("a helix's mismatch comes off the link margin only", () => {
  const illuminator = { ...DISH.illuminator, terminals: { lineImpedance: 50, matching: 'none' as const } };
  const mismatched = SIX_DBI.map((solution) => ({ ...solution, impedance: complex(100) }));
  const [link, flux] = judge(spec, { ...DISH, illuminator }, mismatched, undefined, mismatched);
  // 100 Ω on a 50 Ω line reflects 1/9 of the power.
  expect([(link.value as number) - toDecibels(8 / 9), flux.value]).toEqual([
    printed('Link margin'),
    printed('Flux density margin'),
  ]);
});

test('a dip near nadir, not the edge, sets the margin when it is deep enough', () => {
  const dipped = madeUp(BAND, (theta) => 2 - 1.9 * Math.exp(-((theta / 5) ** 2)));
  const needed = neededGainDbi(spec.orbit!, spec.link as Budget, 0, 8.25e9);
  expect(judge(spec, DISH, dipped)[0]).toMatchObject({
    status: 'failed',
    angleDeg: 0,
    value: expect.closeTo(-20 - needed, 6),
  });
});

test('a limit of its own replaces the built-in one, in any band', () => {
  const own = EXAMPLE.replace('8.2 GHz', '26 GHz').replace(
    'power:',
    'pfd_limit: -115 dBW/m2; pfd_bandwidth: 1 MHz; power:',
  );
  // 6.990 dBW + 6 dBi − 20 dB for 1 MHz of 100 − 127.894 dB of spreading = −134.904 dBW/m².
  expect(judge(specOf(own), DISH, SIX_DBI)[1].value).toBeCloseTo(19.904, 3);
});

test('a breach between the edge of coverage and the horizon fails, and warns if no margin is required', () => {
  const wideOfTheEdge = madeUp(BAND, (theta) => 1 + 60 * Math.exp(-(((theta - 64.5) / 1.5) ** 2)));
  const findingsFor = (solutions: typeof SIX_DBI, requirements = spec.requirements) => {
    const subject = subjectOf({ ...spec, requirements }, DISH, solutions);
    return codesOf(fluxOverLimit({ ...subject, method: 'full_wave', verdicts: [] }));
  };
  const verdict = judge(spec, DISH, wideOfTheEdge)[1];
  expect(verdict.status).toBe('failed');
  expect(verdict.elevationDeg).toBeLessThan(10);
  expect(findingsFor(wideOfTheEdge)).toEqual([]);
  expect(findingsFor(wideOfTheEdge, [])).toEqual(['pfd-beyond-coverage']);
  expect(
    findingsFor(
      madeUp(BAND, () => 30),
      [],
    ),
  ).toEqual(['pfd-over-limit']);
  expect(findingsFor(SIX_DBI, [])).toEqual([]);
});
