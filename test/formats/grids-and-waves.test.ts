/** TICRA's grids and spherical waves, STK's and MVG's files, and formats that are refused by their names. */
import { describe, expect, test } from 'vitest';
import { inspectPatternFile } from '../../server/src/formats/inspect';
import { readPatternFile } from '../../server/src/formats/read-pattern';
import { bytes, cutFile, decibels, DIRECTIVITY_DBI, feed, GRID, range, shape } from './feed';
import { refusal } from './support';

const RAD = Math.PI / 180;
const { sin, cos } = Math;
const text = (...lines) => `${lines.flat(4).join('\n')}\n`;
const read = (content) => readPatternFile(bytes(content));

/** Lopsided in x and in y, so that a mirrored or transposed grid shows. */
const taper = (theta, phi) => shape(theta) * (1 + 0.3 * sin(theta * RAD) * cos((phi - 30) * RAD));
const source = feed('elliptical', { offset: 0.2, taper });

function expectField({ theta, phi, field }, expectedAt, tolerance) {
  const misses = [...theta].flatMap((angle, i) =>
    ['rhcp', 'lhcp'].map((hand, index) => {
      const { re, im } = expectedAt(angle, phi[i]).circular[index];
      return Math.hypot(field[hand].re[i] - re, field[hand].im[i] - im);
    }),
  );
  expect(misses.reduce((a, b) => Math.max(a, b))).toBeLessThan(tolerance);
}

describe('a TICRA grid', () => {
  /** The unit vector of (X, Y) by IGRID, from the documentation of python-graspfile. */
  const DIRECTIONS = {
    1: (u, v) => [u, v, Math.sqrt(1 - u * u - v * v)],
    4: (az, el) => [-sin(az * RAD) * cos(el * RAD), sin(el * RAD), cos(az * RAD) * cos(el * RAD)],
    5: (az, el, theta = Math.hypot(az, el)) => [
      (-az * sin(theta * RAD)) / theta || 0,
      (el * sin(theta * RAD)) / theta || 0,
      cos(theta * RAD),
    ],
    6: (az, el) => [-sin(az * RAD), cos(az * RAD) * sin(el * RAD), cos(az * RAD) * cos(el * RAD)],
    9: (az, el) => [sin(az * RAD) * cos(el * RAD), sin(el * RAD), cos(az * RAD) * cos(el * RAD)],
    10: (az, el) => [sin(az * RAD), cos(az * RAD) * sin(el * RAD), cos(az * RAD) * cos(el * RAD)],
  };
  function gridFile(
    kind,
    icomp,
    xs,
    ys,
    { isSparse = false, header = ['FREQUENCIES [GHz]:', ' 0.8E+01'], sets = 1 } = {},
  ) {
    const row = (x, y) => {
      const [u, v, w] = DIRECTIONS[kind]?.(x, y) ?? [];
      const angles = kind === 7 ? [y, x] : [Math.acos(w) / RAD, Math.atan2(v + 0, u + 0) / RAD];
      const components = ['spherical', 'ludwigCircular', 'ludwig'][icomp - 1];
      const field = source(...angles)[components];
      return field.map(({ re, im }) => `${re} ${im}`).join(' ');
    };
    const rows = ys.map((y) => {
      const held = isSparse ? xs.filter((x) => Math.hypot(x, y) < 0.99) : xs;
      return [isSparse ? `${Math.max(1, xs.indexOf(held[0]) + 1)} ${held.length}` : [], held.map((x) => row(x, y))];
    });
    const set = [`${xs[0]} ${ys[0]} ${xs.at(-1)} ${ys.at(-1)}`, `${xs.length} ${ys.length} ${+isSparse}`, rows];
    return text(
      'Field data in grid',
      header,
      '++++',
      1,
      `${sets} ${icomp} 2 ${kind}`,
      Array(sets).fill('0 0'),
      Array(sets).fill(set).flat(),
    );
  }
  const sphere = (icomp, options = {}) => gridFile(7, icomp, range(0, 360, 30), range(0, 180, 10), options);

  test.each([1, 2, 3])('on θ and φ, with ICOMP %d', (icomp) => {
    const { format, patterns, notes } = read(sphere(icomp));
    expect([format.name, patterns[0].frequency, notes]).toEqual(['ticra-grd', 8e9, []]);
    expectField(patterns[0], source, 1e-9);
  });

  test.each([
    [4, 1],
    [5, 2],
    [6, 1],
    [9, 3],
    [10, 1],
  ])('of IGRID %d and ICOMP %d is resampled as far as it reaches', (kind, icomp) => {
    const [pattern] = read(gridFile(kind, icomp, range(-40, 40, 4), range(-36, 36, 4))).patterns;
    expect(pattern.theta.at(-1)).toBe(36);
    expectField(pattern, source, 1e-3);
  });

  test('of u and v, with rows that end at the horizon', () => {
    const nodes = range(-25, 25, 1).map((index) => index / 25);
    const [pattern] = read(gridFile(1, 1, nodes, nodes, { isSparse: true })).patterns;
    expect(pattern.theta.at(-1)).toBeGreaterThan(55);
    expectField(pattern, source, 2e-3);
  });

  test.each([
    [['FREQUENCIES [MHz]:', '7900 8000', '8100']],
    [['FREQUENCY: start_frequency: 7.9 GHz, end_frequency: 8.1 GHz, number_of_frequencies: 3']],
  ])('has a set for each frequency (%#)', (header) => {
    expect(read(sphere(1, { header, sets: 3 })).patterns.map(({ frequency }) => frequency)).toEqual([
      7.9e9, 8e9, 8.1e9,
    ]);
  });

  test('is refused when cut short', () => {
    expect(refusal(() => read(sphere(1).slice(0, -500))).code).toBe('file-cut-short');
  });
});

