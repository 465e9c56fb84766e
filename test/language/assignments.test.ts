import { describe, expect, test } from 'vitest';
import { withValues } from '../../server/src/api/assignments';
import { parseSpec, readAxis } from '../../server/src/language';
import { sweepAt } from '../../server/src/language/editor/sweeping';
import { atCursor, meaningOf } from './support';

const TEXT = `band: 7.9 GHz .. 8.1 GHz // X band
let gap = 4 wavelength
requirements { peak_gain > 5 dBi; gain(10 deg) > 0 dBi; gain(20 deg) > 1 dBi; peak_angle: 60 deg ± 5 deg }
feed ideal { // a stand-in
  beamwidth: 110 deg // wide
}
reflector points {
  unit: mm
  points: [[0, 0],
    [300, -60]]
  distance: gap
}
support struts { count: 3; diameter: 5 mm; top_radius: 2 cm }
support struts { count: 1; diameter: 3 mm; top_radius: 2 cm }
link { power: 5 dBW }
orbit { altitude: 700 km; min_elevation: 10 deg }`;

const meaning = (text) => meaningOf(parseSpec(text).spec!);
const lineOf = (text, words) => text.split(/\r?\n/).findIndex((line) => line.includes(words));

describe('setting a value', () => {
  test.each([
    ['gap=16cm', '4 wavelength', '16 cm'],
    ['Reflector.Distance = gap + 1mm', 'distance: gap', 'distance: gap + 1 mm'],
    ['illuminator.taper=12dB', '// wide', '; taper: 12 dB'],
    ['feed.beamwidth=90deg // narrow', '110 deg', '90 deg'],
    ['frequency=9GHz', '7.9 GHz .. 8.1 GHz', '8.9 GHz .. 9.1 GHz'],
    ['bandwidth=0Hz', 'band: 7.9 GHz .. 8.1 GHz', 'frequency: 8 GHz'],
    ['reflector.points[1][0]=25cm', '[300,', '[250,'],
    ['reflector.points=[[0,0],[9,1]]', '[300, -60]', '[9, 1]'],
    ['support[1].diameter=4mm', '3 mm', '4 mm'],
    ['requirements.peak_gain=6dBi', '> 5 dBi', '> 6 dBi'],
    ['requirements[2]=2dBi', '> 1 dBi', '> 2 dBi'],
    ['as_built.tilt=2deg', 'link {', 'as_built { tilt: 2 deg }\nlink {'],
    ['name=A "B" = C', 'link {', `name: 'A "B" = C'\nlink {`],
  ])('%s is that edit, and moves no line', (assignment, old, edited) => {
    expect(meaning(TEXT.replace(old, edited))).toBeDefined();
    for (const text of [TEXT, TEXT.replaceAll('\n', '\r\n')]) {
      expect(meaning(withValues(text, assignment))).toEqual(meaning(TEXT.replace(old, edited)));
      expect(meaning(withValues(text, assignment, 'tidy'))).toEqual(meaning(TEXT.replace(old, edited)));
      expect(lineOf(withValues(text, assignment), 'orbit')).toBe(lineOf(text, 'orbit'));
    }
  });

  test('the later of two wins', () => {
    expect(meaning(withValues(TEXT, ['gap=1m', 'gap=2m'])).reflector.distance).toBe(2);
  });

  test.each([
    ['gap', /needs a place, `=` and a value/],
    ['gap=', /value is missing/],
    ['gap=1 m; name: "x"', /not one value/],
    ['gap=1,5 m', /not one value/],
    ['gaps=1m', /Did you mean `gap`/],
    ['distance=1m', /`reflector.distance`/],
    ['reflecter.distance=1m', /Did you mean `reflector`/],
    ['reflector.distnace=1m', /Did you mean `distance`/],
    ['reflector=1m', /Name a field/],
    ['reflector.points[2][0]=1', /no such item/],
    ['support.count=4', /`support\[0\]` to `support\[1\]`/],
    ['metal.unit=mm', /has no `metal`/],
    ['requirements.gain=1dBi', /`requirements\[1\]` or `requirements\[2\]`/],
    ['requirements.vswr=2', /not a written requirement/],
  ])('%s is refused', (assignment, message) => expect(() => withValues(TEXT, assignment)).toThrow(message));
});

describe('a range', () => {
  const axisOf = (place, value, steps = 3) => readAxis(parseSpec(TEXT).tree, { place, value }, steps).axis;

  test.each([
    ['gap', '14cm..16cm', 'cm', [14, 15, 16]],
    ['gap', '14cm..0.16m', 'cm', [14, 15, 16]],
    ['gap', '15cm+-1mm', 'cm', [14.9, 15, 15.1]],
    ['gap', '3λ..4λ', 'wavelength', [3, 3.5, 4]],
    ['link.power', '0dBW..10dBW', 'dBW', [0, 5, 10]],
    ['as_built.shift_x', '-0.1mm..0.1mm', 'mm', [-0.1, 0, 0.1]],
    ['reflector.points[1][1]', '-70..-50', '', [-70, -60, -50]],
    ['support[0].count', '3..4', '', [3, 4]],
  ])('%s=%s', (place, range, unit, values) => expect(axisOf(place, range)).toMatchObject({ unit, values }));

  test.each([
    ['gap', '15cm', /not a range/],
    ['gap', '14..16cm', /plain number, but this takes a length/],
    ['gap', '16cm..14cm', /low to high/],
    ['gap', '1cm..nothing', /has no value/],
    ['band', '1GHz..2GHz', /Vary `frequency`/],
    ['reflector.unit', '1..2', /not one quantity/],
    ['requirements.peak_angle', '1deg..2deg', /not one quantity/],
  ])('%s=%s is refused', (place, range, message) => expect(() => axisOf(place, range)).toThrow(message));
});

describe('under the cursor', () => {
  const offered = (marked, text = TEXT) => {
    const { tree, offset } = atCursor(text.replace(marked.replace('|', ''), marked));
    return sweepAt(tree, offset);
  };

  test.each([
    ['110| deg', 'illuminator.beamwidth', '100 deg .. 120 deg'],
    ['// wi|de', 'illuminator.beamwidth', '100 deg .. 120 deg'],
    ['distance: g|ap', 'gap', '3.5 wavelength .. 4.5 wavelength'],
    ['7.9| GHz', 'frequency', '7500 MHz .. 8500 MHz'],
    ['-6|0]', 'reflector.points[1][1]', '-65 .. -55'],
    ['count: |1', 'support[1].count', '1 .. 3'],
    ['> |5 dBi', 'requirements[0]', '3 dBi .. 7 dBi'],
  ])('%s', (marked, place, range) => expect(offered(marked)).toEqual({ place, range }));

  test('a free value offers its own range', () => {
    const text = TEXT.replace('4 wavelength', 'free(10 cm .. 20 cm)');
    expect(offered('fr|ee', text)).toEqual({ place: 'gap', range: '10 cm .. 20 cm' });
  });

  test.each(['unit: m|m', 'poi|nts:', 'reflector poi|nts'])('%s offers nothing', (marked) => {
    expect(offered(marked)).toBeUndefined();
  });
});
