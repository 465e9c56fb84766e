/** Measured points, and the frames in which they are seen. */
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { cross, inner, lengthOf, plus, times, type Position } from '../../geometry/pose';
import { leastSquares } from '../../numeric/least-squares';
import { quantile } from '../arrays';

/** The x, y and z of each point. */
export type Cloud = Float64Array[];

export interface Frame {
  origin: Position;
  axes: [x: Position, y: Position, z: Position];
}

/** The standard deviation of a normal distribution, over the median of its absolute values. */
const SIGMA_PER_MEDIAN = 1.4826;
const RIM_PROBES = 48;
const GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;

export const pointOf = ([x, y, z]: Cloud, row: number): Position => [x[row], y[row], z[row]];
export const rowsOf = (cloud: Cloud, rows: number[]): Cloud =>
  cloud.map((values) => Float64Array.from(rows, (row) => values[row]));
export const rowsWhere = (values: Float64Array, isKept: (value: number, row: number) => boolean): number[] =>
  [...values.keys()].filter((row) => isKept(values[row], row));
export const radiiOf = ([x, y]: Cloud): Float64Array => x.map((_, row) => Math.sqrt(x[row] * x[row] + y[row] * y[row]));
export const median = (values: ArrayLike<number>): number => quantile(values, 0.5);

/** About zero, and untouched by a minority of wild values. */
export const scatterOf = (values: Float64Array): number => SIGMA_PER_MEDIAN * median(values.map(Math.abs));

/** At most `most` rows, at uneven steps: even ones could fall in with a scanner's lines. */
export function thinned(cloud: Cloud, most: number): Cloud {
  const { length } = cloud[0];
  if (length <= most) return cloud;
  return rowsOf(
    cloud,
    Array.from({ length: most }, (_, index) => Math.floor(((index + ((index * GOLDEN_SHARE) % 1)) * length) / most)),
  );
}

/** Its x is the file's x as seen along the axis, or the file's y where the axis lies along x. */
export function frameAlong(origin: Position, direction: Position): Frame {
  const z = times(direction, 1 / lengthOf(direction));
  const toward: Position = Math.abs(z[0]) > 0.9 ? [0, 1, 0] : [1, 0, 0];
  const across = plus(toward, z, -inner(toward, z));
  const x = times(across, 1 / lengthOf(across));
  return { origin, axes: [x, cross(z, x), z] };
}

export const inFile = ({ origin, axes }: Frame, local: Position): Position =>
  axes.reduce((sum, axis, index) => plus(sum, axis, local[index]), origin);

export function seenFrom({ origin: [x0, y0, z0], axes }: Frame, [x, y, z]: Cloud): Cloud {
  return axes.map(([a, b, c]) => x.map((_, row) => a * (x[row] - x0) + b * (y[row] - y0) + c * (z[row] - z0)));
}

export const middleOf = ([x, y, z]: Cloud): Position => [median(x), median(y), median(z)];

export function distancesFrom(centre: Position, cloud: Cloud): Float64Array {
  return cloud[0].map((_, row) => lengthOf(plus(pointOf(cloud, row), centre, -1)));
}

/** From the direction in which the points spread least to that in which they spread most. */
export function principalAxes(cloud: Cloud): Position[] {
  const centred = new Matrix(cloud).center('row');
  const { eigenvectorMatrix } = new EigenvalueDecomposition(centred.mmul(centred.transpose()), {
    assumeSymmetric: true,
  });
  return [0, 1, 2].map((column) => eigenvectorMatrix.getColumn(column) as Position);
}

/** x² + y² = 2ax + 2by + c is linear in the centre (a, b). */
function circleThrough(points: Position[]): { centre: Position; misses: number[] } {
  const [a, b] = leastSquares(
    points.map(([x, y]) => [2 * x, 2 * y, 1]),
    points.map(([x, y]) => x * x + y * y),
  );
  const radii = points.map(([x, y]) => Math.sqrt((x - a) * (x - a) + (y - b) * (y - b)));
  const radius = median(radii);
  return { centre: [a, b, median(points.map(([, , z]) => z))], misses: radii.map((each) => Math.abs(each - radius)) };
}

/** The centre of the circle through the outermost points as seen along z, at their height. Of a section, its middle. */
export function rimCentre(cloud: Cloud): Position {
  const [x, y] = cloud;
  const outermost = Array.from({ length: RIM_PROBES }, (_, probe) => {
    const [a, b] = [Math.cos((2 * Math.PI * probe) / RIM_PROBES), Math.sin((2 * Math.PI * probe) / RIM_PROBES)];
    return x.reduce((best, _, row) => (a * (x[row] - x[best]) + b * (y[row] - y[best]) > 0 ? row : best), 0);
  });
  const corners = [...new Set(outermost)].map((row) => pointOf(cloud, row));
  const [first, opposite] = [outermost[0], outermost[RIM_PROBES / 2]].map((row) => pointOf(cloud, row));
  const breadth = y[outermost[RIM_PROBES / 4]] - y[outermost[(3 * RIM_PROBES) / 4]];
  if (corners.length < 3 || !(breadth > 1e-6 * (first[0] - opposite[0]))) return times(plus(first, opposite), 0.5);
  const { centre, misses } = circleThrough(corners);
  const usual = quantile(misses, 0.7);
  return corners.length < 6 ? centre : circleThrough(corners.filter((_, index) => misses[index] <= usual)).centre;
}
