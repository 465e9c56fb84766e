import { power } from '../../model/power';
import type { PolynomialFit } from '../../model/report';
import { evenBreaks } from '../../numeric/quadrature';
import { leastSquares } from '../../numeric/least-squares';
import { heightAt, radiusOf, type Profile } from '../../geometry/profile';
import { SAME_SURFACE, surveyRadii, type ProfilePoint } from '../../geometry/profile-survey';

const POWERS = [1, 2, 3, 4, 5];
const CENTIMETRE = 0.01;
const FIT_STEPS = 64;
const DIGITS = evenBreaks(4, 17, 13);

/** z = c₀ρ + c₁ρ² + …, in metres. */
export function polynomialProfile(coefficients: number[], radius: number): Profile {
  return { breaks: [0, radius], pieces: [[0, ...coefficients]] };
}

/** The same with ρ and z in centimetres, as the paper prints it. */
export function profileFromCentimetres(coefficients: number[], radiusCm: number): Profile {
  return polynomialProfile(
    coefficients.map((coefficient, index) => coefficient / power(CENTIMETRE, index)),
    radiusCm * CENTIMETRE,
  );
}

/** The fifth-order polynomial that runs from the vertex to the last point and is nearest to those between. */
export function quinticThrough(points: ProfilePoint[]): Profile {
  const [radius, rimHeight] = points[points.length - 1];
  // With u = ρ/R, z = z(R) u + Σ wₙ (uⁿ − u) keeps both ends whatever the weights.
  const weights = leastSquares(
    points.map(([rho]) => POWERS.slice(1).map((degree) => power(rho / radius, degree) - rho / radius)),
    points.map(([rho, z]) => z - (rimHeight * rho) / radius),
  );
  const linear = weights.reduce((rest, weight) => rest - weight, rimHeight);
  return polynomialProfile(
    [linear, ...weights].map((weight, index) => weight / power(radius, POWERS[index])),
    radius,
  );
}

/**
 * The paper's fifth-order form of any profile, rounded to the fewest digits that change nothing.
 * An error of λ/100 can move the nadir gain by decibels, so `fits` asks for far less than that.
 */
export function fitPolynomial(profile: Profile, wavelength: number): PolynomialFit {
  const radius = radiusOf(profile);
  // Chebyshev spacing brings least squares close to the least largest error.
  const radii = evenBreaks(0, Math.PI, FIT_STEPS).map((angle) => (radius * (1 - Math.cos(angle))) / 2);
  const quintic = quinticThrough(radii.map((rho) => [rho, heightAt(profile, rho)]));
  const exact = quintic.pieces[0].slice(1).map((coefficient, index) => coefficient * power(CENTIMETRE, index));

  const negligible = (SAME_SURFACE * wavelength) / 10 / CENTIMETRE;
  const radiusCm = roundWithin(radius / CENTIMETRE, negligible);
  const coefficients = exact.map((value, index) => roundWithin(value, negligible / power(radiusCm, POWERS[index])));

  const printed = profileFromCentimetres(coefficients, radiusCm);
  const error = surveyRadii(profile).reduce(
    (largest, rho) => Math.max(largest, Math.abs(heightAt(printed, rho) - heightAt(profile, rho))),
    0,
  );
  return { coefficients, radiusCm, maxErrorMm: error * 1000, fits: error <= 2 * SAME_SURFACE * wavelength };
}

function roundWithin(value: number, tolerance: number): number {
  const roundings = [0, ...DIGITS.map((digits) => Number(value.toPrecision(digits)))];
  return roundings.find((rounded) => Math.abs(rounded - value) <= tolerance) ?? value;
}