test.each([5, 6])('a cut whose header has only %d numbers is read', (count) => {
  const content = cutFile(source).replace(/^0 5 37 .*$/gm, (line) => line.split(' ').slice(0, count).join(' '));
  expectField(read(content).patterns[0], source, 1e-6);
});

describe('spherical waves', () => {
  /** Of degree 1 alone: rows of Q₁ and Q₂ for m = 0, −1 and +1. */
  const block = (header, [axial, minus, plus]) => [header, ' 0 0.0', axial, ' 1 0.5', minus, plus];
  const TICRA = [
    'Source: feed, Freq [GHz]:    8.000',
    'SWE',
    '4 4 1 1',
    'Rotation angles',
    '0 180 0 360 0',
    '0 180 0 360 0',
    'none',
    'none',
  ];
  const feko = (hertz) => [
    'TICRA spherical mode file',
    'Filename: feed',
    '4 4 1 1 1',
    `Frequency = ${hertz} Hz`,
    '0 0 0 0 0',
    '0 0 0 0 0',
    '',
    '',
  ];
  const NONE = '0 0 0 0';
  const expectGain = ({ theta, power }, gainAt) =>
    theta.forEach((angle, i) => i % 50 === 0 && expect(power[i]).toBeCloseTo(gainAt(angle * RAD), 6));

  test('of a short dipole give 1.5 sin²θ', () => {
    const [pattern] = read(text(block(TICRA, ['0 0 1 0', NONE, NONE]))).patterns;
    expect(pattern.frequency).toBe(8e9);
    expectGain(pattern, (theta) => 1.5 * sin(theta) ** 2);
  });

  // Equal electric and magnetic dipoles are a Huygens source, whose gain is 3 cos⁴(θ/2).
  test.each([
    ['rhcp', [NONE, NONE, '0.6 0 0.6 0']],
    ['lhcp', [NONE, '0.6 0 -0.6 0', NONE]],
  ])('of a Huygens source in %s keep their loss', (hand, rows) => {
    const [{ theta, hands }] = read(text(block(TICRA, rows))).patterns;
    expectGain({ theta, power: hands[hand] }, (angle) => 0.72 * 3 * cos(angle / 2) ** 4);
  });

  test("of FEKO are directivity, whatever its source's power, with a block for each frequency", () => {
    const { patterns, notes } = read(
      text(['8.0E+009', '8.2E+009'].map((hertz) => block(feko(hertz), [NONE, NONE, '0.01 0 0.01 0']))),
    );
    expect(patterns.map(({ frequency }) => frequency)).toEqual([8e9, 8.2e9]);
    expectGain(patterns[1], (theta) => 3 * cos(theta / 2) ** 4);
    expect(notes).toEqual([expect.stringContaining('directivity')]);
  });

  test('are refused when cut short', () => {
    expect(refusal(() => read(text(block(TICRA, [NONE, NONE, NONE]).slice(0, -1)))).code).toBe('file-cut-short');
  });
});

