import { describe, expect, test } from 'vitest';
import { applyEdits, parseSpec } from '../../server/src/language';
import { LIMITS } from '../../server/src/model/limits';
import { check, codesOf, diagnosticsOf, fixed, PAPER } from './support';

const messageOf = (fragment) => diagnosticsOf(fragment)[0].message;

describe('names', () => {
  test('a misspelt requirement is an error, never dropped', () =>
    check(`
      requirements {
        peak_gian > 5 dBi
        ^^^^^^^^^ unknown-metric
        nadir delta <= 15 dB
        ^^^^^^^^^^^ unknown-metric
        constructor < 1
        ^^^^^^^^^^^ unknown-metric
        beamwidth > 10 deg
        ^^^^^^^^^ misplaced
      }
      peak_gain > 5 dBi
      ^^^^^^^^^ misplaced
      requirments { blockage < 10 % }
      ^^^^^^^^^^^ unknown-block`));

  test('a misspelt field or block is not also reported missing', () =>
    check(`
      frequncy: 8 GHz
      ^^^^^^^^ unknown-field
      illuminater ideal { beamwidth: 110 deg }
      ^^^^^^^^^^^ unknown-block
      reflector flat { distnace: 15 cm }
                       ^^^^^^^^ unknown-field`));

  test('kinds, repeats and conflicts', () =>
    check(`
      frequency: 8 GHz; Frequency: 9 GHz
                        ^^^^^^^^^ duplicate
      illuminator slot { beamwidth: 110 deg }
                  ^^^^ unknown-kind
      reflector flat { distance: 1 m; diameter: 1 m; radius: 1 m }
                                                     ^^^^^^ conflicting-fields
      reflector { }
      ^^^^^^^^^ duplicate
      solver fast { method: fdtd }
             ^^^^ unexpected-text
                            ^^^^ unknown-word
      compare "a" { path: "a.csv" }
      compare "a" { path: " " }
      ^^^^^^^^^^^ duplicate
                          ^^^ wrong-value`));

  test('what is missing is reported on what needs it', () =>
    check(`
      illuminator dipoles { cavity_diameter: 28 mm; mouth_diameter: 4 cm }
                            ^^^^^^^^^^^^^^^ missing-field
                                                    ^^^^^^^^^^^^^^ missing-field
      reflector shaped { distance: 15 cm }
      ^^^^^^^^^^^^^^^^ missing-field`));

  test('a field out of place says where it belongs', () => {
    expect(messageOf('reflector flat { distance: 1 m; target_peak: 60 deg }')).toBe(
      '`target_peak` is not a field of `reflector flat`. It belongs in `reflector shaped` or in `reflector table`.',
    );
    expect(messageOf('polarization: rhcp')).toMatch(/in `requirements`, in `illuminator` or in `antenna`/);
    expect(messageOf('solver { bandwidth: 1 MHz }')).toMatch(/outside any block/);
  });

  test('an empty file is led to a whole spec by its fixes', () => {
    let text = '';
    for (let step = 0; step < 3; step++) text = applyEdits(text, parseSpec(text).diagnostics[0].fixes![0].edits);
    expect(parseSpec(text).diagnostics).toEqual([]);
  });
});

