/** Fields on a grid of latitude and longitude whose poles lie across the beam (Ludwig's second definition). */
import { toDegrees, toRadians } from '../../model/units';
import { complexArray } from '../../numeric/complex';
import { cubicWeights } from '../../numeric/local-cubic';
import { unsuitable } from '../error';
import type { Components } from '../field';
import type { Directions } from '../pattern';

/** The poles lie on ±y for azimuth and elevation, and on ±x for α and ε. */
export type Ludwig2Grid = 'azimuth-elevation' | 'alpha-epsilon';
type Vector = [number, number, number];

const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** The unit vectors of the two components, which on the beam's axis are x̂ and ŷ. */
function unitVectors(grid: Ludwig2Grid, latitude: number, longitude: number): [Vector, Vector] {
  const [sinLat, cosLat] = [Math.sin(toRadians(latitude)), Math.cos(toRadians(latitude))];
  const [sinLon, cosLon] = [Math.sin(toRadians(longitude)), Math.cos(toRadians(longitude))];
  const north = (): Vector => [-sinLat * sinLon, cosLat, -sinLat * cosLon];
  const east: Vector = [cosLon, 0, -sinLon];
  const swap = ([x, y, z]: Vector): Vector => [y, x, z];
  return grid === 'azimuth-elevation' ? [east, north()] : [swap(north()), swap(east)];
}

/** a = (R + L)/√2 and b = −j(R − L)/√2. */
function toLinear([right, left]: Components): Components {
  const mix = (x: Float64Array, y: Float64Array, sign: number): Float64Array =>
    x.map((value, i) => (value + sign * y[i]) * Math.SQRT1_2);
  return [
    { re: mix(right.re, left.re, 1), im: mix(right.im, left.im, 1) },
    { re: mix(right.im, left.im, -1), im: mix(left.re, right.re, -1) },
  ];
}

/** The rows of the file by latitude from −90° to 90° and longitude from 0° to 360°, in equal steps. */
function indexRows(latitudes: Float64Array, longitudes: Float64Array): { step: number; rows: Int32Array[] } {
  const step = Math.abs(latitudes[1] - latitudes[0]) || Math.abs(longitudes[1] - longitudes[0]);
  const half = Math.round(180 / step);
  const refusal = 'An azimuth and elevation grid must cover the sphere in equal steps. Export it so, or on θ and φ.';
  if (!(half >= 4 && 2 * half * half <= latitudes.length)) throw unsuitable(refusal);
  const rows = Array.from({ length: half + 1 }, () => new Int32Array(2 * half).fill(-1));
  const place = (row: number, latitude: number, longitude: number): void => {
    const [i, j] = [(latitude + 90) / step, (longitude + 720) / step];
    if (Math.abs(i - Math.round(i)) + Math.abs(j - Math.round(j)) > 0.01) throw unsuitable(refusal);
    if (i > -0.5 && i < half + 0.5) rows[Math.round(i)][Math.round(j) % (2 * half)] = row;
  };
  latitudes.forEach((given, row) => {
    const latitude = ((given + 450) % 360) - 90;
    place(row, latitude, longitudes[row]);
    place(row, latitude === -90 ? -90 : 180 - latitude, longitudes[row] + 180);
  });
  if (rows.some((ring) => ring.includes(-1))) throw unsuitable(refusal);
  return { step, rows };
}

/** Interpolates the field's x, y and z components, which are smooth through every pole, onto a θ, φ grid. */
export function regridLudwig2(
  grid: Ludwig2Grid,
  latitudes: Float64Array,
  longitudes: Float64Array,
  given: Components,
  isCircular: boolean,
): Directions & { components: Components } {
  const [a, b] = isCircular ? toLinear(given) : given;
  const { step, rows } = indexRows(latitudes, longitudes);
  const around = rows[0].length;
  const latitudeNodes = rows.map((_, i) => i * step - 90);
  const longitudeNodes = Array.from({ length: around + 4 }, (_, j) => (j - 2) * step);
  const vectors = Array.from(latitudes, (latitude, row) => unitVectors(grid, latitude, longitudes[row]));

  const theta = new Float64Array(rows.length * around).map((_, i) => (i % rows.length) * step);
  const phi = theta.map((_, i) => Math.floor(i / rows.length) * step);
  const components: Components = [complexArray(theta.length), complexArray(theta.length)];
  theta.forEach((_, sample) => {
    const [sinTheta, cosTheta] = [Math.sin(toRadians(theta[sample])), Math.cos(toRadians(theta[sample]))];
    const [sinPhi, cosPhi] = [Math.sin(toRadians(phi[sample])), Math.cos(toRadians(phi[sample]))];
    const targets: Vector[] = [
      [cosTheta * cosPhi, cosTheta * sinPhi, -sinTheta],
      [-sinPhi, cosPhi, 0],
    ];
    const [x, y] = [sinTheta * cosPhi, sinTheta * sinPhi];
    const [polar, across] = grid === 'azimuth-elevation' ? [y, x] : [x, y];
    const up = cubicWeights(latitudeNodes, toDegrees(Math.asin(polar)));
    const along = cubicWeights(longitudeNodes, (toDegrees(Math.atan2(across, cosTheta)) + 360) % 360);
    for (const [i, upWeight] of up.weights.entries()) {
      for (const [j, alongWeight] of along.weights.entries()) {
        const row = rows[up.first + i][(along.first + j - 2 + around) % around];
        targets.forEach((target, component) => {
          const [ofA, ofB] = vectors[row].map((vector) => upWeight * alongWeight * dot(vector, target));
          components[component].re[sample] += ofA * a.re[row] + ofB * b.re[row];
          components[component].im[sample] += ofA * a.im[row] + ofB * b.im[row];
        });
      }
    }
  });
  return { theta, phi, components };
}
