/** Whether the points of a section were measured or computed, and which of them are strays. */
import { lagrangeWeights } from '../../numeric/interpolation';
import { dot } from '../../numeric/minimize';
import { smooth, type SplineModel } from '../../numeric/smoothing';
import { largest, smallest } from '../arrays';
import { FINEST } from './axis';
import { rowsWhere, scatterOf } from './cloud';
import { standsOutFrom, strayBound } from './strays';

/** `x` rises. */
export interface Section {
  x: Float64Array;
  z: Float64Array;
}

/** Among fewer, noise cannot be told from shape. */
const FEWEST_POINTS = 20;
const SPANS = { rough: 24, fewest: 32, most: 256 };
/** Of the section's width: a few micrometres, which no gain feels. */
const LEAST_NOISE = 5e-6;
const FEWEST_STAIRS = 20;
const NEIGHBOURS_A_SIDE = 3;

const widthOf = ({ x }: Section): number => x[x.length - 1] - x[0];

/** Each point's miss of the polynomial through `reach` neighbours a side, scaled so that white noise gives its own σ. */
function roughness({ x, z }: Section, reach: number): number {
  const misses = x.slice(reach, -reach).map((_, index) => {
    const around = (values: Float64Array): number[] => [
      ...values.subarray(index, index + reach),
      ...values.subarray(index + reach + 1, index + 2 * reach + 1),
    ];
    const weights = lagrangeWeights(around(x), x[index + reach]);
    return (z[index + reach] - dot(weights, around(z))) / Math.sqrt(1 + dot(weights, weights));
  });
  return scatterOf(misses);
}

/** Heights that are rounded more coarsely than they change make stairs, most of whose points look exact. */
function isStairs({ z }: Section): boolean {
  const steps = z.slice(1).map((height, row) => Math.abs(height - z[row]));
  const risers = steps.filter((step, row) => step > 0 && steps[row - 1] === 0);
  return risers.length >= FEWEST_STAIRS && FEWEST_STAIRS * smallest(risers) <= largest(z) - smallest(z);
}

/** More neighbours predict a computed curve better, and noise no better. */
export function isNoisy(section: Section): boolean {
  if (section.x.length < FEWEST_POINTS) return false;
  const [byCubic, byQuintic] = [2, 3].map((reach) => roughness(section, reach));
  return isStairs(section) || (byQuintic > LEAST_NOISE * widthOf(section) && byQuintic > 0.6 * byCubic);
}

/** For positions that start at or above 0. */
export function splineOver(
  at: Float64Array,
  spans = Math.min(Math.max(at.length, SPANS.fewest), SPANS.most),
): SplineModel {
  const reach = largest(at);
  return { reach, spans, finest: FINEST * reach };
}

/** The rows that are not strays. A computed section may have a sharp tip, so there a stray's neighbours must be calm. */
export function rowsOnCurve(section: Section, isMeasured: boolean): number[] {
  const { x, z } = section;
  if (x.length < FEWEST_POINTS) return [...x.keys()];
  const [at, width] = [x.map((position) => position - x[0]), widthOf(section)];
  const spans = Math.min(SPANS.rough, Math.floor(x.length / 5));
  let misses = z.map(() => 0);
  for (let pass = 0; pass < 4; pass++) {
    const bound = strayBound(misses, width);
    const { fitted } = smooth(
      at,
      z,
      misses.map((miss) => 1 / (1 + (4 * miss * miss) / (bound * bound))),
      splineOver(at, spans),
    );
    misses = z.map((height, row) => height - fitted[row]);
  }
  const bound = strayBound(misses, width);
  return rowsWhere(misses, (miss, row) => {
    if (Math.abs(miss) <= bound) return true;
    const around = misses.subarray(Math.max(0, row - NEIGHBOURS_A_SIDE), row + NEIGHBOURS_A_SIDE + 1);
    const [before, after] = [misses[row - 1], misses[row + 1]];
    const isCalm = [misses[row - 2] - before, after - before, misses[row + 2] - after].every(
      (step) => 5 * Math.abs(step) < Math.abs(miss - before),
    );
    return !(standsOutFrom(around, bound)(miss) && (isMeasured || isCalm));
  });
}
