import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits, formatSpec, parseSpec } from '../../server/src/language';
import { colours } from '../../server/src/language/editor/colours';
import { complete } from '../../server/src/language/editor/completion';
import { hover } from '../../server/src/language/editor/hover';
import { folds, outline, pathsIn } from '../../server/src/language/editor/structure';
import { Comment, is } from '../../server/src/language/syntax/tokens';
import { meaningOf, PAPER, specOf } from './support';

const RUNS = { seed: 8025, numRuns: 1000 };

const FULL = `name: 'A "full" spec'; frequency: 8 GHz
requirements { gain(0 deg .. 60 deg) >= -4 dBi; peak_angle: 60° +- 5°
  mask <= [[70 deg, 0 dBi],
    [90 deg, -5 dBi]]; vswr < 2 }
illuminator helix { turns: 6; helix_diameter: 12 mm; cavity_diameter: 28 mm; matching: quarter_wave }
reflector points {
  distance: 15 cm; unit: mm
  points: [[0, 0], [100, -25],
    [300, -60]]
}
orbit { altitude: 700 km; min_elevation: 10 deg } link { power: 5 W }
compare "chamber" { path: "a.csv"; columns: [theta, level] }`;

const MARKS = [...'{}[]():;,=<>"“\'#±°%-.\n\r\t \u2028\ufeff\0😀', '..', '//', '/*', '*/', '1', '0,5', '1e999', '·10^'];
const piece = fc.oneof(fc.constantFrom(...MARKS), fc.constantFrom(...FULL.split(/\s+/), '__proto__', 'constructor'));

/** A good spec with a few things typed into it or deleted from it. */
const damaged = fc
  .tuple(
    fc.constantFrom(PAPER, FULL),
    fc.array(fc.tuple(fc.nat(), fc.nat(8), fc.option(piece, { nil: '' })), { maxLength: 5 }),
  )
  .map(([spec, slips]) =>
    slips.reduce(
      (text, [at, cut, typed]) => text.slice(0, at % text.length) + typed + text.slice((at % text.length) + cut),
      spec,
    ),
  );
const anyText = fc.oneof(
  damaged,
  fc.array(piece, { size: 'medium' }).map((pieces) => pieces.join(' ')),
  fc.string({ unit: fc.constantFrom(...MARKS, 'a'), size: 'medium' }),
  fc.string({ unit: 'binary' }),
);

/** A good spec with spaces, line ends, semicolons and comments put between its tokens. */
const padding = fc.constantFrom(
  ' ',
  '\t',
  '\n',
  '\n\n\n',
  ';',
  ' // a\n',
  '# b \n',
  '/* c */',
  '/* d\n e */',
  '\n/* f */',
);
const padded = fc
  .tuple(fc.constantFrom(PAPER, FULL), fc.array(fc.tuple(fc.nat(), padding), { maxLength: 60, size: 'max' }))
  .map(([spec, paddings]) =>
    paddings.reduce((text, [at, inserted]) => {
      const { tokens } = parseSpec(text).tree;
      const { startOffset } = tokens[at % tokens.length];
      const next = text.slice(0, startOffset) + inserted + text.slice(startOffset);
      return parseSpec(next).spec ? next : text;
    }, spec),
  );

test('no text crashes the parser or an editor request, or gets a span outside itself', () => {
  fc.assert(
    fc.property(anyText, fc.nat(), (text, place) => {
      const { spec, diagnostics, tree } = parseSpec(text);
      const offset = place % (text.length + 1);
      const edits = diagnostics.flatMap(({ fixes = [] }) => fixes.flatMap((fix) => fix.edits));
      const completions = complete(tree, offset, () => [{ name: 'a', isFolder: false }]);
      const found = [
        diagnostics,
        edits,
        completions,
        hover(tree, offset) ?? [],
        outline(tree),
        folds(tree),
        pathsIn(tree),
        colours(tree),
      ];
      const outside = found
        .flat()
        .filter(({ span }) => !(span.start >= 0 && span.start <= span.end && span.end <= text.length));
      expect(outside).toEqual([]);
      expect(completions.every(({ span }) => span.start <= offset && offset <= span.end)).toBe(true);
      expect(spec === undefined).toBe(diagnostics.some(({ severity }) => severity === 'error'));
      expect(tree.wellFormed || spec === undefined).toBe(true);
      expect(JSON.stringify(spec ?? {})).not.toMatch(/[:,[]null/);
    }),
    RUNS,
  );
});

function expectFaithfulFormatting(text) {
  const commentsOf = ({ tree }) =>
    tree.tokens.filter((token) => is(token, Comment)).map(({ image }) => image.trimEnd());
  const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);
  const formatted = formatSpec(text);
  const [before, after] = [parseSpec(text), parseSpec(formatted)];
  expect(formatSpec(formatted)).toBe(formatted);
  expect(meaningOf(after.spec)).toEqual(meaningOf(before.spec));
  expect(commentsOf(after)).toEqual(commentsOf(before));
  expect(codesOf(after)).toEqual(codesOf(before));
}

