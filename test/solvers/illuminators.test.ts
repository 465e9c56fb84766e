import { describe, expect, it } from 'vitest';
import { axialRatioDb, cutAt, fieldAt, radiatedPower, referTo } from '../../server/src/fields/far-field';
import { buildIlluminator } from '../../server/src/antennas/illuminators';
import { describeBeam } from '../../server/src/antennas/illuminators/from-pattern';
import { runJob } from '../../server/src/solvers/job';
import { wavesOf } from '../../server/src/fields/waves';
import { toDecibels, toDegrees, toRadians, wavelength, wavenumber } from '../../server/src/model/units';
import { magnitude, scale, squaredMagnitude, subtract, timesJ } from '../../server/src/numeric/complex';
import { testEngine } from '../support/engine';
import { fullWaveJob } from '../support/jobs';

const frequency = 8e9;
const band = { low: frequency, centre: frequency, high: frequency };
const build = (spec) => buildIlluminator({ hand: 'lhcp', ...spec }, band, testEngine());
const beam = (kind, degrees, taperDb = 10) => build({ kind, beamwidth: toRadians(degrees), taperDb });
const gainDbi = (field, degrees, hand = 'lhcp') =>
  toDecibels(squaredMagnitude(fieldAt(cutAt(field, 0), toRadians(degrees))[hand]));

describe.each(['ideal', 'gaussian'])('a beam of kind %s', (kind) => {
  it.each([
    [110, 10],
    [60, 14],
    [4, 10],
  ])('%i° wide is %i dB down there, and radiates unit power', async (width, taper) => {
    const { field } = await (await beam(kind, width, taper)).solve(frequency);
    expect(gainDbi(field, 0) - gainDbi(field, width / 2)).toBeCloseTo(taper, 4);
    expect(radiatedPower(field)).toBeCloseTo(1, 5);
  });

  it('has its −10 dB angle and phase centre found from its pattern alone', async () => {
    const illuminator = await beam(kind, 110);
    const found = describeBeam(referTo((await illuminator.solve(frequency)).field, -0.07));
    expect(toDegrees(illuminator.tenDbAngle)).toBeCloseTo(55, 9);
    expect(toDegrees(found.tenDbAngle)).toBeCloseTo(55, 4);
    expect(found.phaseCenter).toBeCloseTo(0.07, 9);
    expect(found.hand).toBe('lhcp');
  });

  it('is refused when wider than its formula allows', async () => {
    await expect(beam(kind, 180, 3)).rejects.toMatchObject({ finding: { at: 'illuminator.beamwidth' } });
  });
});

describe.each(['lhcp', 'rhcp'])('the near field of a Gaussian beam, %s', (hand) => {
  const k = wavenumber(frequency);
  const [wave] = wavesOf({ form: 'complex_point', hand, kb: 2.1 }, k);

  it("obeys Faraday's law", () => {
    const [rho, dz, h] = [0.03, -0.04, 1e-6];
    const field = (dRho, dZ) => wave.near(rho + dRho, dz + dZ).electric;
    const slope = (part, dRho, dZ) => scale(subtract(field(dRho, dZ)[part], field(-dRho, -dZ)[part]), 0.5 / h);
    const { electric, magnetic } = wave.near(rho, dz);
    const curl = {
      rho: subtract(timesJ(electric.z, wave.order / rho), slope('phi', 0, h)),
      phi: subtract(slope('rho', 0, h), slope('z', h, 0)),
      z: subtract(slope('phi', h, 0), scale(subtract(timesJ(electric.rho, wave.order), electric.phi), 1 / rho)),
    };
    for (const part of ['rho', 'phi', 'z']) {
      expect(magnitude(subtract(curl[part], timesJ(magnetic[part], -k))) / magnitude(curl[part])).toBeLessThan(1e-6);
    }
  });

  it('becomes its far field, in size and phase', () => {
    const [range, theta] = [1e5 * wavelength(frequency), toRadians(140)];
    const { electric } = wave.near(range * Math.sin(theta), range * Math.cos(theta));
    const expected = timesJ(wave.far(theta)[hand], -wave.order * Math.SQRT1_2);
    expect(magnitude(subtract(scale(electric.phi, range), expected))).toBeLessThan(1e-4);
  });
});

describe('crossed dipoles', () => {
  it('have the gain 1.5 on their axis when bare, and a linear field broadside', async () => {
    const illuminator = await build({ kind: 'dipoles', height: 0 });
    const { field } = await illuminator.solve(frequency);
    expect(gainDbi(field, 0)).toBeCloseTo(toDecibels(1.5), 6);
    expect(gainDbi(field, 90, 'rhcp')).toBeCloseTo(gainDbi(field, 90), 6);
    expect(axialRatioDb(fieldAt(cutAt(field, 0), toRadians(60)))).toBeCloseTo(20 * Math.log10(2), 5);
    expect(illuminator).toMatchObject({ hand: 'lhcp', tenDbAngle: undefined, diameter: undefined });
  });

  it('over a wide plate act with their image, and have their phase centre on the plate', async () => {
    const diameter = 40 * wavelength(frequency);
    const cavity = { diameter, depth: 0, mouthDiameter: diameter, flareLength: 0 };
    const illuminator = await build({ kind: 'dipoles', height: wavelength(frequency) / 4, cavity });
    // A short dipole a quarter wave above an endless plane: 4/(2/3 + 1/π²).
    expect(gainDbi((await illuminator.solve(frequency)).field, 0)).toBeCloseTo(
      toDecibels(4 / (2 / 3 + Math.PI ** -2)),
      1,
    );
    expect(Math.abs(illuminator.phaseCenter)).toBeLessThan(wavelength(frequency) / 100);
  });

  it('light a distant reflector through their computed pattern as they do with their horn in the model', async () => {
    const cavity = { diameter: 0.028, depth: 0.02, mouthDiameter: 0.04, flareLength: 0.01 };
    const horn = { kind: 'dipoles', hand: 'lhcp', height: 0.0094, cavity } as const;
    const illuminator = await build(horn);
    // A strongly convex dish sends little back to the horn, and leaves the horn's shadow out of the comparison.
    const reflector = { profile: { breaks: [0, 0.3], pieces: [[0, -0.5]] }, distance: 0.4 };
    const whole = runJob(fullWaveJob(frequency, { ...horn, phaseCenter: illuminator.phaseCenter }, reflector));
    const byPattern = runJob(fullWaveJob(frequency, await illuminator.pointSource(frequency), reflector));
    const [a, b] = [whole, byPattern].map(({ field }) => fieldAt(cutAt(field, 0), toRadians(70)).rhcp);
    expect(magnitude(subtract(a, b)) / magnitude(a)).toBeLessThan(0.05);
  });
});