describe('an STK pattern', () => {
  const gainAt = (theta, phi) => decibels(taper(theta, phi) ** 2);
  const file = (kind, rows, keywords = ['AngleUnits Degrees']) =>
    text(
      'stk.v.11.0',
      '',
      kind,
      keywords,
      `NumberOfPoints ${rows.length}`,
      'PatternData',
      rows.map((row) => row.join(' ')),
    );
  const sphere = (row) => GRID.thetas.flatMap((theta) => GRID.phis.map((phi) => row(theta, phi)));
  const square = (row) =>
    range(-30, 30, 3).flatMap((az) =>
      range(-30, 30, 3).map((el) =>
        row(
          az,
          el,
          gainAt(
            Math.acos(cos(az * RAD) * cos(el * RAD)) / RAD,
            Math.atan2(sin(el * RAD), sin(az * RAD) * cos(el * RAD)) / RAD,
          ),
        ),
      ),
    );

  test.each([
    ['SymmetricPattern', GRID.thetas.map((theta) => [theta, gainAt(theta, 0)])],
    ['PhiThetaPattern', sphere((theta, phi) => [phi, theta, gainAt(theta, phi)])],
    ['thetaphipattern', sphere((theta, phi) => [theta * RAD, phi * RAD, gainAt(theta, phi)]), ['AngleUnits Radians']],
    ['AzElPattern', square((az, el, gain) => [az, el, gain])],
    ['ElAzPattern', square((az, el, gain) => [el, az, gain])],
  ])('of the kind %s', (kind, rows, keywords = undefined) => {
    const [{ theta, phi, power, scale }] = read(file(kind, rows, keywords)).patterns;
    expect(scale).toBe('dbi');
    expect(Math.max(...power.map((gain, i) => Math.abs(gain - taper(theta[i], phi[i]) ** 2)))).toBeLessThan(1e-3);
  });

  test('with fewer rows than it announces is refused', () => {
    expect(refusal(() => read(file('SymmetricPattern', [[0, 1]]).replace('Points 1', 'Points 9'))).code).toBe(
      'file-cut-short',
    );
  });

  test('says which keyword is not understood', () => {
    expect(read(file('SymmetricPattern', [[0, 1]], ['Taper 3'])).notes).toEqual([expect.stringContaining('"taper"')]);
  });
});

test.each([
  ['in its title', ['2', 'Frequency=12000(MHz)', ''], [], []],
  ['in a column', ['3'], ['Frequency'], [12e9]],
])("MVG's export is in radians, with the gain of its own column and the frequency %s", (_, title, heading, cell) => {
  const names = [
    'Phi',
    'Theta',
    ...['Phi', 'Theta'].flatMap((name) => [`E(${name}). Real part`, `E(${name}). Imaginary part`]),
    'Gain . dB',
  ];
  const rows = range(0, 150, 30).flatMap((phi) =>
    range(-180, 180, 5).map((theta) => {
      const parts = feed('lhcp')(theta, phi)
        .spherical.reverse()
        .flatMap(({ re, im }) => [re, im]);
      return [
        ...cell,
        (phi * RAD).toFixed(4),
        (theta * RAD).toFixed(4),
        ...parts,
        decibels(shape(theta) ** 2 / 2),
      ].join('\t');
    }),
  );
  expect(inspectPatternFile(bytes(text(title, [...heading, ...names].join('\t'), rows)))).toMatchObject({
    format: 'mvg-text',
    patterns: [
      {
        frequency_hz: 12e9,
        calibrated: true,
        polarization: 'lhcp',
        peak_dbi: expect.closeTo(DIRECTIVITY_DBI - 3.01, 2),
        theta_range_deg: [-180, 180],
      },
    ],
  });
});

const NUMBERS = range(0, 90, 10).map((angle) => `${angle} ${-angle / 10}`);

test.each([
  ['near-field cut', cutFile(source, GRID, { extra: ' 0.1 0' })],
  ['near-field grid', text('Field data in grid', '++++', 1, '1 3 3 3', '0 0', '0 0 1 1', '1 1 0', '1 0 0 0 0 0')],
  ['Touchstone', text('! VNA', '# GHz S DB R 50', NUMBERS)],
  ['Planet', text('NAME a', 'GAIN 8 dBi', 'HORIZONTAL 360', NUMBERS)],
  ['MININEC', text('MINI-NUMERICAL ELECTROMAGNETICS CODE', 'ZENITH AZIMUTH', NUMBERS)],
  ['NEC input deck', text('CM dipole', 'CE', 'GW 1 9 0 0 -1 0 0 1 0.01', 'GE 0')],
  ['.trx', text('1', 'Frequency', '5 1 8e9 8e9 LIST 8e9', 'Phi', '7 8 0 3.14 LIN', NUMBERS)],
  ['.sfc', text('Surface', '-1 -1 1 1', '2 2', '0.1 0.2', '0.3 0.4')],
  ['.uan', text('begin_<parameters>', 'format free', 'end_<parameters>', NUMBERS)],
  ['CST near field', text('x [mm] y [mm] z [mm] ExRe [V/m] ExIm [V/m]', NUMBERS)],
  ['STK', text('stk.v.11.0', 'ElevationAzimuthCuts v1', NUMBERS)],
])('%s is refused by its name, with what to do instead', (name, content) => {
  const { message } = refusal(() => read(content));
  expect(message).toContain(name);
  expect(message).toMatch(/\. (Export|Save|Run) /);
});
