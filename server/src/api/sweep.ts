/** Each row of a sweep is the spec's text with other values, read and solved as any spec is. */
import { cross } from 'd3-array';
import { otherFindings } from '../figures/parts/verdict';
import { movesTheBand, readAxis, type Assignment } from '../language';
import { SpecError } from '../model/finding';
import { LIMITS } from '../model/limits';
import type { Report } from '../model/report';
import type { Method } from '../model/spec';
import { valueOnAxis, type Sweep, type SweepAxis, type SweepRow } from '../model/sweep';
import { Cancelled } from '../runtime/failure';
import { readAssignments, withValues } from './assignments';
import { findingFrom, isError, readDraft } from './draft';
import { asUsage, usageError } from './flags';
import { frozenSpec, hasSearchedShape } from './freeze';
import type { SoundSpec } from './outcome';
import type { TaskOptions } from './scheduler';
import { solveSpec } from './solve';
import type { Assignments } from './types';

export const USUAL_STEPS = 11;
/** One more than the scheduler runs at once, so that the next row is read while those are solved. */
const ROWS_IN_HAND = 3;

interface SweepRequest {
  vary: Assignments;
  /** For both axes, or for each. */
  steps?: number | number[];
  redesign?: boolean;
  method?: Method;
}

interface Swept {
  sweep: Sweep;
  /** The spec to which each row's values were given. */
  text: string;
}

function stepsFor(ranges: Assignment[], given: SweepRequest['steps'] = USUAL_STEPS): number[] {
  if (ranges.length < 1 || ranges.length > 2) throw usageError('A sweep varies one value, or two.');
  const counts = [given].flat();
  const steps = counts.length === 1 ? ranges.map(() => counts[0]) : counts;
  if (steps.length !== ranges.length || !steps.every((count) => Number.isInteger(count) && count >= 2)) {
    throw usageError('Steps: give a whole number from 2, or one for each value that is varied, as in 21,5.');
  }
  const rows = steps.reduce((product, count) => product * count);
  if (rows <= LIMITS.sweepRows) return steps;
  throw usageError(`That makes ${rows} rows, and the limit is ${LIMITS.sweepRows}. Take fewer steps.`);
}

function axesOf({ parsed }: SoundSpec, { vary, steps }: SweepRequest): SweepAxis[] {
  const ranges = readAssignments(vary, 'reflector.distance=14cm..16cm');
  const counts = stepsFor(ranges, steps);
  const read = ranges.map((range, at) =>
    asUsage(`Cannot vary ${range.place}`, () => readAxis(parsed.tree, range, counts[at])),
  );
  if (read[0].path === read.at(1)?.path) throw usageError(`${ranges[1].place} is varied twice.`);
  return read.map(({ axis }) => axis);
}

/** `known` spares the search, if it is the spec's own report. */
async function designFor(
  sound: SoundSpec,
  axes: SweepAxis[],
  { redesign }: SweepRequest,
  options: TaskOptions,
  known?: Report,
): Promise<{ text: string; design: Sweep['design'] }> {
  const { text, spec, parsed } = sound;
  const isSearched = spec.free !== undefined || hasSearchedShape(spec);
  if (!isSearched && !axes.some(({ place }) => movesTheBand(parsed.tree, place))) return { text, design: 'written' };
  if (redesign) return { text, design: 'redesigned' };
  const frozen = frozenSpec(sound, known ?? (await solveSpec(sound, { detail: 'verdict' }, options)).report);
  const spent = axes.find(({ place }) => frozen.isSpent(place));
  if (!spent) return { text: frozen.text, design: frozen.text === text ? 'written' : 'frozen' };
  throw usageError(
    `Cannot vary ${spent.place} on a fixed design: it goes into a shape that is searched. Redesign for each value.`,
  );
}

const textWith = (text: string, axes: Pick<SweepAxis, 'place' | 'unit'>[], values: number[]): string =>
  withValues(
    text,
    axes.map((axis, at) => `${axis.place}=${valueOnAxis(values[at], axis)}`),
  );

/** Throws `SpecError` with the text's first error. */
export async function solveText(
  text: string,
  request: Parameters<typeof solveSpec>[1],
  options: Parameters<typeof solveSpec>[2],
): Promise<Report> {
  const { spec, parsed, review } = readDraft(text);
  if (spec) return (await solveSpec({ spec }, request, options)).report;
  const [{ code, message }] = [...parsed.diagnostics, ...review].filter(isError);
  throw new SpecError(code, '', message);
}

async function solveRow(
  text: string,
  method: Method | undefined,
  options: TaskOptions,
): Promise<Omit<SweepRow, 'values'>> {
  try {
    const report = await solveText(text, { method, detail: 'verdict' }, options);
    const { ok, requirements, findings, summary, model, free } = report;
    const judgement = { ok, method: report.method, requirements, findings, summary, model, free };
    return { judgement, remarks: otherFindings(report) };
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    return { remarks: [findingFrom(error)] };
  }
}

export async function sweepSpec(
  sound: SoundSpec,
  request: SweepRequest,
  options: TaskOptions,
  known?: Report,
): Promise<Swept> {
  const axes = axesOf(sound, request);
  const { text, design } = await designFor(sound, axes, request, options, known);
  const [first, second] = axes.map(({ values }) => values);
  const grid: number[][] = axes.length > 1 ? cross(first, second) : first.map((value) => [value]);

  const rows: SweepRow[] = [];
  const waiting = grid.entries();
  let solved = 0;
  const tell = (): void =>
    options.onProgress?.({ stage: `Solved ${solved} of ${grid.length} rows`, fraction: solved / grid.length });
  async function solveRows(): Promise<void> {
    for (const [index, values] of waiting) {
      const row = await solveRow(textWith(text, axes, values), request.method, { ...options, onProgress: undefined });
      rows[index] = { values, ...row };
      solved++;
      tell();
    }
  }
  tell();
  await Promise.all(Array.from({ length: ROWS_IN_HAND }, solveRows));
  return { sweep: { axes, design, rows }, text };
}
