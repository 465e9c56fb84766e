import { axialRatioDb } from '../fields/far-field';
import { oppositeHand } from '../model/spec';
import { complex } from '../numeric/complex';
import { otherSide, type GainFormula } from '../fields/extremes';
import { inRadians } from './gain';
import { extremeAtPeak } from './peak';
import { inDecibels, Unknown, type Metric, type Subject } from './types';

/** The gain that stands in for an exact null, so that ratios stay finite. */
const NO_GAIN = 1e-20;
/** Past this, in dB, the field is linear for every purpose, and the search does not resolve the figure. */
const LINEAR_AXIAL_RATIO_DB = 40;

/** Why the weaker hand is not known, if it is not. */
export const crossPolarUnknown = ({ pattern, antenna }: Subject): string | undefined =>
  pattern.isScalar
    ? `Huygens' method is scalar. Use "method: physical_optics" or "full_wave".`
    : antenna.illuminator.crossPolarUnknown;

/** Its value is the lead in dB of the required hand over the other, at the highest gain in either. */
export const polarization: Metric = {
  label: 'Polarization',
  extreme({ pattern }, side, { condition }) {
    if (condition?.kind !== 'hand') return new Unknown('it needs a hand, as in "polarization: rhcp".');
    const lead = pattern.overBandAndAzimuth(side, (frequency, azimuth) => {
      const gains = pattern.strongest(frequency, azimuth);
      return { value: gains[condition.hand] / Math.max(gains[oppositeHand(condition.hand)], NO_GAIN) };
    });
    return inDecibels(lead);
  },
};

/** The stronger hand over the weaker. Unlike the axial ratio, it has a smooth dip at a null of the stronger. */
const purity: GainFormula = (wanted, other) =>
  Math.max(wanted, other, NO_GAIN) / Math.max(Math.min(wanted, other), NO_GAIN);

export const axialRatio: Metric = {
  label: 'Axial ratio',
  extreme(subject, side, { anglesDeg }) {
    const reason = crossPolarUnknown(subject);
    if (reason) return new Unknown(reason);
    const { pattern } = subject;
    if (!anglesDeg) return extremeAtPeak(pattern, side, (peak) => Math.min(peak.axialRatioDb, LINEAR_AXIAL_RATIO_DB));
    const reading = pattern.overEverything(otherSide(side), { angles: inRadians(anglesDeg), formula: purity });
    if (Number.isNaN(reading.value)) return reading;
    const value = axialRatioDb({ rhcp: complex(Math.sqrt(reading.value)), lhcp: complex(1) });
    return { ...reading, value: Math.min(value, LINEAR_AXIAL_RATIO_DB) };
  },
};
