import { readFileSync } from 'node:fs';

/** The columns of test/reference/NAME.csv; an empty cell is NaN. test/reference/README.md gives each file's origin. */
export function referenceColumns(name: string): Record<string, number[]> {
  const text = readFileSync(new URL(`../reference/${name}.csv`, import.meta.url), 'utf8');
  const [header, ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return Object.fromEntries(header.map((title, column) => [title, rows.map((row) => parseFloat(row[column]))]));
}
