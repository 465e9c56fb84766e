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
    uncertainty: verdict.uncertainty,
    message: verdict.message,
    line: placeJson(source, source.parsed.locate(`requirements[${index}]`).start).line,
  }));
}

export const spanJson = ({ metric, unit, low, high }: MetricSpan): Json.MetricSpan => ({ metric, unit, low, high });
