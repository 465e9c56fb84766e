import { cross, minIndex, pairs, range, sum } from 'd3-array';
import type { JSX } from 'preact';
import { clamp, contains, pathThrough, pixelsOf, toPixel, type Box, type Frame } from './frame';
import { Dot, LINE_HEIGHT, Stroke, Text, textWidth } from './pens';
import type { Point } from './types';

const CLEARANCE = 6;
/** In lines of text from the marked place, nearest first. */
const ROWS = [-0.7, 0.9, -1.7, 1.9, -2.7, 2.9];
/** The plot is cut into squares of this many pixels, each with a cost for writing over it. */
const CELL = 4;
const COSTS = { stroke: 0.3, text: 10, furtherPlace: 1 };
const HATCH_OFFSETS = { above: -CELL, below: CELL, left: 0, right: 0 };

const cellAt = (left: number, top: number): number => 1e4 * Math.floor(top / CELL) + Math.floor(left / CELL);
const cellsOf = ({ left, top, width, height }: Box): number[] =>
  cross(range(left, left + width, CELL), range(top + 1, top + height - 1, CELL), cellAt);

function strokedCells(frame: Frame): Map<number, number> {
  const costs = new Map<number, number>();
  for (const layer of frame.plot.layers) {
    if (layer.kind === 'mark' || layer.kind === 'area') continue;
    const hatch = layer.kind === 'line' && layer.forbids ? HATCH_OFFSETS[layer.forbids] : 0;
    for (const [[left, top], [nextLeft, nextTop]] of pairs(pixelsOf(frame, layer.points))) {
      const steps = Math.min(frame.width, Math.hypot(nextLeft - left, nextTop - top) / CELL);
      for (let share = 0; share < 1; share += 1 / steps) {
        const [x, y] = [left + share * (nextLeft - left), top + share * (nextTop - top)];
        costs.set(cellAt(x, y), COSTS.stroke).set(cellAt(x, y + hatch), COSTS.stroke);
      }
    }
  }
  return costs;
}

/** Each text takes the nearest place that is clear of the texts before it and of most strokes. */
export function Marks({ frame }: { frame: Frame }): JSX.Element {
  const costs = strokedCells(frame);
  const costOf = (box: Box, rank: number): number =>
    rank * COSTS.furtherPlace + sum(cellsOf(box), (cell) => costs.get(cell));
  const drawn = frame.plot.layers.flatMap((mark) => {
    if (mark.kind !== 'mark') return [];
    const { ink, symbol, text = '' } = mark;
    const at = toPixel(frame, mark.at);
    if (!contains(frame.box, at)) return [];
    const places = placesAround(at, textWidth(text), frame.box);
    const box = places[minIndex(places, costOf)];
    for (const cell of cellsOf(box)) costs.set(cell, COSTS.text);
    // The width is a guess, so the text starts from the end that is nearer its mark.
    const isLeft = box.left + box.width / 2 < at[0];
    const start: Point = [box.left + (isLeft ? box.width : 0), box.top + box.height / 2];
    return (
      <g class="mark">
        {text && (
          <Text at={start} anchor={isLeft ? 'end' : 'start'} ink={ink} halo>
            {text}
          </Text>
        )}
        {symbol === 'dot' && <Dot ink={ink} at={at} />}
        {symbol === 'cross' && <Stroke pen={{ ink, width: 2 }} path={`${pathThrough([at])}m-4 -4l8 8m0 -8l-8 8`} />}
      </g>
    );
  });
  return <>{drawn}</>;
}

function placesAround([x, y]: Point, width: number, within: Box): Box[] {
  const height = LINE_HEIGHT - 2;
  return cross(ROWS, [x + CLEARANCE, x - CLEARANCE - width], (row, left) => ({
    left: Math.max(within.left + 2, Math.min(left, within.left + within.width - width)),
    top: clamp(y + row * height - height / 2, [within.top, within.top + within.height - height]),
    width,
    height,
  }));
}
