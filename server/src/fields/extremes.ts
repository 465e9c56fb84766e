/** Searches for the lowest or highest of something along one axis: frequency, azimuth or the angle from nadir. */
import { fieldAt, type Cut } from './far-field';
import { oppositeHand, type Hand } from '../model/spec';
import { squaredMagnitude, type ComplexArray } from '../numeric/complex';
import { lowestPoints } from '../numeric/minima';

export type Side = 'low' | 'high';

/** A value and where it was found. Search in power ratios, not in dB: only then is a null a smooth minimum. */
export interface Reading {
  value: number;
  frequency?: number;
  azimuth?: number;
  angle?: number;
}

/** Of the gains in the wanted hand and in the other, as power ratios. */
export type GainFormula = (wanted: number, other: number) => number;

export interface AngleSearch {
  /** From nadir, in radians. */
  angles: [low: number, high: number];
  /** The gain in the wanted hand, unless given. */
  formula?: GainFormula;
  /** A curve to divide by, as a power ratio. */
  relativeTo?: (theta: number) => number;
  /** Angles at which that curve bends. Each is read, however narrow a spike it makes. */
  corners?: number[];
  /** Also report the local extremes within this share of the best. */
  tie?: number;
}

const SIGNS: Record<Side, number> = { low: 1, high: -1 };
const BETWEEN_SAMPLES = -1;

export const otherSide = (side: Side): Side => (side === 'low' ? 'high' : 'low');

/** The first of those that are equal but for rounding. A NaN wins, so that a good value never hides it. */
export const extremeAmong = <Item extends Reading>(readings: Item[], side: Side): Item =>
  readings.reduce((best, next) =>
    Number.isNaN(next.value) || SIGNS[side] * (next.value - best.value) < -1e-12 * Math.abs(best.value) ? next : best,
  );

export function extremeAlong(grid: number[], side: Side, read: (x: number) => Reading): Reading {
  const readings: Reading[] = [];
  const signed = (x: number): number => SIGNS[side] * readings[readings.push(read(x)) - 1].value;
  lowestPoints(signed, grid, grid.map(signed));
  return extremeAmong(readings, side);
}

const powerAt = ({ re, im }: ComplexArray, index: number): number => re[index] * re[index] + im[index] * im[index];

/** The stops and the samples between them, but for those so near a stop that they would only add noise to slopes. */
function angleGrid(step: number, stops: number[]): { grid: number[]; samples: number[] } {
  const grid = [stops[0]];
  const samples = [BETWEEN_SAMPLES];
  for (const stop of stops) {
    const from = grid[grid.length - 1];
    if (stop <= from) continue;
    for (let sample = Math.ceil(from / step + 0.25); sample < stop / step - 0.25; sample++) {
      grid.push(sample * step);
      samples.push(sample);
    }
    grid.push(stop);
    samples.push(BETWEEN_SAMPLES);
  }
  return { grid, samples };
}

/** Prepares a search that is then run on many cuts of the same angular step. The best comes first. */
export function searchAngles(
  step: number,
  hand: Hand,
  side: Side,
  { angles: [low, high], formula = (wanted) => wanted, relativeTo = () => 1, corners = [], tie }: AngleSearch,
): (cut: Cut) => (Reading & { angle: number })[] {
  const sign = SIGNS[side];
  const other = oppositeHand(hand);
  const { grid, samples } = angleGrid(step, [low, ...corners.filter((theta) => theta > low && theta < high), high]);
  const factors = grid.map((theta) => sign / relativeTo(theta));
  const values = new Float64Array(grid.length);

  return (cut) => {
    const signed = (theta: number): number => {
      const field = fieldAt(cut, theta);
      return (sign * formula(squaredMagnitude(field[hand]), squaredMagnitude(field[other]))) / relativeTo(theta);
    };
    const [wanted, unwanted] = [cut[hand], cut[other]];
    for (let index = 0; index < grid.length; index++) {
      const sample = samples[index];
      values[index] =
        sample === BETWEEN_SAMPLES
          ? signed(grid[index])
          : factors[index] * formula(powerAt(wanted, sample), powerAt(unwanted, sample));
    }
    return lowestPoints(signed, grid, values, tie).map(({ x, value }) => ({ angle: x, value: sign * value }));
  };
}
