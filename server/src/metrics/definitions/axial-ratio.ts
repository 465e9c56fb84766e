import type { Level } from '../forms/level';
import { atAnglesOrPeak } from '../forms/peaks';
import { purity, withoutCrossPolar } from '../polarization';
import type { Metric } from '../types';

/** Past this, in dB, the field is linear for every purpose, and the figure is not resolved. */
const LINEAR_AXIAL_RATIO_DB = 40;

/** 20 log((q + 1)/(q − 1)), where q is the stronger hand's amplitude over the weaker's. */
function axialRatioOf(powerRatio: number): number {
  const q = Math.sqrt(powerRatio);
  return Math.min(20 * Math.log10((q + 1) / (q - 1)), LINEAR_AXIAL_RATIO_DB);
}

const AXIAL_RATIO: Level = { formula: purity, unit: { of: axialRatioOf, falls: true } };

export const axialRatio: Metric = {
  label: 'Axial ratio',
  ignoresLevel: true,
  define: atAnglesOrPeak(AXIAL_RATIO),
  unknownFor: withoutCrossPolar,
  // At the peak it is mostly the illuminator's doing, and a profile that chases it in vain loses much gain.
  weighing: (_, { anglesDeg }) => (anglesDeg ? {} : { pull: 0.3 }),
};
