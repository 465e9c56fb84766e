import { evaluate, type PiecewisePolynomial } from '../numeric/piecewise';

/** The reflector's height z(ρ) in metres, from the vertex (ρ = 0) to the rim (the last break). +z is nadir. */
export type Profile = PiecewisePolynomial;

export const radiusOf = (profile: Profile): number => profile.breaks[profile.breaks.length - 1];
export const heightAt = (profile: Profile, rho: number): number => evaluate(profile, rho);
export const slopeAt = (profile: Profile, rho: number): number => evaluate(profile, rho, 1);
export const secondDerivativeAt = (profile: Profile, rho: number): number => evaluate(profile, rho, 2);
