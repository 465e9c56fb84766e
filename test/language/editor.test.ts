import { describe, expect, test } from 'vitest';
import { applyEdits, parseSpec } from '../../server/src/language';
import { colours } from '../../server/src/language/editor/colours';
import { complete } from '../../server/src/language/editor/completion';
import { hover } from '../../server/src/language/editor/hover';
import { folds, outline, pathsIn } from '../../server/src/language/editor/structure';
import { BLOCK_LIST, shapesOf } from '../../server/src/language/schema';
import { atCursor, codesOf } from './support';

const FOLDERS = { '': ['feed.ffs', 'data/', '.git/', 'a.isoflux'], 'data/': ['cut 1.csv'], 'data\\': ['cut 1.csv'] };
const listFolder = (folder) =>
  (FOLDERS[folder] ?? []).map((name) => ({ name: name.replace('/', ''), isFolder: name.endsWith('/') }));

function offers(marked) {
  const { tree, offset } = atCursor(marked);
  return complete(tree, offset, listFolder);
}
const labels = (marked) =>
  offers(marked)
    .map(({ label }) => label)
    .join(', ');
const accept = (marked, { span, text }) => applyEdits(marked.replace('|', ''), [{ span, newText: text }]);

describe('completion', () => {
  test.each([
    ['illuminator |', 'ideal, gaussian, dipoles, helix, file, horn, quadrifilar'],
    ['illuminator he| { turns: 6 }', 'ideal, gaussian, dipoles, helix, file, horn, quadrifilar'],
    ['illuminator ideal { | }', 'beamwidth, polarization, taper, diameter'],
    ['illuminator ideal {\n  taper: 9 dB\n  be|\nreflector flat {}', 'beamwidth, polarization, diameter'],
    ['illuminator ideal {\n  beamwidth: [\n  taper: 9 dB\n  |', 'polarization, diameter'],
    ['reflector flat { radius: 1 m; | }', 'distance'],
    ['illuminator ideal { polarisation = | }', 'lhcp, rhcp'],
    ['solver {\n  method: fu|', 'auto, huygens, physical_optics, full_wave'],
    ['frequency: 8 |', 'GHz, Hz, kHz, MHz'],
    ['frequency: 8g|', 'GHz, Hz, kHz, MHz'],
    ['frequency: |', '8 GHz'],
    ['reflector points { unit: | }', 'mm, um, µm, cm, m, km, in'],
    ['reflector points { path: "a"; columns: [rho, |] }', 'rho, x, y, z, skip'],
    ['reflector rays { exit_angles: [0 deg,\n 30 |\n] }', 'deg, °, rad'],
    ['requirements { gain(40 |', 'deg, °, rad'],
    ['requirements { gain(40 deg) > 3 | }', 'dBi, dBic'],
    ['requirements { peak_gain: 7 dBi ± 1 | }', 'dB'],
    ['requirements { mask > [[0 deg, 1 dBi], [60 |', 'deg, °, rad'],
    ['requirements { mask > [[0 deg, 1 dBi], [60 deg, 5 |]] }', 'dBi, dBic'],
    ['requirements { blockage | }', '<= 10 %'],
    ['compare { path: "|" }', 'feed.ffs, data/'],
    ['compare { path: "data\\c|" }', 'cut 1.csv'],
  ])('%j offers %s', (marked, expected) => expect(labels(marked)).toBe(expected));

  test.each([
    '// fre|',
    '/* | */',
    'name: "|"',
    'frequency: 8 GHz |',
    'requirements { vswr < 2 | }',
    'oops { | }',
    'orbit |',
  ])('%j offers nothing', (marked) => expect(labels(marked)).toBe(''));

  test('the top offers what is not there yet', () => {
    const text = 'name: "a"\nilluminator ideal {}\nreflector flat {}\ncompare {}\nlink {}\n|';
    const offered = labels(text).split(', ');
    expect(offered.slice(0, 4)).toEqual(['frequency', 'bandwidth', 'band', 'requirements']);
    expect(offered).toEqual(expect.arrayContaining(['solver', 'orbit', 'compare', 'design', 'let']));
    expect(offered.filter((label) => /^(name|link|illuminator|reflector)/.test(label))).toEqual([]);
  });

  test('a metric may be repeated', () => expect(labels('requirements { vswr < 2; | }')).toContain('vswr'));

  test.each([
    ['freq|', 'frequency', 'frequency: 8 GHz'],
    ['fr|eq: 9 GHz', 'frequency', 'frequency: 9 GHz'],
    ['frequency: 8|', 'GHz', 'frequency: 8 GHz'],
    ['solver { method:| }', 'auto', 'solver { method: auto }'],
    ['illuminator |', 'ideal', 'illuminator ideal {\n  beamwidth: 110 deg\n}'],
    ['illuminator i| {}', 'ideal', 'illuminator ideal {}'],
    ['compare { path: "data/c|x.csv" }', 'cut 1.csv', 'compare { path: "data/cut 1.csv" }'],
    ['compare { path: "fe|\n}', 'feed.ffs', 'compare { path: "feed.ffs"\n}'],
  ])('in %j, %s gives %j', (marked, label, result) => {
    expect(
      accept(
        marked,
        offers(marked).find((offer) => offer.label === label),
      ),
    ).toBe(result);
  });

  test('snippets stop on the values', () => {
    const snippet = (marked, label) => offers(marked).find((offer) => offer.label === label)!.snippet;
    expect(snippet('requirements { | }', 'peak_angle')).toBe('peak_angle: ${1:60} deg ± ${2:5} deg');
    expect(snippet('|', 'compare')).toBe('compare "${1:label}" {\n  path: "${2:pattern.csv}"\n\\}');
    expect(snippet('link { | }', 'required_eb_n0')).toBe('required_eb_n0: ${1:6} dB');
  });

  test('every block, field at the top and metric that is offered is valid as inserted', () => {
    for (const marked of ['|', 'requirements { | }']) {
      for (const offer of offers(marked)) {
        // `design` alone has nothing to search, and says so.
        expect(codesOf(accept(marked, offer)), offer.label).toEqual(offer.label === 'design' ? ['no-effect'] : []);
      }
    }
  });

  test("every field's example is a valid value", () => {
    for (const [header] of BLOCK_LIST.flatMap(([name, schema]) => shapesOf(name, schema))) {
      const marked = `${header} { | }`;
      const codes = offers(marked).flatMap((offer) => codesOf(accept(marked, offer)));
      expect(
        codes.filter((code) => code !== 'missing-field' && code !== 'no-effect'),
        header,
      ).toEqual([]);
    }
  });
});

