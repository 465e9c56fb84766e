/**
 * The profile through noisy heights. The vertex sets the feed's distance, and a scan has few points there, so the
 * curve with the fewest unknowns is wanted: a polynomial where one leaves only noise, and otherwise a spline.
 */
import { splineThrough } from '../../geometry/profile-survey';
import { addOuterProduct, banded, cholesky, solveFactored } from '../../numeric/banded';
import { dot } from '../../numeric/minimize';
import { evenBreaks } from '../../numeric/quadrature';
import { LEAST_EVIDENCE, smooth, type Fit, type SplineModel } from '../../numeric/smoothing';

const MOST_TERMS = 10;
/** In variances of the noise: what a further term must take from the sum of squares. */
const COST_OF_A_TERM = 4;
/** Of the radius: an rms that no gain feels. Rounding that is the same on every spoke would pass for shape. */
const NEGLIGIBLE = 1.5e-5;

/** T₀ to Tₙ₋₁ of 2x − 1. */
function chebyshev(x: number, count: number): Float64Array {
  const terms = new Float64Array(count);
  for (let n = 0; n < count; n++) terms[n] = n < 2 ? [1, 2 * x - 1][n] : 2 * terms[1] * terms[n - 1] - terms[n - 2];
  return terms;
}

function polynomialFit(rho: Float64Array, z: Float64Array, weights: Float64Array, { reach, spans }: SplineModel): Fit {
  const [normal, projected] = [banded(MOST_TERMS, MOST_TERMS), new Float64Array(MOST_TERMS)];
  let [samples, squares] = [0, 0];
  rho.forEach((radius, row) => {
    const terms = chebyshev(radius / reach, MOST_TERMS);
    addOuterProduct(normal, 0, terms, weights[row]);
    terms.forEach((term, n) => (projected[n] += weights[row] * z[row] * term));
    samples += Math.sign(weights[row]);
    squares += weights[row] * z[row] * z[row];
  });
  // The factor of a lower degree is the first rows of this one.
  const { width, entries } = cholesky(normal);
  const trials = Array.from({ length: MOST_TERMS }, (_, degree) => {
    const factor = { width, entries: entries.subarray(0, (degree + 1) * width) };
    const coefficients = solveFactored(factor, projected.subarray(0, degree + 1));
    const variance = Math.max(squares - dot(coefficients, projected), 0) / (samples - degree - 1);
    const atVertex = chebyshev(0, degree + 1);
    const doubtAtZero = Math.sqrt(variance * dot(atVertex, solveFactored(factor, atVertex)));
    const misfit = samples * Math.log(variance + NEGLIGIBLE * NEGLIGIBLE * reach * reach);
    return { coefficients, doubtAtZero, cost: misfit + (COST_OF_A_TERM - 1) * degree };
  });
  const best = trials.reduce((a, b) => (b.cost < a.cost ? b : a));
  const heightAt = (radius: number): number =>
    dot(best.coefficients, chebyshev(radius / reach, best.coefficients.length));
  return {
    curves: [splineThrough(evenBreaks(0, reach, spans).map((radius) => [radius, heightAt(radius)]))],
    fitted: rho.map(heightAt),
    // The next term may be there, and too small to see.
    doubtAtZero: trials.at(best.coefficients.length)?.doubtAtZero || best.doubtAtZero,
  };
}

export function fitProfile(rho: Float64Array, z: Float64Array, weights: Float64Array, model: SplineModel): Fit {
  const polynomial = polynomialFit(rho, z, weights, model);
  const left = z.map((height, row) => height - polynomial.fitted[row]);
  const { evidence, fitted } = smooth(rho, left, weights, { ...model, factors: [rho.map(() => 1)] });
  const isWhole =
    evidence < LEAST_EVIDENCE || Math.sqrt(dot(fitted, fitted) / fitted.length) < NEGLIGIBLE * model.reach;
  const spline = smooth(rho, z, weights, model);
  // A polynomial of high degree swings between a few rings of points, and across a hole.
  return isWhole && polynomial.doubtAtZero < 3 * spline.doubtAtZero + NEGLIGIBLE * model.reach ? polynomial : spline;
}
