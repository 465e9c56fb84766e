import { describe, expect, test } from 'vitest';
import { applyEdits, formatSpec, parseSpec } from '../../server/src/language';
import { colours } from '../../server/src/language/editor/colours';
import { complete } from '../../server/src/language/editor/completion';
import { hover } from '../../server/src/language/editor/hover';
import { nameAt, objectionToRename } from '../../server/src/language/editor/names';
import { atCursor, check, codesOf, fixed, meaningOf, specOf, whole } from './support';

const distanceOf = (expression, lets = '') =>
  specOf(`${lets}\nreflector flat { distance: ${expression} }`).reflector!.distance;

/** c / 8 GHz, with the defined speed of light. */
const WAVELENGTH = 299_792_458 / 8e9;

describe('arithmetic', () => {
  test.each([
    ['10 cm + 5 cm * 2', 0.2],
    ['(10 cm + 5 cm) * 2', 0.3],
    ['30 cm - 10 cm - 5 cm', 0.15],
    ['30 cm -10 cm', 0.2],
    ['1 m / 2 / 5', 0.1],
    ['-(5 cm - 20 cm)', 0.15],
    ['1 in + 4.6 mm', 0.03],
    ['20 cm * 30 cm / 40 cm', 0.15],
    ['20 cm * 50 %', 0.1],
    ['15 cm * 8 GHz / 4000 MHz', 0.3],
    ['4 wavelength', 4 * WAVELENGTH],
    ['4λ + λ/4', 4.25 * WAVELENGTH],
    ['wavelength/2', WAVELENGTH / 2],
  ])('%s is %d m', (expression, metres) => expect(distanceOf(expression)).toBeCloseTo(metres, 12));

  test('names may come in any order and letter case, and need no spaces about their operators', () => {
    expect(distanceOf('A-b/c', 'let a = 2 * b\nlet b = 10 cm\nlet c = 2')).toBeCloseTo(0.15, 12);
  });

  test('a spec with names is the spec with their values', () => {
    const spec = (peak, gain, rim) => `
      requirements { peak_angle: ${peak} ± 5 deg; gain(${peak}) >= ${gain}; mask >= [[0 deg, -9 dBi], [${peak}, ${gain}]] }
      reflector points { distance: 15 cm; unit: mm; points: [[0, 0], [${rim}, -60]] }`;
    const named = `let peak = 2 * 30 deg; let floor = 3 dBi + 2 dB; let size = 60 cm${spec('peak', 'floor', 'size / 2')}`;
    expect(meaningOf(specOf(named))).toEqual(meaningOf(specOf(spec('60 deg', '5 dBi', '300'))));
  });

  test('each fault is said once, where it is', () =>
    check(`
      let a = b + 1 mm
      let b = 2 * a
                  ^ circular-name
      let none = 1 mm - 1 mm
      let c = 1 mm * 1 mm / none
                            ^^^^ division-by-zero
      let d = 1 mm + 1 deg
              ^^^^^^^^^^^^ wrong-unit
      let e = 2 * 5 dBi
              ^^^^^^^^^ wrong-unit
      let mm = 3
          ^^ reserved-name
      let A = 3
          ^ duplicate
      illuminator ideal { beamwidth: 1 mm * 2; diameter: a + c + d }
                                     ^^^^^^^^ wrong-unit
      reflector flat { distance: 1 cm - 2 cm; diameter: nine }
                                 ^^^^^^^^^^^ out-of-range
                                                        ^^^^ unknown-name`));

  test('the frequency cannot rest on the wavelength', () => {
    expect(codesOf('frequency: 8 GHz * 37 mm / wavelength')).toEqual(['circular-name']);
  });

  test.each([
    ['let guide = 15 cm\nreflector flat { distance: giude }', 'distance: guide }'],
    ['let guide = 5 cm\nreflector flat { distance: 3 guide }', 'distance: 3 * guide }'],
    ['reflector flat { distance: 4 lambda }', 'distance: 4 wavelength }'],
  ])('%j is mended', (fragment, end) => expect(fixed(fragment).slice(-end.length)).toBe(end));

  test('the formatter spaces it, and keeps its meaning', () => {
    const text = whole('LET  a=(1cm+2 cm)*5\nreflector flat { distance:free( a/2..a,a-1cm );diameter:16λ }\n');
    expect(formatSpec(text)).toContain(
      'let a = (1 cm + 2 cm) * 5\nreflector flat { distance: free(a / 2 .. a, a - 1 cm); diameter: 16 λ }',
    );
    expect(parseSpec(formatSpec(text)).spec).toEqual(parseSpec(text).spec);
  });
});

