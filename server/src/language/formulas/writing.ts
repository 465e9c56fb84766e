/** A measure as spec text, to stand in place of whatever gave it. */
import { unitsOf, writeQuantity, type Dimension } from '../units';
import type { Measure } from './evaluator';
import { dimensionOf } from './powers';

/** Rounding to these moves a metre of metal by nanometres. */
export const PINNED_DIGITS = 9;

const USUAL_UNITS: Partial<Record<Dimension, string>> = { length: 'mm', frequency: 'MHz', power: 'W', rate: 'Mbps' };

/** One that scales the base unit; empty for a plain number. */
export const usualUnit = (dimension: Dimension): string =>
  USUAL_UNITS[dimension] ?? unitsOf(dimension).at(0)?.name ?? '';

export function writeMeasure({ value, powers }: Measure): string {
  const dimension = dimensionOf(powers);
  if (dimension) return writeQuantity(value, usualUnit(dimension), PINNED_DIGITS);
  const factors = Object.entries(powers).flatMap(([name, power]) => {
    const factor = `${power > 0 ? '*' : '/'} ${writeQuantity(1, usualUnit(name as Dimension))}`;
    return Array<string>(Math.abs(power)).fill(factor);
  });
  return `(${[writeQuantity(value, '', PINNED_DIGITS), ...factors].join(' ')})`;
}
