/** The public JSON is written field by field, so that renaming something inside cannot change it. Only add to it. */
import type { Report } from '../../model/report';
import type { Outcome, SpecDocument } from '../outcome';
import type * as Json from '../types';
import { designsJson } from './designs';
import { geometryJson, illuminatorJson } from './geometry';
import { coverageJson, linkBudgetJson, passJson } from './mission';
import { outcomeJson, type Detail } from './outcome';
import { modelJson, partJson } from './parts';
import { antennaPatternJson, comparisonJson, patternJson } from './patterns';
import { requirementsJson, spanJson } from './requirements';
import { surfaceJson } from './surface';
import { freeValueJson } from './sweep';
import { spreadJson, yieldJson } from './yield';

function reportJson(report: Report, source: SpecDocument, detail: Detail): Omit<Json.Solved, keyof Json.Outcome> {
  return {
    name: report.name,
    method: report.method,
    as_given: report.asGiven,
    frequency_hz: report.frequencyHz,
    bandwidth_hz: report.bandwidthHz,
    solved_frequencies: report.solvedFrequencies,
    wanted_hand: report.wantedHand,
    requirements: requirementsJson(report.requirements, source).map((requirement, index) => {
      const spread = report.yield?.spreads.find((one) => one.requirement === index);
      return spread ? { ...requirement, spread: spreadJson(spread, detail) } : requirement;
    }),
    summary: report.summary.map(spanJson),
    free: report.free?.map(freeValueJson),
    gain_error_db: report.gainErrorDb,
    geometry: report.geometry ? geometryJson(report.geometry, detail) : null,
    surface: report.surface && surfaceJson(report.surface, detail),
    patterns: report.patterns.map((pattern) => antennaPatternJson(pattern, detail)),
    illuminator: illuminatorJson(report.illuminator, detail),
    parts: report.parts.map(partJson),
    model: modelJson(report.model),
    yield: report.yield && yieldJson(report.yield, detail),
    coverage: report.coverage && coverageJson(report.coverage, detail),
    link_budget: report.linkBudget && linkBudgetJson(report.linkBudget),
    comparisons: report.comparisons.map((comparison) => comparisonJson(comparison, detail)),
    designs: report.designs && designsJson(report, report.designs, detail),
    ...(detail === 'samples' && {
      other_methods: report.otherMethods.map(({ method, pattern }) => ({
        method,
        pattern: patternJson(pattern, detail),
      })),
      pass: report.pass && passJson(report.pass),
    }),
  };
}

export function resultJson(outcome: Outcome, detail: Detail = 'verdict'): Json.Result {
  const { source, result } = outcome;
  const common = outcomeJson(outcome, result?.report.ok ?? false);
  if (source && result) return { ...common, ...reportJson(result.report, source, detail) };
  return { ...common, method: null, requirements: [], geometry: null, patterns: [], illuminator: null };
}