describe('values', () => {
  test('units', () =>
    check(`
      frequency: 8 Gz
                   ^^ unknown-unit
      reflector flat { distance: 15; diameter: 15 GHz }
                                 ^^ missing-unit
                                                  ^^^ wrong-unit
      link { power: 500 MW; data_rate: 20 MBps; losses: 3 dBW }
                        ^^ unknown-unit
                                          ^^^^ unknown-unit
                                                          ^^^ wrong-unit
      requirements { vswr < 2 dB; peak_angle: 60 ± 5 deg }
                              ^^ wrong-unit
                                              ^^ missing-unit`));

  test('dB for dBi is only a warning', () => {
    const { spec, diagnostics } = parseSpec(PAPER.replace('5 dBi', '5 dB'));
    expect(diagnostics).toMatchObject([{ code: 'decibel-kind', severity: 'warning' }]);
    expect(spec!.requirements[2].condition.limit).toBe(5);
  });

  test('ranges and order', () =>
    check(`
      frequency: 8 Hz
                 ^^^^ out-of-range
      illuminator ideal { beamwidth: 180 deg; diameter: 0 mm }
                                     ^^^^^^^ out-of-range
                                                        ^^^^ out-of-range
      reflector table { distance: 17 cm; target_peak: 60 deg }
                                  ^^^^^ out-of-range
      requirements {
        edge_taper >= -12 dB
                      ^^^^^^ out-of-range
        peak_angle: 60 deg ± -5 deg
                             ^^^^^^ out-of-range
        gain(60 deg .. 0 deg) > 0 dBi
             ^^^^^^^^^^^^^^^ out-of-order
        mask > [[9 deg, 0 dBi], [8 deg, 0 dBi], [10 deg]]
                                 ^^^^^ out-of-order
                                                ^^^^^^^^ wrong-value
      }`));

  test('conditions that a metric does not take', () =>
    check(`
      requirements {
        peak_angle: 60 deg
                    ^^^^^^ wrong-condition
        peak_angle > 50 deg .. 60 deg
                   ^ wrong-condition
        gain > 5 dBi
        ^^^^ wrong-condition
        peak_gain(40 deg) > 5 dBi
                  ^^^^^^ wrong-condition
        polarization > rhcp
                     ^ wrong-condition
        mask: [[0 deg, 0 dBi], [9 deg, 0 dBi]]
            ^ wrong-condition
        mask > 5 dBi
               ^^^^^ wrong-value
      }`));

  test.each([
    ['reflector optimized { distance: 15 cm; maximize: isoflux_gain }', 'missing-block'],
    ['reflector points { distance: 15 cm; unit: km; points: [[0, 0], [300, -60]] }', 'out-of-range'],
    ['reflector points { distance: 15 cm; unit: mm; points: [[0, 0], [0, -60]] }', 'out-of-order'],
    ['reflector points { distance: 15 cm; points: [[0, 0], [300, -60]] }', 'missing-field'],
    ['reflector points { distance: 15 cm; unit: deg; path: "a" }', 'unknown-unit'],
    ['reflector rays { distance: 15 cm; exit_angles: [0 deg] }', 'wrong-value'],
    ['reflector flat { distance: 15 cm ± 1 cm }', 'wrong-value'],
    ['reflector flat { distance: 15 cm; diameter <= 60 cm }', 'misplaced'],
    ['reflector flat { distance: 15 cm; orbit { } }', 'misplaced'],
    ['solver: full_wave', 'wrong-value'],
  ])('%s is %s', (fragment, code) => expect(codesOf(fragment)).toEqual([code]));
});

describe('half-typed text keeps its other diagnostics', () => {
  test('lines that stop short', () =>
    check(`
      bandwidth:
      ^^^^^^^^^ missing-value
      requirements {
        peak_gain
        ^^^^^^^^^ missing-value
        peak_angle: 60 deg ±
                           ^ missing-value
        gain(40 deg > 0 dBi
            ^ unclosed
        gain() > 0 dBi
            ^ unexpected-text
        gain(0 deg, 60 deg) > 0 dBi
            ^ unexpected-text
        mask >= [[0 deg, 1 dBi],
                ^ unclosed
        blockage < 10
                   ^^ missing-unit
      }`));

  test('an unclosed block ends at the next one', () =>
    check(`
      illuminator ideal {
      ^^^^^^^^^^^^^^^^^ unclosed
        beamwidth: 110 deg
      reflector flat { distance: 15 }
                                 ^^ missing-unit`));

  test('stray text', () =>
    check(`
      }
      ^ unexpected-text
      % a MATLAB comment
      ^^^^^^^^^^^^^^^^^^ unexpected-text
      bandwidth: 200 MHz (about)
                         ^^^^^^^ unexpected-text
      name: "open
            ^^^^^ unclosed
      /* requirements { peak_gain > 50 dBi }
      ^^ unclosed`));

  test.each(['Â±', '¡À'])('± read in the wrong encoding as %s says so', (garbled) => {
    expect(messageOf(`requirements { peak_angle: 60 deg ${garbled} 5 deg }`)).toMatch(/UTF-8/);
  });

  test('a character that cannot be seen is named', () => {
    expect(messageOf('bandwidth: 1 MHz\u0000')).toMatch(/<U\+0000>/);
  });
});

