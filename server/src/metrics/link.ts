import { allowedGainDbi, fluxLimitFor, hasBudget, neededGainDbi, type FluxLimit } from '../mission/link';
import { angleAtElevation, edgeOfCoverage } from '../mission/orbit';
import type { LinkSpec, OrbitSpec, Spec } from '../model/spec';
import { fromDecibels, toRadians } from '../model/units';
import { highestFrequency, lowestFrequency } from '../mission/band';
import type { BandPattern } from '../fields/band-pattern';
import { otherSide, type GainFormula, type Reading, type Side } from '../fields/extremes';
import { listed } from '../model/wording';
import { levelledGain, NO_ORBIT } from './coverage';
import { acceptedShare } from './match';
import { decibelsDown, inDecibels, Unknown, type Metric } from './types';

const NO_LINK = new Unknown('it needs a "link" block.');

/** A flux limit counts all the power, whatever its polarization. */
export const bothHands: GainFormula = (wanted, other) => wanted + other;

function missingFromBudget(link: LinkSpec): Unknown {
  const fields = {
    data_rate: link.dataRate,
    station_g_over_t: link.stationGOverTDb,
    required_eb_n0: link.requiredEbN0Db,
  };
  const missing = Object.entries(fields).flatMap(([name, value]) => (value === undefined ? [`"${name}"`] : []));
  return new Unknown(`the "link" block needs ${listed(missing)}.`);
}

export const linkMargin: Metric = {
  label: 'Link margin',
  extreme(subject, side) {
    const { pattern } = subject;
    const { orbit, link } = subject.spec;
    if (!link) return NO_LINK;
    if (!orbit) return NO_ORBIT;
    if (!hasBudget(link)) return missingFromBudget(link);
    const accepted = acceptedShare(subject);
    if (accepted instanceof Unknown) return accepted;
    // The gain that is needed follows the isoflux curve, so the weakest moment is that of the isoflux gain.
    const weakest = pattern.overCone('low', levelledGain(orbit));
    const margin = pattern.overBand(side, (frequency) => {
      const { value, angle } = weakest(frequency);
      const needed = fromDecibels(neededGainDbi(orbit, link, edgeOfCoverage(orbit), frequency));
      return { value: (value * accepted(frequency)) / needed, angle };
    });
    return inDecibels(margin);
  },
};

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
export function fluxMarginOver(
  pattern: BandPattern,
  { orbit, link, limit }: FluxCase,
  angles: [number, number],
  side: Side,
): Reading {
  const strongest = pattern.overCone('high', {
    angles,
    formula: bothHands,
    relativeTo: (theta) => fromDecibels(allowedGainDbi(orbit, link, limit, theta)),
    corners: limit.points.map(([elevationDeg]) => angleAtElevation(orbit, toRadians(elevationDeg))).reverse(),
  });
  return decibelsDown(pattern.overBand(otherSide(side), strongest));
}

export const pfdMargin: Metric = {
  label: 'Flux density margin',
  extreme({ spec, pattern }, side) {
    const flux = fluxCaseOf(spec);
    return flux instanceof Unknown ? flux : fluxMarginOver(pattern, flux, [0, edgeOfCoverage(flux.orbit)], side);
  },
};
