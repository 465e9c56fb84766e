/** A Gaussian error along a reflector's normal, as a sum of independent modes f(ρ) cos nφ and f(ρ) sin nφ. */
import { EigenvalueDecomposition } from 'ml-matrix';
import type { Build } from '../../antennas/build';
import { heightAt, type Profile, radiusOf, slopeAt } from '../../geometry/profile';
import { evenBreaks, gaussLegendre } from '../../numeric/quadrature';
import { cubicSpline } from '../../numeric/spline';

export interface SurfaceMode {
  order: number;
  /** Along z, at the surface's knots, for a coefficient of one standard deviation. */
  heights: number[];
  /** Of the mean square error, what each of its coefficients gives. One of order 0 has one, and the rest have two. */
  share: number;
}

export interface RoughSurface {
  knots: number[];
  modes: SurfaceMode[];
  /** The rms, taken along the normal, as a height at the knots. */
  offset: number[];
}

/** Of the mean square error. The rest lies in ripples too fine and too faint to matter. */
const SHARE_KEPT = 0.99;
/** Its spectrum is down by exp(−x²/4) at x radians to a correlation length. */
const SPECTRUM_END = 5;

export const coefficientsOf = ({ order }: SurfaceMode): number => (order === 0 ? 1 : 2);

/** For each order, the Fourier coefficient of exp(−d²/L²) between two rings, where d is the straight distance. */
function correlationsBetween(profile: Profile, length: number, orders: number): (a: number, b: number) => Float64Array {
  const azimuths = Array.from({ length: 2 * orders }, (_, index) => (Math.PI * (index + 0.5)) / (2 * orders));
  const cosines = azimuths.map((azimuth) => Float64Array.from({ length: orders }, (_, n) => Math.cos(n * azimuth)));
  return (a, b) => {
    const sums = new Float64Array(orders);
    const rise = heightAt(profile, a) - heightAt(profile, b);
    for (const row of cosines) {
      const correlation = Math.exp(-(a * a + b * b - 2 * a * b * row[1] + rise * rise) / (length * length));
      if (correlation < 1e-12) break;
      for (let n = 0; n < orders; n++) sums[n] += ((n === 0 ? 1 : 2) * correlation * row[n]) / azimuths.length;
    }
    return sums;
  };
}

/** The Karhunen–Loève modes: for each order, the eigenvectors of the correlation between rings, weighted by area. */
export function roughSurface(profile: Profile, rms: number, correlation: number): RoughSurface {
  const radius = radiusOf(profile);
  const stretch = (rho: number): number => Math.sqrt(1 + slopeAt(profile, rho) ** 2);
  const lengths = (radius * Math.max(...evenBreaks(radius / 8, radius, 7).map(stretch))) / correlation;
  const rule = gaussLegendre(Math.ceil(2.5 * lengths) + 4);
  const nodes = rule.nodes.map((t) => t * radius);
  const roots = rule.nodes.map((t, index) => Math.sqrt(2 * t * rule.weights[index]));
  const knots = evenBreaks(0, radius, Math.ceil(3 * lengths) + 3);
  const orders = Math.ceil((SPECTRUM_END * radius) / correlation) + 4;
  const between = correlationsBetween(profile, correlation, orders);
  const [atNodes, atKnots] = [nodes, knots].map((radii) => radii.map((a) => nodes.map((b) => between(a, b))));

  const all = Array.from({ length: orders }, (_, order) => {
    const matrix = atNodes.map((row, a) => row.map((sums, b) => roots[a] * sums[order] * roots[b]));
    const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(matrix, { assumeSymmetric: true });
    return realEigenvalues.map((value, index) => ({ order, value, vector: eigenvectorMatrix.getColumn(index) }));
  }).flat();
  const shareOf = ({ order, value }: (typeof all)[number]): number => value / (order === 0 ? 1 : 2);
  let sum = 0;
  const kept = all.sort((a, b) => shareOf(b) - shareOf(a)).filter(({ value }) => (sum += value) - value < SHARE_KEPT);
  const total = kept.reduce((whole, { value }) => whole + value, 0);

  const modes = kept.map((mode): SurfaceMode => {
    const { order, value, vector } = mode;
    // Nyström's formula carries an eigenvector from the nodes to any radius.
    const heights = atKnots.map((row, knot) => {
      const alongNormal = row.reduce((height, sums, b) => height + sums[order] * roots[b] * vector[b], 0);
      return (rms * stretch(knots[knot]) * alongNormal) / Math.sqrt(value * total);
    });
    return { order, heights, share: shareOf(mode) / total };
  });
  return { knots, modes, offset: knots.map((rho) => rms * stretch(rho)) };
}

/** `coefficients` run through the modes, the cosine's before the sine's. */
export function surfaceErrors(
  { knots, modes }: RoughSurface,
  coefficients: number[],
): Pick<Build, 'addedHeight' | 'warp'> {
  const byOrder = new Map<number, number[][]>();
  let next = 0;
  for (const mode of modes) {
    const sums = byOrder.get(mode.order) ?? [0, 1].map(() => knots.map(() => 0));
    byOrder.set(mode.order, sums);
    for (const sum of sums.slice(0, coefficientsOf(mode))) {
      const coefficient = coefficients[next++];
      mode.heights.forEach((height, knot) => (sum[knot] += coefficient * height));
    }
  }
  const terms = [...byOrder].map(([order, [cosine, sine]]) => ({
    order,
    cosine: cubicSpline(knots, cosine),
    sine: cubicSpline(knots, sine),
  }));
  return { addedHeight: terms.find(({ order }) => order === 0)?.cosine, warp: terms.filter(({ order }) => order > 0) };
}
