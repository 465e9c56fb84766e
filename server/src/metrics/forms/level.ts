import { otherSide, type GainFormula, type Reading, type Side } from '../../fields/extremes';
import { toDecibels } from '../../model/units';

/** From a power ratio to a metric's unit. Extremes are sought in the ratio: only there is a null a smooth minimum. */
export interface Unit {
  of(ratio: number): number;
  /** Whether the value falls as the ratio rises. */
  falls: boolean;
}

export const DECIBELS: Unit = { of: toDecibels, falls: false };
export const DECIBELS_DOWN: Unit = { of: (ratio) => -toDecibels(ratio), falls: true };

/** What is read in one direction: unless these say otherwise, the gain in the wanted hand, in dBi. */
export interface Level {
  formula?: GainFormula;
  unit?: Unit;
}

/** The side of the ratio that gives this side of the value. */
export const ratioSide = ({ unit = DECIBELS }: Level, side: Side): Side => (unit.falls ? otherSide(side) : side);

export const inUnit = ({ unit = DECIBELS }: Level, reading: Reading): Reading => ({
  ...reading,
  value: unit.of(reading.value),
});

/** The level from the gains in the two hands, once its ratio is divided by `divisor`. */
export const levelFormula =
  ({ formula = (wanted) => wanted, unit = DECIBELS }: Level, divisor = 1): GainFormula =>
  (wanted, other) =>
    unit.of(formula(wanted, other) / divisor);
