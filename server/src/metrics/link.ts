/** The two limits that a link puts on the pattern: enough gain for the station, and not too much flux. */
import type { GainFormula } from '../fields/extremes';
import { atmosphereCorners } from '../mission/atmosphere';
import { highestFrequency, lowestFrequency } from '../mission/band';
import { BANDS_WITH_A_LIMIT, fluxLimitFor, type FluxLimit } from '../mission/flux-limits';
import { allowedGainDbi, hasBudget, neededGainDbi, receivedGain, type Budget } from '../mission/link';
import { elevationAt, limbAngle } from '../mission/orbit';
import type { LinkSpec, OrbitSpec, Spec } from '../model/spec';
import { fromDecibels, toRadians } from '../model/units';
import { listed } from '../model/wording';
import { NO_ORBIT, overGround, type GroundCone } from './coverage';
import { weakest, type Losses } from './forms/cones';
import { DECIBELS_DOWN } from './forms/level';
import { acceptedShare } from './match';
import { Unknown, type Quantity } from './types';

const NO_LINK = new Unknown('it needs a "link" block.');

/** Its verdict also names the elevation at which the station sees the satellite. */
function weakestStation(orbit: OrbitSpec, cone: GroundCone, losses?: Losses): Quantity {
  const quantity = weakest(cone, losses);
  return {
    ...quantity,
    extreme(subject, side) {
      const reading = quantity.extreme(subject, side);
      if (reading instanceof Unknown) return reading;
      return { ...reading, elevation: elevationAt(orbit, cone.stationAt(reading.angle ?? 0)) };
    },
  };
}

export interface LinkCase {
  orbit: OrbitSpec;
  link: Budget;
}

export function linkCaseOf({ orbit, link }: Spec): LinkCase | Unknown {
  if (!link) return NO_LINK;
  if (!orbit) return NO_ORBIT;
  if (hasBudget(link)) return { orbit, link };
  const fields = {
    data_rate: link.dataRate,
    station_g_over_t: link.stationGOverTDb,
    required_eb_n0: link.requiredEbN0Db,
  };
  const missing = Object.entries(fields).flatMap(([name, value]) => (value === undefined ? [`"${name}"`] : []));
  return new Unknown(`the "link" block needs ${listed(missing)}.`);
}

/** Nothing for a station that is purely circular, which receives the wanted hand as it is. */
export const stationFormula = ({ stationAxialRatioDb }: LinkSpec): GainFormula | undefined =>
  stationAxialRatioDb ? receivedGain(stationAxialRatioDb) : undefined;

/** The least link margin of the stations from nadir out to `end`. */
export function linkMargins({ orbit, link }: LinkCase, end: number): Quantity {
  // Only the path loss depends on the frequency, and alike at every angle; so any frequency gives the curve's shape.
  const neededAt = (theta: number): number => neededGainDbi(orbit, link, theta, 1);
  const atEnd = neededAt(end);
  const cone = overGround(orbit, {
    end,
    at: (theta) => fromDecibels(neededAt(theta) - atEnd),
    corners: atmosphereCorners(link),
    hardest: 'high',
  });
  return weakestStation(
    orbit,
    { ...cone, key: JSON.stringify([orbit, link, end]), formula: stationFormula(link) },
    { lossDb: (frequency) => neededGainDbi(orbit, link, end, frequency), efficiency: acceptedShare },
  );
}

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
    const bands = BANDS_WITH_A_LIMIT.join(', ');
    return new Unknown(`a limit is built in only for a band within one of ${bands}. Give the "link" a "pfd_limit".`);
  }
  if (link.occupiedBandwidth === undefined) return new Unknown('the "link" block needs "occupied_bandwidth".');
  return { orbit, link, limit };
}

/** In dB, how far the flux in both hands stays under its limit, which holds wherever the Earth is in view. */
export function fluxMargins({ orbit, link, limit }: FluxCase): Quantity {
  const cone = overGround(orbit, {
    end: limbAngle(orbit),
    at: (theta) => fromDecibels(allowedGainDbi(orbit, link, limit, theta)),
    corners: limit.points.map(([elevationDeg]) => toRadians(elevationDeg)),
    hardest: 'low',
  });
  const key = JSON.stringify([orbit, link, limit]);
  return weakestStation(orbit, { ...cone, key, formula: bothHands, unit: DECIBELS_DOWN });
}
