/** The rows of a table as samples of a pattern, in fixed units. */
import type { FileHints } from '../../model/spec';
import { significant } from '../../model/wording';
import { concatenate, largest, smallest, varies } from '../arrays';
import { NOTABLE_JITTER, removeJitter } from '../jitter';
import { refuseUnfinishedSweep } from '../pattern';
import { plain, settingsIn, type Settings } from './headings';
import { notUnderstood, type NamedColumn, type PatternColumns, type ValueColumn } from './pattern-columns';
import { angleUnitOf, degreesOf, frequenciesOf, levelsOf, prefixOf, radiansOf } from './pattern-units';
import { withoutPlaceholders } from './placeholders';
import { unclearColumns, valuesOf, type Table } from './read-table';

/** Columns of equal length, by `theta`, `phi`, `frequency`, `line`, or a component and its part. Magnitudes are powers. */
export type Samples = Partial<Record<string, Float64Array>> &
  Record<'theta' | 'phi' | 'frequency' | 'line', Float64Array>;
export type AngleColumn = PatternColumns['angles'][number];

export interface SampledTable {
  samples: Samples;
  /** The columns behind `theta` and `phi`. Unless the first is called θ, it is not yet known what they measure. */
  axes: [swept: AngleColumn, other?: AngleColumn];
  /** The components whose levels are gains. */
  gains: Set<string>;
  areHertz: boolean;
  notes: string[];
}

export const NO_FREQUENCY = 0;
/** Degrees. An axis that moves less is at rest. */
const AT_REST = 1;

export const mapSamples = (samples: Samples, change: (values: Float64Array, key: string) => Float64Array): Samples =>
  Object.fromEntries(Object.entries(samples).map(([key, values]) => [key, values && change(values, key)])) as Samples;

/** A line such as `Phi = 90` or `8.25 GHz` holds for the rows below it. */
export function labelled(table: Table, valueIn: (text: string) => number | undefined, otherwise: number): Float64Array {
  const values = new Float64Array(table.lines.length).fill(otherwise);
  const labels = table.labels.flatMap(({ row, text }) => {
    const value = valueIn(text);
    return value === undefined ? [] : { row, value };
  });
  // A title that names several frequencies does not say which one is meant.
  if (new Set(labels.filter(({ row }) => row === 0).map(({ value }) => value)).size > 1) return values;
  labels.forEach(({ row, value }, index) => values.fill(value, row, labels.at(index + 1)?.row));
  return values;
}

/** The cut that a word names, such as `E-plane`, `phi=45`, or in a column of planes `H`. */
function cutNamed(text: string, { name }: NamedColumn): number | undefined {
  return settingsIn(/plane|ebene|cut|schnitt/.test(name) && /^[eh]$/i.test(text) ? `${text} plane` : text).phi;
}

/** From a column of text or the lines between the rows, where no column has numbers for it. */
function settingOfRows(
  table: Table,
  { remarks }: PatternColumns,
  setting: keyof Settings,
  otherwise: number,
): Float64Array {
  const cuts = setting === 'phi' ? remarks.find(namesCuts) : undefined;
  if (!cuts?.words) return labelled(table, (text) => settingsIn(text)[setting], otherwise);
  const { texts, codes } = cuts.words;
  const azimuths = texts.map((text) => cutNamed(text, cuts) ?? NaN);
  return table.lines.map((_, row) => azimuths[codes[row] - 1]);
}

const namesCuts = (column: NamedColumn): boolean =>
  !!column.words?.texts.every((text) => cutNamed(text, column) !== undefined);

/** The column that runs along a cut, and the one that tells the cuts apart. */
function chooseAxes(table: Table, { angles, series }: PatternColumns): SampledTable['axes'] {
  const named = (axis: string): AngleColumn | undefined => angles.find((column) => column.axis === axis);
  // 359.9° and 0.1° are one place.
  const moves = ({ values }: AngleColumn): boolean => {
    const offsets = values.map((value) => ((value - values[0] + 540) % 360) - 180);
    return largest(offsets) - smallest(offsets) > AT_REST;
  };
  const theta = named('theta');
  if (theta)
    return [theta, named('phi') ?? named('azimuth') ?? angles.find((column) => column !== theta && moves(column))];
  if (series.flat().every(({ settings }) => settings.theta !== undefined))
    return [{ ...angles[0], axis: 'theta' }, angles[0]];
  const moving = angles.some(moves) ? angles.filter(moves) : angles.filter(({ values }) => varies(values));
  if (moving.length === 1 || moving.length === 2) return [moving[0], moving.at(1)];
  const cause = moving.length > 2 ? 'More than two columns may be angles.' : 'No angle varies.';
  throw unclearColumns(table, cause, 'theta, phi, level');
}

