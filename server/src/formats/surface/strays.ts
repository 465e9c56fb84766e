/** Which points are not of the surface. A dent moves a point's neighbours with it, and a stray lies off alone. */
import { median, scatterOf } from './cloud';

/** In standard deviations. Normal noise passes it once in two million points. */
const FAR = 5;
/** Shares of the radius: no point this close is a stray, and none this far is a dent. */
const CLOSE = 2e-4;
export const WILD = 0.05;
/** The points must come at least this share as thickly, along the radius, as they do further in. */
const THINNEST = 1 / 8;

/** The least miss that may be a stray's. */
export const strayBound = (misses: Float64Array, radius: number): number =>
  Math.max(FAR * scatterOf(misses), CLOSE * radius);

/** Hampel's test against the misses around a point. */
export function standsOutFrom(around: Float64Array, bound: number): (miss: number) => boolean {
  const usual = median(around);
  const limit = Math.max(bound, FAR * scatterOf(around.map((miss) => miss - usual)));
  return (miss) => Math.abs(miss - usual) > limit;
}

/** The radius at which the points thin out. Each further point has to make up for the gap before it. */
export function rimOf(radii: Float64Array): number {
  const sorted = radii.slice().sort();
  const middle = Math.floor(0.75 * sorted.length);
  const gapCost = (THINNEST * middle) / sorted[middle];
  let rim = middle;
  for (let row = middle; row < sorted.length; row++) {
    if (row - rim >= gapCost * (sorted[row] - sorted[rim])) rim = row;
  }
  return sorted[rim];
}
