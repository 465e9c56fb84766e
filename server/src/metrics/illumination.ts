/** Metrics of the illuminator by itself. */
import { radiatedPower } from '../fields/far-field';
import { rimAngle } from '../geometry/profile-survey';
import { bandPattern } from '../fields/band-pattern';
import { otherSide } from '../fields/extremes';
import { decibelsDown, NO_REFLECTOR, Unknown, type Metric } from './types';

export const NOT_SOLVED_ALONE = new Unknown('the illuminator was not solved by itself.');

/** The illuminator's pattern only, without the longer path to the rim: the figure that `taper` and the 10 dB rule use. */
export const edgeTaper: Metric = {
  label: 'Edge taper',
  extreme({ antenna, alone }, side) {
    if (!antenna.reflector) return NO_REFLECTOR;
    if (!alone) return NOT_SOLVED_ALONE;
    const pattern = bandPattern(alone, antenna.illuminator.hand);
    const rim = rimAngle(antenna.reflector.profile, antenna.reflector.distance);
    return decibelsDown(
      pattern.overBandAndAzimuth(otherSide(side), (frequency, azimuth) => ({
        value: pattern.gain(frequency, azimuth, rim) / pattern.peaks(frequency, azimuth)[0].gain,
      })),
    );
  },
};

export const spillover: Metric = {
  label: 'Spillover',
  extreme({ antenna, alone }, side) {
    if (!antenna.reflector) return NO_REFLECTOR;
    if (!alone) return NOT_SOLVED_ALONE;
    const pattern = bandPattern(alone, antenna.illuminator.hand);
    const rim = rimAngle(antenna.reflector.profile, antenna.reflector.distance);
    return pattern.overBand(side, (frequency) => {
      const field = pattern.field(frequency);
      return { value: 100 * Math.max(0, 1 - radiatedPower(field, rim) / radiatedPower(field)) };
    });
  },
};