test('formatting is idempotent, and keeps the meaning and the comments', () => {
  fc.assert(fc.property(padded, expectFaithfulFormatting), { ...RUNS, numRuns: 150 });
  fc.assert(fc.property(anyText, expectFaithfulFormatting), RUNS);
});

test('changing units changes no Spec', () => {
  // Each unit with the power of ten that takes a number of the first to it, so that the texts are exactly equal.
  const scaled = (shifts, min, max) =>
    fc
      .tuple(fc.integer({ min, max }), fc.constantFrom(...Object.entries(shifts)))
      .map(([count, [unit, shift]]) => [`${count} ${Object.keys(shifts)[0]}`, `${count}e${shift} ${unit}`]);
  const length = scaled({ um: 0, µm: 0, mm: -3, cm: -4, m: -6, km: -9 }, 1, 1e7);
  const inches = fc.integer({ min: 1, max: 1000 }).map((count) => [`${count * 25_400} um`, `${count} in`]);
  const angle = fc
    .integer({ min: 101, max: 8900 })
    .map((count) => [`${count / 100} deg`, `${(count * Math.PI) / 18_000} rad`]);
  const power = fc.integer({ min: -20, max: 30 }).map((level) => [`${level} dBW`, `${level + 30} dBm`]);
  const frequency = scaled({ kHz: 0, Hz: 3, MHz: -3, GHz: -6 }, 1e5, 1e8);
  const rate = scaled({ kbps: 0, bps: 3, Mbps: -3, Gbps: -6 }, 1, 1e7);
  const write = ([f, d, depth, width, p, r]) => `frequency: ${f}
    illuminator ideal { beamwidth: ${width} }
    reflector parabolic { distance: ${d}; radius: ${depth} }
    requirements { depth < ${depth}; diameter: ${d} ± ${depth}; gain(${width}) > 0 dBi }
    link { power: ${p}; data_rate: ${r} }`;
  fc.assert(
    fc.property(fc.tuple(frequency, length, fc.oneof(length, inches), angle, power, rate), (pairs) => {
      const [first, second] = [0, 1].map((side) => meaningOf(specOf(write(pairs.map((pair) => pair[side])))));
      expect(second).toEqual(first);
    }),
    RUNS,
  );
});

test('a list typed with decimal commas is never read, and its fix gives the numbers meant', () => {
  const decimal = fc.tuple(fc.constantFrom('', '-'), fc.nat(99), fc.stringMatching(/^[0-9]{0,3}[1-9]$/));
  const write = (list) => `frequency: 8 GHz; illuminator dipoles {}
    reflector polynomial { distance: 1 m; unit: m; coefficients: [${list}] }`;
  fc.assert(
    fc.property(fc.array(decimal, { minLength: 2 }), fc.constantFrom(', ', '; ', ';', ',\n'), (numbers, separator) => {
      const text = write(numbers.map(([sign, units, fraction]) => `${sign}${units},${fraction}`).join(separator));
      const { spec, diagnostics } = parseSpec(text);
      expect(spec).toBeUndefined();
      const mended = applyEdits(text, diagnostics[0].fixes!.at(-1)!.edits);
      const meant = numbers.map(([sign, units, fraction]) => Number(`${sign}${units}.${fraction}`));
      expect(parseSpec(mended).spec!.reflector.coefficients).toEqual(meant);
    }),
    RUNS,
  );
});
