/** Values on a rectangular grid about the beam, such as u and v, resampled onto θ and φ. */
import { toDegrees, toRadians } from '../model/units';
import { cubicWeights } from '../numeric/local-cubic';
import { unsuitable } from './error';
import type { Directions } from './pattern';

/** A direction's place in the grid, from its unit vector. */
export type Projection = (u: number, v: number, w: number) => [x: number, y: number];

export interface RectangularGrid {
  /** Both rise. */
  x: number[];
  y: number[];
  /** With x running fastest, and NaN where the grid has no sample. They must be smooth through the axis. */
  channels: Float64Array[];
}

const AZIMUTHS = 72;
const FEWEST_RINGS = 4;
const MOST_RINGS = 1800;
const asin = (sine: number): number => toDegrees(Math.asin(sine));
const atan2 = (y: number, x: number): number => toDegrees(Math.atan2(y, x));

/** Degrees, but for `uv`. In each, x grows along the file's x axis. */
export const PROJECTIONS = {
  uv: (u, v, w) => (w < 0 ? [NaN, NaN] : [u, v]),
  polesOnY: (u, v, w) => [atan2(u, w), asin(v)],
  polesOnX: (u, v, w) => [asin(u), atan2(v, w)],
  trueView: (u, v, w) =>
    [u, v].map((part) => (part * atan2(Math.hypot(u, v), w)) / (Math.hypot(u, v) || 1)) as [number, number],
} satisfies Record<string, Projection>;

function valuesAt({ x, y, channels }: RectangularGrid, [atX, atY]: [number, number]): number[] | undefined {
  const isInside = (nodes: number[], at: number): boolean =>
    at >= nodes[0] - 1e-9 && at <= nodes[nodes.length - 1] + 1e-9;
  if (!isInside(x, atX) || !isInside(y, atY)) return undefined;
  const [along, up] = [cubicWeights(x, atX), cubicWeights(y, atY)];
  const values = channels.map((channel) => {
    let sum = 0;
    up.weights.forEach((upWeight, j) =>
      along.weights.forEach(
        (weight, i) => (sum += upWeight * weight * channel[(up.first + j) * x.length + along.first + i]),
      ),
    );
    return sum;
  });
  return values.some(Number.isNaN) ? undefined : values;
}

/** Whole rings, from the axis out to the last that the grid holds, about as far apart as its samples are. */
export function regrid(
  grid: RectangularGrid,
  project: Projection,
): Directions & { channels: Float64Array[]; note: string } {
  const placeOf = (theta: number, phi: number): [number, number] => {
    const sine = Math.sin(toRadians(theta));
    return project(sine * Math.cos(toRadians(phi)), sine * Math.sin(toRadians(phi)), Math.cos(toRadians(theta)));
  };
  const spacing = Math.min(grid.x[1] - grid.x[0], grid.y[1] - grid.y[0]) / Math.abs(placeOf(1, 0)[0]);
  const step = [1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01].find((round) => round <= spacing * 1.001) ?? 0.005;
  const rows: number[][] = [];
  for (let ring = 0; ring * step <= 180 && ring < MOST_RINGS; ring++) {
    const theta = Number((ring * step).toFixed(3));
    const samples = Array.from({ length: AZIMUTHS }, (_, index) => {
      const phi = (360 * index) / AZIMUTHS;
      const values = valuesAt(grid, placeOf(theta, phi));
      return values ? [theta, phi, ...values] : [];
    });
    if (samples.some((sample) => sample.length === 0)) break;
    rows.push(...samples);
  }
  if (rows.length < FEWEST_RINGS * AZIMUTHS)
    throw unsuitable('The grid does not surround the z axis. Export it on θ and φ.');
  const [theta, phi, ...channels] = rows[0].map((_, column) => Float64Array.from(rows, (row) => row[column]));
  return {
    theta,
    phi,
    channels,
    note: `The grid is resampled onto θ and φ, out to the ${theta[theta.length - 1]}° that it holds in every direction.`,
  };
}
