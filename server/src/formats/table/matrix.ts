/** A matrix of levels, with one angle down its side and another along its top, as a table of three columns. */
import type { FileHints } from '../../model/spec';
import { Columns } from '../arrays';
import { cutShort, malformed } from '../error';
import { Lines } from '../lines';
import { DELIMITERS, isBlank, isNumeric, parseCell, splitCells, type Delimiter } from './cells';
import { notANumber } from './decimal';
import { componentNamed, meaningOf, parseHeading, plain } from './headings';
import { decimalOf, nextRecord, type Table } from './read-table';

interface Top {
  /** The column of the angles down the side. */
  side: number;
  corner: string;
  cells: string[];
}

const SEARCHED_LINES = 60;
const FEWEST_COLUMNS = 2;

const filled = (cells: string[]): string[] => cells.slice(0, cells.findLastIndex((cell) => cell.trim() !== '') + 1);
const meaningIn = (text: string): ReturnType<typeof meaningOf> => meaningOf(parseHeading(text));
const namesAxis = (text: string): boolean =>
  typeof meaningIn(text) === 'object' && 'axis' in (meaningIn(text) as object);
const namesLevel = (text: string): boolean => typeof meaningIn(text) === 'object' && !namesAxis(text);

/** The two names in a corner such as `theta\phi`: that of the side, then that of the top. */
function cornerNames(corner: string): string[] | undefined {
  const names = corner.split(/\s*(?:\\|\/|\bvs\.?\s)\s*/);
  return names.length === 2 && names.every((name) => namesAxis(name) && parseHeading(name).name !== '')
    ? names
    : undefined;
}

/** A corner, then numbers that only rise or only fall. */
function asTop(line: string, delimiter: Delimiter): Top | undefined {
  const cells = filled(splitCells(line, delimiter));
  const side = cells.findLastIndex((cell) => !isNumeric(cell));
  const values = cells
    .slice(side + 1)
    .map((cell) => (parseCell(cell, 'point') ?? parseCell(cell, 'comma'))?.value ?? NaN);
  if (side < 0 || values.length < FEWEST_COLUMNS) return undefined;
  const direction = Math.sign(values[1] - values[0]);
  if (!values.every((value, i) => i === 0 || direction * (value - values[i - 1]) > 0)) return undefined;
  const corner = cells[side].trim();
  // Under a corner that does not name them, only numbers like these are surely angles.
  const areAngles =
    [0, -90, -180].includes(values[0]) &&
    values[values.length - 1] >= 45 &&
    values[values.length - 1] <= 360 &&
    values.every((value) => (4 * value) % 1 === 0);
  const isTop = cornerNames(corner) ?? (areAngles && (corner === '' || meaningIn(corner) !== undefined));
  return isTop ? { side, corner, cells } : undefined;
}

const isRowUnder = ({ side, cells: top }: Top, cells: string[]): boolean =>
  isNumeric(cells[side]) && filled(cells).length > side + 1 && filled(cells).length <= top.length;

