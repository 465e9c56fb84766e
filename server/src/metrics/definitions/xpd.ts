import { toDecibels } from '../../model/units';
import type { Level } from '../forms/level';
import { atAnglesOrPeak } from '../forms/peaks';
import { LARGEST_LEAD_DB, NO_GAIN, withoutCrossPolar } from '../polarization';
import type { Metric } from '../types';

/** The wanted hand's share of the power, which is smooth at a null of either hand, as their ratio is not. */
const DISCRIMINATION: Level = {
  formula: (wanted, other) => (wanted + NO_GAIN) / (wanted + other + 2 * NO_GAIN),
  unit: {
    of: (share) =>
      Math.max(-LARGEST_LEAD_DB, Math.min(toDecibels(share / Math.max(1 - share, NO_GAIN)), LARGEST_LEAD_DB)),
    falls: false,
  },
};

/** Unlike the axial ratio it has a sign: it is negative where the other hand is the stronger. */
export const xpd: Metric = {
  label: 'Cross-polar discrimination',
  ignoresLevel: true,
  define: atAnglesOrPeak(DISCRIMINATION),
  unknownFor: withoutCrossPolar,
};
