import { evaluate, type PiecewisePolynomial } from '../numeric/piecewise';
import { integrate, panelRule } from '../numeric/quadrature';

/** What a surface has beyond its profile: the height Σ cosine(ρ) cos nφ + sine(ρ) sin nφ, in metres, for orders n ≥ 1. */
export type Warp = { order: number; cosine: PiecewisePolynomial; sine: PiecewisePolynomial }[];

/** The added height around one ring, against the azimuth. */
export function warpAround(warp: Warp, rho: number): (azimuth: number) => number {
  const terms = warp.map(({ order, cosine, sine }) => [order, evaluate(cosine, rho), evaluate(sine, rho)]);
  return (azimuth) =>
    terms.reduce((sum, [order, a, b]) => sum + a * Math.cos(order * azimuth) + b * Math.sin(order * azimuth), 0);
}

/** Over the disc, for terms of different orders: the mean square of each is ∫ (cosine² + sine²) ρ dρ / R². */
export function rmsHeightOf(warp: Warp): number {
  const squares = warp
    .flatMap(({ cosine, sine }) => [cosine, sine])
    .map((curve) => {
      const radius = curve.breaks[curve.breaks.length - 1];
      return integrate((rho) => rho * (evaluate(curve, rho) / radius) ** 2, panelRule(curve.breaks, 4));
    });
  return Math.sqrt(squares.reduce((sum, square) => sum + square, 0));
}

/** The height h(ρ) exp(j·order·φ). Two of opposite orders make a real one. */
export interface Ripple {
  order: number;
  height: PiecewisePolynomial;
}
