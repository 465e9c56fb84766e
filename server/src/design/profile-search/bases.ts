/** The changes that a search may make to a profile. One unit of any moves the surface by about `unit`. */
import type { Profile } from '../../geometry/profile';
import { polynomialProfile } from '../../antennas/reflectors/polynomial';
import { power } from '../../model/power';
import { evenBreaks } from '../../numeric/quadrature';
import { cubicSpline } from '../../numeric/spline';

/** In powers of u = ρ/R from the first: 4u(1 − u) Tₙ(2u − 1), which leave vertex and rim alone and overlap little. */
const QUINTIC_BULGES = [
  [4, -4, 0, 0, 0],
  [-4, 12, -8, 0, 0],
  [4, -36, 64, -32, 0],
  [-4, 76, -264, 320, -128],
];
const RIM_LIFT = [0, 1, 0, 0, 0];

export function quinticBasis(radius: number, unit: number, rimMoves: boolean): Profile[] {
  return [...QUINTIC_BULGES, ...(rimMoves ? [RIM_LIFT] : [])].map((weights) =>
    polynomialProfile(
      weights.map((weight, index) => (unit * weight) / power(radius, index + 1)),
      radius,
    ),
  );
}

/** From the vertex to the rim, closer together near the vertex, where the power and the curvature are. */
export const splineKnots = (radius: number, count: number): number[] =>
  evenBreaks(0, 1, count).map((u) => radius * u * (0.55 + 0.45 * u));

/** The spline through a whole section, rim to rim, is level at the vertex; this is its outer half. */
export function evenSpline(knots: number[], heights: number[]): Profile {
  const mirrored = (values: number[], sign: number): number[] => [
    ...values
      .slice(1)
      .map((value) => sign * value)
      .reverse(),
    ...values,
  ];
  const { pieces } = cubicSpline(mirrored(knots, -1), mirrored(heights, 1));
  return { breaks: knots, pieces: pieces.slice(knots.length - 1) };
}

/** Each raises one knot, other than the vertex. */
export function splineBasis(knots: number[], unit: number): Profile[] {
  return knots.slice(1).map((raised) =>
    evenSpline(
      knots,
      knots.map((knot) => (knot === raised ? unit : 0)),
    ),
  );
}

/** start + Σ amountsₙ basisₙ */
export function displace(start: Profile, basis: Profile[], amounts: number[]): Profile {
  const pieces = start.pieces.map((coefficients, piece) =>
    coefficients.map((value, power) =>
      basis.reduce((sum, { pieces }, n) => sum + amounts[n] * pieces[piece][power], value),
    ),
  );
  return { breaks: start.breaks, pieces };
}
