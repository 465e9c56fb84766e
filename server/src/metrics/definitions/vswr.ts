import { acrossBand } from '../forms/builds';
import { matchOf } from '../match';
import { Unknown, type Metric } from '../types';

export const vswr: Metric = {
  label: 'VSWR',
  settledBy: 'illuminator',
  readsAlone: true,
  weighing: () => ({ reserve: 0.05, scale: 0.25 }),
  define: () =>
    acrossBand((build) => {
      const match = matchOf(build);
      return match instanceof Unknown ? match : (frequency) => ({ value: match(frequency).vswr });
    }),
};
