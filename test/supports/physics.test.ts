import { describe, expect, it } from 'vitest';
import { structureOf } from '../../server/src/antennas/assemble';
import { cutAt, fieldAt, radiatedPower } from '../../server/src/fields/far-field';
import { toRadians, wavelength, wavenumber } from '../../server/src/model/units';
import { magnitude, squaredMagnitude } from '../../server/src/numeric/complex';
import { withWorkspace } from '../../server/src/numeric/kernels';
import { SEGMENTS_PER_WAVELENGTH } from '../../server/src/solvers/engine';
import { driveOf, solveAsDriven } from '../../server/src/solvers/full-wave/solve';
import { HORN, planOf, SMALL_DISH, solutionOf, TUBE } from './support';

const STRUTS = 'support struts { count: 3; diameter: 6 mm }';
const TUBES = 'support struts { count: 3; diameter: 8 mm; wall: 1 mm; permittivity: 4.3; loss_tangent: 0.2 }';
const CABLE = 'support struts { count: 1; diameter: 3.6 mm }';
const DECK = 'metal "deck" { unit: mm; outline: [[0, -45], [150, -45]] }';
const HELIX =
  'illuminator helix { turns: 2; helix_diameter: 12 mm; pitch_angle: 13 deg; wire_diameter: 0.8 mm; cavity_diameter: 30 mm }';

/** The most by which the size of the field differs, in either hand, as a share of 1 (0 dBi). */
function widestGap(a, b, turn = 0) {
  const gaps = [0, 50, 130, 270].flatMap((azimuth) =>
    [0, 10, 25, 40, 60, 75, 120].flatMap((theta) => {
      const at = (field, phi) => fieldAt(cutAt(field, toRadians(phi)), toRadians(theta));
      const [first, second] = [at(a.field, azimuth), at(b.field, azimuth + turn)];
      return ['rhcp', 'lhcp'].map((hand) => Math.abs(magnitude(first[hand]) - magnitude(second[hand])));
    }),
  );
  return Math.max(...gaps);
}

describe('power balance', () => {
  // With one volt and η = 1 the terminals give Re(1/Z)/2, and the far field carries 4π/2 times its mean square.
  it.each([
    ['three struts', STRUTS],
    ['a cable', CABLE],
    ['lossy tubes', TUBES],
    ['a lossy shell and a deck', `support shell { wall: 1 mm; permittivity: 4.3; loss_tangent: 0.2 }\n${DECK}`],
  ])('a helix on %s radiates and absorbs what its terminals take', async (name, support) => {
    const { antenna } = await planOf(HELIX, SMALL_DISH, support);
    const structure = await structureOf(antenna, 'full_wave', 8e9);
    const job = {
      method: 'full_wave' as const,
      frequency: 8e9,
      structure,
      shortestWavelength: wavelength(8e9),
      segmentsPerWavelength: SEGMENTS_PER_WAVELENGTH.standard,
    };
    const {
      field,
      impedance,
      absorbed = 0,
    } = withWorkspace((workspace) => {
      const setting = { workspace, k: wavenumber(8e9), step: Math.PI / 360 };
      return solveAsDriven(setting, job, driveOf(setting, job), () => undefined);
    });
    const taken = (376.730313668 * impedance!.re) / squaredMagnitude(impedance!);
    expect((4 * Math.PI * (radiatedPower(field) + absorbed)) / taken).toBeCloseTo(1, 2);
    expect(absorbed > 0.002 * radiatedPower(field)).toBe(name.includes('lossy'));
  });
});

describe('a part that is not there', () => {
  it.each([
    ['shell', 'support shell { wall: 1 mm; permittivity: 1 }'],
    ['set of tubes', 'support struts { count: 3; diameter: 8 mm; wall: 1 mm; permittivity: 1 }'],
  ])('a %s of permittivity 1 changes nothing', async (_, support) => {
    const [held, free] = await Promise.all([[support], []].map((more) => solutionOf([HORN, SMALL_DISH, ...more])));
    expect(widestGap(held, free)).toBeLessThan(1e-3);
  });

  it('whereas one of permittivity 3.3 does', async () => {
    const [held, free] = await Promise.all([[TUBE], []].map((more) => solutionOf([HORN, SMALL_DISH, ...more])));
    expect(widestGap(held, free)).toBeGreaterThan(0.03);
  });
});

describe('symmetry', () => {
  it('turning the struts turns the pattern', async () => {
    const [first, turned] = await Promise.all(
      [STRUTS, STRUTS.replace('}', '; azimuth: 40 deg }')].map((struts) =>
        solutionOf([HORN, SMALL_DISH, struts], 'coarse'),
      ),
    );
    expect(widestGap(first, turned, 40)).toBeLessThan(0.01);
    expect(widestGap(first, turned)).toBeGreaterThan(0.1);
  });

  it('two cables, solved one by one, are two struts, solved as one', async () => {
    const pair = [CABLE, CABLE.replace('}', '; azimuth: 180 deg }')];
    const [apart, together] = await Promise.all(
      [pair, [CABLE.replace('count: 1', 'count: 2')]].map((some) => solutionOf([HORN, SMALL_DISH, ...some], 'coarse')),
    );
    expect(widestGap(apart, together)).toBeLessThan(0.01);
  });

  it('a shift along y is one along x, turned by 90°', async () => {
    const [alongX, alongY] = await Promise.all(
      ['x', 'y'].map((axis) => solutionOf([HORN, SMALL_DISH, TUBE, `as_built { shift_${axis}: 2 mm }`], 'coarse')),
    );
    expect(widestGap(alongX, alongY, 90)).toBeLessThan(0.01);
    expect(widestGap(alongX, alongY)).toBeGreaterThan(0.05);
  });

  it('a shift along z is a longer distance', async () => {
    const shifted = await solutionOf([HORN, SMALL_DISH, TUBE, 'as_built { shift_z: 2 mm }']);
    expect(widestGap(shifted, await solutionOf([HORN, SMALL_DISH.replace('60 mm', '62 mm'), TUBE]))).toBeLessThan(1e-4);
  });
});
