import { expect, test } from 'vitest';
import { proposeRemedies } from '../../server/src/assessment/remedies';
import type { Remedy } from '../../server/src/model/finding';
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

/** The title of the first try of each idea that, once solved, meets the requirement. */
async function curesFor(requirement: string, parts: string[]) {
  const text = textOf(
    requiring(requirement),
    ...(parts.some((part) => part.startsWith('solver')) ? [] : [OPTICS]),
    ...parts,
  );
  const [{ candidates }] = proposeRemedies(specOf(text), await reportOf(text));
  const firstThatWorks = async (tries: Remedy[]) => {
    for (const { title, edits } of tries) if ((await reportOf(edited(text, edits))).ok) return title;
    return 'none works';
  };
  return Promise.all(candidates.map(firstThatWorks));
}

test.each([
  ['polarization: lhcp', ['illuminator ideal { beamwidth: 110 deg; polarization: lhcp }'], [/illuminator rhcp/]],
  ['blockage <= 10 %', [WIDE, FLAT], [/illuminator to 60 mm/, /distance to 176 mm and the diameter to 704 mm/]],
  ['blockage < 10 %', [WIDE, FLAT], [/illuminator to 59.9 mm/, /distance/]],
  ['blockage <= 10 %', [WIDE, RAYS], [/illuminator to/, /distance to/]],
  ['blockage <= 10 %', [HORN], [/cavity to 60.5 mm/, /table for a distance of 20 cm/]],
  ['diameter <= 50 cm', [RAYS], [/distance to/]],
  ['depth <= 4 cm', [RAYS], [/distance to/]],
  ['peak_angle: 45 deg ± 1 deg', [], [/Aim the peak at 43 deg/, /Shape a new reflector for a peak at 45 deg/]],
  ['edge_taper >= 12 dB', [RAYS], [/rim at/]],
  ['edge_taper <= 12 dB', [FLAT], [/beamwidth to/]],
  ['spillover <= 3 %', [], [/beamwidth to/]],
  ['vswr <= 2', [HELIX, 'reflector flat { distance: 1 m; diameter: 1 m }'], [/quarter-wave/]],
  ['link_margin >= 3 dB', [ORBIT, LINK], [/Raise the power/, /Lower the data rate/]],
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