describe('hover', () => {
  function hovered(marked) {
    const { tree, offset, text } = atCursor(marked);
    const found = hover(tree, offset);
    return found && `${text.slice(found.span.start, found.span.end)}\n${found.markdown}`;
  }

  test('a field has its meaning, range and default', () => {
    expect(hovered('illuminator ideal { ta|per: 12 dB }')).toMatch(
      /^taper\n.*half the `beamwidth`.*from 0\.1 dB to 60 dB\. Default: 10 dB\.$/s,
    );
  });

  // λ = c / 8 GHz = 37.474 mm.
  test.each([
    ['frequency: 8 GHz\nreflector flat { dist|ance: 15 cm; oops', '150 mm is 4.003 λ at 8 GHz.'],
    ['requirements { depth: 1 cm .. 7|5 mm }\nfrequency: 8000 MHz', '75 mm\n75 mm is 2.001 λ at 8 GHz.'],
    ['frequency: 8 GHz\nilluminator helix { helix_diameter: 1|2 mm }', 'The circumference is 1.006 λ.'],
    ['frequency: 8| GHz', 'The wavelength at 8 GHz is 37.47 mm.'],
    ['frequency: 8 GHz; bandwidth: 2|00 MHz', '200 MHz is 2.5 % of 8 GHz.'],
    ['link { power: |5 W }', '5 W is 6.99 dBW.'],
    ['solver { method: Huy|gens }', '`huygens`: A scalar integral'],
    ['requirements { vs|wr < 2 }', 'Unchecked without a `helix`, a `quadrifilar`'],
    ['reflector shaped { target_|peak }', 'required unless there is `orbit` or `peak_angle` in `requirements`.'],
    ['refl|ector flat {}', 'Its kind is `shaped`, `rays`'],
    ['reflector fl|at {}', 'flat\nA flat disc.'],
  ])('%j says %j', (marked, expected) => expect(hovered(marked)).toContain(expected));

  test('no wavelengths without a frequency, nor for an altitude', () => {
    expect(hovered('frequency: 8,5 GHz\nreflector flat { distance: 1|5 cm }')).not.toContain('λ');
    expect(hovered('frequency: 8 GHz\norbit { altitude: 7|00 km }')).not.toContain('λ');
  });

  test.each(['// freq|uency', 'oo|ps: 1', 'solver { | }'])('%j has none', (marked) =>
    expect(hovered(marked)).toBeUndefined(),
  );
});

describe('structure', () => {
  const text =
    '// a\n// b\n\nname: "N" // c\nrequirements {\n  gain(4°) > 1 dBi\n  oops: [\n1]\n}\nilluminator file { path: "f.cut"; decimal: comma';
  const { tree } = parseSpec(text);
  const shown = ({ start, end }) => text.slice(start, end);

  test('outline', () => {
    const lines = (items) =>
      items.flatMap(({ kind, name, detail, children }) => [`${kind} ${name} ${detail}`.trim(), ...lines(children)]);
    expect(lines(outline(tree))).toEqual([
      'field name "N"',
      'block requirements',
      'requirement gain (4°) > 1 dBi',
      'requirement oops [ 1]',
      'block illuminator file',
      'field path "f.cut"',
      'field decimal comma',
    ]);
  });

  test('folds', () => {
    const multiline = folds(tree)
      .map(({ span }) => shown(span))
      .filter((folded) => folded.includes('\n'));
    expect(multiline).toEqual(['requirements {\n  gain(4°) > 1 dBi\n  oops: [\n1]\n}', 'oops: [\n1]', '// a\n// b']);
  });

  test('paths', () => expect(pathsIn(tree).map(({ path, span }) => [path, shown(span)])).toEqual([['f.cut', 'f.cut']]));

  test('colours go only to names that are known', () => {
    const named = colours(tree).filter(({ colour }) => !['operator', 'comment', 'number', 'text'].includes(colour));
    expect(named.map(({ span, colour }) => `${shown(span)}:${colour}`).join(' ')).toBe(
      'name:field requirements:block gain:metric °:unit dBi:unit illuminator:block file:kind path:field decimal:field comma:word',
    );
  });
});
