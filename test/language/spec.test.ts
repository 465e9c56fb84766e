import { describe, expect, test } from 'vitest';
import { parseQuantity } from '../../server/src/language';
import { METRICS } from '../../server/src/language/schema/metrics';
import { UNITS } from '../../server/src/language/units';
import { METRIC_UNITS } from '../../server/src/model/metrics';
import { meaningOf, PAPER, specOf } from './support';

const degrees = (angle) => expect.closeTo((angle * Math.PI) / 180, 12);

test("the paper's spec, in SI with its defaults", () => {
  expect(specOf(PAPER)).toStrictEqual({
    name: 'X-band LEO downlink',
    frequency: 8e9,
    bandwidth: 2e8,
    illuminator: { kind: 'ideal', hand: 'lhcp', beamwidth: degrees(110), taperDb: 10, diameter: 0.044 },
    reflector: { kind: 'shaped', distance: 0.15, targetPeak: degrees(60) },
    requirements: [
      { metric: 'polarization', text: 'polarization: rhcp', condition: { kind: 'hand', hand: 'rhcp' } },
      { metric: 'peak_angle', text: 'peak_angle: 60 deg ± 5 deg', condition: { kind: 'range', low: 55, high: 65 } },
      { metric: 'peak_gain', text: 'peak_gain > 5 dBi', condition: { kind: 'bound', comparison: '>', limit: 5 } },
      ...[
        ['nadir_delta', 15, 'dB'],
        ['axial_ratio', 3, 'dB'],
        ['blockage', 10, '%'],
      ].map(([metric, limit, unit]) => ({
        metric,
        text: `${metric} <= ${limit} ${unit}`,
        condition: { kind: 'bound', comparison: '<=', limit },
      })),
    ],
    method: 'auto',
    comparisons: [],
  });
});

