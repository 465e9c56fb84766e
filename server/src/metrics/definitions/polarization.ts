import { oppositeHand } from '../../model/spec';
import { leadOfHand } from '../forms/peaks';
import { NO_GAIN, withoutCrossPolar } from '../polarization';
import { Unknown, type Metric } from '../types';

/** Its value is the lead in dB of the required hand over the other, at the highest gain in either. */
export const polarization: Metric = {
  label: 'Polarization',
  ignoresLevel: true,
  settledBy: 'illuminator',
  unknownFor: (build) => (build.antenna.illuminator.cover ? withoutCrossPolar(build) : undefined),
  define(_, { condition }) {
    if (condition?.kind !== 'hand') return new Unknown('it needs a hand, as in "polarization: rhcp".');
    return leadOfHand((gains) => gains[condition.hand] / Math.max(gains[oppositeHand(condition.hand)], NO_GAIN));
  },
};
