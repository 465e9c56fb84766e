/** A verdict in one sentence: the value, the limit, the gap and where it was found. */
import { isStrict, type Bound } from '../model/bounds';
import { isReadAtPeak, METRIC_UNITS } from '../model/metrics';
import type { Hand, Requirement } from '../model/spec';
import { marginOver, marginUnitOf } from './bounds';
import { METRICS } from '.';
import type { Measurement, Unknown } from './types';
import { degrees, showFrequency, trimmed, withUnit } from '../model/wording';

const MOST_DECIMALS = 6;

export const labelOf = (requirement: Requirement): string =>
  METRICS[requirement.metric].label + (isReadAtPeak(requirement) ? ' at peak' : '');

function where({ angle, elevation, frequency }: Measurement): string {
  const station = elevation === undefined ? '' : ` (elevation ${degrees(elevation)})`;
  const places = [angle !== undefined && degrees(angle) + station, frequency !== undefined && showFrequency(frequency)];
  return places.some(Boolean) ? ` at ${places.filter(Boolean).join(' and ')}` : '';
}

/** Enough decimals that the value and the limit differ as printed, and their gap does not print as zero. */
function decimalsToTellApart(value: number, limit: number, fewest: number): number {
  const looksEqual = (decimals: number): boolean =>
    trimmed(value, decimals) === trimmed(limit, decimals) || trimmed(value - limit, decimals) === '0';
  let decimals = fewest;
  while (decimals < MOST_DECIMALS && looksEqual(decimals)) decimals++;
  return decimals;
}

export function describeBound(
  requirement: Requirement,
  reading: Measurement,
  { comparison, limit }: Required<Bound>,
): string {
  const { metric } = requirement;
  const unit = METRIC_UNITS[metric];
  const opening = (value: string): string => `${labelOf(requirement)} is ${withUnit(value, unit)}${where(reading)}`;
  if (marginOver(reading.value, comparison, limit) === 0) {
    const excluded = isStrict(comparison) ? `, which "${comparison}" excludes` : '';
    return `${opening(trimmed(limit, MOST_DECIMALS))}, exactly on the limit${excluded}.`;
  }
  const decimals = decimalsToTellApart(reading.value, limit, metric === 'vswr' ? 2 : 1);
  const gap = withUnit(Math.abs(reading.value - limit).toFixed(decimals), marginUnitOf(metric));
  const isMask = reading.limit !== undefined;
  const shownLimit = withUnit(trimmed(limit, isMask ? decimals : Math.max(decimals, 3)), unit);
  const target = isMask ? `the mask's ${shownLimit}` : unit ? `the ${shownLimit} limit` : `the limit of ${shownLimit}`;
  const value = Number(reading.value.toFixed(decimals)).toFixed(decimals);
  return `${opening(value)}, ${gap} ${reading.value > limit ? 'over' : 'under'} ${target}.`;
}

export function describeHand(required: Hand, found: Hand, leadDb: number | null, reading: Measurement): string {
  const opening = `Polarization at peak is ${found.toUpperCase()}`;
  const lead = leadDb === null ? '' : `, by ${Math.abs(leadDb).toFixed(1)} dB${where(reading)}`;
  return `${opening}${lead}, ${found === required ? 'as required' : `but ${required.toUpperCase()} is required`}.`;
}

export const describeUnknown = (requirement: Requirement, { reason }: Unknown): string =>
  `${labelOf(requirement)} cannot be checked: ${reason}`;
