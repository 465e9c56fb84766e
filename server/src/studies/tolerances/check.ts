/** The fast model's error, from real solves of the worst builds, each at the frequency where it is worst. */
import { deviation } from 'd3-array';
import { solveJobs } from '../../antennas/analysis';
import { structureOf, withErrors } from '../../antennas/assemble';
import type { Antenna } from '../../antennas/types';
import type { Solution } from '../../fields/types';
import { judge } from '../../metrics/judge';
import { fromDecibels, toDecibels } from '../../model/units';
import type { Engine, Job } from '../../solvers/engine';
import type { TriedBuild } from './builds';
import { type Draw, errorsOf } from './draws';
import { atOneFrequency, type Model, withBuilds } from './fast-model';
import { coarseJob, frequenciesOf } from './trials';

export interface Case {
  draw: Draw;
  frequency: number;
}

export interface Miss {
  /** Of each requirement: the fast model's change of margin, less the real one. */
  margins: number[];
  /** The most over all directions within 10 dB of the peak. */
  gainDb: number;
}

export const WORST_BUILDS = 10;
const NEAR_THE_PEAK = fromDecibels(-10);

/** Each requirement's own worst, and then those with the least margin, measured against its scatter. */
export function worstCases({ nominal }: Model, builds: TriedBuild[]): Case[] {
  const byRequirement = nominal.spec.requirements.flatMap((_, index) => {
    const scatter = deviation(builds, ({ margins }) => margins[index]) ?? 0;
    const cases = builds.flatMap(({ draw, margins, verdicts }) => {
      const frequency = verdicts[index].frequencyHz;
      return frequency === null || !(scatter > 0) ? [] : [{ draw, frequency, rank: margins[index] / scatter }];
    });
    return cases.length > 0 ? [cases.sort((a, b) => a.rank - b.rank)] : [];
  });
  const ranked = [byRequirement.map(([worst]) => worst), byRequirement.flat()].flatMap((some) =>
    some.sort((a, b) => a.rank - b.rank),
  );
  const cases: Case[] = ranked.length > 0 ? ranked : [{ draw: builds[0].draw, frequency: frequenciesOf(nominal)[0] }];
  const chosen: Case[] = [];
  for (const one of cases)
    if (chosen.length < WORST_BUILDS && chosen.every(({ draw }) => draw !== one.draw)) chosen.push(one);
  return chosen;
}

/** `drawn` and `built` are solutions at one frequency, on one mesh. */
export function missOf(model: Model, draw: Draw, drawn: Solution, built: Solution): Miss {
  const { spec, antenna, alone } = model.nominal;
  const fast = withBuilds(atOneFrequency(model, drawn), (tryBuild) => {
    const before = tryBuild({}).verdicts;
    const { pattern, verdicts } = tryBuild(draw);
    return { before, verdicts, grid: pattern.grid, gains: pattern.gains.slice() };
  });
  const bare = { ...atOneFrequency(model, built), responses: [] };
  const gains = withBuilds(bare, (tryBuild) => tryBuild({}).pattern.gains.slice(), fast.grid.azimuths);
  const { angles } = fast.grid;
  const wanted = (index: number): boolean => index % (2 * angles) < angles;
  const floor = NEAR_THE_PEAK * gains.reduce((most, gain, index) => (wanted(index) ? Math.max(most, gain) : most), 0);
  const gainDb = gains.reduce(
    (most, gain, index) =>
      wanted(index) && gain > floor ? Math.max(most, Math.abs(toDecibels(fast.gains[index] / gain))) : most,
    0,
  );

  const before = judge(spec, antenna, [drawn], spec.requirements, alone);
  const after = judge(
    spec,
    withErrors(spec, antenna, errorsOf(model.drawing, draw)),
    [built],
    spec.requirements,
    alone,
  );
  const margins = before.map(({ frequencyHz }, index) => {
    const [a, b, c, d] = [fast.verdicts, fast.before, after, before].map((verdicts) => verdicts[index].margin ?? 0);
    return frequencyHz === null ? 0 : a - b - (c - d);
  });
  return { margins, gainDb };
}

export async function checkModel(
  model: Model,
  cases: Case[],
  engine: Engine,
  onProgress: (fraction: number) => void,
): Promise<Miss[]> {
  const { nominal, drawing } = model;
  const { spec, antenna, method } = nominal;
  const jobFor = async (built: Antenna, frequency: number): Promise<Job> =>
    coarseJob(
      nominal,
      frequency,
      await structureOf(built, method, frequency),
      await structureOf(antenna, method, frequency),
    );
  const frequencies = [...new Set(cases.map(({ frequency }) => frequency))];
  const jobs = [
    ...cases.map(({ draw, frequency }) => jobFor(withErrors(spec, antenna, errorsOf(drawing, draw)), frequency)),
    ...frequencies.map((frequency) => jobFor(antenna, frequency)),
  ];
  const solutions = await solveJobs(engine, await Promise.all(jobs), onProgress);
  return cases.map(({ draw, frequency }, index) => {
    onProgress(1);
    return missOf(model, draw, solutions[cases.length + frequencies.indexOf(frequency)], solutions[index]);
  });
}
