/**
 * Penalised B-splines (Eilers and Marx, 1996): the coefficients c minimise Σ w (y − Bc)² + λ cᵀPc, where P sums the
 * squares of their differences. λ is the one under which the data are most likely, so it needs no level of noise.
 */
import { addOuterProduct, banded, cholesky, logDeterminant, solveFactored, type Banded } from './banded';
import { dot } from './minimize';
import type { PiecewisePolynomial } from './piecewise';

export interface SplineModel {
  /** The splines run from 0 to here, in `spans` equal pieces. */
  reach: number;
  spans: number;
  /** With these the model is Σ factor·spline, a spline for each, and they are drawn toward zero. */
  factors?: Float64Array[];
  /** Residuals smaller than this count as no better. */
  finest: number;
}

export interface Fit {
  curves: PiecewisePolynomial[];
  /** At each sample. */
  fitted: Float64Array;
  /** The standard uncertainty of the first curve at 0. */
  doubtAtZero: number;
}

export interface Smoothed extends Fit {
  /** With `factors`: twice the logarithm of how much likelier the data are with the splines than without. */
  evidence: number;
  /** What the same smoothing makes of other values. */
  apply(values: Float64Array): Float64Array;
}

/** A term is taken to be real if it makes the data e⁸ times as likely. */
export const LEAST_EVIDENCE = 16;

const ORDER = 4;
/** A lone curve may be any parabola at no cost; one with a factor pays for its bends and a little for its size. */
const DIFFERENCES = { alone: [-1, 3, -3, 1], withFactors: [1, -2, 1] };
/** λ over the weight of the data in one span, in half decades. Beyond it, rounding spoils the factors. */
const STIFFNESSES = Array.from({ length: 33 }, (_, step) => Number(`${step % 2 ? 3 : 1}e${(step >> 1) - 6}`));

function penaltyOf({ spans, factors }: SplineModel, count: number): Banded {
  const [size, difference] = [(spans + ORDER - 1) * count, factors ? DIFFERENCES.withFactors : DIFFERENCES.alone];
  const penalty = banded(size, ORDER * count);
  const stencil = new Float64Array((difference.length - 1) * count + 1);
  difference.forEach((weight, index) => (stencil[index * count] = weight));
  for (let first = 0; first + stencil.length <= size; first++) addOuterProduct(penalty, first, stencil, 1);
  const bySize = factors ? 1 / (spans * spans * spans * spans) : 0;
  for (let row = 0; row < size; row++) penalty.entries[row * penalty.width] += bySize;
  return penalty;
}

/** Calls `visit` with each sample's row of B: its first column, and its entries. The splines' columns alternate. */
function rowsOf(at: Float64Array, { reach, spans, factors }: SplineModel) {
  const count = factors?.length ?? 1;
  const row = new Float64Array(ORDER * count);
  return (visit: (sample: number, first: number, row: Float64Array) => void): void => {
    for (let sample = 0; sample < at.length; sample++) {
      const position = (at[sample] * spans) / reach;
      const span = Math.min(Math.floor(position), spans - 1);
      const t = position - span;
      const u = 1 - t;
      for (let curve = 0; curve < count; curve++) {
        const sixth = (factors ? factors[curve][sample] : 1) / 6;
        row[curve] = sixth * u * u * u;
        row[curve + count] = sixth * (4 - 3 * t * t * (1 + u));
        row[curve + 2 * count] = sixth * (4 - 3 * u * u * (1 + t));
        row[curve + 3 * count] = sixth * t * t * t;
      }
      visit(sample, span * count, row);
    }
  };
}

function toCurves(coefficients: Float64Array, { reach, spans }: SplineModel, count: number): PiecewisePolynomial[] {
  const h = reach / spans;
  const breaks = Array.from({ length: spans + 1 }, (_, span) => reach * (span / spans));
  return Array.from({ length: count }, (_, curve) => ({
    breaks,
    pieces: breaks.slice(1).map((_, span) => {
      const [a, b, c, d] = [0, 1, 2, 3].map((offset) => coefficients[(span + offset) * count + curve]);
      return [
        (a + 4 * b + c) / 6,
        (c - a) / (2 * h),
        (a - 2 * b + c) / (2 * h * h),
        (d - a + 3 * (b - c)) / (6 * h * h * h),
      ];
    }),
  }));
}

/** The positions are not negative. A sample of weight 0 is left out. */
export function smooth(at: Float64Array, values: Float64Array, weights: Float64Array, model: SplineModel): Smoothed {
  const count = model.factors?.length ?? 1;
  const [penalty, eachRow] = [penaltyOf(model, count), rowsOf(at, model)];
  const size = penalty.entries.length / penalty.width;
  const normal = banded(size, penalty.width);
  let [samples, totalWeight, squares] = [0, 0, 0];
  eachRow((sample, first, row) => {
    if (weights[sample] === 0) return;
    addOuterProduct(normal, first, row, weights[sample]);
    samples++;
    totalWeight += weights[sample];
    squares += weights[sample] * values[sample] * values[sample];
  });
  const project = (heights: Float64Array): Float64Array => {
    const sums = new Float64Array(size);
    eachRow((sample, first, row) => {
      for (let i = 0; i < row.length; i++) sums[first + i] += weights[sample] * heights[sample] * row[i];
    });
    return sums;
  };
  const expand = (coefficients: Float64Array): Float64Array => {
    const heights = new Float64Array(at.length);
    eachRow((sample, first, row) => {
      for (let i = 0; i < row.length; i++) heights[sample] += coefficients[first + i] * row[i];
    });
    return heights;
  };

  // −2 log likelihood = (n − free) log(yᵀWy − cᵀBᵀWy) + log |BᵀWB + λP| − log |λP|, but for a constant.
  const [projected, free] = [project(values), model.factors ? 0 : DIFFERENCES.alone.length - 1];
  const ofPenalty = model.factors ? logDeterminant(cholesky(penalty)) : 0;
  const misfit = (left: number): number =>
    (samples - free) * Math.log(Math.max(left, 0) + totalWeight * model.finest * model.finest);
  const trials = STIFFNESSES.map((stiffness) => {
    const lambda = (stiffness * totalWeight) / model.spans;
    const factor = cholesky({
      ...normal,
      entries: normal.entries.map((entry, at) => entry + lambda * penalty.entries[at]),
    });
    const coefficients = solveFactored(factor, projected);
    const freedom = logDeterminant(factor) - (size - free) * Math.log(lambda) - ofPenalty;
    return { factor, coefficients, cost: misfit(squares - dot(coefficients, projected)) + freedom };
  });
  const { factor, coefficients, cost } = trials.reduce((best, trial) =>
    trial.cost < best.cost || Number.isNaN(best.cost) ? trial : best,
  );
  const atZero = new Float64Array(size);
  [1, 4, 1].forEach((weight, index) => (atZero[index * count] = weight / 6));
  const variance = Math.max(squares - dot(coefficients, projected), 0) / (samples - free);
  return {
    doubtAtZero: Math.sqrt(variance * dot(atZero, solveFactored(factor, atZero))),
    curves: toCurves(coefficients, model, count),
    fitted: expand(coefficients),
    evidence: misfit(squares) - cost,
    apply: (others) => expand(solveFactored(factor, project(others))),
  };
}
