import { requirementPath } from '../../model/finding';
import { isWithinError } from '../../model/bounds';
import { isReadAtPeak } from '../../model/metrics';
import type { MetricSpan, Verdict } from '../../model/report';
import type { SpecDocument } from '../outcome';
import type * as Json from '../types';
import { placeJson } from './outcome';

export function requirementsJson(verdicts: Verdict[], source: SpecDocument): Json.Requirement[] {
  return verdicts.map((verdict, index) => ({
    metric: verdict.metric,
    text: verdict.text,
    status: verdict.status,
    value: verdict.value,
    unit: verdict.unit,
    margin: verdict.margin,
    margin_unit: verdict.marginUnit,
    frequency_hz: verdict.frequencyHz,
    angle_deg: verdict.angleDeg,
    elevation_deg: verdict.elevationDeg,
    at_peak: isReadAtPeak(verdict) || undefined,
    uncertainty: verdict.uncertainty,
    within_error: isWithinError(verdict) || undefined,
    stand_in: verdict.standIn && {
      status: verdict.standIn.status,
      value: verdict.standIn.value,
      margin: verdict.standIn.margin,
      frequency_hz: verdict.standIn.frequencyHz,
      angle_deg: verdict.standIn.angleDeg,
    },
    message: verdict.message,
    line: placeJson(source, source.parsed.locate(requirementPath(index)).start).line,
  }));
}

export const spanJson = ({ metric, unit, low, high }: MetricSpan): Json.MetricSpan => ({
  metric,
  unit,
  low,
  high,
  at_peak: isReadAtPeak({ metric }) || undefined,
});
