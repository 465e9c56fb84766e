/** Finds, from the first lines of a table, its delimiter, its first row and its header. */
import { excerpt, FormatError } from '../error';
import { DELIMITERS, isNumeric, isSpreadsheetError, splitCells, type Delimiter } from './cells';
import { isKnownHeading, isUnit } from './headings';

export interface Layout {
  delimiter: Delimiter;
  /** The first column that holds a number: a line without one there is not a row. */
  key: number;
  width: number;
  /** How many of the lines come before the first row. */
  start: number;
  /** One for each column, if there is a header. */
  headings?: string[];
  /** The lines above the rows that are not the header. */
  title: string[];
}

/** A line that sets something for the rows below it, though it may hold a number. */
export const SETTING = /phi|φ|theta|θ|freq|\bpol|probe|hz\b/i;
export const COMMENT = /^\s*"?(#(?!n\/|[¡¿]?[a-z][a-z/0]+[!?])|\/\/|%|!|\*)+/i;
const HEADER_SEARCH_LINES = 6;

const isFilled = (cell: string): boolean => cell.trim() !== '';
const filledWidth = (cells: string[]): number => cells.findLastIndex(isFilled) + 1;

interface Candidate {
  delimiter: Delimiter;
  key: number;
  rows: { index: number; cells: string[] }[];
  score: number;
}

/** The largest set of lines that a delimiter splits alike, scored by how many of their cells are numbers. */
function rowsUnder(delimiter: Delimiter, lines: string[]): Candidate | undefined {
  const shapes = new Map<string, Candidate>();
  lines.forEach((line, index) => {
    const cells = COMMENT.test(line) ? [] : splitCells(line, delimiter);
    const numeric = cells.flatMap((cell, column) => (isNumeric(cell) ? column : []));
    if (numeric.length < 2) return;
    const shape = shapes.get(numeric.join()) ?? { delimiter, key: numeric[0], rows: [], score: 0 };
    shape.rows.push({ index, cells });
    shape.score += numeric.length / cells.filter(isFilled).length;
    shapes.set(numeric.join(), shape);
  });
  return [...shapes.values()].sort((a, b) => b.score - a.score).at(0);
}

function findRows(lines: string[]): Candidate {
  const candidates = DELIMITERS.flatMap((delimiter) => rowsUnder(delimiter, lines) ?? []);
  const most = Math.max(...candidates.map(({ rows }) => rows.length));
  // Where tabs or semicolons divide the rows, commas and blanks are inside the cells.
  const separated = candidates.find(
    ({ delimiter, rows }) => /^[\t;|]$/.test(String(delimiter)) && rows.length > most / 2,
  );
  const best = separated ?? candidates.sort((a, b) => b.score - a.score).at(0);
  if (best) return best;
  throw new FormatError(
    'file-unknown-format',
    `The file starts with ${excerpt(lines[0] ?? '')}, and is neither a known format nor a table with two columns of ` +
      'numbers. Export it again, or save it as CSV.',
  );
}

/** Blanks divide aligned columns, but may also stand inside a heading, as in `Theta (deg)`. */
function alignedHeadings(line: string): string[][] {
  const words = splitCells(line, /\s+/);
  const joined: string[] = [];
  for (const word of words) {
    const continues = /^([[(/]|in$)|^[^[(]*[\])]$/.test(word) || isUnit(word);
    if (continues && joined.length > 0) joined[joined.length - 1] += ` ${word}`;
    else joined.push(word);
  }
  return [line.trim().split(/\s{2,}|\t/), joined, words];
}

/** A line's cells, one for each column, if it has as many as a row does. */
function asHeadings(line: string, { delimiter, rows }: Candidate, width: number): string[] | undefined {
  const text = line.replace(COMMENT, (mark) => (mark.includes('"') ? '"' : ''));
  const cells = splitCells(text, delimiter);
  if (typeof delimiter === 'string' && filledWidth(cells) >= width && cells.filter(isFilled).length >= 2) {
    return cells.slice(0, filledWidth(cells)).map((cell) => cell.trim());
  }
  const used = Array.from({ length: width }, (_, column) => rows.some((row) => isFilled(row.cells[column] ?? '')));
  const fitting = [...(typeof delimiter === 'string' ? [cells] : []), ...alignedHeadings(text), splitCells(text, ',')]
    .map((candidate) => candidate.filter(isFilled))
    .find((candidate) => candidate.length === used.filter(Boolean).length);
  return fitting && used.map((isUsed) => (isUsed ? (fitting.shift() ?? '').trim() : ''));
}

/** The line just above the rows that reads most like a header, with a line of units if one follows it. */
function findHeader(above: string[], found: Candidate, width: number): Pick<Layout, 'headings' | 'title'> {
  const candidates = above.map((line, index) =>
    index >= above.length - HEADER_SEARCH_LINES && /[\p{L}\d]/u.test(line) ? asHeadings(line, found, width) : undefined,
  );
  const isUnits = (cells?: string[]): boolean => cells?.filter(isFilled).every(isUnit) ?? false;
  const scores = candidates.map((cells) => (!cells ? -1 : isUnits(cells) ? 0.5 : cells.filter(isKnownHeading).length));
  const best = scores.lastIndexOf(Math.max(0, ...scores));
  const units = isUnits(candidates[best + 1]) ? candidates[best + 1] : undefined;
  const headings = candidates[best]?.map((name, column) =>
    units?.[column] ? `${name} [${units[column].replace(/[[\]()]/g, '')}]` : name,
  );
  return { headings, title: above.filter((_, index) => index !== best) };
}

/** `lines` are the first of the file that are not blank. */
export function findLayout(lines: string[]): Layout {
  const found = findRows(lines);
  const { delimiter, key, rows } = found;
  const width = Math.max(...rows.map(({ cells }) => filledWidth(cells)));

  // A line of counts or settings above the header may look like a row.
  const isHeader = (line: string): boolean => {
    const cells = asHeadings(line, found, width) ?? [];
    // A row may have its units in cells of their own.
    return cells.filter((cell) => isKnownHeading(cell) && !(isUnit(cell) && isNumeric(cells[key]))).length >= 2;
  };
  const header = lines.slice(0, rows[Math.min(2, rows.length - 1)].index).findIndex(isHeader);
  let start = (rows.find(({ index }) => index > header) ?? rows[0]).index;
  // The first rows may have a gap or a slip of the hand, and must not pass for a title.
  const isRow = (cells: string[]): boolean =>
    cells.some(isSpreadsheetError) ||
    (filledWidth(cells) >= 2
      ? isNumeric(cells[key]) || isSlip(cells[key])
      : cells.length >= 2 && isNumeric(cells[key]));
  const isSlip = (cell = ''): boolean => /^\s*-?\d[\w.,]{0,7}\s*$/.test(cell);
  while (start > 0 && isRow(splitCells(lines[start - 1], delimiter)) && !isHeader(lines[start - 1])) start--;
  // Nor must anything with a number in it between the header and the rows.
  const isDamagedRow = (line: string): boolean =>
    !COMMENT.test(line) &&
    !SETTING.test(line) &&
    splitCells(line, delimiter).some(
      (cell, column) => column !== key && isNumeric(cell) && isNumeric(rows[0].cells[column]),
    );
  const damaged = lines.slice(0, start).findIndex((line, index) => index > header && isDamagedRow(line));
  if (header >= 0 && damaged >= 0 && !lines.slice(damaged, start).some(isHeader)) start = damaged;

  const { headings, title } = findHeader(lines.slice(0, start), found, width);
  return { delimiter, key, start, width: Math.max(width, headings?.length ?? 0), headings, title };
}
