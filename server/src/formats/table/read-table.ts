/** Text to columns of numbers. What the columns mean is for the caller to say. */
import type { FileHints } from '../../model/spec';
import { Columns } from '../arrays';
import { ambiguous, cutShort, excerpt, malformed, type FormatError } from '../error';
import { Lines } from '../lines';
import { isBlank, isNumeric, isSpreadsheetError, parseCell, plainNumber, splitCells, type Decimal } from './cells';
import { findDecimal, notANumber, type NumberRow } from './decimal';
import { componentNamed, isKnownHeading, isUnit } from './headings';
import { COMMENT, findLayout, SETTING, type Layout } from './layout';

export interface Column {
  /** Empty where there is none. A unit written in the cells is added to it. */
  heading: string;
  /** NaN where a cell is blank or is not a number. */
  values: Float64Array;
  /** To throw if the column is used. */
  problem?: FormatError;
  /** Of a column of text: its different cells, and for each row which it has, from 1; 0 for a blank. */
  words?: { texts: string[]; codes: Uint8Array };
}

export interface Table {
  columns: Column[];
  /** The line of each row. */
  lines: Float64Array;
  /** Lines of text above and between the rows, each with the number of rows before it. */
  labels: { row: number; text: string }[];
  /** What was passed over and might have been data. */
  notes: string[];
}

const SAMPLE_LINES = 400;
const SAMPLE_LENGTH = 400_000;
const MOST_WORDS = 255;
const SUMMARY = /\b(max|min|mean|av|total|sum|peak|std|rms|count|mittel|media|moyenne|end|eof)/i;
const RULE = /^[\s,;|"=_:+-]*$/;

const hasOpenQuote = (text: string): boolean => text.split('"').length % 2 === 0;

/** The next line with something on it. A quoted cell may hold line breaks, as a wrapped heading does. */
export function nextRecord(lines: Lines): string | undefined {
  const line = lines.nextFilled(RULE);
  if (line === undefined || !line.includes('"') || !hasOpenQuote(line) || !/(^|[,;\t])"[^"]*$/.test(line)) return line;
  const following = lines.peek(() => [0, 1, 2].map(() => lines.next() ?? ''));
  const count = following.findIndex(hasOpenQuote) + 1;
  return [line, ...following.slice(0, count).map(() => lines.next())].join(' ');
}

function sampleOf(lines: Lines): string[] {
  const sample: string[] = [];
  for (let length = 0; sample.length < SAMPLE_LINES && length < SAMPLE_LENGTH;) {
    const line = nextRecord(lines);
    if (line === undefined) break;
    sample.push(line.slice(0, SAMPLE_LENGTH));
    length += line.length;
  }
  return sample;
}

/** The rows from here on that have a number in the `key` column. */
function* numberRows(lines: Lines, { delimiter, key }: Pick<Layout, 'delimiter' | 'key'>): Generator<NumberRow> {
  for (let line = nextRecord(lines); line !== undefined; line = nextRecord(lines)) {
    const cells = splitCells(line, delimiter);
    if (isNumeric(cells[key])) yield { cells, line: lines.number };
  }
}

/** Of the rows from here on, which are left unread. */
export const decimalOf = (lines: Lines, layout: Pick<Layout, 'delimiter' | 'key'>, text: string): Decimal =>
  lines.peek(() => findDecimal(numberRows(lines, layout), layout.delimiter, text));

/** Gathers rows, and what is wrong with each column. */
class Rows {
  readonly numbers: Columns;
  readonly units: (string | undefined)[] = [];
  readonly problems: (FormatError | undefined)[] = [];
  readonly words: Column['words'][] = [];
  private readonly row: Float64Array;

  constructor(
    private readonly layout: Layout,
    private readonly decimal: Decimal,
    private readonly lines: Lines,
  ) {
    this.row = new Float64Array(layout.width + 1);
    this.numbers = new Columns(layout.width + 1, Math.min(lines.count, Math.ceil(2e7 / layout.width)));
  }

