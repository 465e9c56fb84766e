import { describe, expect, it } from 'vitest';
import { heightAt, radiusOf } from '../../server/src/geometry/profile';
import { depthOf, rimAngle, samplePoints, splineThrough, traceRays } from '../../server/src/geometry/profile-survey';
import { pointsProfile } from '../../server/src/antennas/reflectors/points';
import { fitPolynomial } from '../../server/src/antennas/reflectors/polynomial';
import { tableProfile } from '../../server/src/antennas/reflectors/kinds/table';
import { toDegrees, toRadians, wavelength } from '../../server/src/model/units';
import { evenBreaks } from '../../server/src/numeric/quadrature';
import { BUILT, codesOf, OPTICS, reportOf } from '../assessment/support';
import { testEngine } from '../support/engine';
import { designOf, designWith, HORN, patternGap, printedPolynomial, PUBLISHED } from './support';

const LAMBDA = wavelength(8e9);
const MICROMETRE = 1e-6;

const profileOf = async (...parts) => (await designOf(...parts)).profile;
const rays = (anglesDeg, rest = '') =>
  `reflector rays { distance: 15 cm; exit_angles: [${anglesDeg.map((angle) => `${angle} deg`).join(', ')}]; ${rest} }`;
const ISOFLUX_RAYS = rays([0, 38, 58, 65, 66]);
const largestGap = (profile, exact) =>
  Math.max(...evenBreaks(0, radiusOf(profile), 997).map((rho) => Math.abs(heightAt(profile, rho) - exact(rho))));

describe('ray synthesis', () => {
  it('gives a plane when each ray leaves at the angle at which it came', async () => {
    const profile = await profileOf(rays([0, 55]));
    expect(largestGap(profile, () => 0)).toBeLessThan(MICROMETRE);
    expect(Math.abs(radiusOf(profile) - 0.15 * Math.tan(toRadians(55)))).toBeLessThan(MICROMETRE);
  });

  it.each(['', 'diameter: 90 cm'])('gives a paraboloid when all rays leave toward nadir (%s)', async (rim) => {
    const profile = await profileOf(rays([0, 0, 0], rim));
    expect(largestGap(profile, (rho) => rho ** 2 / (4 * 0.15))).toBeLessThan(MICROMETRE);
    expect(radiusOf(profile)).toBeCloseTo(rim ? 0.45 : 2 * 0.15 * Math.tan(toRadians(55 / 2)), 7);
  });

  it('sends the rays where they were told to go', async () => {
    const exits = traceRays(await profileOf(ISOFLUX_RAYS), 0.15, 5).map(({ exitAngle }) => toDegrees(exitAngle));
    [0, 38, 58, 65, 66].forEach((wanted, ray) => expect(exits[ray]).toBeCloseTo(wanted, 5));
  });
});

describe("the paper's tables", () => {
  it.each(PUBLISHED)('match an independent solution at $distance_cm cm and $target_peak_deg°', async (row) => {
    const reflector = `reflector table { distance: ${row.distance_cm} cm; target_peak: ${row.target_peak_deg} deg }`;
    const [pattern] = (await reportOf(reflector, OPTICS)).patterns;
    expect(Math.abs(pattern.peakGainDbi - row.po_peak_gain_dbi)).toBeLessThan(0.1);
    expect(Math.abs(pattern.peakAngleDeg - row.po_peak_angle_deg)).toBeLessThan(0.3);
  });

  it.each([0.15, 0.2])('keep the rim on the 55° ray between rows at %s m', (distance) => {
    for (let peak = 30; peak <= 70; peak += 2.5) {
      expect(toDegrees(rimAngle(tableProfile(distance, toRadians(peak)), distance))).toBeCloseTo(55, 0.7);
    }
  });

  it('put the peak between those of the rows on either side', async () => {
    const [pattern] = (await reportOf('reflector table { distance: 15 cm; target_peak: 55 deg }', OPTICS)).patterns;
    expect(Math.abs(pattern.peakAngleDeg - (51.2 + 62.1) / 2)).toBeLessThan(1.5);
  });
});

describe('closed forms and points', () => {
  it('end where the illuminator is 10 dB down, or at the edge angle', async () => {
    expect(radiusOf(await profileOf('reflector flat { distance: 10 cm }'))).toBeCloseTo(
      0.1 * Math.tan(toRadians(55)),
      9,
    );
    const dish = await profileOf('reflector parabolic { distance: 10 cm; edge_angle: 90 deg }');
    expect(radiusOf(dish)).toBeCloseTo(0.2, 9);
    expect(depthOf(dish)).toBeCloseTo(0.1, 9);
  });

  it('read the same curve from a list and from a file', async () => {
    const engine = testEngine({ 'dish.csv': 'rho (mm),z (mm)\n0,0\n100,-20\n200,-45\n300,-60\n' });
    const listed =
      'reflector points { distance: 15 cm; unit: mm; points: [[0, 0], [100, -20], [200, -45], [300, -60]] }';
    const { profile } = await designWith(engine, 'reflector points { distance: 15 cm; path: "dish.csv" }');
    const expected = await profileOf(listed);
    expect(largestGap(profile, (rho) => heightAt(expected, rho))).toBeLessThan(1e-12);
    expect(heightAt(profile, 0.2)).toBeCloseTo(-0.045, 12);
  });

  it.each([BUILT, ISOFLUX_RAYS, rays([0, 70, 20, 70])])(
    'are sampled so that a spline rebuilds %s',
    async (reflector) => {
      const profile = await profileOf(reflector);
      const rebuilt = splineThrough(samplePoints(profile, LAMBDA));
      expect(largestGap(rebuilt, (rho) => heightAt(profile, rho))).toBeLessThan(2e-5 * LAMBDA);
    },
  );
});

