import { quantileSorted } from 'd3-array';
import { type Spread, SPREAD_TAIL, type YieldReport } from '../../model/tolerances';
import type * as Json from '../types';
import type { Detail } from './outcome';

export function spreadJson({ met, margins, values, costs, modelError }: Spread, detail: Detail): Json.Spread {
  const at = (share: number): number => quantileSorted(margins, share) ?? 0;
  return {
    met_percent: met,
    values: values && { low: values[0], high: values[1] },
    margin: { worst: at(0), low: at(SPREAD_TAIL), median: at(0.5), high: at(1 - SPREAD_TAIL) },
    model_error: modelError,
    costs: costs.map(({ tolerance, margin }) => ({ tolerance, margin })),
    ...(detail === 'samples' && { margins }),
  };
}

export function yieldJson(builds: YieldReport, detail: Detail): Json.Yield {
  const { thetaDeg, lowDbi, highDbi } = builds.envelope;
  return {
    builds: builds.builds,
    percent: builds.value,
    interval_percent: builds.interval,
    solved_in_full: builds.solvedInFull,
    model_error_db: builds.modelErrorDb,
    ...(detail === 'samples' && { envelope: { theta_deg: thetaDeg, low_dbi: lowDbi, high_dbi: highDbi } }),
  };
}
