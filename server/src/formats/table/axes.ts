/** Which of a range's axes is θ, and at which of its readings the antenna's axis lies. The levels tell. */
import type { FileHints } from '../../model/spec';
import { toDecibels } from '../../model/units';
import { largest, smallest } from '../arrays';
import { excerpt } from '../error';
import { signedAngle } from '../pattern';
import { unclearColumns, type Table } from './read-table';
import type { AngleColumn, SampledTable, Samples } from './samples';

/** An antenna sends this much more forward than backward, and about as much to either side. */
const FRONT_TO_BACK_DB = 10;
const ALIKE_DB = 6;
/** On the axis every azimuth is one direction, so the level there is steady. */
const STEADY_DB = 1;

function totalPower(samples: Samples): Float64Array {
  const power = new Float64Array(samples.line.length);
  for (const [key, values] of Object.entries(samples)) {
    if (key.endsWith(' magnitude')) values?.forEach((value, row) => (power[row] += value));
    if (/ (re|im)$/.test(key)) values?.forEach((value, row) => (power[row] += value * value));
  }
  return power;
}

/** An elevation is counted from the antenna's axis, or from the plane across it. Absent if either is likely. */
function elevationOfAxis(readings: Float64Array, power: Float64Array): number | undefined {
  const angles = readings.map(signedAngle);
  const meanDb = (low: number, high: number): number => {
    const inside = power.filter((value, row) => angles[row] >= low && angles[row] <= high && !Number.isNaN(value));
    return toDecibels(inside.reduce((a, b) => a + b, 0) / inside.length);
  };
  const [low, high] = [smallest(angles), largest(angles)];
  const [reach, side] = high >= -low ? [high, 1] : [-low, -1];
  const outward = (from: number, to: number): number => (side > 0 ? meanDb(from, to) : meanDb(-to, -from));
  if (reach < 80) return 0;
  if (Math.min(high, -low) > 20) {
    const excess = meanDb(1, high) - meanDb(low, -1);
    return Math.abs(excess) < FRONT_TO_BACK_DB ? 0 : 90 * Math.sign(excess);
  }
  if (reach >= 160) {
    const excess = outward(0, 89) - outward(91, 180);
    return Math.abs(excess) < ALIKE_DB ? 90 * side : excess > 0 ? 0 : undefined;
  }
  const excess = outward(0, 15) - outward(75, 90);
  return Math.abs(excess) < FRONT_TO_BACK_DB ? undefined : excess > 0 ? 0 : 90 * side;
}

function isSteadyAt(pole: number, readings: Float64Array, power: Float64Array, { frequency }: Samples): boolean {
  const levels = power.filter((value, row) => readings[row] === pole && frequency[row] === frequency[0] && value > 0);
  return levels.length >= 2 && toDecibels(largest(levels) / smallest(levels)) < STEADY_DB;
}

/** Turns the readings of positioners into θ and φ. */
export function orientAxes(table: Table, sampled: SampledTable, hints: FileHints): SampledTable {
  const { samples, axes } = sampled;
  if (axes[0].axis === 'theta') return sampled;
  const power = totalPower(samples);
  const readings = [samples.theta, samples.phi];
  const candidates = axes.flatMap((column: AngleColumn | undefined, index) => {
    if (!column) return [];
    const [own, other] = [readings[index], readings[1 - index]];
    if (hints.columns && axes.some((one) => one?.axis === 'elevation'))
      return column.axis === 'elevation' ? { column, own, other, pole: 90 } : [];
    const pole = column.axis === 'elevation' ? elevationOfAxis(own, power) : 0;
    if (pole === undefined || (axes[1] && (column.axis === 'phi' || !isSteadyAt(pole, own, power, samples)))) return [];
    return { column, own, other, pole };
  });
  if (candidates.length !== 1) {
    if (axes[1]) throw unclearColumns(table, 'Positioner axes can be θ and φ in either order.', 'theta, phi, level');
    const cause = "An elevation may be 0° on the antenna's axis, which is `theta`, or 90°, which is `elevation`.";
    throw unclearColumns(table, cause, 'elevation, level');
  }
  const [{ column, own, other, pole }] = candidates;
  const theta = pole === 0 ? own : own.map((reading) => 90 - Math.sign(pole) * reading);
  const meaning = pole === 0 ? "the angle from the antenna's axis" : `${pole}° on the antenna's axis`;
  const notes = hints.columns ? [] : [`${excerpt(column.heading)} is read as ${meaning}.`];
  return { ...sampled, samples: { ...samples, theta, phi: other }, notes: [...notes, ...sampled.notes] };
}
