import { expect, it } from 'vitest';
import { cutAt, fieldAt, turnAround } from '../../server/src/fields/far-field';
import { turnedToNadir } from '../../server/src/geometry/structure';
import { magnitude, subtract } from '../../server/src/numeric/complex';
import { runJob } from '../../server/src/solvers/job';
import { fullWaveJob } from '../support/jobs';

const cavity = { diameter: 0.028, depth: 0.01, mouthDiameter: 0.028, flareLength: 0 };
const winding = { hand: 'rhcp', turns: 1.3, helixDiameter: 0.012, pitchAngle: 0.5, wireDiameter: 6e-4, lead: 0.002 };

it.each([
  { form: 'complex_point', hand: 'lhcp', kb: 2 },
  { kind: 'dipoles', hand: 'lhcp', height: 0.009, cavity, phaseCenter: 0 },
  { kind: 'helix', ...winding, cavity, phaseCenter: 0 },
  { kind: 'quadrifilar', ...winding, cavity, phaseCenter: 0 },
  { kind: 'horn', hand: 'rhcp', guideDiameter: 0.026, guideLength: 0.04, outline: [[0.02, 0.01]], phaseCenter: 0 },
])('a source turned to nadir with its metal gives the same field, turned: $form $kind', (feed) => {
  const job = { ...fullWaveJob(8e9, feed), segmentsPerWavelength: 8 };
  job.structure.sheets.push({
    place: 'metal',
    section: {
      corners: [
        [0, -0.07],
        [0.02, -0.08],
      ],
    },
  });
  const [usual, turned] = [job.structure, turnedToNadir(job.structure)].map((structure) =>
    runJob({ ...job, structure }),
  );
  const [a, b] = [turnAround(usual.field), turned.field].map((field) => fieldAt(cutAt(field, 0.7), 0.9));
  for (const hand of ['rhcp', 'lhcp']) expect(magnitude(subtract(a[hand], b[hand]))).toBeLessThan(1e-6);
  expect(magnitude(a.rhcp)).toBeGreaterThan(0.01);
  expect(turned.impedance?.re ?? 0).toBeCloseTo(usual.impedance?.re ?? 0, 4);
});
