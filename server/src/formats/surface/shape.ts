/** A surface as z = f(ρ) + (ρ/R) Σ aₙ(ρ) cos nφ + bₙ(ρ) sin nφ, with each term as smooth as the noise asks. */
import { heightAt, slopeAt, type Profile } from '../../geometry/profile';
import type { Warp } from '../../geometry/warp';
import type { PiecewisePolynomial } from '../../numeric/piecewise';
import { LEAST_EVIDENCE, smooth, type Fit } from '../../numeric/smoothing';
import { FINEST } from './axis';
import type { Cloud } from './cloud';
import { fitProfile } from './profile';

export interface Shape {
  profile: Profile;
  warp: Warp;
  /** The standard uncertainty of the vertex's height. */
  vertexDoubt: number;
}

export interface Samples {
  rho: Float64Array;
  phi: Float64Array;
  z: Float64Array;
  weights: Float64Array;
}

const SPANS = { profile: 128, warp: 32 };
const HIGHEST_ORDER = 36;
/** The orders are fitted one at a time, each to what the others leave. */
const SWEEPS = 3;

/** Between the azimuths at which the outer half was measured. */
export function widestGap({ rho, phi }: Samples, radius: number): number {
  const azimuths = phi.filter((_, row) => rho[row] > radius / 2).sort();
  const last = azimuths[azimuths.length - 1] - 2 * Math.PI;
  return azimuths.reduce((widest, azimuth, row) => Math.max(widest, azimuth - (azimuths[row - 1] ?? last)), 0);
}

const timesRadius = ({ breaks, pieces }: PiecewisePolynomial, radius: number): PiecewisePolynomial => ({
  breaks,
  pieces: pieces.map((piece, index) =>
    [...piece, 0].map((own, power) => (own * breaks[index] + (piece[power - 1] ?? 0)) / radius),
  ),
});

export function fitShape(samples: Samples, radius: number): Shape {
  const { rho, phi, z, weights } = samples;
  // A half wave must span the widest gap. Ovality comes first, being the commonest error and the largest.
  const highest = Math.min(Math.floor(Math.PI / widestGap(samples, radius) + 0.05), HIGHEST_ORDER);
  const orders = [2, 1, ...Array.from({ length: Math.max(0, highest - 2) }, (_, index) => index + 3)];
  const model = { reach: radius, finest: FINEST * radius };
  const terms = new Map<number, Fit>();
  let left = z;
  const without = (fit?: Fit): Float64Array => (fit ? left.map((value, row) => value + fit.fitted[row]) : left);
  const refitProfile = (before?: Fit): Fit => {
    const values = without(before);
    const fit = fitProfile(rho, values, weights, { ...model, spans: SPANS.profile });
    left = values.map((value, row) => value - fit.fitted[row]);
    return fit;
  };
  const refitOrder = (order: number): void => {
    const values = without(terms.get(order));
    const factors = [Math.cos, Math.sin].map((wave) =>
      phi.map((azimuth, row) => (wave(order * azimuth) * rho[row]) / radius),
    );
    const fit = smooth(rho, values, weights, { ...model, spans: SPANS.warp, factors });
    if (fit.evidence > LEAST_EVIDENCE) terms.set(order, fit);
    else terms.delete(order);
    left = terms.has(order) ? values.map((value, row) => value - fit.fitted[row]) : values;
  };
  let profile = refitProfile();
  for (let sweep = 0; sweep < SWEEPS && (sweep === 0 || terms.size > 0); sweep++) {
    // The last sweep only settles the orders that were found.
    (sweep < SWEEPS - 1 ? orders : [...terms.keys()]).forEach(refitOrder);
    profile = refitProfile(profile);
  }
  const warp = [...terms]
    .sort(([a], [b]) => a - b)
    .map(([order, { curves }]) => {
      const [cosine, sine] = curves.map((curve) => timesRadius(curve, radius));
      return { order, cosine, sine };
    });
  return { profile: profile.curves[0], warp, vertexDoubt: profile.doubtAtZero };
}

const quartic = (piece: number[], t: number): number =>
  piece[0] + t * (piece[1] + t * (piece[2] + t * (piece[3] + t * piece[4])));

/** Along the normal. The orders share their breaks and their rotation, as this runs over every point of a scan. */
export function missesOf(
  { profile, warp }: Omit<Shape, 'vertexDoubt'>,
  [x, y, z]: Cloud,
  radii: Float64Array,
): Float64Array {
  const breaks = warp.at(0)?.cosine.breaks ?? [0, 1];
  return radii.map((rho, row) => {
    let height = heightAt(profile, rho);
    const span = Math.min(Math.floor(rho / breaks[1]), breaks.length - 2);
    let [cos, sin, reached] = [1, 0, 0];
    for (let term = 0; term < warp.length && rho > 0; term++) {
      const { order, cosine, sine } = warp[term];
      for (; reached < order; reached++) {
        const turned = (cos * x[row] - sin * y[row]) / rho;
        sin = (sin * x[row] + cos * y[row]) / rho;
        cos = turned;
      }
      height +=
        cos * quartic(cosine.pieces[span], rho - breaks[span]) + sin * quartic(sine.pieces[span], rho - breaks[span]);
    }
    const slope = slopeAt(profile, rho);
    return (z[row] - height) / Math.sqrt(1 + slope * slope);
  });
}
