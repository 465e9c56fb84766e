/** Quantities at the peak of each cut, and at nadir. */
import type { PatternReader, Peak } from '../../fields/band-pattern';
import { extremeAmong, otherSide, type Reading, type Side } from '../../fields/extremes';
import { isFloor } from '../../model/bounds';
import { toDecibels, toDegrees, toRadians } from '../../model/units';
import { affine, minus, most } from '../../numeric/tracked';
import { anglesOf } from '../coverage';
import { overCuts, samplesWithin, type AngleGrid } from '../trial';
import type { Metric, Quantity, Samples } from '../types';
import { everywhere } from './cones';
import { DECIBELS_DOWN, inUnit, levelFormula, type Level } from './level';

/** Where lobes tie for the peak, the worst of them counts. */
const extremeAtPeak = (pattern: PatternReader, side: Side, valueOf: (peak: Peak) => number): Reading =>
  pattern.overBandAndAzimuth(side, (frequency, azimuth) =>
    extremeAmong(
      pattern.peaks(frequency, azimuth).map((peak) => ({ value: valueOf(peak) })),
      side,
    ),
  );

const peakGainAt = (pattern: PatternReader, side: Side, frequency: number): Reading =>
  pattern.overAzimuth(side, (azimuth) => ({ value: pattern.peaks(frequency, azimuth)[0].gain }));

/** How far the best gain between two angles stands above each lobe outside them, which must not take over the peak. */
export function leadOverOtherLobes(grid: AngleGrid, lowDeg: number, highDeg: number): Samples {
  const inside = samplesWithin(grid, toRadians(lowDeg) - grid.step, toRadians(highDeg) + grid.step);
  if (inside.length === 0) return () => [];
  const isOutside = grid.angles.map((_, index) => !inside.includes(index));
  return (trial) =>
    overCuts(trial, ({ gains, lobes }) => {
      const best = most(inside.map((index) => gains[index]));
      return lobes.filter((index) => isOutside[index]).map((index) => minus(best, gains[index]));
    });
}

export const PEAK_ANGLE: Quantity = {
  angles: [],
  extreme: ({ pattern }, side) => extremeAtPeak(pattern, side, ({ angle }) => toDegrees(angle)),
  samples: () => (trial) => overCuts(trial, (cut) => [cut.peak().angle]),
  guards: (grid, side, limit) =>
    side === 'low' ? leadOverOtherLobes(grid, limit, 90) : leadOverOtherLobes(grid, 0, limit),
};

export const PEAK_GAIN: Quantity = {
  angles: [],
  extreme: ({ pattern }, side) =>
    inUnit(
      {},
      pattern.overBand(side, (frequency) => peakGainAt(pattern, side, frequency)),
    ),
  samples: () => (trial) => overCuts(trial, (cut) => [cut.peak().gain]),
  // A floor on the peak holds at no angle in particular.
  gainCurve: ({ comparison, limit }) =>
    isFloor(comparison) ? undefined : { comparison, angles: [0, Math.PI / 2], limitDbi: () => limit },
};

export const NADIR_GAIN: Quantity = {
  angles: [0],
  extreme: ({ pattern }, side) =>
    inUnit(
      {},
      pattern.overBand(side, (frequency) => ({ value: pattern.gain(frequency, 0, 0) })),
    ),
  samples: () => (trial) => overCuts(trial, ({ gains }) => [gains[0]]),
  gainCurve: ({ comparison, limit }) => ({ comparison, angles: [0, 0], limitDbi: () => limit }),
};

export const PEAK_OVER_NADIR: Quantity = {
  angles: [],
  extreme: ({ pattern }, side) =>
    inUnit(
      { unit: DECIBELS_DOWN },
      pattern.overBand(otherSide(side), (frequency) => ({
        value: Math.min(1, pattern.gain(frequency, 0, 0) / peakGainAt(pattern, side, frequency).value),
      })),
    ),
  samples: () => (trial) => overCuts(trial, (cut) => [minus(cut.peak().gain, cut.gains[0])]),
};

/** The units of a level that are forgiven for each dB that an angle lies below the peak, and how far below to look. */
const NEAR_PEAK = { discount: 12, depthDb: 0.5 };

/** A level where the wanted hand is strongest. */
function atPeak(level: Level): Quantity {
  const formula = levelFormula(level);
  return {
    angles: [],
    extreme: ({ pattern }, side) => extremeAtPeak(pattern, side, ({ gain, otherGain }) => formula(gain, otherGain)),
    // On a flat top the peak can move far for a small error, so the angles that could take over count as well.
    samples: (grid, side) => (trial) =>
      overCuts(trial, (cut) => {
        const peak = cut.peak();
        const levels = [peak.read((index) => cut.read(index, formula))];
        const discount = (side === 'high' ? 1 : -1) * NEAR_PEAK.discount;
        for (let index = 0; index < grid.forward; index++) {
          if (peak.gain.value - cut.gains[index].value > NEAR_PEAK.depthDb) continue;
          levels.push(minus(cut.read(index, formula), affine(minus(peak.gain, cut.gains[index]), discount)));
        }
        return levels;
      }),
  };
}

/** A level over the angles that a requirement names, or at the peak if it names none. */
export const atAnglesOrPeak =
  (level: Level): Metric['define'] =>
  (spec, qualifiers) => {
    const angles = anglesOf(spec, qualifiers);
    return angles ? everywhere({ ...level, angles }) : atPeak(level);
  };

/** The lead in dB of one hand over the other, where either is strongest. A search reads it at the wanted hand's peak. */
export function leadOfHand(ratio: (gains: Record<'rhcp' | 'lhcp', number>) => number): Quantity {
  return {
    angles: [],
    extreme: ({ pattern }, side) =>
      inUnit(
        {},
        pattern.overBandAndAzimuth(side, (f, azimuth) => ({ value: ratio(pattern.strongest(f, azimuth)) })),
      ),
    samples: () => (trial) =>
      overCuts(trial, (cut) => {
        const lead = (wanted: number, other: number): number =>
          toDecibels(ratio(cut.hand === 'rhcp' ? { rhcp: wanted, lhcp: other } : { rhcp: other, lhcp: wanted }));
        return [cut.peak().read((index) => cut.read(index, lead))];
      }),
  };
}
