/** Quantities that follow from the antenna itself, and not from its pattern. */
import type { Reading, Side } from '../../fields/extremes';
import type { BuildReader } from '../trial';
import { Unknown, type Build, type Quantity } from '../types';
import { gapBetween } from './cones';
import { inUnit, ratioSide, type Unit } from './level';

const AS_IT_IS: Unit = { of: (value) => value, falls: false };

/** One number, such as a size. */
export function ofBuild(valueOf: (build: Build) => number | Unknown): Quantity {
  const read: BuildReader = (build) => {
    const value = valueOf(build);
    return value instanceof Unknown ? [] : [value];
  };
  return {
    angles: [],
    extreme(subject) {
      const value = valueOf(subject);
      return value instanceof Unknown ? value : { value };
    },
    samples: () => (trial) => trial.track(read),
  };
}

/** A number at each frequency. If it varies in other ways too, `side` says which end of those to give. */
export function acrossBand(
  readerOf: (build: Build, side: Side) => ((frequency: number) => Reading) | Unknown,
  unit = AS_IT_IS,
): Quantity {
  return {
    angles: [],
    extreme(subject, side) {
      const read = readerOf(subject, ratioSide({ unit }, side));
      return read instanceof Unknown
        ? read
        : inUnit({ unit }, subject.pattern.overBand(ratioSide({ unit }, side), read));
    },
    samples(_, side) {
      const values: BuildReader = (build, frequencies) => {
        const read = readerOf(build, ratioSide({ unit }, side));
        return read instanceof Unknown ? [] : frequencies.map((frequency) => unit.of(read(frequency).value));
      };
      return (trial) => trial.track(values);
    },
  };
}

/** Enough to follow a profile's humps. */
const SEARCH_STEPS = 48;

/** From the least of some numbers to the most. Given `steps`, there must be as many for any build; else, all that count. */
export function extent(valuesOf: (build: Build, steps?: number) => number[]): Quantity {
  const read: BuildReader = (build) => valuesOf(build, SEARCH_STEPS);
  return {
    angles: [],
    extreme(subject) {
      const values = valuesOf(subject);
      return { value: values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b)) };
    },
    samples: (_, side) => (trial) => {
      const values = trial.track(read);
      return gapBetween(values, values, side);
    },
  };
}
