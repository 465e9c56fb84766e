/** Which column of a table is which part of a pattern. */
import type { ColumnRole, FileHints } from '../../model/spec';
import { largest, smallest, varies } from '../arrays';
import { excerpt } from '../error';
import {
  ATTENUATION,
  LEVEL_WORDS,
  meaningOf,
  parseHeading,
  type Axis,
  type Component,
  type Heading,
  type Meaning,
  type Part,
} from './headings';
import { hasNumbers, refuseOtherCount, unclearColumns, type Column, type Table } from './read-table';

export type NamedColumn = Column & Heading;
export type ValueColumn = NamedColumn & { component: Component; part: Part };
type MeantColumn = NamedColumn & { meaning?: Meaning };

export interface PatternColumns {
  /** Every column of angles, by what its heading calls it. */
  angles: (NamedColumn & { axis: Axis })[];
  frequency?: NamedColumn;
  polarization?: NamedColumn;
  /** Columns of text that are nothing of the above. */
  remarks: NamedColumn[];
  /** The columns that share their settings, such as one cut of a report that has a column for each. */
  series: ValueColumn[][];
  notes: string[];
}

const EXAMPLE = 'theta, skip, level';
const ANGLES: Axis[] = ['theta', 'phi', 'azimuth', 'elevation', 'positioner'];
const LEVEL: Meaning = { component: 'level', part: 'magnitude' };
const STATED: Partial<Record<ColumnRole, Meaning>> = {
  theta: { axis: 'theta' },
  phi: { axis: 'phi' },
  elevation: { axis: 'elevation' },
  frequency: { axis: 'frequency' },
  polarization: { axis: 'polarization' },
  level: LEVEL,
  cross: { component: 'cross', part: 'magnitude' },
  rhcp: { component: 'rhcp', part: 'magnitude' },
  lhcp: { component: 'lhcp', part: 'magnitude' },
  phase: { component: 'level', part: 'phase' },
  rhcp_phase: { component: 'rhcp', part: 'phase' },
  lhcp_phase: { component: 'lhcp', part: 'phase' },
  e_theta: { component: 'etheta', part: 'magnitude' },
  e_phi: { component: 'ephi', part: 'magnitude' },
  e_x: { component: 'ex', part: 'magnitude' },
  e_y: { component: 'ey', part: 'magnitude' },
  e_theta_phase: { component: 'etheta', part: 'phase' },
  e_phi_phase: { component: 'ephi', part: 'phase' },
  e_x_phase: { component: 'ex', part: 'phase' },
  e_y_phase: { component: 'ey', part: 'phase' },
  e_theta_re: { component: 'etheta', part: 're' },
  e_theta_im: { component: 'etheta', part: 'im' },
  e_phi_re: { component: 'ephi', part: 're' },
  e_phi_im: { component: 'ephi', part: 'im' },
};
/** One pattern on several scales, the most telling first. */
const SCALES = [/reali[sz]ed ?gain/, /^(?!.*norm).*gain/, /\bdir/, /\bre(total|theta|phi|[rl]hcp)/, /norm/];

function isEvenlyStepped({ values }: Column): boolean {
  const step = (largest(values) - smallest(values)) / (values.length - 1);
  return step > 0 && values.every((value, i) => i === 0 || Math.abs(Math.abs(value - values[i - 1]) / step - 1) < 0.02);
}

export const notUnderstood = ({ heading }: Column, outcome: string): string =>
  `The column ${excerpt(heading)} is not understood, and ${outcome}; \`columns\` can name it.`;

/** Two columns are an angle and a level, whatever they are called. */
function completePair([first, second]: MeantColumn[]): string[] {
  const isAngle = ({ meaning }: MeantColumn): boolean | undefined =>
    typeof meaning === 'object' ? 'axis' in meaning : undefined;
  const secondIsAngle = isAngle(second) ?? (isEvenlyStepped(second) && !isEvenlyStepped(first));
  const [angle, level] = (isAngle(first) ?? !secondIsAngle) ? [first, second] : [second, first];
  const notes = [angle, level]
    .filter(({ meaning, name }) => !meaning && name !== '')
    .map((column) => notUnderstood(column, `is read as the ${column === angle ? 'angle from the axis' : 'level'}`));
  angle.meaning ??= { axis: 'theta' };
  level.meaning ??= LEVEL;
  return notes;
}

