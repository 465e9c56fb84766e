/** Which points are not of the surface. A dent moves a point's neighbours with it, and a stray lies off alone. */
import { Cells } from './cells';
import { median, scatterOf, thinned, type Cloud } from './cloud';

/** In standard deviations. Normal noise passes it once in two million points. */
const FAR = 5;
/** Shares of the radius: no point this close is a stray, and none this far is a dent. */
const CLOSE = 2e-4;
export const WILD = 0.05;
/** The points must come at least this share as thickly, along the radius, as they do further in. */
const THINNEST = 1 / 8;
const NEIGHBOURS = 9;
const RINGS = 256;
const FEWEST_IN_RING = 3;

/** The least miss that may be a stray's. */
export const strayBound = (misses: Float64Array, radius: number): number =>
  Math.max(FAR * scatterOf(misses), CLOSE * radius);

/** Hampel's test against the misses around a point. */
export function standsOutFrom(around: Float64Array, bound: number): (miss: number) => boolean {
  const usual = median(around);
  const limit = Math.max(bound, FAR * scatterOf(around.map((miss) => miss - usual)));
  return (miss) => Math.abs(miss - usual) > limit;
}

/** The usual miss at each radius: a whole ring may stand off the fit, as the last one of a rolled edge does. */
function missesByRing(radii: Float64Array, misses: Float64Array, radius: number): (rho: number) => number {
  const ringOf = (rho: number): number => Math.round((RINGS * rho) / radius);
  const rings = Array.from({ length: RINGS + 1 }, (): number[] => []);
  radii.forEach((rho, row) => rho <= radius && rings[ringOf(rho)].push(misses[row]));
  const usual = rings.map((ring) => (ring.length < FEWEST_IN_RING ? 0 : median(ring)));
  return (rho) => usual[ringOf(rho)];
}

/** The rows of a scan that are of the surface, cell by cell. */
export function cellsWithoutStrays(
  local: Cloud,
  radii: Float64Array,
  misses: Float64Array,
  radius: number,
): number[][] {
  const cells = new Cells(local, radius, (row) => radii[row] <= radius && Math.abs(misses[row]) < WILD * radius);
  const [someRadii, someMisses] = thinned([radii, misses], 20_000);
  const bound = strayBound(
    someMisses.filter((_, row) => someRadii[row] <= radius),
    radius,
  );
  const usualAt = missesByRing(someRadii, someMisses, radius);
  const isClose = (row: number): boolean =>
    Math.abs(misses[row]) <= bound || Math.abs(misses[row] - usualAt(radii[row])) <= bound;
  const kept: number[][] = [];
  cells.forEach((rows, cell) => {
    if (rows.every(isClose)) return void kept.push(rows);
    const standsOut = standsOutFrom(
      Float64Array.from(cells.around(cell, NEIGHBOURS), (row) => misses[row]),
      bound,
    );
    kept.push(rows.filter((row) => isClose(row) || !standsOut(misses[row])));
  });
  return kept.filter((rows) => rows.length > 0);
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
