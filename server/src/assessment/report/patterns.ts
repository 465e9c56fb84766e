import { axialRatioDb, azimuthsInSector, cutAt, fieldAt, meanGains, sampleCount } from '../../fields/far-field';
import type { FarField } from '../../fields/types';
import type { AntennaPattern, PatternSamples } from '../../model/report';
import { oppositeHand, type Hand } from '../../model/spec';
import { toDecibels, toDegrees } from '../../model/units';
import { conjugate, magnitude, multiply, phase, squaredMagnitude } from '../../numeric/complex';
import { interpolateComplex } from '../../numeric/interpolation';
import { lowestPoints } from '../../numeric/minima';
import type { BandPattern } from '../../fields/band-pattern';
import type { GainFormula } from '../../fields/extremes';

/** Curves are only drawn and printed; six decimals keep them short as JSON. */
export const rounded = (value: number): number => Math.round(value * 1e6) / 1e6 + 0;

const inDbi = (gains: ArrayLike<number>): number[] => Array.from(gains, (gain) => rounded(toDecibels(gain)));

const sampleAngles = (field: FarField): number[] =>
  Array.from({ length: sampleCount(field) }, (_, index) => index * field.step);

/** At each angle, the least and the most over azimuth, as power ratios. */
export function spreadOverAzimuth(
  field: FarField,
  hand: Hand,
  angles: number[],
  formula: GainFormula = (wanted) => wanted,
): { least: number[]; most: number[] } {
  const least = angles.map(() => Infinity);
  const most = angles.map(() => 0);
  const other = oppositeHand(hand);
  for (const azimuth of azimuthsInSector(field)) {
    const cut = cutAt(field, azimuth);
    angles.forEach((theta, index) => {
      const hands = fieldAt(cut, theta);
      const gain = formula(squaredMagnitude(hands[hand]), squaredMagnitude(hands[other]));
      least[index] = Math.min(least[index], gain);
      most[index] = Math.max(most[index], gain);
    });
  }
  return { least, most };
}

export function samplePattern(field: FarField, hand: Hand): PatternSamples {
  const angles = sampleAngles(field);
  const gains = meanGains(field);
  const samples = {
    frequencyHz: field.frequency,
    thetaDeg: angles.map((theta) => rounded(toDegrees(theta))),
    rhcpDbi: inDbi(gains.rhcp),
    lhcpDbi: inDbi(gains.lhcp),
  };
  if (azimuthsInSector(field).length === 1) return samples;
  const { least, most } = spreadOverAzimuth(field, hand, angles);
  return { ...samples, spread: { minDbi: inDbi(least), maxDbi: inDbi(most) } };
}

const meanGainAt = ({ harmonics, step }: FarField, hand: Hand, theta: number): number =>
  harmonics.reduce((sum, harmonic) => sum + squaredMagnitude(interpolateComplex(harmonic[hand], theta / step)), 0);

export function meanPeak(field: FarField, hand: Hand): Pick<AntennaPattern, 'peakAngleDeg' | 'peakGainDbi'> {
  const forward = sampleAngles(field).filter((theta) => theta < Math.PI / 2 + field.step / 2);
  const negated = (theta: number): number => -meanGainAt(field, hand, theta);
  const [{ x, value }] = lowestPoints(negated, forward, forward.map(negated));
  return { peakAngleDeg: toDegrees(x), peakGainDbi: toDecibels(-value) };
}

type Ellipse = Pick<AntennaPattern, 'tiltDeg' | 'hand'> & { axialRatioDb: number };

/** The least circular of the ellipses at the peaks of all azimuths. */
function worstEllipse(pattern: BandPattern, frequency: number): Ellipse {
  const { azimuth = 0 } = pattern.overAzimuth('high', (azimuth) => ({
    value: pattern.peaks(frequency, azimuth)[0].axialRatioDb,
    azimuth,
  }));
  const hands = fieldAt(pattern.cut(frequency, azimuth), pattern.peaks(frequency, azimuth)[0].angle);
  return {
    axialRatioDb: axialRatioDb(hands),
    // A linear field at τ from θ̂ has the phase +τ in the right hand and −τ in the left.
    tiltDeg: toDegrees(phase(multiply(hands.rhcp, conjugate(hands.lhcp))) / 2),
    hand: magnitude(hands.rhcp) > magnitude(hands.lhcp) ? 'rhcp' : 'lhcp',
  };
}

/** Peak and nadir are those of the curve that is drawn, the mean over azimuth; the ellipse is the worst. */
export function describePattern(pattern: BandPattern, frequency: number, knowsCrossPolar: boolean): AntennaPattern {
  const field = pattern.field(frequency);
  return {
    ...samplePattern(field, pattern.hand),
    ...meanPeak(field, pattern.hand),
    nadirGainDbi: toDecibels(meanGainAt(field, pattern.hand, 0)),
    ...worstEllipse(pattern, frequency),
    ...(!knowsCrossPolar && { axialRatioDb: null }),
  };
}
