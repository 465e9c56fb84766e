/** What an antenna's file shows, and so what may be judged from it. */
import type { Band } from '../../../../mission/band';
import { HANDS, type Hand, type PatternFileSpec } from '../../../../model/spec';
import { showFrequency } from '../../../../model/wording';
import type { PatternCover } from '../../../types';
import type { WholePattern } from '.';

export interface FileInUse {
  spec: PatternFileSpec;
  band: Band;
  /** Those that reach over the band, by rising frequency. */
  patterns: (WholePattern & { frequency: number })[];
  isFrequencyStated: boolean;
  hand: Hand;
}

/** As shares of the frequency: how far a pattern is taken to hold, and the widest step that is interpolated. */
const HOLDS_WITHIN = 1e-3;
const WIDEST_STEP = 0.1;

function bandGap({ band: { low, high }, patterns, isFrequencyStated }: FileInUse): string | undefined {
  if (!isFrequencyStated) return undefined;
  const held = patterns.map(({ frequency }) => frequency);
  const span = (from: number, to: number): string => [...new Set([from, to].map(showFrequency))].join(' to ');
  const reachesIn = (from: number, to: number): boolean =>
    low < to * (1 - HOLDS_WITHIN) && high > from * (1 + HOLDS_WITHIN);
  const [first, last] = [held[0], held[held.length - 1]];
  if (reachesIn(0, first) || reachesIn(last, Infinity)) {
    return `the band is ${span(low, high)}, and the file's nearest patterns cover only ${span(first, last)}.`;
  }
  const before = held.findIndex((from, i) => held[i + 1] > from * (1 + WIDEST_STEP) && reachesIn(from, held[i + 1]));
  return before < 0
    ? undefined
    : `the file has no pattern between ${showFrequency(held[before])} and ${showFrequency(held[before + 1])}, which are too far apart to interpolate.`;
}

function levelUnknown({ spec, patterns }: FileInUse): string | undefined {
  const relative = patterns.filter(({ statedPower }) => statedPower === undefined);
  const hasDirectivity = relative.every(({ spansSphere }) => spansSphere);
  if (relative.length === 0 || (hasDirectivity && spec.loss === 'none')) return undefined;
  const directivity = hasDirectivity ? '; `loss: none` takes its directivity for its gain' : '';
  return `the file's levels are not known to be gains. If they are in dBi, write \`level_unit: dbi\`${directivity}.`;
}

export const coverOf = (inUse: FileInUse): PatternCover => ({
  angles: inUse.patterns.map(({ sampled }) => sampled),
  frequencies: inUse.isFrequencyStated ? inUse.patterns.map(({ frequency }) => frequency) : [],
  bandGap: bandGap(inUse),
  levelUnknown: levelUnknown(inUse),
  hands: HANDS.filter((hand) => inUse.patterns.every(({ hands }) => hands.includes(hand))),
  isWholeField: inUse.patterns.every(
    ({ isCoherent, spansSphere, cover }) => isCoherent && spansSphere && cover === 'full',
  ),
  isOnePlane: inUse.patterns.some(({ cover }) => cover === 'plane'),
});
