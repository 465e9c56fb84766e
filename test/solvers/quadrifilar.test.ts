import { describe, expect, it } from 'vitest';
import { meanGains, radiatedPower } from '../../server/src/fields/far-field';
import { FREE_SPACE_IMPEDANCE, toRadians, wavenumber } from '../../server/src/model/units';
import { complex, divide, magnitude, squaredMagnitude, subtract } from '../../server/src/numeric/complex';
import { withWorkspace } from '../../server/src/numeric/kernels';
import { driveOf, solveAsDriven } from '../../server/src/solvers/full-wave/solve';
import { fullWaveJob } from '../support/jobs';

const frequency = 2.25e9;
/** test/reference/quadrifilar.isoflux */
const quadrifilar = {
  kind: 'quadrifilar',
  hand: 'rhcp',
  turns: 2.5,
  helixDiameter: 0.022,
  pitchAngle: toRadians(50),
  wireDiameter: 0.0015,
  lead: 0.004,
  lineImpedance: 50,
  matching: 'none',
  cavity: { diameter: 0.08, depth: 0, mouthDiameter: 0.08, flareLength: 0 },
  phaseCenter: 0,
} as const;

function driven(changes, arms = undefined) {
  const job = { ...fullWaveJob(frequency, { ...quadrifilar, ...changes }), segmentsPerWavelength: 10 };
  if (arms) job.structure.source.arms = arms;
  return withWorkspace((workspace) => {
    const setting = { workspace, k: wavenumber(frequency), step: Math.PI / 360 };
    return solveAsDriven(setting, job, driveOf(setting, job), () => {});
  });
}

const conductance = (impedance) => (FREE_SPACE_IMPEDANCE * impedance.re) / squaredMagnitude(impedance);

describe('a quadrifilar', () => {
  it("has nec2c's impedance at each arm within 10 %", () => {
    const nec = complex(202, -92);
    expect(magnitude(divide(subtract(driven({}).impedance, nec), nec))).toBeLessThan(0.1);
  });

  it('of the other hand has the mirrored field and the same impedance', () => {
    const [right, left] = ['rhcp', 'lhcp'].map((hand) => driven({ hand, turns: 1 }));
    expect(magnitude(subtract(left.impedance, right.impedance))).toBeLessThan(1e-6);
    expect(meanGains(left.field).lhcp[240] / meanGains(right.field).rhcp[240]).toBeCloseTo(1, 8);
  });
});

const wide = {
  turns: 0.75,
  helixDiameter: 0.06,
  cavity: { diameter: 0.1, depth: 0.02, mouthDiameter: 0.1, flareLength: 0 },
};

it.each([
  { count: 4, sequence: 1 },
  { count: 4, sequence: -1 },
  { count: 4, sequence: 0 },
  { count: 4, sequence: 2 },
  { count: 3, sequence: 1 },
  { count: 2, sequence: 1 },
])('$count arms in sequence $sequence radiate the power that their terminals take in', (arms) => {
  const { field, impedance } = driven(wide, arms);
  expect((4 * Math.PI * radiatedPower(field)) / (arms.count * conductance(impedance))).toBeCloseTo(1, 1);
});
