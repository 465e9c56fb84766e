/** The margin over a one-sided limit. */
import { isFloor, isStrict } from '../model/bounds';
import { METRIC_UNITS, type MetricName } from '../model/metrics';
import type { Comparison } from '../model/spec';
import type { Side } from '../fields/extremes';

/** A gap this small, in any metric's unit, is rounding: a 60 cm dish is exactly on a 600 mm limit. */
const ROUNDING = 1e-6;

export const worstSideOf = (comparison: Comparison): Side => (isFloor(comparison) ? 'low' : 'high');

export function marginOver(value: number, comparison: Comparison, limit: number): number {
  const margin = isFloor(comparison) ? value - limit : limit - value;
  return Math.abs(margin) < ROUNDING ? 0 : margin;
}

export const meets = (margin: number, comparison: Comparison): boolean =>
  isStrict(comparison) ? margin > 0 : margin >= 0;

export const marginUnitOf = (metric: MetricName): string =>
  metric === 'polarization' || METRIC_UNITS[metric] === 'dBi' ? 'dB' : METRIC_UNITS[metric];
