/** A design that a search is trying: its pattern at some directions, as numbers that carry their derivatives. */
import type { GainFormula } from '../fields/extremes';
import { oppositeHand, type Hand } from '../model/spec';
import { toDegrees } from '../model/units';
import type { ComplexArray } from '../numeric/complex';
import { affine, parabolaAt, parabolaTop, type Tracked } from '../numeric/tracked';
import type { Build } from './types';

/** Even steps from nadir, of which `forward` reach 90°; after them come the angles that requirements name. */
export interface AngleGrid {
  angles: number[];
  step: number;
  forward: number;
}

/** Reads as many numbers from any build of a search. Keep one such function for all trials: it is a cache's key. */
export type BuildReader = (build: Build, frequencies: number[]) => number[];

export interface Trial {
  /** By frequency, then by azimuth. */
  band: TrialCut[][];
  /** Numbers that follow from the antenna rather than from its pattern. The search finds their derivatives. */
  track(read: BuildReader): Tracked[];
}

export interface TrialPeak {
  /** In degrees. */
  angle: Tracked;
  gain: Tracked;
  /** Any other quantity there. */
  read(atSample: (index: number) => Tracked): Tracked;
}

/** Takes the T in d(sum) = Re T d(field), for one hand at one angle of the grid. */
export type FieldSink = (hand: Hand, index: number, re: number, im: number) => void;

const DB_PER_NEPER = 10 / Math.LN10;
/** Keeps the logarithm of a null finite. */
const NO_POWER = 1e-12;
/** In nepers: the step by which a formula of the two gains is differentiated. */
const NUDGE = 1e-7;
/** Radians. */
const SAME_ANGLE = 1e-9;

export const samplesWithin = ({ angles }: AngleGrid, low: number, high: number): number[] =>
  angles.flatMap((theta, index) => (theta >= low - SAME_ANGLE && theta <= high + SAME_ANGLE ? [index] : []));

/** The gain in the wanted hand, in dBi. A class, as there are thousands in a trial. */
class Gain implements Tracked {
  readonly value: number;

  constructor(
    private readonly cut: TrialCut,
    private readonly index: number,
  ) {
    this.value = DB_PER_NEPER * Math.log(cut.power(cut.hand, index));
  }

  pull(weight: number): void {
    this.cut.pullOnPower(this.cut.hand, this.index, DB_PER_NEPER * weight);
  }
}

/** The pattern at one frequency and azimuth. Pulling on its numbers sends their derivatives to `sink`. */
export class TrialCut {
  /** dBi in the wanted hand, at each angle of the grid. */
  readonly gains: Tracked[] = [];
  /** The samples up to 90° that stand above their neighbours. */
  readonly lobes: number[] = [];
  private foundPeak?: TrialPeak;

  constructor(
    readonly frequency: number,
    readonly hand: Hand,
    private readonly grid: AngleGrid,
    private readonly field: Record<Hand, ComplexArray>,
    private readonly sink: FieldSink,
  ) {
    const { gains } = this;
    for (let index = 0; index < grid.angles.length; index++) gains.push(new Gain(this, index));
    for (let index = 0; index < grid.forward; index++) {
      const isAboveNext = index === grid.forward - 1 || gains[index].value >= gains[index + 1].value;
      if (isAboveNext && (index === 0 || gains[index].value >= gains[index - 1].value)) this.lobes.push(index);
    }
  }

  power(hand: Hand, index: number): number {
    const { re, im } = this.field[hand];
    return re[index] * re[index] + im[index] * im[index] + NO_POWER;
  }

  /** On ln |E|², whose change is Re(2 E* dE)/|E|². */
  pullOnPower(hand: Hand, index: number, weight: number): void {
    const { re, im } = this.field[hand];
    const rate = (2 * weight) / this.power(hand, index);
    this.sink(hand, index, rate * re[index], -rate * im[index]);
  }

  /** Any function of the gains in the two hands, at one angle of the grid. */
  read(index: number, formula: GainFormula): Tracked {
    const { hand } = this;
    const [wanted, other] = [this.power(hand, index), this.power(oppositeHand(hand), index)];
    const value = formula(wanted, other);
    const pull = (weight: number): void => {
      this.pullOnPower(hand, index, (weight * (formula(wanted * (1 + NUDGE), other) - value)) / NUDGE);
      this.pullOnPower(oppositeHand(hand), index, (weight * (formula(wanted, other * (1 + NUDGE)) - value)) / NUDGE);
    };
    return { value, pull };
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
}

/** What `read` makes of each cut, in one list. */
export function overCuts({ band }: Trial, read: (cut: TrialCut) => Tracked[]): Tracked[] {
  const all: Tracked[] = [];
  for (const cuts of band) for (const cut of cuts) for (const one of read(cut)) all.push(one);
  return all;
}
