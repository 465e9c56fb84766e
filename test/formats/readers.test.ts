import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FormatError } from '../../server/src/formats/error';
import { describeInspection, inspectPatternFile } from '../../server/src/formats/inspect';
import { encodeText } from '../../server/src/formats/text';
import { LIMITS } from '../../server/src/model/limits';
import * as files from './feed';
import { bytes, DIRECTIVITY_DBI, feed, range, shape, SIGNED_GRID } from './feed';
import { gainDbi, illuminatorFrom, refusal } from './support';

const source = feed('elliptical', { offset: 0.4 });
const pair = (basis) => (theta, phi) => source(theta, phi)[basis];
const leftFirst = (basis) => (theta, phi) => source(theta, phi)[basis].reverse();
const latitudes = { thetas: range(-90, 90, 5), phis: range(-180, 175, 5) };
const fullTurn = { thetas: range(0, 355, 5), phis: range(0, 180, 5) };
const cst = files.cstFile;

// Name, format, content, the frequency that it states, and whether it states gain.
const SAVED = [
  ['θ and φ cuts', 'ticra-cut', files.cutFile(source), null, true],
  ['circular cuts through the axis', 'ticra-cut', files.cutFile(source, SIGNED_GRID, { icomp: 2 }), null, true],
  [
    'three Ludwig-3 half cuts',
    'ticra-cut',
    files.cutFile(source, { ...files.GRID, phis: [0, 45, 90] }, { icomp: 3 }),
    null,
    true,
  ],
  [
    'cuts with blank titles and a third component',
    'ticra-cut',
    files.cutFile(source, files.GRID, { title: '', extra: ' 0 0' }),
    null,
    true,
  ],
  [
    'cuts whose titles are numbers',
    'ticra-cut',
    files.cutFile(source, files.GRID, { title: '0 1 5 0 1 1 2' }),
    null,
    true,
  ],
  ['cuts with Fortran exponents', 'ticra-cut', files.cutFile(source).replace(/(\d)e/g, '$1D'), null, true],
  ['conical cuts', 'ticra-cut', files.conicalCutFile(source), null, true],
  ['.ffs', 'cst-ffs', files.ffsFile({ 8e9: source }), 8e9, true],
  ['.ffd', 'hfss-ffd', files.ffdFile(source), 8e9, true],
  ['.ffd without a frequency', 'hfss-ffd', files.ffdFile(source, SIGNED_GRID, []), null, true],
  ['.ffe', 'feko-ffe', files.ffeFile(source), 8e9, true],
  ['NEC', 'nec-output', files.necFile(source), 8e9, true],
  ['CST in dBi', 'cst-ascii', cst(pair('spherical'), ['Theta', 'Phi']), null, true],
  [
    'CST with decimal commas',
    'cst-ascii',
    cst(pair('spherical'), ['Theta', 'Phi']).replace(/(\d)\./g, '$1,'),
    null,
    true,
  ],
  [
    'CST in linear power',
    'cst-ascii',
    cst(pair('ludwig'), ['Horiz', 'Verti'], { unit: '', grid: SIGNED_GRID }),
    null,
    true,
  ],
  [
    'CST in volts, circular',
    'cst-ascii',
    cst(leftFirst('circular'), ['Left', 'Right'], { quantity: 'V', unit: 'V' }),
    null,
    false,
  ],
  [
    'CST circular, Ludwig-3 phase',
    'cst-ascii',
    cst(leftFirst('ludwigCircular'), ['Left', 'Right'], { grid: SIGNED_GRID }),
    null,
    true,
  ],
  [
    'CST on elevation and azimuth',
    'cst-ascii',
    cst(files.ludwig2(source, false), ['Azimu', 'Eleva'], { grid: latitudes, angles: ['Elev.', 'Azim.'] }),
    null,
    true,
  ],
  [
    'CST on α and ε',
    'cst-ascii',
    cst(files.ludwig2(source, true), ['Alpha', 'Epsil'], { grid: fullTurn, angles: ['Alpha', 'Epsi.'] }),
    null,
    true,
  ],
  ['HFSS report', 'hfss-csv', files.hfssFile(source), 8e9, true],
  [
    'HFSS report with θ to 360°',
    'hfss-csv',
    files.hfssFile(source, { thetas: range(0, 360, 5), phis: range(0, 150, 30) }),
    8e9,
    true,
  ],
  ['NSI2000', 'nsi2000', files.nsiFile(source), 8e9, false],
];

describe.each(SAVED)('one feed, saved as %s', (_, format, content, frequency, calibrated) => {
  test('is inspected with its level, direction and hand', () => {
    const inspection = inspectPatternFile(bytes(content));
    expect(inspection).toMatchObject({ format, notes: [] });
    expect(inspection.patterns).toMatchObject([
      { frequency_hz: frequency, calibrated, peak_theta_deg: 0, polarization: 'lhcp' },
    ]);
    const [{ peak_dbi, directivity_dbi, axial_ratio_db }] = inspection.patterns;
    if (calibrated) expect(peak_dbi).toBeCloseTo(DIRECTIVITY_DBI, 2);
    expect(directivity_dbi).toBeCloseTo(DIRECTIVITY_DBI, 2);
    expect(axial_ratio_db).toBeCloseTo(20 * Math.log10(0.8 / 0.6), 2);
  });

  test('gives the illuminator of the closed form', async () => {
    const illuminator = await illuminatorFrom(content);
    const { field } = await illuminator.solve(8e9);
    expect(illuminator.phaseCenter).toBeCloseTo((0.4 * 299792458) / 8e9, 5);
    for (const theta of [0, 17, 52]) {
      // The hands of 0.8 x̂ + 0.6j ŷ are (0.8 ± 0.6)/√2.
      expect(gainDbi(field, 'lhcp', theta, 40)).toBeCloseTo(20 * Math.log10((1.4 / Math.SQRT2) * shape(theta)), 2);
      expect(gainDbi(field, 'rhcp', theta, 40)).toBeCloseTo(20 * Math.log10((0.2 / Math.SQRT2) * shape(theta)), 1);
    }
  });

  test('reads the same in UTF-16 with Windows line ends', () => {
    const resaved = encodeText(content.replaceAll('\n', '\r\n'), 'utf-16le-bom');
    expect(inspectPatternFile(resaved)).toEqual(inspectPatternFile(bytes(content)));
  });

  test('is refused when cut short', () => {
    const error = refusal(() => inspectPatternFile(bytes(content.slice(0, Math.floor(0.81 * content.length)))));
    expect(error).toMatchObject({ code: 'file-cut-short', line: expect.any(Number) });
  });
});

