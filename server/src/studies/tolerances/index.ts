/** Will it pass when it is built? The yield of an antenna under its tolerances, and what each of them costs. */
import { max, quantile, quantileSorted } from 'd3-array';
import { boundsOf, isFloor } from '../../model/bounds';
import { GAIN_FLOOR_DBI, type Verdict } from '../../model/report';
import {
  type Spread,
  SPREAD_TAIL,
  type ToleranceName,
  type Tolerances,
  type YieldReport,
} from '../../model/tolerances';
import { toDecibels, toDegrees } from '../../model/units';
import type { Engine } from '../../solvers/engine';
import { type Envelope, isMet, passes, tryAlone, tryBuilds, type TriedBuild } from './builds';
import { checkModel, type Miss, worstCases } from './check';
import { drawBuilds } from './draws';
import type { Model } from './fast-model';
import { modelOf } from './model';
import { buildsFor, intervalOf } from './share';
import { tighten } from './tighten';
import type { Nominal } from './trials';

export interface YieldQuestion {
  /** Its spec holds only the requirements that a build is to meet, and `drawn` has their verdicts. */
  nominal: Nominal;
  drawn: Verdict[];
  tolerances: Tolerances;
  /** The yield that is required, in per cent. */
  wanted?: number;
}

/** For each tolerance by itself. Enough to rank them. */
const RANKING_BUILDS = 100;

function valuesOf(drawn: Verdict, margins: number[], verdicts: Verdict[]): Spread['values'] {
  const { condition } = drawn;
  if (condition.kind === 'hand' || condition.kind === 'mask') return undefined;
  const [{ comparison, limit = 0 }] = boundsOf(condition);
  const values =
    condition.kind === 'range'
      ? verdicts.map(({ value }) => Number(value))
      : margins.map((margin) => (isFloor(comparison) ? limit + margin : limit - margin));
  return [quantile(values, SPREAD_TAIL) ?? 0, quantile(values, 1 - SPREAD_TAIL) ?? 0];
}

function spreadOf(
  drawn: Verdict,
  index: number,
  builds: TriedBuild[],
  alone: Map<ToleranceName, TriedBuild[]>,
  misses: Miss[],
): Spread {
  const margins = builds.map((build) => build.margins[index]).sort((a, b) => a - b);
  const lossTo = (margin = 0): number => Math.max(0, (drawn.margin ?? 0) - margin);
  const costs = [...alone].map(([tolerance, some]) => ({
    tolerance,
    margin: lossTo(quantile(some, SPREAD_TAIL, (build) => build.margins[index])),
  }));
  // Where the peak hops to another lobe in the model alone, the miss is huge, and says nothing of the builds that pass.
  const mostPessimism = lossTo(quantileSorted(margins, SPREAD_TAIL));
  return {
    requirement: index,
    met: (100 * margins.filter((margin) => isMet(margin, drawn)).length) / margins.length,
    margins,
    values: valuesOf(
      drawn,
      margins,
      builds.map(({ verdicts }) => verdicts[index]),
    ),
    costs: costs.sort((a, b) => b.margin - a.margin),
    modelError: max(misses, ({ margins }) => Math.max(margins[index], Math.min(-margins[index], mostPessimism))) ?? 0,
  };
}

function describeEnvelope({ angles }: Model, { least, most }: Envelope): YieldReport['envelope'] {
  const count = Math.round(Math.PI / 2 / angles.step) + 1;
  const inDbi = (gains: Float32Array): number[] =>
    Array.from(gains.subarray(0, count), (gain) => Math.max(toDecibels(gain), GAIN_FLOOR_DBI));
  const thetaDeg = Array.from({ length: count }, (_, index) => toDegrees(index * angles.step));
  return { thetaDeg, lowDbi: inDbi(least), highDbi: inDbi(most) };
}

export async function studyYield(
  { nominal, drawn, tolerances, wanted }: YieldQuestion,
  engine: Engine,
): Promise<YieldReport> {
  const stage =
    (name: string) =>
    (fraction: number): void =>
      engine.progress(name, fraction);
  const model = await modelOf(nominal, tolerances, engine, stage('Solving for each error'));
  const draws = drawBuilds(model.drawing, buildsFor(wanted ?? 0));
  const { builds, envelope } = tryBuilds(model, drawn, draws, stage(`Trying ${draws.length} builds`));
  const rank = (name: ToleranceName): [ToleranceName, TriedBuild[]] => [
    name,
    tryAlone(model, name, drawn, draws.slice(0, RANKING_BUILDS), stage('Ranking the tolerances')),
  ];
  const alone = new Map(model.drawing.names.map(rank));
  const cases = worstCases(model, builds);
  const misses = await checkModel(model, cases, engine, stage('Solving the worst builds'));

  const spreads = drawn.map((verdict, index) => spreadOf(verdict, index, builds, alone, misses));
  const passing = (allowanceOf: (spread: Spread) => number): number =>
    builds.filter(({ margins }) => passes(margins, drawn, spreads.map(allowanceOf))).length;
  const [passed, fewest, most] = [0, 1, -1].map((side) => passing(({ modelError }) => side * modelError));
  const interval: [number, number] = [intervalOf(fewest, builds.length)[0], intervalOf(most, builds.length)[1]];
  const underMeshError = passing(({ requirement }) => drawn[requirement].uncertainty ?? 0);
  const canTighten = wanted !== undefined && interval[0] < wanted && drawn.every(({ status }) => status === 'met');
  return {
    builds: builds.length,
    value: (100 * passed) / builds.length,
    interval,
    uncertainty: (100 * (passed - underMeshError)) / builds.length,
    solvedInFull: cases.length,
    modelErrorDb: max(misses, ({ gainDb }) => gainDb) ?? 0,
    spreads,
    envelope: describeEnvelope(model, envelope),
    tightened: canTighten
      ? tighten(model, drawn, builds, spreads, wanted, stage('Tightening the tolerances'))
      : undefined,
  };
}
