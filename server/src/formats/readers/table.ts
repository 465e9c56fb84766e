/** Patterns in tables: HFSS reports, chamber files and spreadsheets. */
import type { FileHints } from '../../model/spec';
import { toDecibels } from '../../model/units';
import type { ComplexArray } from '../../numeric/complex';
import { concatenate, gather, largest, sumOf } from '../arrays';
import { ambiguous, unsuitable } from '../error';
import { fieldPattern, fromPolar, powerOf, type Basis, type Calibration } from '../field';
import { refuseUnfinishedSweep, signedAngle, type Pattern, type PatternFile, type PatternFormat } from '../pattern';
import { settingsIn, type Component, type Settings } from '../table/headings';
import { findPatternColumns, type PatternColumns, type ValueColumn } from '../table/pattern-columns';
import { angleUnitOf, degreesOf, frequenciesOf, levelsOf, prefixOf, radiansOf } from '../table/pattern-units';
import { readTable, unclearColumns, valuesOf, type Table } from '../table/read-table';

/** Columns of equal length, by `theta`, `phi`, `frequency`, `line`, or a component and its part. Magnitudes are powers. */
type Samples = Partial<Record<string, Float64Array>> & Record<'theta' | 'phi' | 'frequency' | 'line', Float64Array>;

const PAIRS: [Component, Component, Basis][] = [
  ['etheta', 'ephi', 'spherical'],
  ['ex', 'ey', 'ludwig3'],
  ['rhcp', 'lhcp', 'circular'],
];
const NO_FREQUENCY = 0;
const FEWEST_SAMPLES = 3;

const mapSamples = (samples: Samples, change: (values: Float64Array, key: string) => Float64Array): Samples =>
  Object.fromEntries(Object.entries(samples).map(([key, values]) => [key, values && change(values, key)])) as Samples;

/** A line such as `Phi = 90` or `8.25 GHz` holds for the rows below it. */
function labelled(table: Table, setting: keyof Settings, otherwise: number): Float64Array {
  const values = new Float64Array(table.lines.length).fill(otherwise);
  const labels = table.labels.flatMap(({ row, text }) => {
    const value = settingsIn(text)[setting];
    return value === undefined ? [] : { row, value };
  });
  // A title that names several frequencies does not say which one is meant.
  if (new Set(labels.filter(({ row }) => row === 0).map(({ value }) => value)).size > 1) return values;
  labels.forEach(({ row, value }, index) => values.fill(value, row, labels.at(index + 1)?.row));
  return values;
}

/** The series one after another, in fixed units. */
function toSamples(
  table: Table,
  columns: PatternColumns,
  hints: FileHints,
): { samples: Samples; gains: Set<string>; areHertz: boolean } {
  const swept = columns.theta ?? columns.phi;
  if (!swept) throw unclearColumns(table, 'No column is known to be the angle.', 'theta, level');
  const unit = angleUnitOf(swept, hints);
  const frequencies = columns.frequency && frequenciesOf(columns.frequency);
  const shared = {
    theta: degreesOf(table, swept, unit),
    phi: columns.phi ? degreesOf(table, columns.phi, angleUnitOf(columns.phi, hints, unit)) : labelled(table, 'phi', 0),
    frequency: frequencies?.values ?? labelled(table, 'frequency', NO_FREQUENCY),
  };
  const lastLine = table.lines[table.lines.length - 1];
  refuseUnfinishedSweep(shared, lastLine);
  refuseUnfinishedSweep({ theta: shared.theta, phi: shared.frequency }, lastLine);

  const isUnitless = ({ part, unit: written }: ValueColumn): boolean => part === 'magnitude' && !written;
  const hasNegative = columns.series
    .flat()
    .some((column) => isUnitless(column) && column.values.some((value) => value < 0));
  const gains = new Set<string>();
  const convert = (column: ValueColumn): Float64Array => {
    if (column.part === 'phase') return radiansOf(column, hints, unit);
    if (column.part !== 'magnitude') return valuesOf(column).map((value) => value * prefixOf(column));
    const { power, isGain } = levelsOf(table, column, hints, hasNegative);
    if (isGain) gains.add(column.component);
    return power;
  };
  const series = columns.series.map((group): Samples => {
    const samples: Samples = { ...shared, line: table.lines };
    for (const axis of ['theta', 'phi', 'frequency'] as const) {
      const value = columns[axis] ? undefined : group[0].settings[axis];
      if (value !== undefined) samples[axis] = table.lines.map(() => value);
    }
    for (const column of group) samples[`${column.component} ${column.part}`] = convert(column);
    return samples;
  });
  if (new Set(series.map((samples) => Object.keys(samples).sort().join())).size > 1) {
    throw unclearColumns(table, 'The cuts or frequencies do not all have the same columns.', 'theta, skip, level');
  }
  const samples = mapSamples(series[0], (_, key) => concatenate(series.flatMap((one) => one[key] ?? [])));
  return { samples, gains, areHertz: frequencies?.areHertz ?? true };
}

/** In the order of the file, without the rows that have a blank. */
function splitByFrequency(samples: Samples): Samples[] {
  const { frequency } = samples;
  const gapped = Object.values(samples).flatMap((values) => (values?.includes(NaN) ? values : []));
  /** For each frequency, its runs of successive rows. */
  const groups = new Map<number, [start: number, end: number][]>();
  let run: [number, number] | undefined;
  for (let row = 0; row < frequency.length; row++) {
    if (gapped.length > 0 && gapped.some((values) => Number.isNaN(values[row]))) run = undefined;
    else if (run && frequency[row] === frequency[row - 1]) run[1]++;
    else {
      run = [row, row + 1];
      if (!groups.get(frequency[row])?.push(run)) groups.set(frequency[row], [run]);
    }
  }
  if (groups.size === 0 || FEWEST_SAMPLES * groups.size > frequency.length) throw tooFewAngles();
  return [...groups.values()].map((runs) => mapSamples(samples, (values) => gather(values, runs)));
}

