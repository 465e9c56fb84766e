import { describe, expect, it } from 'vitest';
import { radiusOf } from '../../server/src/geometry/profile';
import { rimAngle } from '../../server/src/geometry/profile-survey';
import { toDegrees } from '../../server/src/model/units';
import { IDEAL, OPTICS, ORBIT, reportOf, requiring } from '../assessment/support';
import { reflectorProfile } from '../../server/src/geometry/structure';
import { testEngine } from '../support/engine';
import { BAND, designOf, designWith, findingOf, HORN, PUBLISHED, spanOf } from './support';

const shaped = (rest = 'target_peak: 60 deg', distanceCm = 15) =>
  `reflector shaped { distance: ${distanceCm} cm; ${rest} }`;

describe.each(['physical_optics', 'full_wave'])('shaped, judged by %s', (method) => {
  it.each(PUBLISHED)(
    "does at least as well as the paper's row for $distance_cm cm and $target_peak_deg°",
    async (row) => {
      const reflector = shaped(`target_peak: ${row.target_peak_deg} deg`, row.distance_cm);
      const report = await reportOf(BAND, reflector, `solver { method: ${method} }`);
      const { low, high } = spanOf(report, 'peak_angle');
      expect(Math.max(row.target_peak_deg - low, high - row.target_peak_deg)).toBeLessThan(1);
      expect(spanOf(report, 'peak_gain').low).toBeGreaterThan(row.published_gain_dbi);
      expect(report.geometry.diameterMm / 20).toBeLessThan(1.03 * row.radius_cm);
      expect(spanOf(report, 'nadir_delta').high).toBeLessThan(15);
      for (const { thetaDeg, rhcpDbi, peakAngleDeg, peakGainDbi } of report.patterns) {
        expect(Math.min(...rhcpDbi.filter((_, index) => thetaDeg[index] < peakAngleDeg))).toBeGreaterThan(
          peakGainDbi - 15,
        );
      }
    },
  );
});

describe('shaped', () => {
  it('gives the same profile every time, and for either hand', async () => {
    const { profile } = await designOf(BAND, shaped(), OPTICS);
    expect((await designOf(BAND, shaped(), OPTICS)).profile).toEqual(profile);
    expect(toDegrees(rimAngle(profile, 0.15))).toBeCloseTo(55, 6);
    const wrongHand = [IDEAL.replace('}', '; polarization: rhcp }'), requiring('polarization: rhcp')];
    const mirrored = (await designOf(BAND, shaped(), OPTICS, ...wrongHand)).profile;
    mirrored.pieces[0].forEach((coefficient, power) => expect(coefficient).toBeCloseTo(profile.pieces[0][power], 3));
  });

  it('puts the rim at a given diameter', async () => {
    expect(radiusOf((await designOf(shaped('target_peak: 60 deg; diameter: 50 cm'), OPTICS)).profile)).toBe(0.25);
  });

  it.each([
    [ORBIT, 62.55],
    [requiring('peak_angle: 44 deg .. 52 deg'), 48],
  ])('takes its target from %s', async (source, expectedDeg) => {
    const [pattern] = (await reportOf(shaped(''), source, OPTICS)).patterns;
    expect(Math.abs(pattern.peakAngleDeg - expectedDeg)).toBeLessThan(0.5);
  });

  it('meets requirements that it would otherwise miss', async () => {
    const free = await reportOf(BAND, shaped(), OPTICS);
    expect(spanOf(free, 'nadir_delta').high).toBeGreaterThan(4);
    const report = await reportOf(
      BAND,
      shaped(),
      OPTICS,
      requiring('nadir_delta <= 4 dB', 'gain(0 deg .. 60 deg) > -1 dBi'),
    );
    expect(report.ok).toBe(true);
  });

  it("goes on searching when full wave finds what a feed's body does to the nadir", async () => {
    const engine = testEngine();
    const parts = [BAND, HORN, shaped('target_peak: 60 deg', 20), requiring('nadir_delta <= 5 dB')];
    const { findings } = await designWith(engine, ...parts);
    expect(new Set(engine.jobs.flatMap(({ structure }) => reflectorProfile(structure) ?? [])).size).toBeGreaterThan(1);
    expect(findings).toEqual([]);
  });

  it('names the requirement that it cannot meet, and keeps the others', async () => {
    const wishes = requiring('peak_gain > 13 dBi', 'nadir_delta <= 12 dB', 'peak_angle: 60 deg ± 2 deg');
    const report = await reportOf(BAND, shaped(), OPTICS, wishes);
    expect(report.requirements.map(({ status }) => status)).toEqual(['failed', 'met', 'met']);
    expect(findingOf(report, 'design-falls-short').message).toContain('meets "peak_gain > 13 dBi" while');
  });

  it('lets a written peak angle overrule the target, and says so', async () => {
    const report = await reportOf(shaped(), OPTICS, requiring('peak_angle: 40 deg ± 2 deg'));
    expect(report.ok).toBe(true);
    expect(findingOf(report, 'target-peak-missed').message).toContain('"peak_angle: 40 deg ± 2 deg"');
  });

  it('warns of a hole that a requirement forces on it', async () => {
    const design = await designOf(shaped(), OPTICS, requiring('nadir_gain < -12 dBi', 'nadir_delta < 40 dB'));
    expect(design.findings.map(({ code }) => code)).toEqual(['deep-hole']);
  });
});
