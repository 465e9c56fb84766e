// The validation figures of docs/methods.md: the gaps to test/reference, and how well the error estimate holds.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { meanGains } from '../server/src/fields/far-field';
import type { FarField } from '../server/src/fields/types';
import { runJob } from '../server/src/solvers/job';
import type { Job } from '../server/src/solvers/engine';
import { toDecibels } from '../server/src/model/units';
import { gapsByCut } from '../test/support/cut-gaps';
import { type Feed, fullWaveJob } from '../test/support/jobs';
import { COMPARED_DEPTH_DB, gapsToReference, REFERENCE_CASES } from '../test/support/reference-gaps';
import { jobOfSpec } from '../test/support/variations';

const ANTENNAS_PER_KIND = 12;
const SEGMENTS_PER_WAVELENGTH = [8, 16, 40];

const WITH_PARTS = ['struts-30cm', 'struts-60cm', 'shell-on-disc', 'displaced-feed', 'oval-dish'];

async function fieldOf(name: string): Promise<FarField> {
  const job = await jobOfSpec(readFileSync(`test/reference/${name}.isoflux`, 'utf8'));
  return runJob({ ...job, segmentsPerWavelength: SEGMENTS_PER_WAVELENGTH[1] }).field;
}

const between = (low: number, high: number): fc.Arbitrary<number> =>
  fc.noBias(fc.integer({ min: 0, max: 1000 })).map((step) => low + ((high - low) * step) / 1000);

const cavity = fc.record({
  diameter: between(0.022, 0.06),
  depth: between(0, 0.04),
  mouthDiameter: between(0.025, 0.08),
  flareLength: between(0, 0.02),
});
const hand = fc.constant('lhcp' as const);
const phaseCenter = fc.constant(0.04);

const SOURCES: Record<string, fc.Arbitrary<Feed>> = {
  ideal: fc.record({ form: fc.constant('cosine' as const), hand, exponent: between(1, 6) }),
  gaussian: fc.record({ form: fc.constant('complex_point' as const), hand, kb: between(0.5, 5) }),
  dipoles: fc.record({
    kind: fc.constant('dipoles' as const),
    hand,
    height: between(0.002, 0.02),
    cavity,
    phaseCenter,
  }),
  helix: fc.record({
    kind: fc.constant('helix' as const),
    hand,
    turns: between(2, 7),
    helixDiameter: between(0.009, 0.015),
    pitchAngle: between(0.17, 0.28),
    wireDiameter: between(0.0002, 0.0012),
    lead: between(0.001, 0.004),
    lineImpedance: fc.constant(50),
    matching: fc.constant('none' as const),
    cavity,
    phaseCenter,
  }),
};

const reflector = fc
  .tuple(between(0.05, 0.25), between(0.08, 0.2), between(-0.3, 0.1), between(-1, 0.4), between(-0.3, 0.3))
  .map(([radius, distance, a, b, c]) => ({
    profile: { breaks: [0, radius], pieces: [[0, a, b / radius, c / radius ** 2]] },
    distance,
  }));

/** At each angle near the peak: the estimate, coarse against standard, and the error, standard against fine. */
function estimatesAndErrors(job: Job): { estimate: number; error: number }[] {
  const [coarse, standard, fine] = SEGMENTS_PER_WAVELENGTH.map((segmentsPerWavelength) =>
    [...meanGains(runJob({ ...job, segmentsPerWavelength }).field).rhcp].map(toDecibels),
  );
  const floor = Math.max(...fine) - COMPARED_DEPTH_DB.full_wave;
  return fine.flatMap((gain, i) =>
    gain > floor ? [{ estimate: Math.abs(standard[i] - coarse[i]), error: Math.abs(standard[i] - gain) }] : [],
  );
}

const largest = (values: number[]): string => Math.max(...values).toFixed(3);

export async function run(): Promise<void> {
  const gaps = [];
  for (const [name, method] of REFERENCE_CASES) {
    gaps.push({ name, method, 'worst gap, dB': largest(await gapsToReference(name, method)) });
  }
  console.table(gaps);

  const byCut = [];
  for (const name of WITH_PARTS) {
    const { rms, most } = gapsByCut(await fieldOf(name), name);
    byCut.push({ name, 'worst rms of a cut, dB': rms.toFixed(3), 'worst gap, dB': most.toFixed(3) });
  }
  console.table(byCut);

  const rows = Object.entries(SOURCES).map(([kind, source]) => {
    const points = fc
      .sample(fc.tuple(source, reflector), { seed: 1, numRuns: ANTENNAS_PER_KIND })
      .flatMap((parts) => estimatesAndErrors(fullWaveJob(8e9, ...parts)));
    return {
      kind,
      'largest error, dB': largest(points.map(({ error }) => error)),
      'largest estimate, dB': largest(points.map(({ estimate }) => estimate)),
      'most that an error passes its estimate, dB': largest(points.map(({ error, estimate }) => error - estimate)),
    };
  });
  console.table(rows);
}
