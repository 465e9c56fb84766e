/** A pattern that is known only on a grid. It answers a metric as `BandPattern` does, some hundred times sooner. */
import type { Hand } from '../model/spec';
import { complex } from '../numeric/complex';
import type { ConeSearch, PatternReader, Peak } from './band-pattern';
import type { Reading, Side } from './extremes';
import { axialRatioDb } from './far-field';

export interface Grid {
  frequencies: number[];
  /** How many, evenly spaced from φ = 0. */
  azimuths: number;
  /** So many angles, `step` apart from nadir. A right angle is among them. */
  angles: number;
  step: number;
}

/** A parabola may dip this far below the least of its samples, so that a null stays positive. */
const DEEPEST_DIP = 0.05;

/** The least of the parabola through three values, of which the middle one is the least. Its neighbours lie `before` and `after` it. */
function trough(first: number, middle: number, last: number, before = 1, after = 1): number {
  const bend = ((first - middle) / before + (last - middle) / after) / (before + after);
  const slope = (last - middle) / after - bend * after;
  const least = middle - (slope * slope) / (4 * bend);
  if (!Number.isFinite(least)) return middle;
  return middle > 0 ? Math.max(least, DEEPEST_DIP * middle) : least;
}

/** `places` are those of the readings; without them the readings go round a circle. */
function extremeOf(readings: Reading[], side: Side, places?: number[]): Reading {
  const sign = side === 'low' ? 1 : -1;
  const count = readings.length;
  let [best, least] = [0, Infinity];
  for (let index = 0; index < count; index++) {
    let value = sign * readings[index].value;
    const [first, last] = [(index + count - 1) % count, (index + 1) % count];
    const isInside = places ? index > 0 && last > 0 : count > 2;
    if (isInside && value <= sign * readings[first].value && value <= sign * readings[last].value) {
      const gaps = places ? [places[index] - places[first], places[last] - places[index]] : [1, 1];
      value = trough(sign * readings[first].value, value, sign * readings[last].value, gaps[0], gaps[1]);
    }
    if (value < least) [best, least] = [index, value];
  }
  return { ...readings[best], value: sign * least };
}

export class GriddedPattern implements PatternReader {
  private readonly knownPeaks: Peak[][] = [];

  /** `gains` holds power ratios by frequency, then by azimuth, then in the wanted hand and the other, then by angle. */
  constructor(
    readonly grid: Grid,
    readonly gains: Float32Array,
    readonly hand: Hand,
    readonly isScalar: boolean,
  ) {}

  gain(frequency: number, azimuth: number, theta: number): number {
    return this.between(this.cutAt(frequency, azimuth), theta / this.grid.step);
  }

  peaks(frequency: number, azimuth: number): Peak[] {
    const cut = this.cutAt(frequency, azimuth);
    return (this.knownPeaks[cut / (2 * this.grid.angles)] ??= [this.peakOf(cut, cut)]);
  }

  strongest(frequency: number, azimuth: number): Record<Hand, number> {
    const cut = this.cutAt(frequency, azimuth);
    const [[wanted], other] = [this.peaks(frequency, azimuth), this.peakOf(cut, cut + this.grid.angles)];
    const { gain, otherGain } = wanted.gain >= other.otherGain ? wanted : other;
    return this.hand === 'rhcp' ? { rhcp: gain, lhcp: otherGain } : { rhcp: otherGain, lhcp: gain };
  }

  overBand(side: Side, read: (frequency: number) => Reading): Reading {
    const { frequencies } = this.grid;
    const readings = frequencies.map((frequency) => ({ ...read(frequency), frequency }));
    return extremeOf(readings, side, frequencies);
  }

  overAzimuth(side: Side, read: (azimuth: number) => Reading): Reading {
    const readings: Reading[] = [];
    for (let index = 0; index < this.grid.azimuths; index++)
      readings.push(read((2 * Math.PI * index) / this.grid.azimuths));
    return extremeOf(readings, side);
  }