  private unusualValue(cell: string | undefined, column: number): number {
    const { number: line, endsAbruptly } = this.lines;
    if (cell === undefined || isBlank(cell)) {
      if (endsAbruptly && cell === undefined) this.problems[column] ??= cutShort('its last row is incomplete', line);
      return NaN;
    }
    const quantity = parseCell(cell, this.decimal);
    if (!quantity) {
      this.problems[column] ??= notANumber(cell, this.decimal, line);
      this.keepWord(cell.trim(), column);
    } else if (quantity.unit && (this.units[column] ??= quantity.unit) !== quantity.unit) {
      const message = `${excerpt(cell)} has another unit than the cells above it. Use one unit in a column.`;
      this.problems[column] ??= malformed(message, line);
    }
    return quantity?.value ?? NaN;
  }

  private keepWord(text: string, column: number): void {
    const { texts, codes } = (this.words[column] ??= { texts: [], codes: new Uint8Array(this.lines.count) });
    if (!texts.includes(text) && texts.length < MOST_WORDS) texts.push(text);
    codes[this.numbers.length] = texts.indexOf(text) + 1;
  }

  /** Takes the plain rows that come next, and says whether there were any. */
  scan(): boolean {
    const { width, delimiter } = this.layout;
    const separator = typeof delimiter === 'string' ? delimiter.charCodeAt(0) : undefined;
    const syntax = { separator, decimalMark: (this.decimal === 'comma' ? ',' : '.').charCodeAt(0) };
    const before = this.numbers.length;
    while (separator !== syntax.decimalMark && this.lines.scan(this.row, width, syntax)) this.keepRow();
    return this.numbers.length > before;
  }

  private keepRow(): void {
    this.row[this.layout.width] = this.lines.number;
    this.numbers.push(this.row);
  }

  add(cells: string[]): void {
    const { width, delimiter } = this.layout;
    const hasExtra = cells.length > width && cells.slice(width).some((cell) => isNumeric(cell));
    if (hasExtra || (cells.length < width && typeof delimiter !== 'string' && !this.lines.endsAbruptly)) {
      const cure = delimiter === ',' ? 'If it has decimal commas, save the table with semicolons' : 'Correct the row';
      throw malformed(
        `This row has ${cells.length} cells, and the table has ${width} columns. ${cure}.`,
        this.lines.number,
      );
    }
    for (let column = 0; column < width; column++) {
      const value = plainNumber(cells[column] ?? '', this.decimal);
      this.row[column] = Number.isNaN(value) ? this.unusualValue(cells[column], column) : value;
    }
    this.keepRow();
  }
}

/** A frequency on a line of its own, as in `8.25 GHz`, heads the rows below it. */
const isLoneSetting = (cells: string[]): boolean => /^\s*[\d.,]+\s*[kmg]hz\s*$/i.test(cells.join(' '));

/** A second header would change the meaning of the rows below it. */
function refuseOtherHeader(cells: string[], headings: string[] = [], line: number): void {
  const names = cells.map((cell) => cell.trim());
  const letters = (row: string[]): string => row.join('').replace(/\s/g, '');
  if (names.filter(isKnownHeading).length < 2 || letters(headings).startsWith(letters(names))) return;
  if (names.some(isNumeric) || names.filter(Boolean).length !== headings.filter(Boolean).length) return;
  throw malformed('A second table, with other headings, starts here. Save each table in a file of its own.', line);
}

/** A column of units belongs to the numbers on its left. */
function attachUnits(columns: Column[]): void {
  columns.slice(1).forEach((column, index) => {
    const { heading, words } = column;
    const isNamed = heading ? /unit|einheit|unidad/i.test(heading) : words?.texts[0] !== 'V';
    if (!words || !isNamed || hasNumbers(column) || (!heading && !words.texts.every(isUnit))) return;
    const owner = columns[index];
    owner.heading += ` [${words.texts[0]}]`;
    column.words = undefined;
    if (words.texts.length === 1) return;
    owner.problem ??= malformed(
      `One column has the units ${words.texts.map(excerpt).join(' and ')}. Use one in a column.`,
    );
  });
}

