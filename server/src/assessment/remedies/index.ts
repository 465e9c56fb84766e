import { boundsOf, isFloor } from '../../model/bounds';
import type { Remedy } from '../../model/finding';
import type { MetricName } from '../../model/metrics';
import type { Report, Verdict } from '../../model/report';
import type { Spec } from '../../model/spec';
import { marginOver } from '../../metrics/bounds';
import { otherHandRemedies } from '../rules/wrong-hand';
import { widerRanges } from './free';
import { higherElevation, lessPower, lowerRate, matchHelix, morePower } from './radio';
import { aimPeak, catchSpillover, optimized, shaped, taperEdge } from './shape';
import { largerAntenna, largerChokeRings, largerDiameter, narrowerIlluminator, resize, widerReflector } from './size';
import { tighterTolerances } from './tolerances';
import type { Idea } from './types';

const RESHAPE = [shaped, largerAntenna, largerDiameter, optimized, largerChokeRings, widerRanges];

/** What to try when a metric is under its floor, and when it is over its ceiling. */
const IDEAS: Partial<Record<MetricName, { under?: Idea[]; over?: Idea[] }>> = {
  peak_angle: { under: [aimPeak, shaped], over: [aimPeak, shaped] },
  peak_gain: { under: RESHAPE, over: [optimized] },
  nadir_gain: { under: RESHAPE, over: RESHAPE },
  nadir_delta: { under: RESHAPE, over: RESHAPE },
  gain: { under: RESHAPE, over: RESHAPE },
  mask: { under: RESHAPE, over: RESHAPE },
  axial_ratio: { over: [optimized, widerRanges] },
  xpd: { under: [optimized, widerRanges] },
  blockage: { over: [narrowerIlluminator, widerReflector] },
  diameter: { under: [resize], over: [resize] },
  depth: { over: [resize] },
  edge_taper: { under: [taperEdge], over: [taperEdge] },
  spillover: { over: [catchSpillover] },
  vswr: { over: [matchHelix] },
  return_loss: { under: [matchHelix] },
  isoflux_gain: { under: RESHAPE },
  flux_ripple: { over: RESHAPE },
  link_margin: { under: [morePower, lowerRate, higherElevation, ...RESHAPE] },
  yield: { under: [tighterTolerances] },
  pfd_margin: { under: [lessPower] },
};

const VECTOR_METHOD: Remedy = {
  title: 'Solve by a method that can check it',
  edits: [{ set: 'solver.method', value: 'auto' }],
};

function ideasFor(spec: Spec, report: Report, verdict: Verdict): Remedy[][] {
  const { metric, status, value, condition } = verdict;
  if (status === 'met') return [];
  if (status === 'unchecked') {
    return report.method === 'huygens' && ['axial_ratio', 'xpd', 'gain', 'mask'].includes(metric)
      ? [[VECTOR_METHOD]]
      : [];
  }
  if (typeof value !== 'number') return [otherHandRemedies(spec)];
  const bounds = boundsOf(condition);
  // Of a range, the end that the value lies beyond; a mask has no single limit, and its ideas need none.
  const { comparison, limit = value } =
    bounds.find((bound) => marginOver(value, bound.comparison, bound.limit ?? value) < 0) ?? bounds[0];
  const ideas = IDEAS[metric]?.[isFloor(comparison) ? 'under' : 'over'] ?? [];
  return ideas.map((idea) => idea({ spec, report, verdict, value, limit }));
}

/** A limit of zero, say, leads to a size of nothing, or of no number. */
const isWritable = ({ edits }: Remedy): boolean =>
  edits.every((edit) => !('value' in edit) || !/^0 |NaN|Infinity/.test(edit.value));

const distinct = (tries: Remedy[]): Remedy[] => [...new Map(tries.map((remedy) => [remedy.title, remedy])).values()];

/**
 * Edits that may cure each requirement that is not met; none has been solved yet. Each inner list is one idea, of
 * which the first try that works is the one to offer. The ideas that are quickest to solve come first.
 */
export const proposeRemedies = (spec: Spec, report: Report): { requirement: number; candidates: Remedy[][] }[] =>
  report.requirements.flatMap((verdict, requirement) => {
    const ideas = ideasFor(spec, report, verdict).map((tries) => distinct(tries.filter(isWritable)));
    const candidates = ideas.filter((tries) => tries.length > 0);
    return candidates.length > 0 ? [{ requirement, candidates }] : [];
  });
