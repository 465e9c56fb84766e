import type { FreeResult } from '../../model/free';
import type { Sweep, SweepRow } from '../../model/sweep';
import type { Outcome, SpecDocument } from '../outcome';
import type * as Json from '../types';
import { outcomeJson } from './outcome';
import { requirementsJson, spanJson } from './requirements';

export const freeValueJson = ({ place, name, value, unit, bound }: FreeResult): Json.FreeValue => ({
  place,
  name,
  value,
  unit,
  bound: bound ?? null,
});

function rowJson({ values, judgement, remarks }: SweepRow, { axes }: Sweep, source: SpecDocument): Json.SweepRow {
  return {
    values: Object.fromEntries(axes.map(({ place }, at) => [place, values[at]])),
    ok: judgement?.ok ?? false,
    method: judgement?.method ?? null,
    requirements: requirementsJson(judgement?.requirements ?? [], source),
    summary: judgement?.summary.map(spanJson) ?? [],
    free: judgement?.free?.map(freeValueJson),
    diagnostics: remarks.map(({ code, severity, message }) => ({ code, severity, message })),
  };
}

export function sweepJson(outcome: Outcome<{ sweep: Sweep }>): Json.Sweep {
  const { source, result: { sweep } = {} } = outcome;
  const rows = source && sweep ? sweep.rows.map((row) => rowJson(row, sweep, source)) : [];
  return {
    ...outcomeJson(
      outcome,
      rows.some(({ ok }) => ok),
    ),
    varied: sweep?.axes.map(({ place, unit, values }) => ({ place, unit, values })) ?? [],
    design: sweep?.design ?? null,
    rows,
  };
}
