import { expect, test } from 'vitest';
import { proposeRemedies } from '../../server/src/assessment/remedies';
import { fittedEdits, parseSpec } from '../../server/src/language';
import { curesOf } from './cures';
import { edited, OPTICS, ORBIT, readProjectFile, reportOf, requiring, specOf, textOf } from './support';

const RAYS = 'reflector rays { distance: 15 cm; exit_angles: [0 deg, 40 deg, 58 deg, 63 deg, 64 deg] }';
const FLAT = 'reflector flat { distance: 15 cm; diameter: 60 cm }';
const WIDE = 'illuminator ideal { beamwidth: 110 deg; diameter: 70 mm }';
const LINK = `link {
  power: 1 W; data_rate: 900 Mbps; occupied_bandwidth: 1 MHz; station_g_over_t: 30 dB/K; required_eb_n0: 6 dB
}`;
const HELIX = 'illuminator helix { turns: 3; helix_diameter: 12 mm; cavity_diameter: 28 mm; cavity_depth: 10 mm }';
const HORN = `illuminator dipoles {
  height: 9.4 mm; cavity_diameter: 28 mm; cavity_depth: 20 mm; mouth_diameter: 64 mm; flare_length: 10 mm
}`;

async function curesFor(requirement: string, parts: string[]) {
  const solver = parts.some((part) => part.startsWith('solver')) ? [] : [OPTICS];
  return (await curesOf(textOf(requiring(requirement), ...solver, ...parts))).map(({ title }) => title);
}

test.each([
  ['polarization: lhcp', ['illuminator ideal { beamwidth: 110 deg; polarization: lhcp }'], [/illuminator rhcp/]],
  [
    'blockage <= 10 %',
    [WIDE, FLAT],
    [/illuminator to 58.8 mm: blockage 9.8 %, margin \+0.2 %/, /distance to 179 mm and the diameter to 715 mm/],
  ],
  ['blockage <= 10 %', [WIDE, RAYS], [/illuminator to/, /distance to/]],
  ['blockage <= 10 %', [HORN], [/cavity to 59.3 mm/, /table for a distance of 20 cm/]],
  ['diameter <= 50 cm', [RAYS], [/distance to/]],
  ['depth <= 4 cm', [RAYS], [/distance to/]],
  ['peak_angle: 45 deg ± 1 deg', [], [/Aim the peak at 43 deg/, /Shape a new reflector for a peak at 45 deg/]],
  ['edge_taper >= 12 dB', [RAYS], [/rim at/]],
  ['edge_taper <= 12 dB', [FLAT], [/beamwidth to/]],
  ['spillover <= 3 %', [], [/beamwidth to/]],
  ['vswr <= 2', [HELIX, 'reflector flat { distance: 1 m; diameter: 1 m }'], [/quarter-wave/]],
  ['pfd_margin >= 20 dB', [ORBIT, LINK, 'frequency: 8.2 GHz'], [/Lower the power/]],
  ['axial_ratio <= 3 dB', ['solver { method: huygens }'], [/method/]],
])('%s is cured (%#)', async (requirement, parts, titles) => {
  expect(await curesFor(requirement, parts)).toEqual(titles.map((title) => expect.stringMatching(title)));
});

test('the quick fixes of the failing sample each cure their line', async () => {
  const text = readProjectFile('samples/failing.isoflux');
  const proposals = proposeRemedies(specOf(text), await reportOf(text));
  expect(proposals.map(({ requirement }) => requirement)).toEqual([3, 5]);
  for (const { requirement, candidates } of proposals) {
    const report = await reportOf(edited(text, candidates[0][0].edits));
    expect(report.requirements[requirement].status).toBe('met');
  }
});

test('nothing is proposed for what is met, or for a limit that no size meets', async () => {
  const text = textOf(OPTICS, FLAT, requiring('peak_gain > 0 dBi', 'blockage <= 0 %'));
  expect(proposeRemedies(specOf(text), await reportOf(text))).toEqual([]);
});

const DISH_OF = (size: string) => `reflector flat { distance: 15 cm; diameter: ${size} }`;

test('a fix changes a named value at its let, unless a requirement shares the name', async () => {
  const wide = ['let mouth = 70 mm', 'illuminator ideal { beamwidth: 110 deg; diameter: mouth }', OPTICS, FLAT];
  const [named] = await curesOf(textOf(...wide, requiring('blockage <= 10 %')));
  expect(named.text).toMatch(/let mouth = 58.8 mm[^]*diameter: mouth/);

  const shared = ['let size = 60 cm', WIDE, OPTICS, DISH_OF('size')];
  const cures = await curesOf(textOf(...shared, requiring('blockage <= 10 %', 'depth <= size')));
  expect(cures[1].text).toMatch(/let size = 60 cm[^]*diameter: 715 mm/);
});

test('a fix never pins a free value, and a new block keeps what was written', () => {
  const parsed = parseSpec(
    textOf(
      'let gap = free(10 cm .. 20 cm)',
      'reflector flat { distance: gap + 1 cm; diameter: 60 cm }',
      requiring('peak_gain > 0 dBi'),
    ),
  );
  const fitted = (set: string, value: string) => fittedEdits(parsed, [{ set, value }]);
  expect(fitted('reflector.distance', '20 cm')).toBeUndefined();
  expect(fitted('reflector.distance', 'free(5 cm .. 20 cm)')).toBeUndefined();
  expect(fitted('gap', 'free(5 cm .. 20 cm)')).toHaveLength(1);
  expect(fitted('reflector.diameter', '70 cm')).toHaveLength(1);
  const text = 'reflector shaped {\n  distance: 160 mm\n  target_peak: 60 deg\n}';
  expect(edited(parsed.tree.text, [{ replace: 'reflector', text, keep: ['distance'] }])).toContain(
    'shaped {\n  distance: gap + 1 cm\n',
  );
});

test('a smaller reflector takes the feet of its support with it', async () => {
  const shell = 'support shell { wall: 0.5 mm; permittivity: 3; foot_radius: 29 cm }';
  const [{ text }] = await curesOf(textOf(OPTICS, FLAT, shell, requiring('diameter <= 50 cm')));
  expect(text).toMatch(/diameter: 490 mm[^]*foot_radius: 234 mm/);
});
