/** A profile under trial: its shape and its pattern as numbers that carry their derivatives. */
import { toDegrees } from '../../../model/units';
import type { ComplexArray } from '../../../numeric/complex';
import { affine, derived, parabolaAt, parabolaTop, type Tracked } from '../../../numeric/tracked';
import type { Hands } from './pattern-model';

/** Even steps from nadir, of which `forward` reach 90°; after them come the angles that requirements name. */
export interface AngleGrid {
  angles: number[];
  step: number;
  forward: number;
}

/** A place on the profile: z and its first two derivatives by ρ. */
export interface Station {
  rho: number;
  height: Tracked;
  slope: Tracked;
  bend: Tracked;
}

export interface Trial {
  distance: number;
  /** The rim is the last. */
  stations: Station[];
  /** One for each frequency and azimuth. */
  cuts: TrialCut[];
}

export interface TrialPeak {
  /** In degrees. */
  angle: Tracked;
  gain: Tracked;
  /** Any other quantity there. */
  read(atSample: (index: number) => Tracked): Tracked;
}

const DB_PER_NEPER = 10 / Math.LN10;
/** Keeps the logarithm of a null finite. */
const NO_POWER = 1e-12;

export function rayAngleOf({ rho, height }: Station, distance: number): Tracked {
  const drop = distance - height.value;
  return derived(Math.atan2(rho, drop), [rho / (rho * rho + drop * drop), height]);
}

/** |E|², whose change is Re(2 E* dE). */
function powerOf(field: ComplexArray, sensitivity: ComplexArray, index: number): Tracked {
  return {
    value: field.re[index] ** 2 + field.im[index] ** 2 + NO_POWER,
    pull(weight) {
      sensitivity.re[index] += 2 * weight * field.re[index];
      sensitivity.im[index] -= 2 * weight * field.im[index];
    },
  };
}

const inDecibels = (power: Tracked): Tracked => ({
  value: DB_PER_NEPER * Math.log(power.value),
  pull: (weight) => power.pull((weight * DB_PER_NEPER) / power.value),
});

/** The pattern at one frequency and azimuth. Pulling on its numbers gathers derivatives in `sensitivity`. */
export class TrialCut {
  /** dBi in the co-polar hand, at each angle of the grid. */
  readonly gains: Tracked[];
  private foundPeak?: TrialPeak;

  constructor(
    readonly frequency: number,
    private readonly grid: AngleGrid,
    private readonly field: Hands,
    private readonly sensitivity: Hands,
  ) {
    this.gains = grid.angles.map((_, index) => inDecibels(powerOf(field.co, sensitivity.co, index)));
  }

  /** dBi in both hands together. */
  totalGain(index: number): Tracked {
    const [co, cross] = this.powers(index);
    return inDecibels(derived(co.value + cross.value, [1, co], [1, cross]));
  }

  /** 20 log((1 + q)/|1 − q|), where q is the ratio of the hands' amplitudes. */
  axialRatio(index: number): Tracked {
    const [co, cross] = this.powers(index);
    const q = Math.sqrt(cross.value / co.value);
    const byLogRatio = (2 * DB_PER_NEPER * q) / (1 - q * q || NO_POWER);
    const value = 2 * DB_PER_NEPER * Math.log((1 + q) / (Math.abs(1 - q) + NO_POWER));
    return derived(value, [byLogRatio / cross.value, cross], [-byLogRatio / co.value, co]);
  }

  /** The highest gain up to 90°, found between samples. */
  peak(): TrialPeak {
    return (this.foundPeak ??= this.findPeak());
  }

  /** The samples up to 90° that stand above their neighbours. */
  lobes(): number[] {
    const found: number[] = [];
    const { gains } = this;
    for (let index = 0; index < this.grid.forward; index++) {
      const isAboveNext = index === this.grid.forward - 1 || gains[index].value >= gains[index + 1].value;
      if (isAboveNext && (index === 0 || gains[index].value >= gains[index - 1].value)) found.push(index);
    }
    return found;
  }

  private findPeak(): TrialPeak {
    const { gains, grid } = this;
    const top = this.lobes().reduce((best, index) => (gains[index].value > gains[best].value ? index : best), 0);
    const around = top === 0 || top === grid.forward - 1 ? [top, top, top] : [top - 1, top, top + 1];
    const offset = parabolaTop(around.map((index) => gains[index]));
    const read: TrialPeak['read'] = (atSample) => parabolaAt(around.map(atSample), offset);
    const stepDeg = toDegrees(grid.step);
    return { angle: affine(offset, stepDeg, top * stepDeg), gain: read((index) => gains[index]), read };
  }

  private powers(index: number): Tracked[] {
    const { field, sensitivity } = this;
    return [powerOf(field.co, sensitivity.co, index), powerOf(field.cross, sensitivity.cross, index)];
  }
}
