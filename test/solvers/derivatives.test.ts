// Every expected value is a central difference of plain solves on the same mesh.
import { describe, expect, it } from 'vitest';
import { radiatedPower } from '../../server/src/fields/far-field';
import { sumOfArrays } from '../../server/src/numeric/complex';
import { runJob } from '../../server/src/solvers/job';
import { DIPOLES, gapsToDifferences, jobOfSpec, MM, moved, REFLECTOR } from '../support/variations';

const HELIX = `frequency: 8 GHz
illuminator helix {
  polarization: lhcp; turns: 4.2; helix_diameter: 12 mm; pitch_angle: 13 deg; wire_diameter: 0.6 mm; lead: 3 mm
  cavity_diameter: 28 mm; cavity_depth: 10 mm; mouth_diameter: 44 mm; flare_length: 15 mm; phase_center: 20 mm
}${REFLECTOR}`;

const PROFILE = [
  ['[', 5e-4],
  ['-0.1195, ', 6e-6],
  ['radius: ', MM],
  ['distance: ', MM],
];

const CASES = {
  'dipoles in a horn': [
    DIPOLES,
    [
      ...PROFILE,
      ...['height', 'cavity_diameter', 'cavity_depth', 'mouth_diameter', 'flare_length'].map((name) => [
        `${name}: `,
        MM,
      ]),
    ],
  ],
  'an ideal feed': [
    `frequency: 8 GHz\nilluminator ideal { beamwidth: 110 deg }${REFLECTOR}`,
    [...PROFILE, ['beamwidth: ', 0.5]],
  ],
  'a Gaussian feed': [
    `frequency: 8 GHz\nilluminator gaussian { beamwidth: 80 deg }${REFLECTOR}`,
    [
      ['distance: ', MM],
      ['beamwidth: ', 0.5],
    ],
  ],
  'a helix': [
    HELIX,
    [
      ['[', 5e-4],
      ['distance: ', MM],
      ['cavity_diameter: ', MM],
      ['cavity_depth: ', MM],
      ['turns: ', 0.002],
      ['helix_diameter: ', 0.01],
      ['pitch_angle: ', 0.05],
      ['wire_diameter: ', 0.005],
      ['lead: ', 0.02],
    ],
  ],
  'a quadrifilar': [
    `frequency: 2.25 GHz
    antenna quadrifilar {
      polarization: rhcp; turns: 1.5; helix_diameter: 22 mm; pitch_angle: 50 deg; wire_diameter: 1.5 mm; lead: 4 mm
      cavity_diameter: 80 mm
    }`,
    [
      ['turns: ', 0.002],
      ['helix_diameter: ', 0.03],
      ['pitch_angle: ', 0.05],
      ['cavity_diameter: ', 0.3],
    ],
  ],
  'a horn before a reflector': [
    `frequency: 8 GHz
    illuminator horn { polarization: lhcp; waveguide_diameter: 26 mm; unit: mm; outline: [[20, 12]]; phase_center: 10 mm }${REFLECTOR}`,
    [
      ['waveguide_diameter: ', 0.02],
      ['[[', MM],
      ['[[20, ', MM],
      ['distance: ', MM],
    ],
  ],
  'choke rings': [
    `frequency: 8.2 GHz
    antenna horn {
      polarization: rhcp; waveguide_diameter: 26 mm; waveguide_length: 40 mm; unit: mm
      outline: [[14, 0], [14.1, -17], [29, -17.1], [29.1, -8], [30, -8.1], [30.1, -42], [0, -42.1]]
    }`,
    [
      ['waveguide_diameter: ', 0.02],
      ['[14.1, ', MM],
      ['-17], [', MM],
      ['[29.1, ', MM],
    ],
  ],
  'a shell': [
    `${DIPOLES}
    support shell { wall: 0.8 mm; permittivity: 3.3; loss_tangent: 0.02; top_radius: 24 mm; top_offset: 2 mm; foot_radius: 70 mm }`,
    [
      ['[', 5e-4],
      ['distance: ', MM],
      ['wall: ', 0.01],
      ['permittivity: ', 0.02],
      ['top_radius: ', MM],
      ['top_offset: ', MM],
      ['foot_radius: ', MM],
    ],
  ],
  'a helix on a shell': [
    `${HELIX}\nsupport shell { wall: 0.8 mm; permittivity: 3.3; top_radius: 26 mm; top_offset: 0 mm; foot_radius: 30 mm }`,
    [
      ['foot_radius: ', MM],
      ['pitch_angle: ', 0.05],
    ],
  ],
  'a deck': [
    `${DIPOLES}\nmetal "deck" { unit: mm; outline: [[0, -60], [120, -50]] }`,
    [
      ['-60], [', MM],
      ['[120, ', MM],
    ],
  ],
};

it.each(Object.keys(CASES))('the derivatives of %s match finite differences', async (name) => {
  const gaps = await gapsToDifferences(...CASES[name]);
  expect(Object.keys(gaps).length).toBeGreaterThanOrEqual(CASES[name][1].length);
  expect(Object.entries(gaps).filter(([, gap]) => !(gap < 0.01))).toEqual([]);
});

describe('a variation', () => {
  it('that moves nothing changes nothing', async () => {
    const job = await jobOfSpec(DIPOLES);
    const { changes } = runJob({ ...job, variations: [structuredClone(job.structure)] });
    expect(radiatedPower(changes[0].field)).toBe(0);
  });

  it('with a corner more is solved afresh', async () => {
    const [job, other] = await Promise.all(
      [DIPOLES.replace('mouth_diameter: 40 mm; flare_length: 10 mm;', ''), DIPOLES].map(jobOfSpec),
    );
    const { field, changes } = runJob({ ...job, variations: [other.structure] });
    const sum = sumOfArrays(field.harmonics[0].rhcp, changes[0].field.harmonics[0].rhcp);
    expect(sum.re[120]).toBeCloseTo(runJob(other).field.harmonics[0].rhcp.re[120], 12);
  });
});

it('a held mesh keeps the field smooth while the rim moves by more than a segment', async () => {
  const job = await jobOfSpec(DIPOLES);
  const radii = await Promise.all(
    Array.from({ length: 41 }, (_, step) => jobOfSpec(moved(DIPOLES, 'radius: ', 0.125 * step))),
  );
  const roughness = (meshedAs) => {
    const values = radii.map((one) => runJob({ ...one, meshedAs }).field.harmonics[0].rhcp.re[120]);
    return Math.max(
      ...values.slice(3).map((value, i) => Math.abs(value - 3 * values[i + 2] + 3 * values[i + 1] - values[i])),
    );
  };
  expect(roughness(job.structure)).toBeLessThan(roughness(undefined) / 5);
});
