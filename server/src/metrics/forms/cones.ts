/** Quantities over a range of angles from nadir, at every azimuth. */
import type { ConeSearch, PatternReader } from '../../fields/band-pattern';
import { otherSide, type Side } from '../../fields/extremes';
import { isFloor, reversed } from '../../model/bounds';
import { fromDecibels, toDecibels, toRadians } from '../../model/units';
import { affine, collect, derived, least, minus, most, type Tracked } from '../../numeric/tracked';
import { samplesWithin, type AngleGrid, type BuildReader, type TrialCut } from '../trial';
import { Unknown, type Build, type Quantity } from '../types';
import { DECIBELS, DECIBELS_DOWN, inUnit, levelFormula, ratioSide, type Level } from './level';

export interface Cone extends ConeSearch, Level {}

const BEHIND_THE_REFLECTOR = new Unknown(
  `Huygens' method gives no pattern past 90°. Use "method: physical_optics" or "full_wave".`,
);

const isBehind = ({ isScalar }: PatternReader, { angles }: ConeSearch): boolean => isScalar && angles[1] > Math.PI / 2;

export const inRadians = ([low, high]: [number, number]): [number, number] => [toRadians(low), toRadians(high)];

function namedAngles({ angles: [low, high], corners = [] }: Cone): number[] {
  return [low, ...corners.filter((theta) => theta > low && theta < high), high];
}

/** The cone's level at each of its samples, along the cuts of one frequency. */
function levelsIn(cone: Cone, grid: AngleGrid): (cuts: TrialCut[]) => Tracked[] {
  const indices = samplesWithin(grid, ...cone.angles);
  const divisors = indices.map((index) => cone.relativeTo?.(grid.angles[index]) ?? 1);
  if (cone.formula || cone.unit) {
    const formulas = divisors.map((divisor) => levelFormula(cone, divisor));
    return (cuts) => collect(cuts, (cut) => indices.map((index, place) => cut.read(index, formulas[place])));
  }
  const offsets = divisors.map((divisor) => -toDecibels(divisor));
  return (cuts) => collect(cuts, ({ gains }) => indices.map((index, place) => affine(gains[index], 1, offsets[place])));
}

/** A level that a bound limits in every direction of the cone. */
export const everywhere = (cone: Cone): Quantity => ({
  angles: namedAngles(cone),
  extreme({ pattern }, side) {
    if (isBehind(pattern, cone)) return BEHIND_THE_REFLECTOR;
    return inUnit(cone, pattern.overEverything(ratioSide(cone, side), cone));
  },
  samples(grid) {
    const levels = levelsIn(cone, grid);
    return ({ band }) => collect(band, levels);
  },
  gainCurve({ comparison, limit }) {
    if (cone.formula || cone.unit) return undefined;
    const limitDbi = (theta: number): number => limit + toDecibels(cone.relativeTo?.(theta) ?? 1);
    return { comparison, angles: namedAngles(cone), limitDbi };
  },
});

/** What a level in dB loses at each frequency, alike in all directions. */
export interface Losses {
  lossDb(frequency: number): number;
  /** A further power ratio, which depends on the antenna. */
  efficiency(build: Build): ((frequency: number) => number) | Unknown;
}

const LOSSLESS: Losses = { lossDb: () => 0, efficiency: () => () => 1 };

/** At each frequency, the lowest level in the cone, such as that of the weakest moment of a pass. Its unit is dB. */
export function weakest(cone: Cone, losses = LOSSLESS): Quantity {
  const { falls } = cone.unit ?? DECIBELS;
  const gainsDb: BuildReader = (build, frequencies) => {
    const efficiency = losses.efficiency(build);
    return frequencies.map((f) => (efficiency instanceof Unknown ? 0 : toDecibels(efficiency(f)) - losses.lossDb(f)));
  };
  return {
    angles: namedAngles(cone),
    extreme(subject, side) {
      if (isBehind(subject.pattern, cone)) return BEHIND_THE_REFLECTOR;
      const efficiency = losses.efficiency(subject);
      if (efficiency instanceof Unknown) return efficiency;
      const lowest = subject.pattern.overCone(ratioSide(cone, 'low'), cone);
      const reading = subject.pattern.overBand(ratioSide(cone, side), (frequency) => {
        const found = lowest(frequency);
        const share = efficiency(frequency) * fromDecibels(-losses.lossDb(frequency));
        return { ...found, value: falls ? found.value / share : found.value * share };
      });
      return inUnit(cone, reading);
    },
    samples(grid, side) {
      const levels = levelsIn(cone, grid);
      // All must clear a floor, but one is enough to stay under a ceiling.
      const telling = (cuts: TrialCut[]): Tracked[] => (side === 'low' ? levels(cuts) : [least(levels(cuts))]);
      if (losses === LOSSLESS) return ({ band }) => collect(band, telling);
      return (trial) =>
        collect([...trial.track(gainsDb).entries()], ([index, gain]) =>
          telling(trial.band[index]).map((level) => derived(level.value + gain.value, [1, level], [1, gain])),
        );
    },
    gainCurve({ comparison, limit }) {
      if (!isFloor(comparison)) return undefined;
      return {
        comparison: falls ? reversed(comparison) : comparison,
        angles: namedAngles(cone),
        limitDbi: (theta, frequency) =>
          (falls ? -1 : 1) * (limit + losses.lossDb(frequency)) +
          toDecibels((cone.relativeTo?.(theta) ?? 1) / (cone.formula?.(1, 0) ?? 1)),
      };
    },
  };
}

/** Numbers whose least or most is the highest of `tops` less the lowest of `bottoms`. */
export function gapBetween(bottoms: Tracked[], tops: Tracked[], side: Side): Tracked[] {
  const [bottom, top] = [least(bottoms), most(tops)];
  if (side === 'low') return [minus(top, bottom)];
  return [...tops.map((sample) => minus(sample, bottom)), ...bottoms.map((sample) => minus(top, sample))];
}

/** At each frequency, the decibels from the lowest level in one cone up to the highest in another, or the same. */
export const spread = (lowCone: ConeSearch, highCone = lowCone): Quantity => ({
  angles: [...namedAngles(lowCone), ...namedAngles(highCone)],
  extreme({ pattern }, side) {
    if (isBehind(pattern, lowCone)) return BEHIND_THE_REFLECTOR;
    const [lowest, highest] = [pattern.overCone('low', lowCone), pattern.overCone('high', highCone)];
    const reading = pattern.overBand(otherSide(side), (f) => ({ value: lowest(f).value / highest(f).value }));
    return inUnit({ unit: DECIBELS_DOWN }, reading);
  },
  samples(grid, side) {
    const [lows, highs] = [levelsIn(lowCone, grid), levelsIn(highCone, grid)];
    return ({ band }) => collect(band, (cuts) => gapBetween(lows(cuts), highs(cuts), side));
  },
});