/** A title such as "Unit: dBd" holds for levels that have none of their own. */
function withTitledUnit(table: Table, column: ValueColumn): ValueColumn {
  const units = table.labels.map(
    ({ text }) => /(?:unit|gain|level|einheit|gewinn)s?\s*(?:[:=,;]|in)\s*(db[id])\b/.exec(plain(text))?.[1],
  );
  const unit = units.find(Boolean);
  return unit && column.part === 'magnitude' && (column.unit ?? 'db') === 'db' && !/db\w/i.test(column.heading)
    ? { ...column, unit }
    : column;
}

/** The series one after another. */
export function toSamples(table: Table, columns: PatternColumns, hints: FileHints, smallAngles?: 'rad'): SampledTable {
  const axes = chooseAxes(table, columns);
  const [swept, other] = axes;
  const unit = angleUnitOf(swept, hints, smallAngles);
  const frequencies = columns.frequency && frequenciesOf(columns.frequency);
  const { jitter, ...directions } = removeJitter({
    theta: degreesOf(table, swept, unit),
    phi: other ? degreesOf(table, other, angleUnitOf(other, hints, unit)) : settingOfRows(table, columns, 'phi', 0),
  });
  const shared = {
    ...directions,
    frequency: frequencies?.values ?? settingOfRows(table, columns, 'frequency', NO_FREQUENCY),
  };
  const lastLine = table.lines[table.lines.length - 1];
  refuseUnfinishedSweep(shared, lastLine);
  refuseUnfinishedSweep({ theta: shared.theta, phi: shared.frequency }, lastLine);

  const cleaned = columns.series.map((group) =>
    group.map((column) => withoutPlaceholders(withTitledUnit(table, column), shared.theta)),
  );
  const isUnitless = ({ part, unit: written }: ValueColumn): boolean => part === 'magnitude' && !written;
  const hasNegative = cleaned.flat().some(({ column }) => isUnitless(column) && smallest(column.values) < 0);
  const gains = new Set<string>();
  const convert = (column: ValueColumn): Float64Array => {
    if (column.part === 'phase') return radiansOf(column, hints, unit);
    if (column.part !== 'magnitude') return valuesOf(column).map((value) => value * prefixOf(column));
    const { power, isGain } = levelsOf(table, column, hints, hasNegative);
    if (isGain) gains.add(column.component);
    return power;
  };
  const hasColumn = { theta: other?.values !== swept.values, phi: !!other, frequency: !!frequencies };
  const series = cleaned.map((group): Samples => {
    const samples: Samples = { ...shared, line: table.lines };
    for (const axis of ['theta', 'phi', 'frequency'] as const) {
      const value = hasColumn[axis] ? undefined : group[0].column.settings[axis];
      if (value !== undefined) samples[axis] = table.lines.map(() => value);
    }
    for (const { column } of group) samples[`${column.component} ${column.part}`] = convert(column);
    return samples;
  });
  if (new Set(series.map((samples) => Object.keys(samples).sort().join())).size > 1) {
    throw unclearColumns(table, 'The cuts or frequencies do not all have the same columns.', 'theta, skip, level');
  }

  const placeholders = [...new Set(cleaned.flat().flatMap(({ found }) => found))].slice(0, 3);
  const unused = [
    ...columns.angles.filter(
      (column) =>
        column.values !== swept.values &&
        column !== other &&
        largest(column.values) - smallest(column.values) > AT_REST,
    ),
    ...columns.remarks.filter((column) => (column.words?.texts.length ?? 0) > 1 && (other ?? !namesCuts(column))),
  ];
  const notes = [
    ...unused.map((column) => notUnderstood(column, 'is left aside')),
    ...(jitter > NOTABLE_JITTER
      ? [`The angles are readings within ${significant(jitter, 2)}° of their steps, and are moved onto them.`]
      : []),
    ...placeholders.map((value) => `The value ${value} is taken to mark a missing sample.`),
  ];
  const samples = mapSamples(series[0], (_, key) => concatenate(series.flatMap((one) => one[key] ?? [])));
  return { samples, axes, gains, areHertz: frequencies?.areHertz ?? true, notes };
}
