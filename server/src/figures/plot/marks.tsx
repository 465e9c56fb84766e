import { cross, minIndex, pairs, range, sum } from 'd3-array';
import type { JSX } from 'preact';
import { clamp, contains, pathThrough, pixelsOf, toPixel, type Box, type Frame } from './frame';
import { Dot, LINE_HEIGHT, Stroke, Text, textWidth } from './pens';
import { shownLayers, type Mark, type Point } from './types';

const CLEARANCE = 6;
/** In lines of text from the marked place, nearest first. */
const ROWS = [-0.8, 1, -1.8, 2, -2.8, 3, -3.8, 4, -4.8, 5];
/** In pixels: a text further than this from its place is tied to it by a line. */
const LEADER_FROM = 16;
/** The plot is cut into squares of this many pixels, each with a cost for writing over it. */
const CELL = 4;
const COSTS = { stroke: 0.6, text: 10, furtherPlace: 0.6 };
const HATCH_OFFSETS = { above: -CELL, below: CELL, left: 0, right: 0 };
/** From the marked place. */
const SYMBOLS = { cross: 'm-4 -4l8 8m0 -8l-8 8', diamond: 'm0 -5l5 5l-5 5l-5 -5z' };

const cellAt = (left: number, top: number): number => 1e4 * Math.floor(top / CELL) + Math.floor(left / CELL);
const cellsOf = ({ left, top, width, height }: Box): number[] =>
  cross(range(left, left + width, CELL), range(top + 1, top + height - 1, CELL), cellAt);

/** Before any text is written: those under a stroke or a symbol. */
function takenCells(frame: Frame): Map<number, number> {
  const costs = new Map<number, number>();
  const layers = shownLayers(frame.plot);
  for (const layer of layers) {
    if (layer.kind === 'mark' || layer.kind === 'area') continue;
    const hatch = layer.kind === 'line' && layer.forbids ? HATCH_OFFSETS[layer.forbids] : 0;
    // A hairline, such as a ray, is little loss.
    const cost = COSTS.stroke * Math.min(1, (layer.width ?? 1) ** 2);
    for (const [[left, top], [nextLeft, nextTop]] of pairs(pixelsOf(frame, layer.points))) {
      const steps = Math.min(frame.width, Math.hypot(nextLeft - left, nextTop - top) / CELL);
      for (let share = 0; share < 1; share += 1 / steps) {
        const [x, y] = [left + share * (nextLeft - left), top + share * (nextTop - top)];
        costs.set(cellAt(x, y), cost).set(cellAt(x, y + hatch), cost);
      }
    }
  }
  for (const layer of layers) {
    if (layer.kind !== 'mark' || !layer.symbol) continue;
    const [x, y] = toPixel(frame, layer.at);
    for (const cell of cellsOf({ left: x - CELL, top: y - CELL, width: 2 * CELL, height: 2 * CELL })) {
      costs.set(cell, COSTS.text);
    }
  }
  return costs;
}

/** Each text takes the nearest place that is clear of the texts before it, of every symbol and of most strokes. */
export function Marks({ frame }: { frame: Frame }): JSX.Element {
  const costs = takenCells(frame);
  const costOf = (box: Box, rank: number): number =>
    rank * COSTS.furtherPlace + sum(cellsOf(box), (cell) => costs.get(cell));
  const drawn = frame.plot.layers.flatMap((mark) => {
    if (mark.kind !== 'mark') return [];
    const at = toPixel(frame, mark.at);
    if (!contains(frame.box, at)) return [];
    const places = placesAround(at, textWidth(mark.text ?? ''), frame.box, mark.centred);
    const box = places[minIndex(places, costOf)];
    for (const cell of cellsOf(box)) costs.set(cell, COSTS.text);
    return <PlacedMark mark={mark} at={at} box={box} />;
  });
  return <>{drawn}</>;
}

function PlacedMark({ mark: { ink, symbol, text }, at, box }: { mark: Mark; at: Point; box: Box }): JSX.Element {
  const middle: Point = [box.left + box.width / 2, box.top + box.height / 2];
  // The width is a guess, so the text starts from the end that is nearer its mark.
  const side = Math.abs(middle[0] - at[0]) < box.width / 4 ? 0 : Math.sign(middle[0] - at[0]);
  const start: Point = [middle[0] - (side * box.width) / 2, middle[1]];
  const foot: Point = [clamp(at[0], [box.left, box.left + box.width]), clamp(at[1], [box.top, box.top + box.height])];
  const isFar = Math.abs(foot[1] - at[1]) > LEADER_FROM;
  return (
    <g class="mark">
      {text && isFar && <Stroke pen={{ ink, width: 0.6 }} path={pathThrough([at, foot])} />}
      {text && (
        <Text at={start} anchor={(['end', 'middle', 'start'] as const)[side + 1]} ink={ink} halo>
          {text}
        </Text>
      )}
      {symbol === 'dot' && <Dot ink={ink} at={at} />}
      {symbol && symbol !== 'dot' && <Stroke pen={{ ink, width: 2 }} path={pathThrough([at]) + SYMBOLS[symbol]} />}
    </g>
  );
}

function placesAround([x, y]: Point, width: number, within: Box, centred?: boolean): Box[] {
  const height = LINE_HEIGHT - 2;
  const lefts = [...(centred ? [x - width / 2] : []), x + CLEARANCE, x - CLEARANCE - width];
  return cross(ROWS, lefts, (row, left) => ({
    left: Math.max(within.left + 2, Math.min(left, within.left + within.width - width)),
    top: clamp(y + row * height - height / 2, [within.top, within.top + within.height - height]),
    width,
    height,
  }));
}
