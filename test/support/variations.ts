import { structureOf } from '../../server/src/antennas/assemble';
import { illuminatorOf, plan } from '../../server/src/assessment/solve';
import type { Change, Solution } from '../../server/src/fields/types';
import { parseSpec } from '../../server/src/language';
import { wavelength } from '../../server/src/model/units';
import { type Job, SEGMENTS_PER_WAVELENGTH } from '../../server/src/solvers/engine';
import { runJob } from '../../server/src/solvers/job';
import { testEngine } from './engine';

const engine = testEngine();

export const REFLECTOR = `
reflector polynomial { distance: 60 mm; radius: 90 mm; unit: cm; coefficients: [-0.006, -0.1195, 0.020275, -0.00142656, 3.75781e-05] }`;
export const DIPOLES = `frequency: 8 GHz
illuminator dipoles {
  polarization: lhcp; height: 9.4 mm; cavity_diameter: 28 mm; cavity_depth: 20 mm
  mouth_diameter: 40 mm; flare_length: 10 mm; phase_center: 29 mm
}${REFLECTOR}`;

/** The whole antenna of a spec by full wave, at its centre frequency and on the coarse mesh. */
export async function jobOfSpec(text: string): Promise<Job> {
  const { spec, diagnostics } = parseSpec(text);
  if (!spec) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  const { antenna } = await plan(spec, await illuminatorOf(spec, engine), engine);
  return {
    method: 'full_wave',
    frequency: spec.frequency,
    structure: await structureOf(antenna, 'full_wave', spec.frequency),
    shortestWavelength: wavelength(spec.frequency),
    segmentsPerWavelength: SEGMENTS_PER_WAVELENGTH.coarse,
  };
}

/** The spec with the number after the first `lead` moved. */
export function moved(text: string, lead: string, by: number): string {
  const at = text.indexOf(lead) + lead.length;
  if (at < lead.length) throw new Error(`The spec has no "${lead}".`);
  return text.slice(0, at) + text.slice(at).replace(/^-?[\d.]+(e-?\d+)?/, (number) => `${Number(number) + by}`);
}

const PARTS: Record<string, (solution: Change) => number[]> = {
  field: ({ field }) => field.harmonics.flatMap(({ rhcp, lhcp }) => [...rhcp.re, ...rhcp.im, ...lhcp.re, ...lhcp.im]),
  impedance: ({ impedance }) => (impedance ? [impedance.re, impedance.im] : []),
  absorbed: ({ absorbed }) => (absorbed ? [absorbed] : []),
};

const norm = (values: number[]): number => Math.sqrt(values.reduce((sum, value) => sum + value * value, 0));

/** A dimension by the text before its number, and a step that moves the antenna by about λ/500. */
export type Dimension = [lead: string, step: number];

/** In mm, that step for a length. */
export const MM = 0.05;

/** How much smaller a variation is than the step of the finite difference. */
const VARIATION_SHARE = 1 / 15;

/**
 * For each dimension and each part of the solution, how far its derivative is from the central difference of two plain
 * solves, as a share of that difference.
 */
export async function gapsToDifferences(text: string, dimensions: Dimension[]): Promise<Record<string, number>> {
  const job = await jobOfSpec(text);
  const structureAt = async ([lead, step]: Dimension, steps: number): Promise<Job['structure']> =>
    (await jobOfSpec(moved(text, lead, steps * step))).structure;
  // To either side, since a one-sided variation holds a share of the curvature, which shows where the slope is small.
  const variations = await Promise.all(
    dimensions.flatMap((dimension) => [1, -1].map((side) => structureAt(dimension, side * VARIATION_SHARE))),
  );
  const { changes = [] } = runJob({ ...job, variations });
  const gaps: Record<string, number> = {};
  for (const [index, dimension] of dimensions.entries()) {
    const solveAt = async (steps: number): Promise<Solution> =>
      runJob({ ...job, meshedAs: job.structure, structure: await structureAt(dimension, steps) });
    const [above, below] = [await solveAt(1), await solveAt(-1)];
    for (const [name, valuesOf] of Object.entries(PARTS)) {
      const [lower, ahead, behind] = [below, changes[2 * index], changes[2 * index + 1]].map(valuesOf);
      const slopes = valuesOf(above).map((value, i) => (value - lower[i]) / 2);
      if (slopes.length === 0) continue;
      gaps[`${dimension[0].trim()} ${name}`] =
        norm(slopes.map((slope, i) => slope - (ahead[i] - behind[i]) / 2 / VARIATION_SHARE)) / norm(slopes);
    }
  }
  return gaps;
}
