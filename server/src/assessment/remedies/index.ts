import { groups } from 'd3-array';
import type { Remedy } from '../../model/finding';
import type { MetricName } from '../../model/metrics';
import type { Report, Verdict } from '../../model/report';
import type { Spec } from '../../model/spec';
import { otherHandRemedies } from '../rules/wrong-hand';
import { closeLink, lowerFlux, matchHelix } from './radio';
import { aimPeak, catchSpillover, reshape, taperEdge } from './shape';
import { resize, unblock } from './size';
import type { Proposer } from './types';

const PROPOSERS: Partial<Record<MetricName, Proposer>> = {
  peak_angle: aimPeak,
  peak_gain: reshape,
  nadir_gain: reshape,
  nadir_delta: reshape,
  gain: reshape,
  mask: reshape,
  blockage: unblock,
  diameter: resize,
  depth: resize,
  edge_taper: taperEdge,
  spillover: catchSpillover,
  vswr: matchHelix,
  isoflux_gain: reshape,
  flux_ripple: reshape,
  link_margin: closeLink,
  pfd_margin: lowerFlux,
};

const VECTOR_METHOD: Remedy = {
  title: 'Solve by a method that can check it',
  edits: [{ set: 'solver.method', value: 'auto' }],
};

function candidatesFor(spec: Spec, report: Report, verdict: Verdict): Remedy[] {
  const { metric, status, value, condition } = verdict;
  if (status === 'met') return [];
  if (status === 'unchecked') {
    return report.method === 'huygens' && ['axial_ratio', 'gain', 'mask'].includes(metric) ? [VECTOR_METHOD] : [];
  }
  if (condition.kind === 'hand' || typeof value !== 'number') return otherHandRemedies(spec);
  const ends = condition.kind === 'range' ? condition : { low: value, high: value };
  const limit = condition.kind === 'bound' ? condition.limit : Math.max(ends.low, Math.min(value, ends.high));
  return PROPOSERS[metric]?.({ spec, report, verdict, value, limit }) ?? [];
}

/** A limit of zero, say, leads to a size that is no number. */
const isWritable = ({ edits }: Remedy): boolean =>
  edits.every((edit) => !('value' in edit) || !/NaN|Infinity/.test(edit.value));

/** Edits that may cure each requirement that is not met, the smallest first. None has been solved yet. */
export const proposeRemedies = (spec: Spec, report: Report): { requirement: number; candidates: Remedy[] }[] =>
  report.requirements.flatMap((verdict, requirement) => {
    const proposed = candidatesFor(spec, report, verdict).filter(isWritable);
    const candidates = groups(proposed, ({ title }) => title).map(([, [first]]) => first);
    return candidates.length > 0 ? [{ requirement, candidates }] : [];
  });