describe('other words for the same spec', () => {
  const ORBIT = 'orbit { altitude: 700 km; min_elevation: 10 deg }';

  test.each([
    ['band: 8025 MHz .. 8400 MHz', 'frequency: 8212.5 MHz; bandwidth: 375 MHz'],
    ['band: 8 GHz ± 100 MHz', 'frequency: 8 GHz; bandwidth: 200 MHz'],
    ['feed ideal { beamwidth: 90 deg }', 'illuminator ideal { beamwidth: 90 deg }'],
  ])('%s', (one, other) => expect(specOf(one)).toEqual(specOf(other)));

  test('coverage runs from nadir to the edge, asin(R cos 10° / (R + 700 km)) = 62.55°, and needs an orbit', () => {
    const line = 'requirements { axial_ratio(coverage) <= 5 dB }';
    expect(specOf(`${ORBIT}\n${line}`).requirements[0].anglesDeg).toEqual([0, expect.closeTo(62.55, 2)]);
    expect(codesOf(line)).toEqual(['missing-block']);
  });
});

describe('in the editor', () => {
  const TEXT = 'frequency: 8 GHz\nlet guide = 0.5 wavelength\nlet tilt = 3 deg\n';
  const hovered = (marked) => {
    const { tree, offset } = atCursor(TEXT + marked);
    return hover(tree, offset)!.markdown;
  };

  test('a name shows its line and its value', () => {
    expect(hovered('reflector flat { distance: 8 * gui|de }')).toMatch(/let guide = 0.5 wavelength[^]*18.737 mm/);
  });

  test("a requirement is headed by the line's own numbers", () => {
    expect(hovered('requirements { peak_|gain > 7.25 dBi }')).toMatch(/^```isoflux\npeak_gain > 7.25 dBi\n/);
  });

  test('names of the kind that fits are offered first, with their values', () => {
    const { tree, offset } = atCursor(`${TEXT}illuminator ideal { beamwidth: 100 deg + | }`);
    expect(complete(tree, offset, () => []).slice(0, 2)).toMatchObject([
      { label: 'tilt', detail: '3 deg' },
      { label: 'guide' },
    ]);
  });

  test('renaming changes every use, and no field or word that is spelt alike', () => {
    const spec = (name) =>
      `let ${name} = 5 mm\nlet twice = 2*${name}\nsolver { method: auto }\nreflector flat { distance: twice+${name} }`;
    const { text, tree, offset } = atCursor(spec('auto').replace('2*auto', '2*au|to'));
    const name = nameAt(tree, offset)!;
    expect(
      applyEdits(
        text,
        name.spans.map((span) => ({ span, newText: 'gap' })),
      ),
    ).toBe(spec('gap'));
    expect(['gap', 'Twice', 'cm', '2x'].map((to) => !objectionToRename(tree, name, to))).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  test('only a name that is given is coloured', () => {
    const { text, tree } = atCursor('let a = 1 mm\nreflector flat { distance: a + b }');
    const coloured = colours(tree).map(({ span }) => text.slice(span.start, span.end));
    expect(coloured.filter((word) => word === 'a' || word === 'b')).toEqual(['a', 'a']);
  });
});
