import type { GainFormula } from '../fields/extremes';
import { Unknown, type Build } from './types';

/** The gain that stands in for an exact null, so that ratios stay finite. */
export const NO_GAIN = 1e-20;

/** A lead of one hand over the other beyond this says only that the model is symmetric. */
export const LARGEST_LEAD_DB = 60;

/** Why the weaker hand is not known, if it is not. */
export const crossPolarUnknown = ({ isScalar, antenna }: Build): string | undefined =>
  isScalar
    ? `Huygens' method is scalar. Use "method: physical_optics" or "full_wave".`
    : antenna.illuminator.crossPolarUnknown;

export function withoutCrossPolar(build: Build): Unknown | undefined {
  const reason = crossPolarUnknown(build);
  return reason ? new Unknown(reason) : undefined;
}

/** The stronger hand over the weaker. Unlike the axial ratio, it has a smooth dip at a null of the stronger. */
export const purity: GainFormula = (wanted, other) =>
  Math.max(wanted, other, NO_GAIN) / Math.max(Math.min(wanted, other), NO_GAIN);