test.each([
  ['requirements { peak_gian > 5 dBi }', 'requirements { peak_gain > 5 dBi }'],
  ['requirements { Axial Ratio < 3 dB }', 'requirements { axial_ratio < 3 dB }'],
  ['requirements { peak_gain > 5 dB }', 'requirements { peak_gain > 5 dBi }'],
  ['requirements { peak_gain => 5 dBi }', 'requirements { peak_gain >= 5 dBi }'],
  ['requirements { peak_gain: > 5 dBi }', 'requirements { peak_gain > 5 dBi }'],
  ['requirements { blockage: 10 % }', 'requirements { blockage <= 10 % }'],
  ['requirements { peak_angle: 65° .. 55° }', 'requirements { peak_angle: 55° .. 65° }'],
  ['requirements { gain(4 deg > 0 dBi }', 'requirements { gain(4 deg) > 0 dBi }'],
  ['requirements { blockage < 0.1 }', 'requirements { blockage < 10 % }'],
  ['requirements { max_gain > 5 dBi }', 'requirements { peak_gain > 5 dBi }'],
  ['requirements { polarization: rhcp. }', 'requirements { polarization: rhcp }'],
  ['frequency： ８ GHz', 'frequency: 8 GHz'],
  ['requirements: { }', 'requirements { }'],
  ['requirements { vswr < 2, depth < 1 m }', 'requirements { vswr < 2; depth < 1 m }'],
  ['requirements { vswr < 2 depth < 1 m }', 'requirements { vswr < 2; depth < 1 m }'],
  ['frequen: 8 GHz', 'frequency: 8 GHz'],
  ['frequency 8 GHz', 'frequency: 8 GHz'],
  ['frequency: 8', 'frequency: 8 GHz'],
  ['frequency: 8200', 'frequency: 8200 MHz'],
  ['frequency: 8 Gz', 'frequency: 8 GHz'],
  ['frequency: 8 MHz', 'frequency: 8 GHz'],
  ['frequency: "8 GHz"', 'frequency: 8 GHz'],
  ['name: X-band (draft 2)', 'name: "X-band (draft 2)"'],
  ['compare { path: ..\\data\\a.csv }', 'compare { path: "..\\data\\a.csv" }'],
  ['solver { method: full-wave }', 'solver { method: full_wave }'],
  ['illuminator { beamwidth: 90 deg }', 'illuminator ideal { beamwidth: 90 deg }'],
  ['illuminator gausian { beamwidth: 90 deg }', 'illuminator gaussian { beamwidth: 90 deg }'],
  ['illuminator ideal { beamwidth: 90°; taper: -12 dB }', 'illuminator ideal { beamwidth: 90°; taper: 12 dB }'],
  ['reflector flat { distance: 15 GHz }', 'reflector flat { distance: 15 cm }'],
  ['reflector flat { distance: 150 }', 'reflector flat { distance: 150 mm }'],
  ['reflector flat { radius: 1 m }', 'reflector flat { radius: 1 m; distance: 15 cm }'],
  ['reflector flat {\n\tradius: 1 m // big\n}', 'reflector flat {\n\tradius: 1 m // big\n\tdistance: 15 cm\n}'],
  ['reflector flat {}', 'reflector flat {\n  distance: 15 cm\n}'],
  ['reflector rays { distance: 1 m; exit_angles: [0° 9°] }', 'reflector rays { distance: 1 m; exit_angles: [0°, 9°] }'],
  ['reflector rays { distance: 1 m; exit_angles: [0°,,9°] }', 'reflector rays { distance: 1 m; exit_angles: [0°,9°] }'],
])('%j is mended', (fragment, mended) => {
  expect(fixed(fragment)).toBe(mended);
});

test.each(['reflector flat { distance: 4 furlongs }', 'bandwidth: 2.5 %', 'requirements { gain at 40 deg > 3 dBi }'])(
  '%s gets no fix that would change what was meant',
  (fragment) => expect(diagnosticsOf(fragment).map(({ fixes }) => fixes)).toEqual([undefined]),
);

test('all missing fields are added at once', () => {
  expect(fixed('orbit {\n}', 'all')).toBe('orbit {\n  altitude: 700 km\n  min_elevation: 10 deg\n}');
});

describe('limits', () => {
  const list = (count) => `reflector rays { distance: 1 m; exit_angles: [${'1 deg, '.repeat(count)}] }`;

  test.each([
    ['size', ' '.repeat(LIMITS.specBytes + 1), /1 MB/],
    ['nested lists', `a: ${'['.repeat(100_000)}`, /16 deep/],
    ['nested blocks', `${'a {'.repeat(50)}${'}'.repeat(50)}`, /16 deep/],
    ['list length', list(LIMITS.listLength + 1), /10000 items/],
    ['tokens', ';'.repeat(200_001), /200000 words/],
    ['a data file', '1.5 2.5\n'.repeat(50_000), /1000 fields/],
  ])('%s', (_, text, message) => {
    expect(parseSpec(text).diagnostics).toMatchObject([
      { code: 'spec-too-large', message: expect.stringMatching(message) },
    ]);
  });

  test('a list of the greatest length is read', () => expect(codesOf(list(LIMITS.listLength))).toEqual([]));

  test('errors stop at a hundred, and warnings do not crowd them out', () => {
    expect(codesOf(list(500).replaceAll('deg', ''))).toHaveLength(100);
    expect(codesOf(`requirements {\n${'peak_gain > 5 dB\n'.repeat(200)}oops > 1\n}`)).toContain('unknown-metric');
  });
});
