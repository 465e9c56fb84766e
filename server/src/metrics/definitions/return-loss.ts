import { toDecibels } from '../../model/units';
import { squaredMagnitude } from '../../numeric/complex';
import { acrossBand } from '../forms/builds';
import { matchOf } from '../match';
import { Unknown, type Metric } from '../types';

/** In dB. No model resolves a better match. */
const BEST_MATCH_DB = 60;

/** −20 log |Γ|. */
export const returnLossDb = (reflectedShare: number): number => Math.min(-toDecibels(reflectedShare), BEST_MATCH_DB);

export const returnLoss: Metric = {
  label: 'Return loss',
  settledBy: 'illuminator',
  readsAlone: true,
  weighing: () => ({ reserve: 0.3, scale: 2 }),
  define: () =>
    acrossBand(
      (build) => {
        const match = matchOf(build);
        return match instanceof Unknown
          ? match
          : (frequency) => ({ value: squaredMagnitude(match(frequency).reflection) });
      },
      { of: returnLossDb, falls: true },
    ),
};
