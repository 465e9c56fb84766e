/** Patterns in tables: HFSS reports, chamber files and spreadsheets. */
import type { FileHints } from '../../model/spec';
import { toDecibels } from '../../model/units';
import type { ComplexArray } from '../../numeric/complex';
import { gather, largest, sumOf } from '../arrays';
import { unsuitable } from '../error';
import {
  fieldPattern,
  findProbeBasis,
  fromPolar,
  powerOf,
  type Basis,
  type Calibration,
  type Components,
} from '../field';
import { signedAngle, type Pattern, type PatternFile, type PatternFormat } from '../pattern';
import { orientAxes } from '../table/axes';
import type { Component } from '../table/headings';
import { readMatrix } from '../table/matrix';
import { findPatternColumns } from '../table/pattern-columns';
import { separateProbes } from '../table/probes';
import { readTable, unclearColumns, type Table } from '../table/read-table';
import { refuseSeveralPatterns } from '../table/repeats';
import { mapSamples, toSamples, type Samples } from '../table/samples';

/** Ranges differ in what they call vertical, and in where a probe's angle starts. */
const PAIRS: [Component, Component, Basis | 'probes'][] = [
  ['etheta', 'ephi', 'spherical'],
  ['ex', 'ey', 'ludwig3'],
  ['rhcp', 'lhcp', 'circular'],
  ['vertical', 'horizontal', 'probes'],
  ['probe0', 'probe90', 'probes'],
];
const FEWEST_SAMPLES = 3;
const PROBES_ASSUMED =
  'The vertical probe, or the one at 0°, is taken to measure Eθ; the reverse would give the other hand. `columns` can name them.';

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

function ofProbes(samples: Samples, [a, b]: Components, isUpright: boolean, notes: Set<string>): [Basis, Components] {
  const found = findProbeBasis([a, b], samples);
  if (!found) notes.add(PROBES_ASSUMED);
  // Ludwig's x is horizontal.
  if (found === 'ludwig3') return ['ludwig3', isUpright ? [b, a] : [a, b]];
  return ['spherical', found === 'reversed' ? [b, a] : [a, b]];
}

function toPattern(
  table: Table,
  samples: Samples,
  gains: Set<string>,
  notes: Set<string>,
  frequency?: number,
): Pattern {
  const powerIn = (component: Component): Float64Array | undefined => {
    const values = samples[`${component} magnitude`] ? undefined : complexOf(samples, component);
    return values ? powerOf(values) : samples[`${component} magnitude`];
  };
  const whole = powerIn('total') ? 'total' : 'level';
  const total = powerIn(whole);
  for (const [first, second, basis] of PAIRS) {
    const [a, b] = [complexOf(samples, first), complexOf(samples, second)];
    if (!a || !b) continue;
    let calibration: Calibration = total && gains.has(whole) ? { peakDbi: toDecibels(largest(total)) } : 'relative';
    if (gains.has(first) && !samples[`${first} re`]) calibration = { gainFactor: 1 };
    const [known, components]: [Basis, Components] =
      basis === 'probes' ? ofProbes(samples, [a, b], first === 'vertical', notes) : [basis, [a, b]];
    return fieldPattern(samples, known, components, calibration, frequency);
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
    ['vertical'],
    ['horizontal'],
  ];
  const parts = choices.find((choice) => choice.every(powerIn));
  if (!parts) throw unclearColumns(table, 'The table has only part of the field.', 'theta, skip, level');
  const hands = { rhcp: powerIn('rhcp'), lhcp: powerIn('lhcp') };
  const isRight = largest(hands.rhcp ?? Float64Array.of(0)) > largest(hands.lhcp ?? Float64Array.of(0));
  const phased = ([isRight ? 'rhcp' : 'lhcp', 'co', 'level', parts[0]] as const).map((component) => {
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

/** `smallAngles` is the unit of angles that have none and stay within 2π. */
function readPatternTable(text: string, hints: FileHints, smallAngles?: 'rad'): PatternFile {
  const table = (hints.columns ? undefined : readMatrix(text, hints)) ?? readTable(text, hints);
  const columns = findPatternColumns(table, hints);
  const sampled = separateProbes(table, columns, toSamples(table, columns, hints, smallAngles));
  const { samples, gains, areHertz, notes: assumed } = orientAxes(table, sampled, hints);
  const notes = new Set([...assumed, ...columns.notes, ...table.notes]);
  const groups = splitByFrequency(samples);
  // A title is free text, so it yields to the spec.
  const isStated = areHertz && (groups.length > 1 || columns.frequency !== undefined || !hints.frequencies);
  const patterns = groups.map((group) => {
    if (group.theta.length < FEWEST_SAMPLES) throw tooFewAngles();
    const pattern = toPattern(table, group, gains, notes, (isStated && group.frequency[0]) || undefined);
    refuseSeveralPatterns(group, pattern.power);
    return pattern;
  });
  const blanks = samples.line.length - groups.reduce((count, { line }) => count + line.length, 0);
  if (blanks > 0) notes.add(`${blanks} sample(s) with a blank cell are left out.`);
  if (!areHertz) notes.add('The column of frequencies has no unit, so it only tells the patterns apart.');
  return { patterns, notes: [...notes] };
}

export const table: PatternFormat = { name: 'table', title: 'Table', recognises: () => true, read: readPatternTable };

export const hfssReport: PatternFormat = {
  name: 'hfss-csv',
  title: 'HFSS report',
  recognises: (start) => /\w\((RealizedGain|Gain|Dir|rE)(Total|Theta|Phi|[LR]HCP|L3[XY])\)/.test(start),
  read: readPatternTable,
};

/** MVG's SatEnv writes the number of axes, then a table whose angles are radians and whose frequencies are hertz. */
export const mvgText: PatternFormat = {
  name: 'mvg-text',
  title: 'MVG SatEnv text export',
  recognises: (start) =>
    /^\s*"?[1-4]\b\W*[\r\n]/.test(start) &&
    /\b(Phi|Theta|Azimuth|Elevation)\b.*(\. ?(Real part|Amp|Phase)| \. (dB|lin))/i.test(start),
  read: (text, hints) => readPatternTable(text, hints, 'rad'),
};