const tooFewAngles = (): Error =>
  unsuitable(`A pattern needs levels at ${FEWEST_SAMPLES} or more angles for each frequency.`);

function complexOf(samples: Samples, component: Component): ComplexArray | undefined {
  const [re, im, power, phase] = ['re', 'im', 'magnitude', 'phase'].map((part) => samples[`${component} ${part}`]);
  if (re && im) return { re, im };
  return power && phase && fromPolar(power.map(Math.sqrt), phase);
}

function toPattern(table: Table, samples: Samples, gains: Set<string>, frequency?: number): Pattern {
  const powerIn = (component: Component): Float64Array | undefined => {
    const values = samples[`${component} magnitude`] ? undefined : complexOf(samples, component);
    return values ? powerOf(values) : samples[`${component} magnitude`];
  };
  const total = powerIn('total');
  for (const [first, second, basis] of PAIRS) {
    const [a, b] = [complexOf(samples, first), complexOf(samples, second)];
    if (!a || !b) continue;
    let calibration: Calibration = total && gains.has('total') ? { peakDbi: toDecibels(largest(total)) } : 'relative';
    if (gains.has(first) && !samples[`${first} re`]) calibration = { gainFactor: 1 };
    return fieldPattern(samples, basis, [a, b], calibration, frequency);
  }

  const main = powerIn('co') ? 'co' : 'level';
  const choices: Component[][] = [
    ['total'],
    [main, 'cross'],
    ...PAIRS.map(([a, b]) => [a, b]),
    ['level'],
    ['co'],
    ['rhcp'],
    ['lhcp'],
  ];
  const parts = choices.find((choice) => choice.every(powerIn));
  if (!parts) throw unclearColumns(table, 'The table has only part of the field.', 'theta, skip, level');
  const hands = { rhcp: powerIn('rhcp'), lhcp: powerIn('lhcp') };
  const isRight = largest(hands.rhcp ?? Float64Array.of(0)) > largest(hands.lhcp ?? Float64Array.of(0));
  const phased = ([isRight ? 'rhcp' : 'lhcp', 'co', 'level'] as const).map((component) => {
    const [re, im, phase] = ['re', 'im', 'phase'].map((part) => samples[`${component} ${part}`]);
    return phase ?? (im && re?.map((real, i) => Math.atan2(im[i], real)));
  });
  return {
    theta: samples.theta.map(signedAngle),
    phi: samples.phi,
    frequency,
    scale: gains.has(parts[0]) ? 'dbi' : 'relative',
    power: parts.flatMap((part) => powerIn(part) ?? []).reduce(sumOf),
    hands: (hands.rhcp ?? hands.lhcp) && hands,
    copolar: powerIn(powerIn('cross') ? main : 'co'),
    phase: phased.find(Boolean),
  };
}

/**
 * A slow turntable repeats an angle on neighbouring rows, and those are averaged. When most angles come again
 * elsewhere, or with quite another level, the table holds several patterns that no column tells apart.
 */
function refuseSeveralPatterns({ theta, phi, line }: Samples, power: Float64Array): void {
  const probes = [0.1, 0.3, 0.45, 0.55, 0.7, 0.9].map((share) => Math.floor(share * theta.length));
  const clashes = probes.flatMap((probe) => {
    for (let row = 0; row < theta.length; row++) {
      if (theta[row] !== theta[probe] || phi[row] !== phi[probe]) continue;
      const difference = Math.abs(toDecibels(power[row]) - toDecibels(power[probe]));
      if (difference > (Math.abs(row - probe) < 4 ? 1 : 0.01)) return [[probe, row].sort((a, b) => a - b)];
    }
    return [];
  });
  if (clashes.length < probes.length / 2) return;
  const [first, second] = clashes[0];
  throw ambiguous(
    'columns',
    `The angle ${theta[first]}° was on line ${line[first]} with another level, so the table holds several patterns. ` +
      'Name the column that tells them apart as phi or frequency in `columns`, or save one pattern alone.',
    line[second],
  );
}

function read(text: string, hints: FileHints): PatternFile {
  const table = readTable(text, hints);
  const columns = findPatternColumns(table, hints);
  const { samples, gains, areHertz } = toSamples(table, columns, hints);
  const groups = splitByFrequency(samples);
  // A title is free text, so it yields to the spec.
  const isStated = areHertz && (groups.length > 1 || columns.frequency !== undefined || !hints.frequencies);
  const patterns = groups.map((group) => {
    if (group.theta.length < FEWEST_SAMPLES) throw tooFewAngles();
    const pattern = toPattern(table, group, gains, (isStated && group.frequency[0]) || undefined);
    refuseSeveralPatterns(group, pattern.power);
    return pattern;
  });
  const blanks = samples.line.length - groups.reduce((count, { line }) => count + line.length, 0);
  return {
    patterns,
    notes: [...columns.notes, ...(blanks > 0 ? [`${blanks} sample(s) with a blank cell are left out.`] : [])],
  };
}

export const table: PatternFormat = { name: 'table', title: 'Table', recognises: () => true, read };

export const hfssReport: PatternFormat = {
  name: 'hfss-csv',
  title: 'HFSS report',
  recognises: (start) => /\w\((RealizedGain|Gain|Dir|rE)(Total|Theta|Phi|[LR]HCP|L3[XY])\)/.test(start),
  read,
};