  overBandAndAzimuth(side: Side, read: (frequency: number, azimuth: number) => Reading): Reading {
    return this.overBand(side, (frequency) => this.overAzimuth(side, (azimuth) => read(frequency, azimuth)));
  }

  overCone(
    side: Side,
    { angles: [low, high], formula, relativeTo = () => 1, corners = [] }: ConeSearch,
  ): (frequency: number) => Reading {
    const { gains, grid } = this;
    const sign = side === 'low' ? 1 : -1;
    const first = Math.ceil(low / grid.step);
    const count = Math.max(0, Math.floor(high / grid.step) + 1 - first);
    const factors = Float64Array.from({ length: count }, (_, index) => sign / relativeTo((first + index) * grid.step));
    const stops = [low, ...corners.filter((theta) => theta > low && theta < high), high].map((theta) => ({
      position: theta / grid.step,
      factor: sign / relativeTo(theta),
    }));
    const inCut = (cut: number): Reading => {
      let least = Infinity;
      for (const { position, factor } of stops) {
        const wanted = this.between(cut, position);
        least = Math.min(
          least,
          factor * (formula ? formula(wanted, this.between(cut + grid.angles, position)) : wanted),
        );
      }
      let before = NaN;
      let middle = NaN;
      for (let index = 0, at = cut + first; index < count; index++, at++) {
        const value = factors[index] * (formula ? formula(gains[at], gains[at + grid.angles]) : gains[at]);
        const found = middle <= before && middle <= value ? trough(before, middle, value) : value;
        if (found < least) least = found;
        before = middle;
        middle = value;
      }
      return { value: sign * least };
    };
    return (frequency) => this.overAzimuth(side, (azimuth) => inCut(this.cutAt(frequency, azimuth)));
  }

  overEverything(side: Side, search: ConeSearch): Reading {
    return this.overBand(side, this.overCone(side, search));
  }

  private cutAt(frequency: number, azimuth: number): number {
    const { frequencies, azimuths, angles } = this.grid;
    const turn = Math.round((azimuth * azimuths) / (2 * Math.PI)) % azimuths;
    return 2 * angles * (frequencies.indexOf(frequency) * azimuths + turn);
  }

  /** By the parabola through the three nearest of the samples that begin at `first`. */
  private between(first: number, position: number): number {
    const { gains } = this;
    const nearest = Math.max(1, Math.min(Math.round(position), this.grid.angles - 2));
    const [at, t] = [first + nearest, position - nearest];
    const rise = (gains[at + 1] - gains[at - 1]) / 2;
    return Math.max(0, gains[at] + t * (rise + t * (gains[at + 1] - gains[at] - rise)));
  }

  /** Both gains of a cut, where the samples that begin at `first` are highest up to 90°. */
  private peakOf(cut: number, first: number): Peak {
    const { gains, grid } = this;
    const last = Math.round(Math.PI / 2 / grid.step);
    let position = 0;
    let highest = -Infinity;
    for (let index = 0; index <= last; index++) {
      const gain = gains[first + index];
      if (gain < highest / 2) continue;
      const before = index > 0 ? gains[first + index - 1] : -1;
      const after = index < last ? gains[first + index + 1] : -1;
      if (gain < before || gain < after) continue;
      const offset = before < 0 || after < 0 ? 0 : (after - before) / (2 * (2 * gain - before - after)) || 0;
      const top = gain + (offset * (after - before)) / 4;
      if (top > highest) [position, highest] = [index + offset, top];
    }
    const [gain, otherGain] = [this.between(cut, position), this.between(cut + grid.angles, position)];
    const hands = { rhcp: complex(Math.sqrt(gain)), lhcp: complex(Math.sqrt(otherGain)) };
    return { angle: position * grid.step, gain, otherGain, axialRatioDb: axialRatioDb(hands) };
  }
}
