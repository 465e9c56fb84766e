// With rods or a build that is out of true. Every expected value is a central difference of plain solves.
import { expect, it } from 'vitest';
import { DIPOLES, gapsToDifferences, MM } from '../support/variations';

const CASES = {
  struts: [
    `${DIPOLES}\nsupport struts { count: 3; diameter: 6 mm; foot_radius: 80 mm; azimuth: 10 deg; gap: 6 mm }`,
    [
      ['[', 5e-4],
      ['distance: ', MM],
      ['3; diameter: ', MM],
      ['foot_radius: ', MM],
      ['azimuth: ', 0.05],
      ['gap: ', MM],
    ],
  ],
  'dielectric struts': [
    `${DIPOLES}\nsupport struts { count: 4; diameter: 8 mm; wall: 1 mm; permittivity: 4 }`,
    [
      ['4; diameter: ', MM],
      ['wall: ', 0.02],
    ],
  ],
  'a displaced feed': [
    `${DIPOLES}\nas_built { shift_x: 1 mm }`,
    [
      ['shift_x: ', MM],
      ['distance: ', MM],
    ],
  ],
  'a helix on struts': [
    `frequency: 8 GHz
    illuminator helix {
      polarization: lhcp; turns: 3; helix_diameter: 12 mm; pitch_angle: 13 deg; wire_diameter: 0.6 mm; lead: 3 mm
      cavity_diameter: 28 mm; phase_center: 10 mm
    }
    reflector flat { distance: 60 mm; diameter: 120 mm }
    support struts { count: 2; diameter: 4 mm }`,
    [
      ['pitch_angle: ', 0.05],
      ['2; diameter: ', MM],
    ],
  ],
  'an oval reflector': [
    `${DIPOLES}\nas_built { ovality: 1 mm }`,
    [
      ['ovality: ', MM],
      ['[', 5e-4],
    ],
  ],
};

it.each(Object.keys(CASES))('the derivatives of %s match finite differences', async (name) => {
  const gaps = await gapsToDifferences(...CASES[name]);
  expect(Object.keys(gaps).length).toBeGreaterThanOrEqual(CASES[name][1].length);
  expect(Object.entries(gaps).filter(([, gap]) => !(gap < 0.01))).toEqual([]);
});
