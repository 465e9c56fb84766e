import { describe, expect, test } from 'vitest';
import { describeLinkBudget } from '../../server/src/assessment/report/link-budget';
import { subjectOf } from '../../server/src/metrics/judge';
import { fluxLimitFor } from '../../server/src/mission/flux-limits';
import { DISH, madeUp, ORBIT, specOf, verdictOn } from './support';

const level = (gainDbi: number) => 10 ** (gainDbi / 20);
const linkWith = (fields = '') =>
  `link { power: 5 W; data_rate: 100 Mbps; station_g_over_t: 30 dB/K; required_eb_n0: 6 dB; ${fields} }`;
const marginOf = (solutions, ...parts) => Number(verdictOn(solutions, 'link_margin >= 0 dB', ...parts).value);
const FLAT = madeUp([8e9], () => 1);

describe("NOAA-20's X-band broadcast, whose published margin is 1.18 dB", () => {
  // From 824 km, a station at 5° is 2835 km away. The losses are 2.0 dB passive, 0.26 of polarisation, 0.2, 1.0 and 2.5.
  const spec = specOf(
    'frequency: 7812 MHz',
    'orbit { altitude: 824 km; min_elevation: 5 deg }',
    `link {
      power: 7.8 W; losses: 2.0 dB + 0.26 dB + 0.2 dB + 1.0 dB + 2.5 dB; data_rate: 13.117647 Mbps
      station_g_over_t: 22.7 dB/K; required_eb_n0: 4.4 dB; atmosphere: [[5 deg, 3.65 dB], [90 deg, 0.3 dB]]
    }`,
  );
  const { weakest, overhead } = describeLinkBudget(
    subjectOf(
      spec,
      DISH,
      madeUp([7812e6], () => level(5.5)),
    ),
  )!;

  test('comes out item by item', () => {
    expect(weakest).toMatchObject({
      rangeKm: expect.closeTo(2835, 0),
      atmosphereDb: expect.closeTo(3.65, 6),
      marginDb: expect.closeTo(1.18, 1),
    });
  });

  test('gains the shorter path and the thinner air overhead', () => {
    expect(overhead.marginDb - weakest.marginDb).toBeCloseTo(20 * Math.log10(weakest.rangeKm / 824) + 3.35, 6);
  });
});

describe('a pointing error of 2°', () => {
  const LEANING = ORBIT.replace('}', '; pointing_error: 2 deg }');
  // The edge of coverage is at 62.55°, and the gain falls by half a decibel a degree around it.
  const falling = madeUp([8e9], (theta) => level(8 - 0.5 * Math.max(0, theta - 50)));

  test('costs two degrees of the slope at the edge', () => {
    const isofluxGain = (orbit) => Number(verdictOn(falling, 'isoflux_gain >= 0 dBi', orbit).value);
    expect(isofluxGain(LEANING)).toBeCloseTo(8 - 0.5 * (62.55 + 2 - 50), 2);
    expect(marginOf(falling, ORBIT, linkWith()) - marginOf(falling, LEANING, linkWith())).toBeCloseTo(1, 3);
  });

  test('is an item of the budget', () => {
    const { weakest } = describeLinkBudget(subjectOf(specOf(LEANING, linkWith()), DISH, falling))!;
    expect(weakest.pointingLossDb).toBeCloseTo(1, 3);
    expect(weakest.marginDb).toBeCloseTo(marginOf(falling, LEANING, linkWith()), 6);
  });

  test('widens "coverage"', () => {
    expect(verdictOn(falling, 'gain(coverage) >= 0 dBi', LEANING).angleDeg).toBeCloseTo(64.55, 2);
  });
});

test('two ellipses at right angles lose what the textbook formula says', () => {
  // For axial ratios a and b of one hand, crossed: (a + b)² / ((1 + a²)(1 + b²)) of the power in both hands.
  const [a, b] = [level(4), level(2)];
  const elliptical = madeUp([8e9], () => ({ rhcp: 1, lhcp: (a - 1) / (a + 1) }));
  const received = ((1 + ((a - 1) / (a + 1)) ** 2) * (a + b) ** 2) / ((1 + a * a) * (1 + b * b));
  const change = marginOf(elliptical, ORBIT, linkWith('station_axial_ratio: 2 dB')) - marginOf(FLAT, ORBIT, linkWith());
  expect(change).toBeCloseTo(10 * Math.log10(received), 6);
});

test('the loss at the zenith grows as 1 / sin of the elevation', () => {
  const loss = marginOf(FLAT, ORBIT, linkWith()) - marginOf(FLAT, ORBIT, linkWith('atmosphere: 0.2 dB'));
  expect(loss).toBeCloseTo(0.2 / Math.sin(Math.PI / 18), 6);
});

// Table 21-4 of the ITU Radio Regulations.
test.each([
  [2.25e9, -154, 4e3],
  [7.8e9, -152, 4e3],
  [8.2e9, -150, 4e3],
  [26e9, -115, 1e6],
])('at %d Hz the flux is limited to %d dB(W/m²) near the horizon', (frequency, lowDb, bandwidth) => {
  const { link } = specOf(ORBIT, linkWith());
  expect(fluxLimitFor(link!, frequency, frequency)).toEqual({
    bandwidth,
    points: [
      [5, lowDb],
      [25, lowDb + 10],
    ],
  });
  expect(fluxLimitFor(link!, 0.8 * frequency, frequency)).toBeUndefined();
});
