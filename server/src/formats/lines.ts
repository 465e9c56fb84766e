import { Columns } from './arrays';
import { cutShort, excerpt, malformed, type FormatError } from './error';
import { ALIGNED, scanRow, type RowSyntax } from './scan';

/** Numbers as Fortran and other locales write them: 1D-3, 1.5-100, touching columns, decimal commas. */
function unusualNumbers(line: string): number[] {
  const pointed = !line.includes('.') && /\S\s+\S/.test(line) ? line.replace(/(\d),(?=\d)/g, '$1.') : line;
  return pointed
    .replace(/−/g, '-')
    .replace(/(\d)(?=-\d*\.)/g, '$1 ')
    .replace(/([\d.])[dD]?(?=[-+]\d)/g, '$1e')
    .split(/[\s,;]+/)
    .filter((token) => token !== '')
    .map(Number);
}

/** The values on a line that a simulator wrote; NaN for a word. */
export function numbersIn(line: string): number[] {
  const numbers = line.trim().split(/\s+/).map(Number);
  return numbers.every(Number.isFinite) ? numbers : unusualNumbers(line);
}

export const isNumbers = (line: string, count: number): boolean => {
  const numbers = numbersIn(line);
  return numbers.length === count && numbers.every(Number.isFinite);
};

/** Walks through a text line by line, without splitting it: a file may have millions. */
export class Lines {
  /** Of the line last read, from 1. */
  number = 0;
  readonly count: number = 0;
  private position = 0;
  private readonly text: string;
  private readonly lineEnd: string;

  constructor(text: string) {
    this.text = text;
    this.lineEnd = text.slice(0, -2).includes('\n') || !text.includes('\r') ? '\n' : '\r';
    for (let at = 0; at < text.length; at = this.endOfLine(at) + 1) this.count++;
  }

  private endOfLine(start: number): number {
    const end = this.text.indexOf(this.lineEnd, start);
    return end < 0 ? this.text.length : end;
  }

  /** The line last read is the last, and no line break shows that it is whole. */
  get endsAbruptly(): boolean {
    return this.position > this.text.length;
  }

  next(): string | undefined {
    if (this.position >= this.text.length) return undefined;
    const start = this.position;
    const end = this.endOfLine(start);
    this.position = end + 1;
    this.number++;
    return this.text.slice(start, end);
  }

  /** The next line that is not blank and, given a pattern for comments, not one of them. */
  nextFilled(comment?: RegExp): string | undefined {
    let line = this.next();
    while (line !== undefined && (line.trim() === '' || comment?.test(line))) line = this.next();
    return line;
  }

  /** Reads the next line into `row` if it is `width` plain numbers. Any other line, and the last, is left unread. */
  scan(row: Float64Array, width: number, syntax: RowSyntax = ALIGNED): boolean {
    const end = this.endOfLine(this.position);
    if (end === this.text.length || !scanRow(this.text, this.position, end, syntax, row, width)) return false;
    this.position = end + 1;
    this.number++;
    return true;
  }

  /** Reads ahead, and comes back. */
  peek<Value>(read: () => Value): Value {
    const { position, number } = this;
    const value = read();
    this.position = position;
    this.number = number;
    return value;
  }

  /** Refuses, before any of them is parsed or given memory, rows that the file has no lines for. */
  expectRows(count: number): void {
    const left = this.count - this.number;
    if (count > left) throw cutShort(`${count} more rows are announced, and ${left} lines follow`, this.count);
  }

  expectEnd(comment?: RegExp): void {
    const extra = this.nextFilled(comment);
    if (extra !== undefined) throw malformed('There are more rows than announced. Export the file again.', this.number);
  }

  /** The error for the line last read, which is not `expected`. */
  unexpected(line: string | undefined, expected: string): FormatError {
    if (line === undefined || this.endsAbruptly) return cutShort(`it ends before ${expected}`, this.number);
    return malformed(`Expected ${expected}, but found ${excerpt(line)}. Export the file again.`, this.number);
  }

  /** The numbers of the line last read, which must have `width` of them. */
  parse(line: string | undefined, width: number, expected = `a row of ${width} numbers`): number[] {
    const numbers = line === undefined ? [] : numbersIn(line);
    if (numbers.length !== width || !numbers.every(Number.isFinite)) throw this.unexpected(line, expected);
    if (this.endsAbruptly) this.refuseCutNumber();
    return numbers;
  }

  /** 7.5e-05 cut to 7.5 is still a number. Only the rows above show that its exponent is missing. */
  refuseCutNumber(): void {
    const lastRows = this.text.slice(-2000).split(this.lineEnd).slice(-4);
    const digits = lastRows.map((row) => /\d[eE][-+]?(\d+)\s*$/.exec(row)?.[1].length ?? 0);
    const last = digits.pop() ?? 0;
    if (digits.length === 3 && digits.every((count) => count > last)) {
      throw cutShort('its last number is incomplete', this.number);
    }
  }

  /** The next `count` rows of `width` numbers, as columns. */
  rows(count: number, width: number, comment?: RegExp): Float64Array[] {
    this.expectRows(count);
    const columns = new Columns(width, count);
    const row = new Float64Array(width);
    while (columns.length < count) {
      columns.push(this.scan(row, width) ? row : this.parse(this.nextFilled(comment), width));
    }
    return columns.values();
  }

  /** Rows of `width` numbers up to the end, or up to a line that matches `stop`, which is left unread. */
  rowsUntil(width: number, stop?: RegExp): Float64Array[] {
    const columns = new Columns(width);
    const row = new Float64Array(width);
    const isAtStop = (line = this.peek(() => this.nextFilled())): boolean => line === undefined || !!stop?.test(line);
    for (;;) {
      if (this.scan(row, width)) columns.push(row);
      else if (isAtStop()) break;
      else columns.push(this.parse(this.nextFilled(), width));
    }
    if (columns.length === 0) throw cutShort('no rows follow the header', this.number);
    return columns.values();
  }

  /** A number of samples or frequencies that the line last read announces. */
  toCount(value: number): number {
    if (Number.isInteger(value) && value > 0) return value;
    throw malformed(`A count must be a whole number above 0, not ${value}. Export the file again.`, this.number);
  }
}
