import { beforeAll, describe, expect, test } from 'vitest';
import { ExportError } from '../../server/src/exports';
import { inspectPatternFile } from '../../server/src/formats/inspect';
import { solved, textOf } from './support';

const REFLECTOR = `reflector polynomial {
  distance: 15 cm; radius: 20 cm; unit: cm; coefficients: [-0.0060, -0.0478, 0.003244, -9.13e-5, 9.62e-7]
}`;
const CAVITY = 'cavity_diameter: 30 mm; cavity_depth: 10 mm; mouth_diameter: 44 mm; flare_length: 15 mm';
const antenna = (illuminator, method, rest = REFLECTOR) => `name: "=1+1, freq 3 GHz"
  frequency: 8 GHz; bandwidth: 100 MHz
  solver { method: ${method} }
  illuminator ${illuminator}
  ${rest}`;

/** The largest difference in either hand, on the mean and at the worst azimuths, within 20 dB of the peak. */
function largestDifferenceDb(expected, actual) {
  expect(actual.patterns.map(({ frequencyHz }) => frequencyHz)).toEqual(
    expected.patterns.map(({ frequencyHz }) => frequencyHz),
  );
  const curves = ({ rhcpDbi, lhcpDbi, spread }) => [
    rhcpDbi,
    lhcpDbi,
    spread?.minDbi ?? rhcpDbi,
    spread?.maxDbi ?? rhcpDbi,
  ];
  const differences = expected.patterns.flatMap((pattern, index) => {
    const others = curves(actual.patterns[index]);
    expect(actual.patterns[index].thetaDeg).toEqual(pattern.thetaDeg);
    return curves(pattern).flatMap((curve, which) =>
      curve.map((gain, i) => (gain > pattern.peakGainDbi - 20 ? Math.abs(gain - others[which][i]) : 0)),
    );
  });
  return Math.max(...differences);
}

// A file holds a far field and no metal, so an illuminator with a body is compared by physical optics.
describe.each([
  ['ideal { beamwidth: 110 deg }', 'full_wave'],
  [`dipoles { height: 8 mm; ${CAVITY} }`, 'physical_optics'],
  [`helix { turns: 4; helix_diameter: 12 mm; ${CAVITY} }`, 'physical_optics'],
])('the illuminator %s, exported and read back', (illuminator, method) => {
  let original;
  beforeAll(async () => {
    original = await solved(antenna(illuminator, method));
  });

  test.each(['cut', 'ffd', 'csv'])('as .%s gives the same antenna to 0.05 dB', async (extension) => {
    const feed = original.exported(extension, { what: 'illuminator' });
    const { report } = await solved(antenna('file { path: "feed" }', method), { feed });
    expect(largestDifferenceDb(original.report, report)).toBeLessThan(0.05);
    expect(report.patterns[0].axialRatioDb).toBeCloseTo(original.report.patterns[0].axialRatioDb, 1);
  });

  test('as .ant has the gain of its own hand in every direction', () => {
    const [{ peak_dbi, theta_range_deg }] = inspectPatternFile(
      original.exported('ant', { what: 'illuminator' }),
    ).patterns;
    const { patterns, hand } = original.report.illuminator;
    const centre = patterns.find(({ frequencyHz }) => frequencyHz === 8e9);
    expect(peak_dbi).toBeCloseTo(Math.max(...(centre.spread?.maxDbi ?? centre[`${hand}Dbi`])), 1);
    expect(theta_range_deg).toEqual([0, 180]);
  });
});

describe('the antenna', () => {
  const IDEAL = 'ideal { beamwidth: 110 deg }';
  let original;
  beforeAll(async () => {
    original = await solved(antenna(IDEAL, 'physical_optics'));
  });

  test("as .ant is STK's symmetric pattern of the wanted hand at the centre", () => {
    const [stamp, kind, , count, , ...rows] = textOf(original.exported('ant')).trim().split('\n');
    expect([stamp, kind, count]).toEqual(['stk.v.11.0', 'SymmetricPattern', `NumberOfPoints ${rows.length}`]);
    const centre = original.report.patterns.find(({ frequencyHz }) => frequencyHz === 8e9);
    expect(rows[0].split(' ').map(Number)).toEqual([0, expect.closeTo(centre.nadirGainDbi, 3)]);
    expect(inspectPatternFile(original.exported('ant')).patterns[0].peak_dbi).toBeCloseTo(centre.peakGainDbi, 1);
  });

  test.each(['cut', 'ffd', 'csv'])('as .%s differs in nothing from its own prediction', async (extension) => {
    const pattern = original.exported(extension, { what: 'pattern' });
    const frequencies = inspectPatternFile(pattern).patterns.map(({ frequency_hz }) => frequency_hz);
    expect(frequencies).toEqual(original.report.patterns.map(({ frequencyHz }) => expect.closeTo(frequencyHz, -1)));
    const { report } = await solved(
      antenna(IDEAL, 'physical_optics', `${REFLECTOR}\ncompare "self" { path: "pattern" }`),
      { pattern },
    );
    const nothing = expect.closeTo(0, 1.7);
    expect(report.comparisons).toMatchObject([
      { peakGainDifferenceDb: nothing, peakAngleDifferenceDeg: nothing, rmsDifferenceDb: nothing },
    ]);
  });

  test('rebuilt from its profile as CSV has the same pattern', async () => {
    const points = 'reflector points { distance: 15 cm; path: "profile" }';
    const { report } = await solved(antenna(IDEAL, 'physical_optics', points), { profile: original.exported('csv') });
    expect(largestDifferenceDb(original.report, report)).toBeLessThan(0.02);
  });

  test('has no text of the spec in a CSV, where it could be a formula', () => {
    for (const what of ['reflector', 'pattern', 'illuminator']) {
      expect(textOf(original.exported('csv', { what }))).toMatch(/^[a-z_,]+\n[-\d.,e\n]+$/);
    }
  });

  test('is drawn as SVG and HTML', () => {
    expect(textOf(original.exported('.SVG', { what: 'profile' }))).toMatch(/^<\?xml.*\n<svg/);
    expect(textOf(original.exported('html'))).toContain('1.2.3');
  });

  test.each([
    ['pdf', {}, /no \.pdf export.*\.stl/],
    ['stl', { what: 'pattern' }, /cannot hold "pattern"/],
    ['stl', { thickness: 0 }, /cannot be 0 mm thick/],
    ['step', { thickness: 0.002 }, /no thickness/],
    ['svg', { what: 'vswr' }, /needs/],
  ])('refuses .%s with %o', (extension, options, message) => {
    expect(() => original.exported(extension, options)).toThrow(ExportError);
    expect(() => original.exported(extension, options)).toThrow(message);
  });
});
