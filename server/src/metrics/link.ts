import type { BandPattern } from '../fields/band-pattern';
import { otherSide, type GainFormula, type Reading, type Side } from '../fields/extremes';
import { highestFrequency, lowestFrequency } from '../mission/band';
import { allowedGainDbi, fluxLimitFor, type FluxLimit } from '../mission/link';
import { angleAtElevation } from '../mission/orbit';
import type { LinkSpec, OrbitSpec, Spec } from '../model/spec';
import { fromDecibels, toRadians } from '../model/units';
import { NO_ORBIT } from './coverage';
import type { Cone } from './forms/cones';
import { DECIBELS_DOWN, inUnit } from './forms/level';
import { Unknown } from './types';

export const NO_LINK = new Unknown('it needs a "link" block.');

/** A flux limit counts all the power, whatever its polarization. */
export const bothHands: GainFormula = (wanted, other) => wanted + other;

export interface FluxCase {
  orbit: OrbitSpec;
  link: LinkSpec;
  limit: FluxLimit;
}

export function fluxCaseOf(spec: Spec): FluxCase | Unknown {
  const { orbit, link } = spec;
  if (!link) return NO_LINK;
  if (!orbit) return NO_ORBIT;
  const limit = fluxLimitFor(link, lowestFrequency(spec), highestFrequency(spec));
  if (!limit) {
    return new Unknown('a limit is built in only for bands within 8025 to 8500 MHz. Give the "link" a "pfd_limit".');
  }
  if (link.occupiedBandwidth === undefined) return new Unknown('the "link" block needs "occupied_bandwidth".');
  return { orbit, link, limit };
}

/** In dB, how far the flux in both hands stays under its limit between two angles from nadir. */
export const fluxMargins = ({ orbit, link, limit }: FluxCase, angles: [number, number]): Cone => ({
  key: JSON.stringify([orbit, link, limit, angles]),
  angles,
  formula: bothHands,
  unit: DECIBELS_DOWN,
  relativeTo: (theta) => fromDecibels(allowedGainDbi(orbit, link, limit, theta)),
  corners: limit.points.map(([elevationDeg]) => angleAtElevation(orbit, toRadians(elevationDeg))).reverse(),
});

export function fluxMarginOver(pattern: BandPattern, flux: FluxCase, angles: [number, number], side: Side): Reading {
  const cone = fluxMargins(flux, angles);
  return inUnit(cone, pattern.overBand(otherSide(side), pattern.overCone('high', cone)));
}