describe('bad files', () => {
  const inspect = (text, hints = {}) => refusal(() => inspectPatternFile(bytes(text), hints));
  const withLine = (text, number, line) =>
    text
      .split('\n')
      .with(number - 1, line)
      .join('\n');

  test.each([
    ['.cut', files.cutFile(source)],
    ['.ffs', files.ffsFile({ 8e9: source })],
    ['.ffd', files.ffdFile(source)],
    ['.ffe', files.ffeFile(source)],
  ])('a damaged row of %s is named by its line', (_, content) => {
    expect(inspect(withLine(content, 30, '1 2 NaN 4'))).toMatchObject({ code: 'file-malformed', line: 30 });
  });

  test('a last number that has lost its exponent is not misread', () => {
    expect(inspect(files.ffdFile(source).replace(/e[-+]\d+\n$/, '')).message).toMatch(/last number is incomplete/);
  });

  test('a count that no memory could hold is refused before any is taken', () => {
    expect(inspect('0 180 2000000\n0 360 2000000\n1 0 0 0\n').code).toBe('file-cut-short');
  });

  test('a file past the limit is refused unread', () => {
    expect(refusal(() => inspectPatternFile(new Uint8Array(LIMITS.dataFileBytes + 1))).code).toBe('file-too-large');
  });

  test.each([
    ['', /empty/],
    ['PK\x03\x04rest', /Save the sheet as CSV/],
    ['Dear colleague,\nthe pattern follows.\n', /neither a known format nor a table/],
    ['title\n0 1 2 0 4 1 2\n1 0 0 0\n1 0 0 0\n', /ICOMP 4/],
    ['title\n0 1 2 0 1 1 2\n0 0 0 0\n0 0 0 0\n', /zero in every direction/],
    ['##File Type: Electric near field\n', /no far field/],
    [files.ffeFile(source).replaceAll('Gain(', 'RCS('), /radar cross section/],
    ['NUMERICAL ELECTROMAGNETICS CODE\nRUN TIME = 1\n', /RP card/],
  ])('what is no pattern is named for what it is (%#)', (content, message) => {
    expect(inspect(content).message).toMatch(message);
  });

  test('no damage ends in anything but a result or a FormatError', () => {
    const small = { thetas: range(0, 180, 45), phis: range(0, 270, 90) };
    const contents = [files.cutFile, files.ffdFile, files.ffeFile, files.necFile, files.hfssFile].map((write) =>
      write(source, small),
    );
    contents.push(
      files.ffsFile({ 8e9: source }, small),
      cst(pair('spherical'), ['Theta', 'Phi'], { grid: small }),
      'angle;dBi\n0;1,5\n20;1\n40;-3\n',
    );
    const insert = fc.constantFrom('', '\n', ' ', '-', '0', '1e308', '-1', ',', ';', '"', 'x', '.', '99999999999');
    fc.assert(
      fc.property(fc.constantFrom(...contents), fc.nat(), fc.nat(12), insert, (content, place, length, text) => {
        const at = place % (place % 2 ? content.length : Math.min(400, content.length));
        try {
          const { patterns } = inspectPatternFile(bytes(content.slice(0, at) + text + content.slice(at + length)));
          expect(patterns.flatMap(Object.values).flat().filter(Number.isNaN)).toEqual([]);
        } catch (error) {
          if (!(error instanceof FormatError)) throw error;
        }
      }),
      { seed: 6, numRuns: 1000 },
    );
  });
});

describe('frequencies', () => {
  const twoSets = bytes(files.cutFile(source) + files.cutFile(feed('rhcp')));
  const frequenciesOf = (content, frequencies) =>
    inspectPatternFile(content, { frequencies }).patterns.map((pattern) => [
      pattern.frequency_hz,
      pattern.polarization,
    ]);

  test('label the sets of a file that states none', () => {
    expect(frequenciesOf(twoSets, [8e9, 9e9])).toEqual([
      [8e9, 'lhcp'],
      [9e9, 'rhcp'],
    ]);
    expect(refusal(() => frequenciesOf(twoSets, [8e9])).field).toBe('frequencies');
  });

  test('pick from a file that states them', () => {
    const content = bytes(files.ffsFile({ 8e9: source, 9e9: feed('rhcp') }));
    expect(frequenciesOf(content, [9e9])).toEqual([[9e9, 'rhcp']]);
    expect(refusal(() => frequenciesOf(content, [7e9])).message).toMatch(/no pattern at 7 GHz; it holds 8 GHz, 9 GHz/);
  });
});

test('an inspection reads as text', () => {
  const text = describeInspection(inspectPatternFile(bytes(files.ffdFile(source))));
  expect(text).toMatch(/^HFSS far-field data, 1 pattern\n\n8 GHz\n/);
  expect(text).toMatch(/peak +9\.54 dBi at θ 0°.*\n.*\n +polarization +lhcp, axial ratio 2\.50 dB/);
});
