import { toDegrees } from '../model/units';
import type { BandPattern, Peak } from '../fields/band-pattern';
import { extremeAmong, otherSide, type Reading, type Side } from '../fields/extremes';
import { decibelsDown, inDecibels, type Metric } from './types';

/** Where lobes tie for the peak, the worst of them counts. */
export const extremeAtPeak = (pattern: BandPattern, side: Side, valueOf: (peak: Peak) => number): Reading =>
  pattern.overBandAndAzimuth(side, (frequency, azimuth) =>
    extremeAmong(
      pattern.peaks(frequency, azimuth).map((peak) => ({ value: valueOf(peak) })),
      side,
    ),
  );

const peakGainOverAzimuth = (pattern: BandPattern, side: Side, frequency: number): Reading =>
  pattern.overAzimuth(side, (azimuth) => ({ value: pattern.peaks(frequency, azimuth)[0].gain }));

export const peakAngle: Metric = {
  label: 'Peak angle',
  extreme: ({ pattern }, side) => extremeAtPeak(pattern, side, ({ angle }) => toDegrees(angle)),
};

export const peakGain: Metric = {
  label: 'Peak gain',
  extreme: ({ pattern }, side) =>
    inDecibels(pattern.overBand(side, (frequency) => peakGainOverAzimuth(pattern, side, frequency))),
};

export const nadirGain: Metric = {
  label: 'Nadir gain',
  extreme: ({ pattern }, side) =>
    inDecibels(pattern.overBand(side, (frequency) => ({ value: pattern.gain(frequency, 0, 0) }))),
};

export const nadirDelta: Metric = {
  label: 'Nadir delta',
  extreme: ({ pattern }, side) =>
    decibelsDown(
      pattern.overBand(otherSide(side), (frequency) => {
        const peak = peakGainOverAzimuth(pattern, side, frequency).value;
        return { value: Math.min(1, pattern.gain(frequency, 0, 0) / peak) };
      }),
    ),
};
