/** Which column of a table is which part of a pattern. */
import type { ColumnRole, FileHints } from '../../model/spec';
import { largest, smallest } from '../arrays';
import { excerpt } from '../error';
import { meaningOf, parseHeading, type Axis, type Component, type Heading, type Meaning, type Part } from './headings';
import { hasNumbers, refuseOtherCount, unclearColumns, type Column, type Table } from './read-table';

export type NamedColumn = Column & Heading;
export type ValueColumn = NamedColumn & { component: Component; part: Part };
type MeantColumn = NamedColumn & { meaning?: Meaning };

export interface PatternColumns {
  theta?: NamedColumn;
  phi?: NamedColumn;
  frequency?: NamedColumn;
  /** The columns that share their settings, such as one cut of a report that has a column for each. */
  series: ValueColumn[][];
  notes: string[];
}

const EXAMPLE = 'theta, skip, level';
const LEVEL: Meaning = { component: 'level', part: 'magnitude' };
const STATED: Partial<Record<ColumnRole, Meaning>> = {
  theta: { axis: 'theta' },
  phi: { axis: 'phi' },
  frequency: { axis: 'frequency' },
  level: LEVEL,
  cross: { component: 'cross', part: 'magnitude' },
  rhcp: { component: 'rhcp', part: 'magnitude' },
  lhcp: { component: 'lhcp', part: 'magnitude' },
  phase: { component: 'level', part: 'phase' },
  rhcp_phase: { component: 'rhcp', part: 'phase' },
  lhcp_phase: { component: 'lhcp', part: 'phase' },
};
/** One pattern on several scales, the most telling first. */
const SCALES = [/reali[sz]ed ?gain/, /^(?!.*norm).*gain/, /\bdir/, /\bre(total|theta|phi|[rl]hcp)/, /norm/];

const varies = ({ values }: Column): boolean => values.some((value) => value !== values[0] && !Number.isNaN(value));

function isEvenlyStepped({ values }: Column): boolean {
  const step = (largest(values) - smallest(values)) / (values.length - 1);
  return step > 0 && values.every((value, i) => i === 0 || Math.abs(Math.abs(value - values[i - 1]) / step - 1) < 0.02);
}

/** Two columns are an angle and a level, whatever they are called. */
function completePair([first, second]: MeantColumn[]): void {
  const isAngle = ({ meaning }: MeantColumn): boolean | undefined =>
    typeof meaning === 'object' ? 'axis' in meaning : undefined;
  const secondIsAngle = isAngle(second) ?? (isEvenlyStepped(second) && !isEvenlyStepped(first));
  const [angle, level] = (isAngle(first) ?? !secondIsAngle) ? [first, second] : [second, first];
  angle.meaning ??= { axis: 'theta' };
  level.meaning ??= LEVEL;
}

/** A matrix has `theta\phi` in its corner, and a value of φ above each further column. */
function completeMatrix([corner, ...cuts]: MeantColumn[]): void {
  const azimuths = cuts.map(({ heading }) => Number(heading.replace(',', '.').replace(/°|deg/, '') || NaN));
  if (!/^theta phi$/.test(corner.name) || azimuths.some(Number.isNaN)) return;
  cuts.forEach((cut, index) =>
    Object.assign(cut, { meaning: LEVEL, unit: undefined, settings: { phi: azimuths[index] } }),
  );
}

function giveMeanings(table: Table, hints: FileHints): MeantColumn[] {
  refuseOtherCount(table, hints, EXAMPLE);
  const columns = table.columns
    .map((column, index): MeantColumn => {
      const heading = parseHeading(column.heading);
      return { ...column, ...heading, meaning: hints.columns ? STATED[hints.columns[index]] : meaningOf(heading) };
    })
    .filter((column) => hasNumbers(column) || (hints.columns && column.meaning && column.problem));
  if (!hints.columns && columns.length === 2) completePair(columns);
  if (!hints.columns && columns.length > 2) completeMatrix(columns);
  return columns;
}

function chooseOne(table: Table, rivals: ValueColumn[], notes: string[]): ValueColumn {
  if (rivals.length === 1) return rivals[0];
  const ranks = rivals.map(({ name }) => SCALES.findIndex((scale) => scale.test(name)));
  if (ranks.includes(-1) || new Set(ranks).size < ranks.length) {
    throw unclearColumns(
      table,
      `Both ${excerpt(rivals[0].heading)} and ${excerpt(rivals[1].heading)} may be meant.`,
      EXAMPLE,
    );
  }
  const chosen = rivals[ranks.indexOf(Math.min(...ranks))];
  if (notes.length === 0) notes.push(`Of several scales, ${excerpt(chosen.heading)} is read.`);
  return chosen;
}

function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

function findAngles(
  table: Table,
  along: (axis: Axis) => NamedColumn | undefined,
  hasTheta: boolean,
): Pick<PatternColumns, 'theta' | 'phi' | 'notes'> {
  const theta = along('theta');
  if (theta || hasTheta) return { theta, phi: along('phi') ?? along('azimuth'), notes: [] };
  const swept = (['azimuth', 'elevation', 'phi'] as const).flatMap((axis) => along(axis) ?? []).filter(varies);
  if (swept.length === 1) {
    return { theta: swept[0], notes: [`${excerpt(swept[0].heading)} is read as the angle from the antenna's axis.`] };
  }
  const cause =
    swept.length > 1 ? 'Positioner axes can be θ and φ in either order.' : 'No column is known to be the angle.';
  throw unclearColumns(table, cause, swept.length > 1 ? 'theta, phi, level' : EXAMPLE);
}

/** A column that is not understood may be the one that was meant, unless it is a constant or a row number. */
const noteUnread = (columns: MeantColumn[]): string[] =>
  columns
    .filter((column) => !column.meaning && varies(column) && !isEvenlyStepped(column))
    .map(
      ({ heading }) => `The column ${excerpt(heading)} is not understood, and is left aside; \`columns\` can name it.`,
    );

export function findPatternColumns(table: Table, hints: FileHints): PatternColumns {
  const columns = giveMeanings(table, hints);
  const along = (axis: Axis): NamedColumn | undefined => {
    const found = columns.filter(
      ({ meaning }) => typeof meaning === 'object' && 'axis' in meaning && meaning.axis === axis,
    );
    if (found.length > 1) throw unclearColumns(table, `More than one column may be ${axis}.`, EXAMPLE);
    return found.at(0);
  };
  const values = columns.flatMap(({ meaning, ...column }): ValueColumn[] =>
    typeof meaning === 'object' && 'component' in meaning ? [{ ...column, ...meaning }] : [],
  );
  const angles = findAngles(
    table,
    along,
    values.length > 0 && values.every(({ settings }) => settings.theta !== undefined),
  );
  if (values.every(({ part }) => part === 'phase'))
    throw unclearColumns(table, 'No column is known to be the level.', EXAMPLE);

  const notes: string[] = [];
  const series = groupBy(values, ({ settings }) => [settings.frequency, settings.phi, settings.theta].join()).map(
    (group) =>
      groupBy(group, ({ component, part }) => `${component} ${part}`).map((rivals) => chooseOne(table, rivals, notes)),
  );
  return {
    ...angles,
    frequency: along('frequency'),
    series,
    notes: [...angles.notes, ...notes, ...(hints.columns ? [] : noteUnread(columns))],
  };
}