test.each([
  ['upper case', (text) => text.toUpperCase().replace(/".*"/, '"X-band LEO downlink"')],
  ['lower case', (text) => text.toLowerCase().replace(/".*"/, '"X-band LEO downlink"')],
  ['no space before units', (text) => text.replace(/(\d) /g, '$1').replace('MHz', 'Mhz')],
  ['+-', (text) => text.replace('± ', '+-')],
  ['+/-', (text) => text.replace('±', '+/-')],
  ['a range', (text) => text.replace('60 deg ± 5 deg', '55deg..65deg')],
  ['≤', (text) => text.replaceAll('<=', '≤')],
  ['°', (text) => text.replaceAll(' deg', '°')],
  ['º', (text) => text.replaceAll(' deg', 'º')],
  ['units in words', (text) => text.replaceAll('deg', 'Degrees').replace('mm', 'millimetres')],
  ['curly quotes', (text) => text.replace(/"(.*)"/, '“$1”')],
  ['one curly quote', (text) => text.replace(/"(.*)"/, '"$1”')],
  ['German quotes', (text) => text.replace(/"(.*)"/, '„$1“')],
  ['single quotes', (text) => text.replaceAll('"', "'")],
  ['no-break spaces', (text) => text.replace(/(\d) /g, '$1\u00a0').replaceAll('  ', '\u202f\u200b\t')],
  ['= for :', (text) => text.replaceAll(':', ' =')],
  ['British spelling', (text) => text.replaceAll('polarization', 'polarisation')],
  ['a byte-order mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['CR alone', (text) => text.replaceAll('\n', '\r')],
  ["Unicode's line separator", (text) => text.replaceAll('\n', '\u2028')],
  ['semicolons', (text) => text.replace(/\/\/.*/, '').replaceAll('\n', '; ')],
  ['braces on their own lines', (text) => text.replaceAll(' {', '\n{')],
  ['every kind of comment', (text) => text.replaceAll('\n', ' # a\n/* b\n */ // c\n').replaceAll(':', '/**/:')],
  ['blocks in another order', (text) => text.split('\n\n').reverse().join('\n')],
  ['other units', (text) => text.replace('8 GHz', '8e6 kHz').replace('15 cm', '.15 m').replace('44 mm', '44000 μm')],
])('%s means the same', (_, retype) => {
  expect(retype(PAPER)).not.toBe(PAPER);
  expect(meaningOf(specOf(retype(PAPER)))).toEqual(meaningOf(specOf(PAPER)));
});

describe('illuminators', () => {
  test('the hand defaults to the one that reflects into the required one', () => {
    expect(specOf('').illuminator.hand).toBe('lhcp');
    expect(specOf('requirements { polarization: lhcp }').illuminator.hand).toBe('rhcp');
    const written = 'requirements { polarization: rhcp }\nilluminator gaussian { polarization: rhcp; beamwidth: 90° }';
    expect(specOf(written).illuminator.hand).toBe('rhcp');
  });

  test('dipoles, bare and in a horn', () => {
    expect(specOf('illuminator dipoles {}').illuminator).toStrictEqual({ kind: 'dipoles', hand: 'lhcp', height: 0 });
    const horn = `illuminator dipoles { height: 9 mm; cavity_diameter: 28 mm; cavity_depth: 2 cm
      mouth_diameter: 40 mm; flare_length: 10 mm; phase_centre: 29 mm }`;
    expect(specOf(horn).illuminator).toMatchObject({
      height: 0.009,
      cavity: { diameter: 0.028, depth: 0.02, mouthDiameter: 0.04, flareLength: 0.01 },
      phaseCenter: 0.029,
    });
  });

  test('a helix on a bare plate', () => {
    expect(
      specOf('illuminator helix { turns: 6.5; helix_diameter: 12 mm; cavity_diameter: 3 cm }').illuminator,
    ).toEqual({
      kind: 'helix',
      hand: 'lhcp',
      turns: 6.5,
      helixDiameter: 0.012,
      pitchAngle: degrees(13),
      wireDiameter: 0.0006,
      lead: 0.002,
      lineImpedance: 50,
      matching: 'none',
      cavity: { diameter: 0.03, depth: 0, mouthDiameter: 0.03, flareLength: 0 },
    });
  });

  test('a file, with a Windows path as typed', () => {
    const { illuminator } =
      specOf(String.raw`frequency: 8 GHz; illuminator file { path: "C:\new\table #1\feed.csv"; frequency: 8 GHz
      columns: [Theta, skip, level]; angle_unit: rad; level_unit: dBi; decimal: comma; excitation: quadrature }`);
    expect(illuminator).toMatchObject({
      path: 'C:\\new\\table #1\\feed.csv',
      excitation: 'quadrature',
      hints: {
        columns: ['theta', 'skip', 'level'],
        angleUnit: 'rad',
        levelUnit: 'dbi',
        decimal: 'comma',
        frequencies: [8e9],
      },
    });
  });
});

describe('reflectors', () => {
  const reflector = (kind, fields, rest = '') =>
    specOf(`reflector ${kind} { distance: 15 cm; ${fields} }\n${rest}`).reflector;
  const orbit = 'orbit { altitude: 700 km; min_elevation: 10 deg }';

  test('a polynomial in centimetres is converted to metres', () => {
    // At x = 10 cm, z = −0.06 − 4.78 + 3.244 cm, and so must the coefficients give at x = 0.1 m.
    const { coefficients, diameter } = reflector(
      'polynomial',
      'radius: 30 cm; unit: cm; coefficients: [−0.006, -0.0478, 0.003244]',
    );
    expect(coefficients.reduce((z, value, index) => z + value * 0.1 ** (index + 1), 0)).toBeCloseTo(-0.01596, 12);
    expect(diameter).toBe(0.6);
  });

  test('points, written over several lines or in a file', () => {
    const inline = reflector('points', 'unit: in; points:\n[\n[0,0], // vertex\n[10,-2],\n]');
    expect(inline.source).toEqual({
      points: [
        [0, 0],
        [0.254, -0.0508],
      ],
    });
    expect(reflector('points', 'path: "a.csv"; unit: mm').source).toEqual({
      path: 'a.csv',
      metresPerUnit: 0.001,
      hints: {},
    });
  });

  test('the other kinds', () => {
    expect(reflector('parabolic', 'edge_angle: 1 rad')).toMatchObject({
      focalLength: 0.15,
      edgeAngle: expect.closeTo(1, 12),
    });
    expect(reflector('rays', 'exit_angles: [0°,30°]').exitAngles).toEqual([0, degrees(30)]);
    expect(reflector('table', 'target_peak: 45 deg').targetPeak).toEqual(degrees(45));
    expect(reflector('optimised', 'maximise: margin')).toMatchObject({ kind: 'optimized', maximize: 'margin' });
    expect(reflector('optimized', '', orbit).maximize).toBe('isoflux_gain');
  });

  test.each([orbit, 'requirements { peak_angle > 50 deg }'])('target_peak may be left out with %s', (rest) => {
    expect(reflector('shaped', '', rest)).toStrictEqual({ kind: 'shaped', distance: 0.15 });
  });
});

describe('requirements', () => {
  const requirement = (line) => specOf(`requirements {\n${line}\n}`).requirements[0];

  test('angles, tolerances and masks', () => {
    expect(requirement('gain(40 deg) ≥ −3 dBic')).toMatchObject({ anglesDeg: [40, 40], condition: { limit: -3 } });
    expect(requirement('axial_ratio(0° .. 60°) < 4 dB').anglesDeg).toEqual([0, 60]);
    expect(requirement('peak_gain: 7 dBi ± 1 dB').condition).toEqual({ kind: 'range', low: 6, high: 8 });
    expect(requirement('vswr: 1..2').condition).toEqual({ kind: 'range', low: 1, high: 2 });
    expect(requirement('mask <= [[70 deg, 0 dBi], // step\n  [70 deg, -5 dBi]]')).toEqual({
      metric: 'mask',
      text: 'mask <= [[70 deg, 0 dBi], [70 deg, -5 dBi]]',
      condition: {
        kind: 'mask',
        comparison: '<=',
        points: [
          [70, 0],
          [70, -5],
        ],
      },
    });
  });

  test.each(Object.entries(METRIC_UNITS).filter(([name]) => !['polarization', 'mask'].includes(name)))(
    'a limit on %s is held in the unit of its verdict',
    (name, unit) => {
      const angle = METRICS[name].angles ? '(1 deg)' : '';
      expect(requirement(`${name}${angle} < 7 ${unit}`).condition.limit).toBe(7);
    },
  );
});

test('solver, orbit, link and comparisons', () => {
  const spec = specOf(`solver { method: Physical_Optics }
    orbit { altitude: 700 km; min_elevation: 10 deg }
    link { power: 30 dBm; losses: 3 dB; data_rate: 150 Mbps; occupied_bandwidth: 100 MHz
           station_g_over_t: 30 dB/K; required_eb_n0: 6 dB; pfd_limit: -140 dB(W/m²) }
    compare "chamber" { path: "measured.csv" }
    compare { path: "cst.ffs" }`);
  expect(spec).toMatchObject({
    method: 'physical_optics',
    orbit: { altitude: 7e5, minElevation: degrees(10) },
    comparisons: [{ label: 'chamber', path: 'measured.csv' }, { label: 'cst.ffs' }],
  });
  expect(spec.link).toEqual({
    power: 1,
    lossesDb: 3,
    dataRate: 1.5e8,
    occupiedBandwidth: 1e8,
    stationGOverTDb: 30,
    requiredEbN0Db: 6,
    pfdLimit: [[90, -140]],
    pfdBandwidth: 4000,
  });
});

test('every spelling of every unit is lexed whole and understood', () => {
  const fields = {
    frequency: 'link { power: 1 W; occupied_bandwidth: 2 # }',
    length: 'requirements { depth < 0.01 # }',
    angle: 'requirements { peak_angle > 1 # }',
    ratio: 'requirements { nadir_delta < 1 # }',
    gain: 'requirements { peak_gain > 1 # }',
    share: 'requirements { blockage < 1 # }',
    power: 'link { power: 1 # }',
    merit: 'link { power: 1 W; station_g_over_t: 1 # }',
    flux: 'link { power: 1 W; pfd_limit: -1 # }',
    rate: 'link { power: 1 W; data_rate: 1 # }',
    impedance: 'illuminator helix { turns: 6; helix_diameter: 1 cm; cavity_diameter: 3 cm; line_impedance: 75 # }',
  };
  for (const { name, aliases, dimension } of UNITS) {
    const [plain, ...others] = [name, ...aliases].map((unit) =>
      meaningOf(specOf(fields[dimension].replace('#', unit))),
    );
    for (const other of others) expect(other).toEqual(plain);
  }
});

test('quantities of flags', () => {
  expect(parseQuantity('15cm', 'length')).toBe(0.15);
  expect(parseQuantity(' 30 ', 'angle', 'deg')).toEqual(degrees(30));
  expect(parseQuantity('8.2 ghz', 'frequency', 'Hz')).toBe(8.2e9);
  expect(() => parseQuantity('2,5 mm', 'length')).toThrow(/decimal comma/);
  for (const text of ['', '15', '15 GHz', '1e999 m', '1 m 2', 'cm']) {
    expect(() => parseQuantity(text, 'length')).toThrow(/is not a length/);
  }
});
