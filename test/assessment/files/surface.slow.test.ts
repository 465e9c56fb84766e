import { describe, expect, test } from 'vitest';
import { assess, assessWithFields } from '../../../server/src/assessment/assess';
import { gapsByCut } from '../../support/cut-gaps';
import { testEngine } from '../../support/engine';
import { OVAL_DISH, PAPER_DISH, scanCsv, TURN, VERTEX } from '../../support/scan';
import { codesOf, edited, IDEAL, OPTICS, readProjectFile, requiring, specOf, textOf } from '../support';

const OVAL = readProjectFile('test/reference/oval-dish.isoflux');
const scanned = (fields = '') =>
  OVAL.replace(/reflector polynomial[^]*/, `reflector points { distance: 75 mm; path: "scan.csv"; ${fields} }`);
const BY_OPTICS = (fields = '') =>
  textOf(
    IDEAL,
    OPTICS,
    requiring('peak_gain > 5 dBi'),
    `reflector points { distance: 15 cm; path: "scan.csv"; ${fields} }`,
  );
const reportOn = (text, scan, files = {}) => assess(specOf(text), testEngine({ 'scan.csv': scanCsv(scan), ...files }));
const aboutSurface = ({ findings }) => findings.filter(({ code }) => /^(surface|file)-/.test(code));

// The reference is good to about 0.15 dB; test/reference/README.md gives its origin.
test.each([
  { count: 20_000, noise: 0.1, strays: 200 },
  { count: 3000, noise: 0.05, seed: 2 },
  { count: 720, spokes: 12, noise: 0.05 },
])('a tilted, offset scan of the oval dish gives its pattern in every cut: %o', async (scan) => {
  const { report, fields } = await assessWithFields(
    specOf(scanned()),
    testEngine({ 'scan.csv': scanCsv({ ...OVAL_DISH, ...scan }) }),
  );
  const { rms, most } = gapsByCut(fields.antenna[0], 'oval-dish');
  console.log('GAP', rms, most);
  expect(rms).toBeLessThan(0.2);
  expect(most).toBeLessThan(0.6);
  expect(report.surface).toMatchObject({
    vertexMm: VERTEX.map((value) => expect.closeTo(value, 0)),
    tiltDeg: expect.closeTo((Math.hypot(...TURN) * 180) / Math.PI, 1),
    ovalityMm: expect.closeTo(1.5, 1),
    // The rms of a (ρ/R)² cos 2φ over the disc is a/√6.
    asymmetryMm: expect.closeTo(1.5 / Math.sqrt(6), 1),
    error: { against: 'fit' },
  });
});

describe('the error is mapped against the design', () => {
  const bowed = { ...PAPER_DISH, profile: (rho) => -0.1 * rho + 2 * (rho / 302.9) ** 2 };
  test.each([
    [
      'design.isoflux',
      textOf(IDEAL, 'reflector polynomial { distance: 15 cm; radius: 302.9 mm; unit: mm; coefficients: [-0.1] }'),
    ],
    ['design.csv', 'rho_mm,z_mm\n0,0\n302.9,-30.29'],
  ])('in %s', async (path, content) => {
    const report = await reportOn(BY_OPTICS(`design: "${path}"`), bowed, { [path]: content });
    // a (ρ/R)² has the mean a/2, and about that the rms a/√12.
    expect(report.surface.error).toMatchObject({
      against: 'design',
      rmsMm: expect.closeTo(2 / Math.sqrt(12), 1),
      leastMm: expect.closeTo(-1, 1),
      mostMm: expect.closeTo(1, 1),
    });
    expect(aboutSurface(report)).toEqual([]);
  });

  test('whose rim, if it lies elsewhere, is offered', async () => {
    const [text, files] = [BY_OPTICS('design: "d.csv"'), { 'd.csv': 'rho_mm,z_mm\n0,0\n310,-31' }];
    const [finding] = aboutSurface(await reportOn(text, bowed, files));
    expect(finding.code).toBe('surface-rim');
    expect((await reportOn(edited(text, finding.remedies[0].edits), bowed, files)).geometry.diameterMm).toBeCloseTo(
      620,
      6,
    );
  });

  test('and without it the verdict stands', async () => {
    const report = await reportOn(BY_OPTICS('design: "absent.csv"'), PAPER_DISH);
    expect(report.ok).toBe(true);
    expect(aboutSurface(report)).toMatchObject([
      { code: 'file-unreadable', severity: 'warning', at: 'reflector.design' },
    ]);
  });
});

test('physical optics, which cannot follow an oval, gives it no tick', async () => {
  const report = await reportOn(BY_OPTICS(), { ...PAPER_DISH, warp: OVAL_DISH.warp });
  expect(report.requirements).toMatchObject([{ status: 'unchecked' }]);
  expect(codesOf(report.findings)).toContain('parts-not-modelled');
});

test('a surface that is upside down is warned of, and the fix turns it over', async () => {
  const scan = { ...PAPER_DISH, turn: [Math.PI, 0, 0] };
  const [finding] = aboutSurface(await reportOn(BY_OPTICS(), scan));
  expect(finding.code).toBe('surface-concave');
  const [over, kept] = await Promise.all(
    finding.remedies.map(({ edits }) => reportOn(edited(BY_OPTICS(), edits), scan)),
  );
  // That of the polynomial itself, by physical optics.
  expect(over.patterns[0].peakGainDbi).toBeCloseTo(8.4, 1);
  expect([over, kept].flatMap(aboutSurface)).toEqual([]);
});

test.each([
  ['a hole', { isSeen: (x, y) => Math.hypot(x, y) > 30 }, 'surface-gap', /within 3[01]\b/],
  ['a missing half', { isSeen: (_, y) => y > 0 }, 'surface-gap', /over 180/],
  [
    'a square outline',
    { isSeen: (x, y) => Math.max(Math.abs(x), Math.abs(y)) < 214 },
    'surface-gap',
    /some directions/,
  ],
  ['many strays', { strays: 300 }, 'surface-strays', /of 2300 points/],
  // By Ruze, 0.5 mm rms at 37.5 mm costs 0.12 dB.
  ['much scatter', { noise: 0.5, spokes: 20 }, 'surface-smoothed', /about 0\.1[123] dB/],
  ['few points near the axis', { noise: 0.3, count: 200 }, 'surface-vertex', /only to ±/],
])('%s is warned of', async (_, change, code, message) => {
  const findings = aboutSurface(await reportOn(BY_OPTICS(), { ...PAPER_DISH, ...change }));
  expect(findings).toContainEqual(
    expect.objectContaining({ code, severity: 'warning', message: expect.stringMatching(message) }),
  );
});
