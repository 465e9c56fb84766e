import { sideBySide } from '../../figures/parts/side-by-side';
import type { LabelledReport, Report } from '../../model/report';
import type * as Json from '../types';
import type { Detail } from './outcome';
import { modelJson } from './parts';
import { antennaPatternJson } from './patterns';

export function designsJson(own: Report, others: LabelledReport[], detail: Detail): Json.OtherDesign[] {
  const rows = sideBySide(own, others);
  return others.map(({ label, report }, index) => ({
    label,
    ok: report.ok,
    method: report.method,
    model: modelJson(report.model),
    requirements: rows.map(({ asked: { metric, text, unit, marginUnit }, entries }) => {
      const { verdict, value, difference } = entries[index + 1];
      return { metric, text, unit, margin_unit: marginUnit, status: verdict?.status ?? null, value, difference };
    }),
    patterns: report.patterns.map((pattern) => antennaPatternJson(pattern, detail)),
  }));
}
