/** Line plots in Braille characters, each of which holds 2 × 4 dots. */
import { ticks } from 'd3-array';

type Range = [low: number, high: number];

export interface Plot {
  x: number[];
  y: number[];
  xRange: Range;
  yRange: Range;
  xTicks: number[];
  columns: number;
  rows: number;
}

const BLANK = 0x2800;
/** A dot's bit, by its row and column within the character. */
const DOTS = [
  [0x01, 0x08],
  [0x02, 0x10],
  [0x04, 0x20],
  [0x40, 0x80],
];
const MARGIN = 7;

const scale =
  ([low, high]: Range, steps: number) =>
  (value: number) =>
    ((value - low) / (high - low)) * (steps - 1);

export function renderPlot({ x, y, xRange, yRange, xTicks, columns, rows }: Plot): string[] {
  const toDotX = scale(xRange, 2 * columns);
  const toDotY = scale([yRange[1], yRange[0]], 4 * rows);
  const cells = Array.from({ length: rows }, () => new Uint8Array(columns));
  const mark = (across: number, down: number): void => {
    const [row, column] = [down >> 2, across >> 1];
    if (row >= 0 && row < rows && column >= 0 && column < columns) cells[row][column] |= DOTS[down & 3][across & 1];
  };

  for (let i = 1; i < x.length; i++) {
    const [x0, y0] = [toDotX(x[i - 1]), toDotY(y[i - 1])];
    const [dx, dy] = [toDotX(x[i]) - x0, toDotY(y[i]) - y0];
    const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy), 1));
    for (let step = 0; step <= steps; step++) {
      mark(Math.round(x0 + (dx * step) / steps), Math.round(y0 + (dy * step) / steps));
    }
  }

  const labels = new Map(ticks(...yRange, rows / 3).map((tick) => [Math.round(toDotY(tick)) >> 2, String(tick)]));
  const lines = cells.map((dots, row) => {
    const label = labels.get(row);
    const curve = Array.from(dots, (bits) => (bits ? String.fromCharCode(BLANK + bits) : ' ')).join('');
    return `${(label ?? '').padStart(MARGIN - 1)} ${label ? '┤' : '│'}${curve}`.trimEnd();
  });
  return [
    ...lines,
    ...renderAxis(new Map(xTicks.map((tick) => [Math.round(toDotX(tick)) >> 1, String(tick)])), columns),
  ];
}

function renderAxis(labels: Map<number, string>, columns: number): string[] {
  const rule = Array.from({ length: columns }, (_, column) => (labels.has(column) ? '┬' : '─')).join('');
  let numbers = '';
  for (const [column, label] of labels) numbers = numbers.padEnd(MARGIN + 1 + column - (label.length >> 1)) + label;
  return [`${' '.repeat(MARGIN)}└${rule}`, numbers];
}
