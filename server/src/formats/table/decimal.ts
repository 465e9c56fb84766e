/** Whether a table writes one and a half as 1.5 or as 1,5. */
import { ambiguous, excerpt, malformed, type FormatError } from '../error';
import { isNumeric, parseCell, type Decimal, type Delimiter } from './cells';

export interface NumberRow {
  cells: string[];
  line: number;
}

/** The first cell that only one convention can read decides. Every cell that both can read is like 1,234 or 1.234. */
export function findDecimal(rows: Iterable<NumberRow>, delimiter: Delimiter, text: string): Decimal {
  if (!/\d,\d/.test(text) || (delimiter === ',' && !/"\s*[-−+]?[\d. ]*\d,\d[^",]*"/.test(text))) return 'point';
  let doubtful: { cell: string; line: number } | undefined;
  for (const { cells, line } of rows) {
    for (const cell of cells) {
      const [point, comma] = [parseCell(cell, 'point'), parseCell(cell, 'comma')];
      if (!point !== !comma) return point ? 'point' : 'comma';
      if (point && cell.includes(',')) doubtful ??= { cell, line };
    }
  }
  if (!doubtful) return 'point';
  if (delimiter === ';') return 'comma';
  const cure = 'Say which with `decimal: comma` or `decimal: point`.';
  throw ambiguous(
    'decimal',
    `In ${excerpt(doubtful.cell)}, the comma may mark decimals or thousands. ${cure}`,
    doubtful.line,
  );
}

export function notANumber(cell: string, decimal: Decimal, line: number): FormatError {
  if (!isNumeric(cell)) return malformed(`${excerpt(cell)} is not a number. Correct it, or delete the row.`, line);
  const message = `${excerpt(cell)} is not a number with a decimal ${decimal}. Use one decimal mark, and name it in \`decimal\`.`;
  return ambiguous('decimal', message, line);
}
