/** Numbers read from a build, as linear functions of a search's variables. */
import type { BuildReader, Trial } from '../metrics/trial';
import type { Build } from '../metrics/types';
import { dot } from '../numeric/minimize';
import type { Tracked } from '../numeric/tracked';

class LinearNumber implements Tracked {
  constructor(
    readonly value: number,
    private readonly rates: () => Float64Array[],
    private readonly index: number,
    private readonly gradient: Float64Array,
  ) {}

  pull(weight: number): void {
    const rates = this.rates()[this.index];
    for (let n = 0; n < rates.length; n++) this.gradient[n] += weight * rates[n];
  }
}

/** A build in which one variable is `step` further on. */
export interface NudgedBuild {
  build: Build;
  step: number;
}

function once<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= compute());
}

export class Linearized {
  private readonly known = new Map<BuildReader, { values: number[]; rates: () => Float64Array[] }>();
  private readonly nudged: () => NudgedBuild[];

  /** `nudge` gives a build for each variable, and is called only if a derivative is needed. */
  constructor(
    private readonly build: Build,
    private readonly frequencies: number[],
    nudge: () => NudgedBuild[],
  ) {
    this.nudged = once(nudge);
  }

  /** A trial's `track`, `offset` away from the build or at it. Pulls add to `gradient`. */
  tracker(gradient: Float64Array, offset?: number[]): Trial['track'] {
    return (read) => {
      const { values, rates } = this.linearize(read);
      return values.map((value, index) => {
        const moved = offset ? value + dot(rates()[index], offset) : value;
        return new LinearNumber(moved, rates, index, gradient);
      });
    };
  }

  private linearize(read: BuildReader): { values: number[]; rates: () => Float64Array[] } {
    const known = this.known.get(read);
    if (known) return known;
    const values = read(this.build, this.frequencies);
    const rates = once(() => {
      const nudged = this.nudged();
      const rows = values.map(() => new Float64Array(nudged.length));
      nudged.forEach(({ build, step }, n) => {
        const moved = read(build, this.frequencies);
        if (moved.length === values.length)
          rows.forEach((row, index) => (row[n] = (moved[index] - values[index]) / step));
      });
      return rows;
    });
    this.known.set(read, { values, rates });
    return { values, rates };
  }
}