const isAlong = ({ meaning }: MeantColumn, axis: Axis): boolean =>
  typeof meaning === 'object' && 'axis' in meaning && meaning.axis === axis;

function giveMeanings(table: Table, hints: FileHints): MeantColumn[] {
  refuseOtherCount(table, hints, EXAMPLE);
  return table.columns.map((column, index): MeantColumn => {
    const heading = parseHeading(column.heading);
    return { ...column, ...heading, meaning: hints.columns ? STATED[hints.columns[index]] : meaningOf(heading) };
  });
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

function noteDoubts(column: MeantColumn): string[] {
  const { meaning, name, unit, heading, values, settings } = column;
  // A constant or a row number cannot be the column that was meant.
  const isData = varies(values) && !isEvenlyStepped(column);
  if (!meaning) return isData ? [notUnderstood(column, 'is left aside')] : [];
  if (meaning === 'aside')
    return isData && unit?.startsWith('db') ? [`${excerpt(heading)} is no level, and is left aside.`] : [];
  if (!('component' in meaning) || meaning.component !== 'level' || meaning.part !== 'magnitude') return [];
  const isKnown = /^dbi|^dbd/.test(unit ?? '') || LEVEL_WORDS.test(name) || ATTENUATION.test(name);
  return isKnown || name === '' || !unit || Object.keys(settings).length > 0
    ? []
    : [notUnderstood(column, 'is read as the level')];
}

/** Without a phase or the word "polarisation", these as often name two cuts. */
function refuseVagueOrientations(table: Table, values: ValueColumn[], hasAzimuths: boolean): void {
  const [vertical, horizontal] = (['vertical', 'horizontal'] as const).map((wanted) =>
    values.find(({ component }) => component === wanted),
  );
  if (
    !vertical ||
    !horizontal ||
    hasAzimuths ||
    values.some(({ part, name }) => part !== 'magnitude' || name.includes('pol'))
  )
    return;
  const cause = `${excerpt(vertical.heading)} and ${excerpt(horizontal.heading)} may be two polarisations or two cuts.`;
  throw unclearColumns(table, cause, 'theta, e_theta, e_phi');
}

export function findPatternColumns(table: Table, hints: FileHints): PatternColumns {
  const all = giveMeanings(table, hints);
  const columns = all.filter((column) => hasNumbers(column) || (hints.columns && column.meaning && column.problem));
  const notes = !hints.columns && columns.length === 2 ? completePair(columns) : [];
  if (!hints.columns) notes.push(...columns.flatMap(noteDoubts));
  const along = (axis: Axis, among = columns): NamedColumn[] => {
    const found = among.filter((column) => isAlong(column, axis));
    if (found.length > 1 && axis !== 'positioner')
      throw unclearColumns(table, `More than one column may be ${axis}.`, EXAMPLE);
    return found;
  };
  const values = columns.flatMap(({ meaning, ...column }): ValueColumn[] =>
    typeof meaning === 'object' && 'component' in meaning ? [{ ...column, ...meaning }] : [],
  );
  const angles = ANGLES.flatMap((axis) => along(axis).map((column) => ({ ...column, axis })));
  if (angles.length === 0) throw unclearColumns(table, 'No column is known to be the angle.', EXAMPLE);
  if (values.every(({ part }) => part === 'phase'))
    throw unclearColumns(table, 'No column is known to be the level.', EXAMPLE);
  refuseVagueOrientations(table, values, angles.length > 1);

  const scaleNotes: string[] = [];
  const series = groupBy(values, ({ settings }) => [settings.frequency, settings.phi, settings.theta].join()).map(
    (group) =>
      groupBy(group, ({ component, part }) => `${component} ${part}`).map((rivals) =>
        chooseOne(table, rivals, scaleNotes),
      ),
  );
  const polarization = along(
    'polarization',
    all.filter((column) => column.words ?? hasNumbers(column)),
  ).at(0);
  return {
    angles,
    frequency: along('frequency').at(0),
    polarization,
    remarks: hints.columns
      ? []
      : all.filter((column) => column.words && !hasNumbers(column) && column !== polarization),
    series,
    notes: [...scaleNotes, ...notes],
  };
}