describe('the fifth-order fit', () => {
  it('gives a published row back as it was printed', () => {
    expect(fitPolynomial(tableProfile(0.15, toRadians(60)), LAMBDA)).toMatchObject({
      coefficients: [-0.006, -0.0478, 0.003244, -9.13e-5, 9.62e-7],
      radiusCm: 30.29,
      fits: true,
    });
  });

  it('is not said to fit where λ/100 would still change the pattern', async () => {
    const report = await reportOf(rays([0, 25, 40, 47, 50]), OPTICS);
    expect(report.geometry.polynomial.maxErrorMm).toBeLessThan((1000 * LAMBDA) / 100);
    expect(patternGap(report, await reportOf(printedPolynomial(report), OPTICS), 15)).toBeGreaterThan(0.02);
    expect(report.geometry.polynomial.fits).toBe(false);
  });
});

describe('impossible geometry', () => {
  const polynomial = (rest) => `reflector polynomial { distance: 15 cm; unit: cm; ${rest} }`;

  it.each([
    ['rays-never-close', 'reflector.exit_angles', [rays([0, 100, 130])]],
    ['rays-never-close', 'reflector.exit_angles', [rays([179.5, 179.5], 'diameter: 60 cm')]],
    [
      'rays-never-close',
      'reflector',
      ['reflector shaped { distance: 15 cm; target_peak: 70 deg; edge_angle: 120 deg }'],
    ],
    ['profile-shadows-itself', 'reflector.coefficients', [polynomial('radius: 30 cm; coefficients: [0, -0.1]')]],
    ['reflector-touches-illuminator', 'reflector.distance', [polynomial('radius: 30 cm; coefficients: [8]')]],
    [
      'reflector-touches-illuminator',
      'reflector.distance',
      [HORN.replace('}', '; phase_center: 10 mm }'), 'reflector flat { distance: 15 mm; diameter: 30 cm }'],
    ],
    ['rim-not-reached', 'reflector', ['reflector flat { distance: 15 cm; edge_angle: 95 deg }']],
    ['rim-not-reached', 'reflector', [polynomial('coefficients: [0, -0.1]')]],
    ['rim-undefined', 'reflector', ['illuminator dipoles {}', 'reflector flat { distance: 15 cm }']],
    [
      'reflector-too-large',
      'reflector.diameter',
      ['reflector shaped { distance: 15 cm; target_peak: 60 deg; diameter: 60 m }'],
    ],
    ['reflector-too-large', 'reflector', ['reflector shaped { distance: 15 m; target_peak: 60 deg }']],
    ['reflector-too-large', 'reflector', [polynomial('radius: 30 cm; coefficients: [0, 0, 0, 0, 1e3]')]],
  ])('is refused as %s at %s: %s', async (code, at, parts) => {
    await expect(designOf(...parts)).rejects.toMatchObject({ finding: { code, at } });
  });

  it.each([
    ['too-few-points', [[0, 0]]],
    [
      'repeated-point',
      [
        [0, 0],
        [0.1, 0],
        [0.1, 0.01],
      ],
    ],
    [
      'unsorted-points',
      [
        [0, 0],
        [0.2, 0],
        [0.1, 0],
      ],
    ],
    [
      'points-miss-vertex',
      [
        [0.01, 0],
        [0.2, 0],
      ],
    ],
    [
      'points-miss-vertex',
      [
        [0, 0.05],
        [0.2, 0],
      ],
    ],
  ])('has bad points refused as %s', (code, points) => {
    expect(() => pointsProfile(points, LAMBDA, 'reflector.points')).toThrow(
      expect.objectContaining({ finding: expect.objectContaining({ code }) }),
    );
  });

  it('gets a warning where rays meet the surface twice, unless full wave follows them', async () => {
    const trap = rays([0, 110, 0], 'edge_angle: 40 deg');
    expect(codesOf((await designOf(trap, OPTICS)).findings)).toEqual(['second-reflection']);
    expect((await designOf(trap)).findings).toEqual([]);
    expect((await designOf(BUILT, OPTICS)).findings).toEqual([]);
  });
});
