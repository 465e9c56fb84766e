/** TICRA cuts: a title, `V_INI V_INC V_NUM C ICOMP ICUT NCOMP`, then V_NUM rows of NCOMP complex numbers. */
import { toRadians } from '../../model/units';
import { concatenate } from '../arrays';
import { cutShort, malformed, unsuitable } from '../error';
import { fieldPattern, toComponents, type Basis } from '../field';
import { frequenciesIn } from '../frequency';
import { Lines, numbersIn } from '../lines';
import type { Pattern, PatternFormat } from '../pattern';
import { basisOf, isNearField, nearFieldError } from './ticra';

const POLAR = 1;
const CONICAL = 2;

interface Cut {
  frequency?: number;
  basis: Basis;
  isConical: boolean;
  /** φ of a polar cut, θ of a conical one. */
  constant: number;
  swept: Float64Array;
  columns: Float64Array[];
}

/** Some writers leave off NCOMP, or ICUT too. */
function isParameterLine(line = ''): boolean {
  const numbers = numbersIn(line);
  if (numbers.length < 5 || numbers.length > 7 || !numbers.every(Number.isFinite)) return false;
  const [, , count, , components, kind = POLAR, width = 2] = numbers;
  const isPlausible = numbers.length === 7 || (count > 1 && components >= 1 && components <= 9);
  return isPlausible && [count, components].every(Number.isInteger) && [1, 2].includes(kind) && [2, 3].includes(width);
}

/** A title may be blank or look like anything, so it is known only as the line before the parameters. */
function readTitle(lines: Lines): string {
  const isUntitled = lines.peek(() => isParameterLine(lines.nextFilled()) && !isParameterLine(lines.nextFilled()));
  return isUntitled ? '' : (lines.nextFilled() ?? '');
}

/** GRASP writes a conical cut on the axis with the θ̂ and φ̂ of φ = 0 throughout. */
function turnAxialCut({ swept, columns }: Cut): void {
  if (!columns.slice(0, 4).every((column) => column.every((value) => value === column[0]))) return;
  swept.forEach((degrees, row) => {
    const [cos, sin] = [Math.cos(toRadians(degrees)), Math.sin(toRadians(degrees))];
    for (const part of [0, 1]) {
      const [x, y] = [columns[part][row], columns[part + 2][row]];
      columns[part][row] = x * cos + y * sin;
      columns[part + 2][row] = y * cos - x * sin;
    }
  });
}

function readCut(lines: Lines): Cut {
  const title = readTitle(lines);
  const line = lines.nextFilled();
  if (!isParameterLine(line))
    throw lines.unexpected(line, 'the parameters of a cut (V_INI V_INC V_NUM C ICOMP ICUT NCOMP)');
  const parameters = lines.parse(line, numbersIn(line ?? '').length);
  const rowLength = numbersIn(lines.peek(() => lines.nextFilled()) ?? '').length;
  const [first, step, count, constant, components, kind = POLAR, width = rowLength === 6 ? 3 : 2] = parameters;
  if (/\b(planar|cylindrical|surface) (cut|grid)|near[ _-]?field (data|cut)/i.test(title)) throw nearFieldError('cut');
  const basis = basisOf(components, lines.number);
  const columns = lines.rows(lines.toCount(count), 2 * width);
  // Rounded, so that a cut through the axis has a sample at exactly 0°.
  const swept = columns[0].map((_, index) => Math.round((first + index * step) * 1e7) / 1e7);
  const frequency = frequenciesIn(/freq[a-z.]*\s*[=:]?\s*(\d.{0,24})/i.exec(title)?.[1] ?? '').at(0);
  const cut = { frequency, basis, isConical: kind === CONICAL, constant, swept, columns };
  if (cut.isConical && constant === 0 && basis === 'spherical') turnAxialCut(cut);
  return cut;
}

function toPattern(cuts: Cut[], isTitleTrusted: boolean): Pattern {
  const angles = (isTheta: boolean): Float64Array =>
    concatenate(cuts.map((cut) => (cut.isConical === isTheta ? cut.swept.map(() => cut.constant) : cut.swept)));
  const columns = [0, 1, 2, 3].map((column) => concatenate(cuts.map((cut) => cut.columns[column])));
  const directions = { theta: angles(true), phi: angles(false) };
  const frequency = isTitleTrusted ? cuts[0].frequency : undefined;
  return fieldPattern(directions, cuts[0].basis, toComponents(columns), { gainFactor: 1 }, frequency);
}

/** Nothing marks a further frequency but that the cuts start again. */
function readSets(lines: Lines): Cut[][] {
  const sets: Cut[][] = [];
  while (lines.peek(() => lines.nextFilled()) !== undefined) {
    const start = lines.number + 2;
    const cut = readCut(lines);
    const set = sets.at(-1);
    if (!set || (set[0].constant === cut.constant && set[0].isConical === cut.isConical)) sets.push([cut]);
    else if (set[0].basis === cut.basis) set.push(cut);
    else throw malformed('This cut has other components (ICOMP) than those before it. Export them alike.', start);
  }
  return sets;
}

export const cut: PatternFormat = {
  name: 'ticra-cut',
  title: 'TICRA cuts',
  recognises(start) {
    const lines = new Lines(start);
    readTitle(lines);
    const line = lines.nextFilled();
    const [parameters, row] = [line, lines.nextFilled()].map((text) => numbersIn(text ?? '').length);
    // The next line tells cuts from a table that has as many columns.
    return isParameterLine(line) && row !== parameters && (parameters === 7 || row === 4 || row === 6);
  },
  read(text, hints) {
    const lines = new Lines(text);
    const sets = readSets(lines);
    const [first, last] = [sets[0].length, sets[sets.length - 1].length];
    if (last < first) throw cutShort(`its first set has ${first} cuts, and its last has ${last}`, lines.count);
    if (sets.some((set) => set.some(({ swept, isConical }) => !isConical && Math.abs(swept[0]) > 360))) {
      throw unsuitable('The cuts do not run over angles. Export a spherical cut, not a planar or surface cut.');
    }
    if (sets.some((set) => isNearField(set.map(({ columns }) => columns)))) throw nearFieldError('cut');
    // A title is free text, so it yields to a spec that gives a frequency for every set.
    const isTitleTrusted = hints.frequencies?.length !== sets.length;
    return { patterns: sets.map((set) => toPattern(set, isTitleTrusted)) };
  },
};
