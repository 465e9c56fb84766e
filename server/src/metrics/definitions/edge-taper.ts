import { acrossBand } from '../forms/builds';
import { DECIBELS_DOWN } from '../forms/level';
import { illuminationOf } from '../illumination';
import { Unknown, type Metric } from '../types';

/** The illuminator's pattern only, without the longer path to the rim: the figure that `taper` and the 10 dB rule use. */
export const edgeTaper: Metric = {
  label: 'Edge taper',
  ignoresParts: true,
  settledBy: 'rimAngle',
  readsAlone: true,
  weighing: () => ({ reserve: 0.1 }),
  define: () =>
    acrossBand((build, side) => {
      const illumination = illuminationOf(build);
      if (illumination instanceof Unknown) return illumination;
      const { pattern, rim } = illumination;
      return (frequency) =>
        pattern.overAzimuth(side, (azimuth) => ({
          value: pattern.gain(frequency, azimuth, rim) / pattern.peaks(frequency, azimuth)[0].gain,
        }));
    }, DECIBELS_DOWN),
};
