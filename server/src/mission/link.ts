/** The downlink budget, turned around: the antenna gain that each angle needs, and the most that it may have. */
import type { LinkSpec, OrbitSpec } from '../model/spec';
import { toDecibels, toDegrees, wavelength } from '../model/units';
import { polylineAt, type Polyline } from '../numeric/polyline';
import { elevationAt, slantRange } from './orbit';

/** J/K. */
const BOLTZMANN = 1.380649e-23;

/** A link with all that its margin needs. */
export type Budget = LinkSpec & Required<Pick<LinkSpec, 'dataRate' | 'stationGOverTDb' | 'requiredEbN0Db'>>;

/** dB(W/m²) in `bandwidth`, against the angle of arrival in degrees. */
export interface FluxLimit {
  bandwidth: number;
  points: Polyline;
}

/** ITU Radio Regulations, Table 21-4. */
const X_BAND_FLUX_LIMIT = {
  lowest: 8025e6,
  highest: 8500e6,
  bandwidth: 4e3,
  points: [
    [5, -150],
    [25, -140],
  ],
} as const;

export const hasBudget = (link: LinkSpec): link is Budget =>
  link.dataRate !== undefined && link.stationGOverTDb !== undefined && link.requiredEbN0Db !== undefined;

/** 20 log(4πS / λ). */
const pathLossDb = (range: number, frequency: number): number =>
  20 * Math.log10((4 * Math.PI * range) / wavelength(frequency));

/** In dBi, the gain that leaves no margin: Eb/N₀ = P − losses + G − path loss + G/T − 10 log(k · data rate). */
export function neededGainDbi(orbit: OrbitSpec, budget: Budget, theta: number, frequency: number): number {
  const noiseDb = 10 * Math.log10(BOLTZMANN * budget.dataRate) - budget.stationGOverTDb;
  const isotropicDb = toDecibels(budget.power) - budget.lossesDb - pathLossDb(slantRange(orbit, theta), frequency);
  return budget.requiredEbN0Db + noiseDb - isotropicDb;
}

/** The spec's own limit, or the built-in one if that holds across the whole band. */
export function fluxLimitFor(link: LinkSpec, lowest: number, highest: number): FluxLimit | undefined {
  if (link.pfdLimit) return { bandwidth: link.pfdBandwidth, points: link.pfdLimit };
  const slack = 1; // Hz, so that rounding does not push a band edge outside.
  const covered = lowest + slack >= X_BAND_FLUX_LIMIT.lowest && highest - slack <= X_BAND_FLUX_LIMIT.highest;
  return covered ? X_BAND_FLUX_LIMIT : undefined;
}

export const fluxLimitAt = (orbit: OrbitSpec, limit: FluxLimit, theta: number): number =>
  polylineAt(limit.points, toDegrees(elevationAt(orbit, theta)));

/**
 * dB(W/m²) on the ground from a 0 dBi antenna: P / 4πS², spread evenly over the occupied bandwidth, of which
 * `bandwidth` is counted. No credit is taken for `losses`, which may lie beyond the ground, in the receiver.
 */
export function isotropicFluxDb(orbit: OrbitSpec, link: LinkSpec, theta: number, bandwidth = Infinity): number {
  const share = Math.min(1, bandwidth / (link.occupiedBandwidth ?? 0));
  return 10 * Math.log10((link.power * share) / (4 * Math.PI * slantRange(orbit, theta) ** 2));
}

/** In dBi, the gain in both hands together that puts the flux on its limit. */
export const allowedGainDbi = (orbit: OrbitSpec, link: LinkSpec, limit: FluxLimit, theta: number): number =>
  fluxLimitAt(orbit, limit, theta) - isotropicFluxDb(orbit, link, theta, limit.bandwidth);
