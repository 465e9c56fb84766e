/** The cells of a table, as spreadsheets and people write them. */
import Papa from 'papaparse';
import type { FileHints } from '../../model/spec';

export type Decimal = NonNullable<FileHints['decimal']>;

/** In order of preference. A regular expression stands for columns that are aligned, not separated. */
export const DELIMITERS = ['\t', ';', '|', ',', /\t+/, /\s+/] as const;
export type Delimiter = (typeof DELIMITERS)[number];

const WHOLLY_QUOTED = /^\s*=?"([^"]*)"\s*$/;

export function splitCells(line: string, delimiter: Delimiter): string[] {
  const isAligned = typeof delimiter !== 'string';
  const cells = (isAligned ? line.trim() : line).split(delimiter);
  if (!line.includes('"')) return cells;
  const unquoted = cells.map((cell) => WHOLLY_QUOTED.exec(cell)?.[1] ?? cell);
  if (!unquoted.some((cell) => cell.includes('"'))) return unquoted;
  if (isAligned) return [...line.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted = word]) => quoted);
  const tight = line.trimEnd().replaceAll(`${delimiter} "`, `${delimiter}"`);
  return Papa.parse<string[]>(tight, { delimiter, newline: '\r\n' }).data.at(0) ?? [];
}

/** The ways to write that there is no value. */
export const isBlank = (cell: string): boolean => /^\s*(|-+|—|[-+]?nan|#?n\/?[av]|null|none)\s*$/i.test(cell);

/** What a spreadsheet writes for a formula that failed, in any language. */
export const isSpreadsheetError = (cell: string): boolean =>
  /^\s*"?(#¡?[A-Z][A-Z/0]+[!?]|#¿[A-Z]+\?|Err:\d{3})"?\s*$/.test(cell);

const QUANTITY = /^([-+]?) ?([\d.,][\d.,' ]*?)(?:[ed]([-+]?\d+))? ?(-|[a-zµμ°º"]{1,7}\.?)?$/i;
const DIGITS: Record<Decimal, RegExp> = {
  point: /^(\d*|[1-9]\d{0,2}(?:[,' ]\d{3})+)(?:\.(\d*))?$/,
  comma: /^(\d*|[1-9]\d{0,2}(?:[.' ]\d{3})+)(?:,(\d+))?$/,
};
const CELL_UNITS = /^(|°|º|deg\.?|degrees?|rad|db[a-z]{0,2}|[kmg]?hz|[uµμmc]?m|in|"|[mu]?v)$/i;

/** The value of a cell that is nothing but a number, else NaN. */
export function plainNumber(cell: string, decimal: Decimal): number {
  if (decimal === 'comma' && cell.includes('.')) return NaN;
  const value = Number(decimal === 'comma' ? cell.replace(',', '.') : cell);
  return Number.isFinite(value) && (value !== 0 || cell.includes('0')) ? value : NaN;
}

/** A number with any of a typographic minus, grouped digits, an accountant's sign and a unit. */
export function parseCell(cell: string, decimal: Decimal): { value: number; unit: string } | undefined {
  if (cell.length > 60) return undefined;
  const tidy = cell
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^'/, '')
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[−–‑]/g, '-')
    .replace(/’/g, "'")
    .replace(/^\((.*)\)$/, '-$1');
  // The level of an exact null, in dB.
  if (/^-(inf|infinity|∞)$/i.test(tidy)) return { value: -Infinity, unit: '' };
  const [, sign, digits = '', exponent = '0', suffix = ''] = QUANTITY.exec(tidy) ?? [];
  const [, whole, fraction = ''] = (/\d/.test(digits) && DIGITS[decimal].exec(digits)) || [];
  const hasTrailingMinus = suffix === '-' && sign === '';
  if (whole === undefined || !(hasTrailingMinus || CELL_UNITS.test(suffix))) return undefined;
  const value = Number(`${hasTrailingMinus ? '-' : sign}0${whole.replace(/\D/g, '')}.${fraction}e${exponent}`);
  return Number.isFinite(value) ? { value, unit: hasTrailingMinus ? '' : suffix } : undefined;
}

export const isNumeric = (cell = ''): boolean => (parseCell(cell, 'point') ?? parseCell(cell, 'comma')) !== undefined;
