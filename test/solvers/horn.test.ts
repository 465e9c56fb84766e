import { describe, expect, it } from 'vitest';
import { buildIlluminator } from '../../server/src/antennas/illuminators';
import { cutOffFrequency } from '../../server/src/geometry/guide';
import { lineImpedanceAt, reflection } from '../../server/src/antennas/illuminators/match';
import { meanGains, radiatedPower } from '../../server/src/fields/far-field';
import { FREE_SPACE_IMPEDANCE, toDecibels, toDegrees, wavelength, wavenumber } from '../../server/src/model/units';
import { complex, magnitude, polar, squaredMagnitude, subtract, timesJ } from '../../server/src/numeric/complex';
import { withWorkspace } from '../../server/src/numeric/kernels';
import { radiateCurrents, tested } from '../../server/src/solvers/full-wave/currents';
import { driveOf, solveAsDriven } from '../../server/src/solvers/full-wave/solve';
import { testEngine } from '../support/engine';
import { fullWaveJob } from '../support/jobs';

const frequency = 8.2e9;
const lambda = wavelength(frequency);
/** A cap sends much of the wave back, and a body of one size lies around a guide of any length. */
const horn = {
  kind: 'horn',
  hand: 'rhcp',
  guideDiameter: 0.025,
  guideLength: 0.05,
  outline: [
    [0.02, 0],
    [0.02, -0.075],
    [0, -0.075],
  ],
  phaseCenter: 0,
} as const;
const terminals = { lineImpedance: FREE_SPACE_IMPEDANCE, matching: 'none', cutOff: cutOffFrequency('TE11', 0.025) };
const cap = { profile: { breaks: [0, 0.03], pieces: [[0]] }, distance: 0.02 };
const reflectionOf = (impedance) => reflection(impedance, terminals, frequency, frequency, impedance);

function driven(changes, use = solveAsDriven) {
  const job = fullWaveJob(frequency, { ...horn, ...changes }, cap);
  return withWorkspace((workspace) => {
    const setting = { workspace, k: wavenumber(frequency), step: Math.PI / 360 };
    return use(setting, job, driveOf(setting, job), () => {});
  });
}

describe('the port of a horn', () => {
  const usual = driven({});

  it('radiates the unit power that it is offered, less what it reflects', () => {
    const reflected = squaredMagnitude(reflectionOf(usual.impedance));
    expect(reflected).toBeGreaterThan(0.1);
    expect(radiatedPower(usual.field) + reflected).toBeCloseTo(1, 2);
  });

  it.each([0.025, 0.04, 0.07])('gives the same pattern and reflection in a guide %s m long', (guideLength) => {
    const { field, impedance } = driven({ guideLength });
    expect(magnitude(subtract(reflectionOf(impedance), reflectionOf(usual.impedance)))).toBeLessThan(0.01);
    const [ours, theirs] = [field, usual.field].map((one) => meanGains(one).rhcp);
    expect(Math.max(...ours.map((gain, index) => Math.abs(gain - theirs[index])))).toBeLessThan(
      0.01 * Math.max(...theirs),
    );
  });

  it('takes from a plane wave the power that reciprocity gives, λ²G/4π times its flux, in either hand alike', () => {
    const k = wavenumber(frequency);
    // Along the axis toward +z, so from θ = 180°. Its flux is |E|²/4π = 2/4π.
    const planeWave = (order) => (_rho, z) => ({
      rho: polar(1, -k * z),
      phi: timesJ(polar(1, -k * z), order),
      z: complex(0),
    });
    driven({}, (setting, _job, { mesh, factor, respondWith }) => {
      const orders = [-1, 1];
      const respond = respondWith(factor(orders, () => {}));
      const lit = respond(orders.map((order) => tested(mesh, k, order, planeWave(order))));
      const received = squaredMagnitude(subtract(reflectionOf(lit.impedance), reflectionOf(respond().impedance)));
      const gain = meanGains(usual.field).rhcp.at(-1);
      expect(received / ((2 / (4 * Math.PI)) * ((lambda ** 2 * gain) / (4 * Math.PI)))).toBeCloseTo(1, 1);

      // The other hand meets the same matched load, so it scatters as the driven one does, mirrored.
      const [other, both] = orders.map((order, index) =>
        radiateCurrents(setting, mesh, order, lit.coefficients[index]),
      );
      const [own] = usual.field.harmonics;
      for (const part of ['re', 'im']) {
        expect(Math.abs(both.rhcp[part][300] - own.rhcp[part][300])).toBeCloseTo(Math.abs(other.lhcp[part][300]), 6);
      }
    });
  });

  it("is matched to the guide's wave impedance, η/√(1 − (fc/f)²)", () => {
    expect(terminals.cutOff / 1e9).toBeCloseTo(7.028, 3);
    expect(lineImpedanceAt(terminals, 2 * terminals.cutOff)).toBeCloseTo((2 * FREE_SPACE_IMPEDANCE) / Math.sqrt(3), 9);
  });
});

/** P. Wade's HFSS results for dual-mode horns, second-hand. Lengths are in wavelengths. */
it.each([
  { aperture: 2, flare: 2.79, gainDbi: 14.7, widthDeg: 65 },
  { aperture: 3, flare: 4.36, gainDbi: 18.2, widthDeg: 42 },
])('a dual-mode horn $aperture wavelengths across has the gain and the width that HFSS gives', async (known) => {
  const outline = [
    [0.65, 0],
    [known.aperture / 2, known.flare],
  ].map((point) => point.map((length) => length * lambda));
  const spec = { ...horn, guideDiameter: 1.016 * lambda, guideLength: 2 * lambda, outline };
  const built = await buildIlluminator(spec, { low: frequency, centre: frequency, high: frequency }, testEngine());
  const { field } = await built.solve(frequency);
  expect(Math.abs(toDecibels(meanGains(field).rhcp[0]) - known.gainDbi)).toBeLessThan(0.3);
  expect(Math.abs(toDegrees(2 * built.tenDbAngle) - known.widthDeg)).toBeLessThan(3);
});
