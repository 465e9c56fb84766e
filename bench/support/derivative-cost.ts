// A program of its own, which searches.ts bundles as the product is: from source, the solver's JavaScript runs slower.
import { median, range } from 'd3-array';
import { SEGMENTS_PER_WAVELENGTH } from '../../server/src/solvers/engine';
import { runJob } from '../../server/src/solvers/job';
import { jobOfSpec, moved } from '../../test/support/variations';
import { millisecondsOf } from './solver-cases';
import { blockOf, sample } from './specs';

const HEIGHTS = 20;

/** The 60 cm reflector with the horn, by the horn's five dimensions and the heights of its profile. */
async function derivativeInSolves(segmentsPerWavelength: number): Promise<number> {
  const points = range(HEIGHTS + 1).map((index) => `[${15 * index}, ${(-0.14 * index * index).toFixed(3)}]`);
  const text = `frequency: 8 GHz\n${blockOf(sample('dipole-horn'), 'illuminator')}
    reflector points { distance: 150 mm; unit: mm; points: [${points.join(', ')}] }`;
  const leads = [
    ...['height', 'cavity_diameter', 'cavity_depth', 'mouth_diameter', 'flare_length'].map((name) => `${name}: `),
    ...range(1, HEIGHTS + 1).map((index) => `[${15 * index}, `),
  ];
  const job = { ...(await jobOfSpec(text)), segmentsPerWavelength };
  const variations = await Promise.all(
    leads.map(async (lead) => (await jobOfSpec(moved(text, lead, 0.003))).structure),
  );
  // In turns, so that a change in the machine's load falls on both.
  const ratios = range(61).map(() => {
    const [plain, varied] = [job, { ...job, variations }].map((one) => millisecondsOf(() => runJob(one)));
    return varied / plain;
  });
  return (median(ratios) ?? NaN) - 1;
}

async function main(): Promise<void> {
  for (const [mesh, segments] of Object.entries(SEGMENTS_PER_WAVELENGTH)) {
    const solves = await derivativeInSolves(segments);
    console.log(`On the ${mesh} mesh, the derivatives by 25 dimensions add the time of ${solves.toFixed(1)} solves.`);
  }
}

void main();
