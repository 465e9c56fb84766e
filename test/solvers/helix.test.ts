import { describe, expect, it } from 'vitest';
import { axialRatioDb, cutAt, fieldAt, meanGains, radiatedPower } from '../../server/src/fields/far-field';
import { buildIlluminator } from '../../server/src/antennas/illuminators';
import { reflection, standingWaveRatio } from '../../server/src/antennas/illuminators/match';
import { driveOf, solveAsDriven } from '../../server/src/solvers/full-wave/solve';
import { runJob } from '../../server/src/solvers/job';
import { FREE_SPACE_IMPEDANCE, toDecibels, toRadians, wavenumber } from '../../server/src/model/units';
import { complex, magnitude, squaredMagnitude, subtract } from '../../server/src/numeric/complex';
import { withWorkspace } from '../../server/src/numeric/kernels';
import { testEngine } from '../support/engine';
import { fullWaveJob } from '../support/jobs';
import { referenceColumns } from '../support/reference';

const frequency = 8e9;
const band = { low: frequency, centre: frequency, high: frequency };
/** test/reference/helix-in-cavity.isoflux */
const helix = {
  kind: 'helix',
  hand: 'lhcp',
  turns: 6,
  helixDiameter: 0.012,
  pitchAngle: toRadians(13),
  wireDiameter: 0.0006,
  lead: 0.002,
  lineImpedance: 50,
  matching: 'none',
  cavity: { diameter: 0.028, depth: 0.01, mouthDiameter: 0.044, flareLength: 0.015 },
} as const;

const jobFor = (changes, segmentsPerWavelength = 16, reflector = undefined) => ({
  ...fullWaveJob(frequency, { ...helix, phaseCenter: 0.025, ...changes }, reflector),
  segmentsPerWavelength,
});
const relativeGap = (a, b) => magnitude(subtract(a, b)) / magnitude(b);

describe('the helix of test/reference, against nec2c', async () => {
  const { field, impedance } = await (await buildIlluminator(helix, band, testEngine())).solve(frequency);
  const nec = referenceColumns('helix-in-cavity');

  it('has the left-hand pattern within 0.5 dB out to 50°', () => {
    const { lhcp } = meanGains(field);
    for (let row = 0; nec.theta_deg[row] <= 50; row++) {
      const ours = toDecibels(lhcp[Math.round(toRadians(nec.theta_deg[row]) / field.step)]);
      expect(Math.abs(ours - nec.illuminator_lhcp_dbi[row])).toBeLessThan(0.5);
    }
  });

  it('has the axial ratio on its axis within 0.7 dB', () => {
    const [rhcp, lhcp] = [nec.illuminator_rhcp_dbi[0], nec.illuminator_lhcp_dbi[0]].map((dbi) =>
      complex(10 ** (dbi / 20)),
    );
    expect(Math.abs(axialRatioDb(fieldAt(cutAt(field, 0), 0)) - axialRatioDb({ rhcp, lhcp }))).toBeLessThan(0.7);
  });

  it('has the input impedance within 15 %', () => {
    expect(relativeGap(impedance, complex(198, -17))).toBeLessThan(0.15);
  });
});

const VARIED = {
  'the reference': {},
  'a thick wire on a long lead': { wireDiameter: 0.002, lead: 0.011, turns: 3.3 },
  'a hair of a wire': { wireDiameter: 0.00005, turns: 2 },
  'a tight cup': { turns: 3, cavity: { diameter: 0.016, depth: 0.008, mouthDiameter: 0.04, flareLength: 0.004 } },
  'a bare plate': { turns: 3, cavity: { diameter: 0.04, depth: 0, mouthDiameter: 0.04, flareLength: 0 } },
};

describe.each(Object.entries(VARIED))('a helix, %s', (_name, changes) => {
  it('radiates the power that its terminals take in, before a reflector', () => {
    const job = jobFor(changes, 16, { profile: { breaks: [0, 0.1], pieces: [[0, 0, 2]] }, distance: 0.1 });
    const step = Math.PI / 360;
    const { field, impedance } = withWorkspace((workspace) => {
      const setting = { workspace, k: wavenumber(frequency), step };
      return solveAsDriven(setting, job, driveOf(setting, job), () => {});
    });
    const conductance = (FREE_SPACE_IMPEDANCE * impedance.re) / squaredMagnitude(impedance);
    expect((4 * Math.PI * radiatedPower(field)) / conductance).toBeCloseTo(1, 2);
  });

  it('is nearer to a finer mesh than to a coarser one, as the error estimate assumes', () => {
    const [coarse, standard, fine] = [8, 16, 32].map((density) => runJob(jobFor(changes, density)));
    const distance = (a, b) => {
      const [first, second] = [a, b].map(({ field }) => meanGains(field).lhcp);
      return Math.max(...first.map((gain, index) => Math.abs(Math.sqrt(gain) - Math.sqrt(second[index]))));
    };
    expect(distance(standard, fine)).toBeLessThan(distance(standard, coarse));
    expect(relativeGap(standard.impedance, fine.impedance)).toBeLessThan(0.03);
  });
});

it('winding a helix the other way mirrors its field', () => {
  const [left, right] = ['lhcp', 'rhcp'].map((hand) => runJob(jobFor({ hand }, 8)).field);
  const [a, b] = [fieldAt(cutAt(left, 0.7), 2.5), fieldAt(cutAt(right, -0.7), 2.5)];
  expect(relativeGap(a.lhcp, b.rhcp)).toBeLessThan(1e-9);
  expect(relativeGap(a.rhcp, b.lhcp)).toBeLessThan(1e-9);
});

it("an illuminator's solution is kept until one of its dimensions changes", async () => {
  const engine = testEngine();
  await buildIlluminator(helix, band, engine);
  await buildIlluminator({ ...helix, phaseCenter: 0.01 }, band, engine);
  expect(engine.jobs).toHaveLength(1);
  await buildIlluminator({ ...helix, turns: 5 }, band, engine);
  expect(engine.jobs).toHaveLength(2);
});

describe('vswr', () => {
  const vswr = (...match) => standingWaveRatio(reflection(...match));
  const load = complex(200);
  const matched = { ...helix, matching: 'quarter_wave' } as const;

  it('of a bare resistance is its ratio to the line', () => {
    expect(vswr(load, helix, frequency, frequency, load)).toBeCloseTo(4, 9);
  });

  it('is 1 through a quarter wave, and the bare value again through a half wave', () => {
    expect(vswr(load, matched, frequency, frequency, load)).toBeCloseTo(1, 9);
    expect(vswr(load, matched, 2 * frequency, frequency, load)).toBeCloseTo(4, 9);
  });
});
