import { describe, expect, it } from 'vitest';
import { radiusOf, secondDerivativeAt, slopeAt } from '../../server/src/geometry/profile';
import { traceRays } from '../../server/src/geometry/profile-survey';
import { Cancelled } from '../../server/src/solvers/engine';
import { assess } from '../../server/src/assessment/assess';
import { freezeEdit } from '../../server/src/assessment/freeze';
import { toDegrees, wavelength } from '../../server/src/model/units';
import { evenBreaks } from '../../server/src/numeric/quadrature';
import { ORBIT, reportOf, requiring, specOf } from '../assessment/support';
import { testEngine } from '../support/engine';
import { BAND, designOf, designWith, findingOf, HORN, patternGap, spanOf } from './support';

const optimized = (diameterCm, distanceCm, rest = '') =>
  `reflector optimized { diameter: ${diameterCm} cm; distance: ${distanceCm} cm; ${rest} }`;
const SMALL = optimized(25, 7);
const isofluxOf = (report) => spanOf(report, 'isoflux_gain').low;

describe('optimized', () => {
  // The least gains are 0.1 and 0 dB under those of an independent minimax design of the same size.
  it.each([
    [60, 15, 7.8],
    [40, 10, 6.6],
  ])(
    'at %s cm and a distance of %s cm reaches %s dBi, within its bounds, and freezes',
    async (diameter, distance, least) => {
      const engine = testEngine();
      const parts = [BAND, ORBIT, optimized(diameter, distance)];
      const report = await assess(specOf(...parts), engine);
      expect(report.method).toBe('full_wave');
      expect(isofluxOf(report)).toBeGreaterThan(least);
      expect(report.geometry.designNote).toContain(`${isofluxOf(report).toFixed(2)} dBi when checked by full wave`);

      const { profile } = await designWith(engine, ...parts);
      expect(radiusOf(profile)).toBe(diameter / 200);
      expect(slopeAt(profile, 0)).toBeCloseTo(0, 9);
      const bends = evenBreaks(0, radiusOf(profile), 500).map((rho) => Math.abs(secondDerivativeAt(profile, rho)));
      expect(1 / Math.max(...bends)).toBeGreaterThan(wavelength(8e9));
      const exits = traceRays(profile, distance / 100, 200).map(({ exitAngle }) => toDegrees(exitAngle));
      expect(Math.min(...exits)).toBeGreaterThan(-6);
      expect(Math.max(...exits)).toBeLessThan(100);

      const frozen = await reportOf(BAND, ORBIT, freezeEdit(specOf(...parts), report.geometry).text);
      expect(patternGap(report, frozen, 20)).toBeLessThan(0.02);
    },
  );

  it.each([
    ['8.2 GHz', '350 MHz', 400, 30, 8],
    ['2.25 GHz', '50 MHz', 1600, 90, 25],
  ])(
    'beats shaped, and full wave bears its own figure out, at %s',
    async (frequency, bandwidth, altitude, diameter, distance) => {
      const mission = [
        `frequency: ${frequency}`,
        `bandwidth: ${bandwidth}`,
        `orbit { altitude: ${altitude} km; min_elevation: 10 deg }`,
      ];
      const { optimum } = await designOf(...mission, optimized(diameter, distance));
      const shaped = await reportOf(...mission, optimized(diameter, distance).replace('optimized', 'shaped'));
      expect(optimum.judgedDb).toBeGreaterThan(isofluxOf(shaped));
      expect(Math.abs(optimum.judgedDb - optimum.ownDb)).toBeLessThan(1);
    },
  );

  it('gives up gain to meet a mask and a depth, with a feed that has a body', async () => {
    const limits = ['mask <= [[75 deg, 0 dBi], [90 deg, -3 dBi]]', 'depth <= 22 mm'];
    const free = await reportOf(ORBIT, HORN, SMALL);
    const held = await reportOf(ORBIT, HORN, SMALL, requiring(...limits));
    expect(spanOf(free, 'depth').high).toBeGreaterThan(22);
    expect(held.ok).toBe(true);
    expect(isofluxOf(held)).toBeLessThan(isofluxOf(free));
  });

  it('makes a paraboloid of a free peak, and keeps a peak where it is required', async () => {
    const goal = optimized(25, 9, 'maximize: peak_gain');
    const paraboloid = await reportOf('reflector parabolic { diameter: 25 cm; distance: 9 cm }');
    expect(spanOf(await reportOf(goal), 'peak_gain').low).toBeGreaterThan(spanOf(paraboloid, 'peak_gain').low - 0.02);
    expect((await reportOf(goal, requiring('peak_angle: 50 deg ± 1 deg'))).ok).toBe(true);
  });

  it('evens out the margins of opposed requirements', async () => {
    const opposed = requiring('gain(0 deg .. 50 deg) > 0 dBi', 'gain(65 deg .. 90 deg) < -4 dBi');
    const [floor, ceiling] = (await reportOf(optimized(25, 7, 'maximize: margin'), opposed)).requirements;
    expect(floor.margin).toBeGreaterThan(1);
    expect(Math.abs(floor.margin - ceiling.margin)).toBeLessThan(0.3);
  });

  it('says what it cannot meet, and when there is nothing to maximise', async () => {
    const design = await designOf(ORBIT, SMALL, requiring('gain(55 deg) > 12 dBi'));
    expect(findingOf(design, 'design-falls-short').message).toContain('"gain(55 deg) > 12 dBi"');
    await expect(designOf(optimized(25, 7, 'maximize: margin'), requiring('depth < 5 cm'))).rejects.toMatchObject({
      finding: { code: 'nothing-to-maximize', at: 'reflector.maximize' },
    });
  });

  it('runs again only when its inputs change, and then gives the same result', async () => {
    const engine = testEngine();
    const { profile } = await designWith(engine, ORBIT, SMALL, requiring('nadir_delta <= 15 dB'));
    const solved = engine.jobs.length;
    await designWith(engine, 'name: "Renamed"', ORBIT, SMALL, requiring('blockage < 20 %', 'nadir_delta ≤ 15.0dB'));
    expect(engine.jobs).toHaveLength(solved);
    await designWith(engine, ORBIT, SMALL, requiring('nadir_delta <= 14 dB'));
    expect(engine.jobs.length).toBeGreaterThan(solved);
    expect((await designOf(ORBIT, SMALL, requiring('nadir_delta <= 15 dB'))).profile).toEqual(profile);
  });

  it("runs again when a file illuminator's data change", async () => {
    const table = (exponent) =>
      [
        'theta (deg),gain (dBi)',
        ...evenBreaks(0, 180, 90).map((deg) => `${deg},${Math.max(-30, 10 - 10 * (deg / 55) ** exponent)}`),
      ].join('\n');
    const files = { 'feed.csv': table(2) };
    const engine = testEngine(files);
    const parts = [ORBIT, SMALL, 'illuminator file { path: "feed.csv" }'];
    const first = await designWith(engine, ...parts);
    expect((await designWith(engine, ...parts)).profile).toBe(first.profile);
    files['feed.csv'] = table(3);
    expect((await designWith(engine, ...parts)).profile).not.toEqual(first.profile);
  });

  it('reports progress often, and stops when that throws', async () => {
    let reports = 0;
    const progress = (stage) => {
      if (stage === 'Optimising the reflector' && ++reports === 200) throw new Cancelled();
    };
    await expect(designWith({ ...testEngine(), progress }, ORBIT, SMALL)).rejects.toBeInstanceOf(Cancelled);
    expect(reports).toBe(200);
  });
});