/** The headings of the side, the top and the levels. ETS-Lindgren's EMQuest has a second line for two of them. */
function headingsOf({ side, corner }: Top, below: string[], title: string[]): string[] {
  const titled = title
    .map((line) => line.replace(/[,;\t"]+/g, ' '))
    .findLast((line) => namesLevel(line) && parseHeading(line).unit);
  const level = titled ? `${/gain|direc/i.test(titled) ? 'Gain' : 'Level'} [${parseHeading(titled).unit}]` : 'Level';
  if (namesAxis(below[side] ?? '') && namesLevel(below[side + 1] ?? '')) return [below[side], corner, below[side + 1]];
  const names = cornerNames(corner);
  if (names) return [...names, level];
  return ['Axis of the rows', 'Axis of the columns', namesLevel(corner) ? corner : level].map((name, index) =>
    index < 2 && /rad/.test(parseHeading(corner).unit ?? '') ? `${name} [rad]` : name,
  );
}

function findTop(first: string[]): { top: Top; delimiter: Delimiter; headings: string[] } | undefined {
  for (const [index, line] of first.entries()) {
    for (const delimiter of DELIMITERS) {
      const top = asTop(line, delimiter);
      if (!top) continue;
      const [below = [], next = []] = first.slice(index + 1, index + 3).map((text) => splitCells(text, delimiter));
      const isFull = (cells: string[]): boolean => isRowUnder(top, cells) && filled(cells).length === top.cells.length;
      if (isFull(next)) return { top, delimiter, headings: headingsOf(top, below, first.slice(0, index)) };
    }
    // The rows have begun.
    if (
      index > 0 &&
      [line, first[index - 1]].every((text) => /^[^\p{L}]*\d[^\p{L}]*$/u.test(text.replace(/\de/gi, '0')))
    )
      break;
  }
  return undefined;
}

/** What stands left of the side: a polarisation, or a frequency whose unit an earlier line gave. */
function marginLabels(cells: string[], hertzUnit: string | undefined, valueOf: (cell: string) => number): string[] {
  return cells.flatMap((cell) => {
    if (isNumeric(cell)) return hertzUnit ? `${valueOf(cell)} ${hertzUnit}` : [];
    return componentNamed(cell) ? `Polarization: ${cell}` : [];
  });
}

/** Absent if the text is no matrix. Further matrices may follow, under lines that say what they are of. */
export function readMatrix(text: string, hints: FileHints): Table | undefined {
  const lines = new Lines(text);
  const found = findTop(
    lines.peek(() => Array.from({ length: SEARCHED_LINES }, () => nextRecord(lines)?.slice(0, 100_000) ?? '')),
  );
  if (!found) return undefined;
  const { delimiter, headings } = found;
  const decimal = hints.decimal ?? decimalOf(lines, { delimiter, key: found.top.side }, text);
  const valueOf = (cell = ''): number => {
    const value = isBlank(cell) ? NaN : parseCell(cell, decimal)?.value;
    if (value === undefined) throw notANumber(cell, decimal, lines.number);
    return value;
  };

  const rows = new Columns(4);
  const labels: Table['labels'] = [];
  let top: (Top & { angles: number[] }) | undefined;
  let hertzUnit: string | undefined;
  for (let line = nextRecord(lines); line !== undefined; line = nextRecord(lines)) {
    const cells = splitCells(line, delimiter);
    const { side } = found.top;
    const isRow = top && (isNumeric(cells[side]) || cells.slice(side + 1).filter((cell) => isNumeric(cell)).length > 1);
    const next = isNumeric(cells[side]) && top ? undefined : asTop(line, delimiter);
    const texts = side > 0 ? marginLabels(cells.slice(0, side), hertzUnit, valueOf) : isRow || next ? [] : [line];
    if (next && hertzUnit && side > 0 && texts.length === 0) throw notANumber(cells[side - 1], decimal, lines.number);
    labels.push(...texts.map((label) => ({ row: rows.length, text: label })));
    hertzUnit = /freq\D*?\b([kmg]?hz)/.exec(plain(line))?.[1] ?? hertzUnit;
    if (next) top = { ...next, angles: next.cells.slice(next.side + 1).map(valueOf) };
    else if (top && isRow) {
      if (cells.length < top.cells.length && lines.endsAbruptly)
        throw cutShort('its last row is incomplete', lines.number);
      if (filled(cells).length > top.cells.length || cells.length < top.cells.length) {
        throw malformed(
          `This row has ${cells.length} cells, and the matrix has ${top.cells.length} columns. Correct the row.`,
          lines.number,
        );
      }
      const angle = valueOf(cells[side]);
      top.angles.forEach((across, column) =>
        rows.push([angle, across, valueOf(cells[side + 1 + column]), lines.number]),
      );
    }
  }
  const values = rows.values();
  return {
    columns: headings.map((heading, index) => ({ heading, values: values[index] })),
    lines: values[3],
    labels,
    notes: [],
  };
}
