import { acrossBand } from '../forms/builds';
import { illuminationOf } from '../illumination';
import { Unknown, type Metric } from '../types';

export const spillover: Metric = {
  label: 'Spillover',
  ignoresParts: true,
  settledBy: 'rimAngle',
  readsAlone: true,
  weighing: () => ({ reserve: 0.1 }),
  define: () =>
    acrossBand((build) => {
      const illumination = illuminationOf(build);
      if (illumination instanceof Unknown) return illumination;
      const { pattern, rim } = illumination;
      return (frequency) => ({ value: 100 * Math.max(0, 1 - pattern.shareWithin(frequency, rim)) });
    }),
};
