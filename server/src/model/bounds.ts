/** A requirement's condition as one-sided limits. */
import type { Comparison, Condition } from './spec';

export interface Bound {
  comparison: Comparison;
  /** Absent for a mask, whose limit depends on the angle. */
  limit?: number;
}

export function boundsOf(condition: Condition): Bound[] {
  if (condition.kind === 'hand') return [];
  if (condition.kind !== 'range') return [condition];
  return [
    { comparison: '>=', limit: condition.low },
    { comparison: '<=', limit: condition.high },
  ];
}

export const isFloor = (comparison: Comparison): boolean => comparison.startsWith('>');
export const isStrict = (comparison: Comparison): boolean => !comparison.endsWith('=');

const REVERSED: Record<Comparison, Comparison> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };
export const reversed = (comparison: Comparison): Comparison => REVERSED[comparison];

/** Met or missed by less than its estimated error, so that the status could be wrong. */
export const isWithinError = ({ margin, uncertainty = 0 }: { margin: number | null; uncertainty?: number }): boolean =>
  margin !== null && Math.abs(margin) < uncertainty;
