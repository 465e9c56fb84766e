/** The downlink budget, turned around: the antenna gain that each angle needs, and the most that it may have. */
import type { LinkSpec, OrbitSpec } from '../model/spec';
import { fromDecibels, toDecibels, toDegrees, wavelength } from '../model/units';
import { polylineAt } from '../numeric/polyline';
import { atmosphereLossDb } from './atmosphere';
import type { FluxLimit } from './flux-limits';
import { elevationAt, slantRange } from './orbit';

/** 10 log k, in dB(W/K/Hz). */
export const BOLTZMANN_DB = 10 * Math.log10(1.380649e-23);

/** A link with all that its margin needs. */
export type Budget = LinkSpec & Required<Pick<LinkSpec, 'dataRate' | 'stationGOverTDb' | 'requiredEbN0Db'>>;

export const hasBudget = (link: LinkSpec): link is Budget =>
  link.dataRate !== undefined && link.stationGOverTDb !== undefined && link.requiredEbN0Db !== undefined;

/** 20 log(4πS / λ). */
export const pathLossDb = (range: number, frequency: number): number =>
  20 * Math.log10((4 * Math.PI * range) / wavelength(frequency));

/** In dBi, the gain that leaves no margin: Eb/N₀ = P − losses + G − path loss − air + G/T − 10 log(k · data rate). */
export function neededGainDbi(orbit: OrbitSpec, budget: Budget, theta: number, frequency: number): number {
  const noiseDb = BOLTZMANN_DB + toDecibels(budget.dataRate) - budget.stationGOverTDb;
  const isotropicDb = toDecibels(budget.power) - budget.lossesDb - pathLossDb(slantRange(orbit, theta), frequency);
  return budget.requiredEbN0Db + noiseDb - isotropicDb + atmosphereLossDb(budget, elevationAt(orbit, theta));
}

/**
 * The gain that a station of this axial ratio receives, from the gains in the wanted hand and in the other. At the
 * worst tilt of its ellipse the two hands oppose: (√G − ρ√Gₓ)² / (1 + ρ²), where ρ = (r − 1)/(r + 1) for a ratio r.
 */
export function receivedGain(axialRatioDb: number): (wanted: number, other: number) => number {
  const ratio = Math.sqrt(fromDecibels(axialRatioDb));
  const leak = (ratio - 1) / (ratio + 1);
  return (wanted, other) => (Math.sqrt(wanted) - leak * Math.sqrt(other)) ** 2 / (1 + leak * leak);
}

export const fluxLimitAt = (orbit: OrbitSpec, limit: FluxLimit, theta: number): number =>
  polylineAt(limit.points, toDegrees(elevationAt(orbit, theta)));

/**
 * dB(W/m²) on the ground from a 0 dBi antenna: P / 4πS², spread evenly over the occupied bandwidth, of which
 * `bandwidth` is counted. No credit is taken for `losses`, which may lie in the receiver, or for the air.
 */
export function isotropicFluxDb(orbit: OrbitSpec, link: LinkSpec, theta: number, bandwidth = Infinity): number {
  const share = Math.min(1, bandwidth / (link.occupiedBandwidth ?? 0));
  return 10 * Math.log10((link.power * share) / (4 * Math.PI * slantRange(orbit, theta) ** 2));
}

/** In dBi, the gain in both hands together that puts the flux on its limit. */
export const allowedGainDbi = (orbit: OrbitSpec, link: LinkSpec, limit: FluxLimit, theta: number): number =>
  fluxLimitAt(orbit, limit, theta) - isotropicFluxDb(orbit, link, theta, limit.bandwidth);
