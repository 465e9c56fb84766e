/** A profile under trial: its shape and its pattern as numbers that carry their derivatives. */
import { oppositeHand, type Hand } from '../../model/spec';
import { toDegrees } from '../../model/units';
import type { ComplexArray } from '../../numeric/complex';
import { affine, derived, parabolaAt, parabolaTop, type Tracked } from '../../numeric/tracked';
import type { Hands } from './harmonic-model';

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

/** |E|² in dB at one sample, whose change is Re(2 E* dE)/|E|² in nepers. A class, as there are thousands a trial. */
class Level implements Tracked {
  readonly value: number;
  readonly power: number;

  constructor(
    private readonly field: ComplexArray,
    private readonly sensitivity: ComplexArray,
    private readonly index: number,
  ) {
    this.power = field.re[index] ** 2 + field.im[index] ** 2 + NO_POWER;
    this.value = DB_PER_NEPER * Math.log(this.power);
  }

  pull(weight: number): void {
    const { field, sensitivity, index } = this;
    const rate = (2 * DB_PER_NEPER * weight) / this.power;
    sensitivity.re[index] += rate * field.re[index];
    sensitivity.im[index] -= rate * field.im[index];
  }
}

/** The pattern at one frequency and azimuth. Pulling on its numbers gathers derivatives in `sensitivity`. */
export class TrialCut {
  /** dBi in the wanted hand, at each angle of the grid. */
  readonly gains: Level[];
  /** The samples up to 90° that stand above their neighbours. */
  readonly lobes: number[] = [];
  private foundPeak?: TrialPeak;

  constructor(
    readonly frequency: number,
    private readonly hand: Hand,
    private readonly grid: AngleGrid,
    private readonly field: Hands,
    private readonly sensitivity: Hands,
  ) {
    const gains = grid.angles.map((_, index) => new Level(field[hand], sensitivity[hand], index));
    for (let index = 0; index < grid.forward; index++) {
      const isAboveNext = index === grid.forward - 1 || gains[index].value >= gains[index + 1].value;
      if (isAboveNext && (index === 0 || gains[index].value >= gains[index - 1].value)) this.lobes.push(index);
    }
    this.gains = gains;
  }

  /** dBi in both hands together. */
  totalGain(index: number): Tracked {
    const [co, cross] = [this.gains[index], this.crossLevel(index)];
    const total = co.power + cross.power;
    return derived(DB_PER_NEPER * Math.log(total), [co.power / total, co], [cross.power / total, cross]);
  }

  /** 20 log((1 + q)/|1 − q|), where q is the ratio of the hands' amplitudes. */
  axialRatio(index: number): Tracked {
    const [co, cross] = [this.gains[index], this.crossLevel(index)];
    const q = Math.sqrt(cross.power / co.power);
    const rate = (2 * q) / (1 - q * q || NO_POWER);
    return derived(2 * DB_PER_NEPER * Math.log((1 + q) / (Math.abs(1 - q) + NO_POWER)), [rate, cross], [-rate, co]);
  }

  /** The highest gain up to 90°, found between samples. */
  peak(): TrialPeak {
    return (this.foundPeak ??= this.findPeak());
  }

  private findPeak(): TrialPeak {
    const { gains, grid } = this;
    const top = this.lobes.reduce((best, index) => (gains[index].value > gains[best].value ? index : best), 0);
    const around = top === 0 || top === grid.forward - 1 ? [top, top, top] : [top - 1, top, top + 1];
    const offset = parabolaTop(around.map((index) => gains[index]));
    const read: TrialPeak['read'] = (atSample) => parabolaAt(around.map(atSample), offset);
    const stepDeg = toDegrees(grid.step);
    return { angle: affine(offset, stepDeg, top * stepDeg), gain: read((index) => gains[index]), read };
  }

  private crossLevel(index: number): Level {
    const other = oppositeHand(this.hand);
    return new Level(this.field[other], this.sensitivity[other], index);
  }
}
