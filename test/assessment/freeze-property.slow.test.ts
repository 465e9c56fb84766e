import { expect, test } from 'vitest';
import { withValues } from '../../server/src/api/assignments';
import { readDraft } from '../../server/src/api/draft';
import { frozenSpec } from '../../server/src/api/freeze';
import { assess } from '../../server/src/assessment/assess';
import { formatSpec, parseSpec, pinSpec } from '../../server/src/language';
import { testEngine } from '../support/engine';

const engine = testEngine();
const solve = (text) => {
  const { spec, diagnostics } = parseSpec(text);
  expect(diagnostics).toEqual([]);
  return assess(spec!, engine);
};
const freeze = (text, report) => frozenSpec(readDraft(text), report).text;

/** Every length that a workshop would cut to, in mm, and the matching section. */
function metalOf({ geometry, illuminator, parts }) {
  const { outlineMm, wireMm, wireDiameterMm, transformer } = illuminator;
  const { diameterMm, depthMm } = geometry ?? {};
  const section = transformer && [transformer.impedanceOhm, transformer.frequencyHz / 1e6];
  const numbers: number[] = [];
  JSON.stringify([diameterMm, depthMm, outlineMm, wireMm, wireDiameterMm, parts, section], (_, value) => {
    if (typeof value === 'number') numbers.push(value);
    return value;
  });
  return numbers;
}

function largestMove(one, other) {
  const [before, after] = [one, other].map(metalOf);
  return before.length === after.length ? Math.max(...before.map((mm, at) => Math.abs(mm - after[at]))) : Infinity;
}

const OPTICS = 'solver { method: physical_optics }';
const HORN = 'feed dipoles { height: 9.4 mm; cavity_diameter: 28 mm; cavity_depth: 20 mm }';

/** In each, some metal follows the frequency in another way. */
const SPECS = {
  'a searched profile': `feed ideal { beamwidth: 110 deg }\nreflector shaped { distance: 8 cm; target_peak: 50 deg }`,
  'a computed phase centre': `${HORN}\nreflector flat { distance: 8 cm; diameter: 20 cm }`,
  'a rim at 10 dB': `${HORN.replace(' }', '; phase_center: 15 mm }')}\nreflector parabolic { distance: 8 cm }`,
  'wavelengths, in names and lists': `let k = 0.7\nlet guide = k * wavelength
    feed horn { waveguide_diameter: guide; unit: mm; outline: [[guide / 2 + λ / 8, 0.3 λ]]; phase_center: 0 mm }
    reflector flat { distance: 2 λ; diameter: 20 cm }`,
  'a name that the band uses': `feed gaussian { beamwidth: 90 deg }\nreflector flat { distance: 8 cm * 8 GHz / f }`,
  'a transformer': `antenna helix { turns: 3; helix_diameter: 12 mm; cavity_diameter: 28 mm; matching: quarter_wave }`,
  'a support': `feed ideal { beamwidth: 110 deg; diameter: 4 cm }\nreflector flat { distance: 6 cm; diameter: 15 cm }
    support shell { wall: wavelength / 40; permittivity: 3 }`,
};

test.each(Object.entries(SPECS))('once frozen, another frequency moves nothing of %s', async (_, blocks) => {
  const text = formatSpec(`let f = 8 GHz\nfrequency: f\n${blocks}\n${/support|antenna/.test(blocks) ? '' : OPTICS}`);
  const report = await solve(text);
  const frozen = freeze(text, report);
  const retuned = await solve(withValues(frozen, 'f=8.4GHz'));
  expect(largestMove(report, await solve(withValues(text, 'f=8.4GHz')))).toBeGreaterThan(0.01);
  expect(largestMove(report, retuned)).toBeLessThan(1e-3);

  const again = await solve(frozen);
  expect(again.patterns[0].peakGainDbi).toBeCloseTo(report.patterns[0].peakGainDbi, 2);
  expect([formatSpec(frozen), freeze(frozen, again)]).toEqual([frozen, frozen]);
});

test('free values become their results, a shared name stays shared, and the goal goes', async () => {
  const text = `frequency: 8 GHz
let gap = free(7 cm .. 9 cm) // to the vertex

design {
  maximize: peak_gain
}

feed ideal { beamwidth: 110 deg }
reflector optimized { distance: gap; diameter: 20 cm }
${OPTICS}
`;
  const report = await solve(text);
  const frozen = freeze(text, report);
  const [, written] = /^let gap = ([\d.]+) cm \/\/ to the vertex\n\nfeed/m.exec(frozen)!;
  expect(Number(written)).toBeCloseTo(report.free![0].value, 7);
  expect(frozen).toContain('distance: gap\n');
  expect((await solve(frozen)).patterns[0].peakGainDbi).toBeCloseTo(report.patterns[0].peakGainDbi, 2);
});

test('names stay where they can, and what is not metal keeps its wavelengths', () => {
  const spec = (guide, height) => `frequency: 299.792458 MHz
let k = 0.7
let guide = ${guide}
requirements { diameter <= 16 wavelength }
feed dipoles { height: ${height}; cavity_diameter: guide + 2 mm }
reflector flat { distance: 4 m }`;
  const { tree } = parseSpec(spec('k * wavelength', '(λ + 1 λ) / 8'));
  expect(pinSpec(tree, [], []).text).toBe(spec('k * 1000 mm', '250 mm'));
});