function notePassedOver(passed: { text: string; line: number }[]): string[] {
  if (passed.length === 0) return [];
  const others = passed.length > 1 ? `, like ${passed.length - 1} more` : '';
  return [`Line ${passed[0].line}, ${excerpt(passed[0].text)}, is not understood and is passed over${others}.`];
}

export function readTable(text: string, hints: FileHints): Table {
  const lines = new Lines(text);
  const layout = findLayout(lines.peek(() => sampleOf(lines)));
  const { delimiter, key, headings } = layout;
  for (let skipped = 0; skipped < layout.start; skipped++) nextRecord(lines);
  const decimal = hints.decimal ?? decimalOf(lines, layout, text);

  const rows = new Rows(layout, decimal, lines);
  const labels = layout.title.map((title) => ({ row: 0, text: title }));
  /** Numbers without an angle are a total or a mean at the foot of a table, and a mistake anywhere else. */
  let stray: FormatError | undefined;
  const passed: { text: string; line: number }[] = [];
  for (;;) {
    if (rows.scan() && stray) throw stray;
    const line = nextRecord(lines);
    if (line === undefined) break;
    const cells = splitCells(line, delimiter);
    const first = cells[key] ?? '';
    const isPlain = !Number.isNaN(plainNumber(first, decimal));
    const isRow = (): boolean =>
      isNumeric(first) || /^\s*-?\d[\w.,]*\s*$/.test(first) || cells.some(isSpreadsheetError);
    if (isPlain || (!COMMENT.test(line) && isRow() && !isLoneSetting(cells))) {
      if (stray) throw stray;
      if (lines.endsAbruptly) lines.refuseCutNumber();
      rows.add(cells);
    } else if (line !== labels.at(-1)?.text) {
      refuseOtherHeader(cells, headings, lines.number);
      labels.push({ row: rows.numbers.length, text: line });
      const isLabel = COMMENT.test(line) || SETTING.test(line) || cells.some(isKnownHeading) || !!componentNamed(line);
      if (!isLabel && !SUMMARY.test(line) && !layout.title.includes(line))
        passed.push({ text: line, line: lines.number });
      if (!isLabel && cells.some((cell) => isNumeric(cell))) stray ??= notANumber(first, decimal, lines.number);
    }
  }

  const values = rows.numbers.values();
  const columns = values.slice(0, -1).map((numbers, index): Column => {
    const unit = rows.units[index];
    const heading = (headings?.[index] ?? '') + (unit ? ` [${unit}]` : '');
    return { heading, values: numbers, problem: rows.problems[index], words: rows.words[index] };
  });
  attachUnits(columns);
  const isUsed = (column: Column): boolean =>
    column.heading !== '' || column.problem !== undefined || hasNumbers(column);
  return { columns: columns.filter(isUsed), lines: values[layout.width], labels, notes: notePassedOver(passed) };
}

/** Numbers with the other decimal mark count, so that their column is refused and not passed over as text. */
export const hasNumbers = ({ values, problem }: Column): boolean =>
  problem?.field === 'decimal' || values.some((value) => !Number.isNaN(value));

export function valuesOf(column: Column): Float64Array {
  if (column.problem) throw column.problem;
  return column.values;
}

/** The error for a table whose headings do not settle which column is which. */
export function unclearColumns(table: Table, cause: string, example: string): FormatError {
  const headings = table.columns.map(({ heading }) => heading).filter(Boolean);
  const shown = headings.slice(0, 8).map(excerpt).join(', ') + (headings.length > 8 ? ', …' : '');
  const found = `It has ${table.columns.length} columns${shown ? `: ${shown}` : ', and no header that fits them'}.`;
  const commas = shown ? '' : ' If commas mark both decimals and columns, save it with semicolons.';
  return ambiguous(
    'columns',
    `${cause} ${found} Name each in order, as in \`columns: [${example}]\`.${commas}`,
    table.lines[0],
  );
}

export function refuseOtherCount(table: Table, { columns }: FileHints, example: string): void {
  if (!columns || columns.length === table.columns.length) return;
  throw unclearColumns(table, `\`columns\` names ${columns.length} columns, which does not fit the table.`, example);
}
