/** From a planned antenna to its verdicts, with all that is known against them. */
import { analyse, isGiven } from '../antennas/analysis';
import { withStandIn } from '../antennas/stand-in';
import { type Sweep, sweepAntenna } from '../antennas/sweep';
import type { Solution } from '../fields/types';
import { radiusOf } from '../geometry/profile';
import { METRICS } from '../metrics';
import { judgeSubject, subjectOf } from '../metrics/judge';
import type { Subject } from '../metrics/types';
import { SpecError } from '../model/finding';
import type { Verdict } from '../model/report';
import type { Method, Requirement, Spec } from '../model/spec';
import type { Engine } from '../solvers/engine';
import { wavelengthsAcross } from '../solvers/method';
import { gainErrorDb, powerShare, withUncertainty } from './error-estimate';
import type { Solved } from './rules/types';
import { type Plan, solvePlan } from './solve';

/** In wavelengths across. Past this, a full wave that the spec did not ask for would take most of a save's time. */
export const LARGEST_FULL_WAVE_ASIDE = 25;

export interface Judgement extends Solved {
  alone: Solution[];
  gainErrorDb?: number;
}

async function solveCoarse({ antenna, method, frequencies }: Plan, engine: Engine): Promise<Sweep | undefined> {
  if (method !== 'full_wave' || isGiven(antenna)) return undefined;
  const onProgress = (fraction: number): void => engine.progress('Estimating the error', fraction);
  return await sweepAntenna(antenna, method, frequencies, engine, { mesh: 'coarse', onProgress });
}

const dependsOnFeedBody = ({ metric }: Requirement): boolean => !METRICS[metric].ignoresParts;

/** A stand-in is good to a decibel or two, so the coarse mesh and the first frequencies will do for it. */
async function solveStandIn(spec: Spec, planned: Plan, engine: Engine): Promise<[Subject, Method] | undefined> {
  const { reflector } = planned.antenna;
  if (!reflector || !spec.requirements.some(dependsOnFeedBody)) return undefined;
  const isSmall = wavelengthsAcross(spec, radiusOf(reflector.profile)) <= LARGEST_FULL_WAVE_ASIDE;
  const method = planned.method === 'full_wave' || isSmall ? 'full_wave' : 'physical_optics';
  const onProgress = (fraction: number): void => engine.progress('Trying a stand-in for the feed', fraction);
  try {
    const antenna = await withStandIn(planned.antenna, spec.frequency, engine);
    if (!antenna) return undefined;
    const solutions = await analyse(antenna, method, planned.frequencies, engine, { mesh: 'coarse', onProgress });
    return [subjectOf(spec, antenna, solutions), method];
  } catch (error) {
    // The spec as written still has its verdict, and the note on the feed's body says that none was tried.
    if (error instanceof SpecError) return undefined;
    throw error;
  }
}

function triedWith(standIn: Subject, verdict: Verdict): Verdict {
  if (verdict.status !== 'met' || !dependsOnFeedBody(verdict)) return verdict;
  const { metric, text, anglesDeg, overCoverage, condition } = verdict;
  const [tried] = judgeSubject(standIn, [{ metric, text, anglesDeg, overCoverage, condition }]);
  const { status, value, margin, frequencyHz, angleDeg } = tried;
  return status === 'unchecked' ? verdict : { ...verdict, standIn: { status, value, margin, frequencyHz, angleDeg } };
}

export async function judgePlan(spec: Spec, planned: Plan, engine: Engine): Promise<Judgement> {
  const { antenna, method } = planned;
  const [{ alone, ...sweep }, coarseSweep, [standIn, standInMethod] = []] = await Promise.all([
    solvePlan(planned, engine),
    solveCoarse(planned, engine),
    solveStandIn(spec, planned, engine),
  ]);

  engine.progress('Judging', 0);
  const subject = subjectOf(spec, antenna, sweep.solutions, alone);
  const coarse = coarseSweep && subjectOf(spec, antenna, coarseSweep.solutions, alone);
  const errors = {
    coarse: coarse && judgeSubject(coarse, spec.requirements),
    sweep,
    powerShare: powerShare(subject, method),
  };
  const verdicts = withUncertainty(judgeSubject(subject, spec.requirements), errors);
  return {
    ...subject,
    alone,
    method,
    verdicts: standIn ? verdicts.map((verdict) => triedWith(standIn, verdict)) : verdicts,
    unsettled: sweep.isCutShort ? sweep : undefined,
    powerShare: errors.powerShare,
    standInMethod,
    gainErrorDb: coarse && gainErrorDb(subject, coarse),
  };
}
