import { least, sum } from 'd3-array';
import type { JSX } from 'preact';
import { clamp, contains, pathThrough, pixelsOf, toPixel, type Box, type Frame } from './frame';
import { Dot, LINE_HEIGHT, Stroke, Text, textWidth } from './pens';
import { curvesOf, type Point } from './types';

const GAP = 6;
/** In lines of text from the marked place, nearest first. */
const ROWS = [-0.7, 0.9, -1.7, 1.9, -2.7, 2.9];

/** Each text takes the nearest place that is clear of the texts before it and crosses the least of the curves. */
export function Marks({ frame }: { frame: Frame }): JSX.Element {
  const obstacles = curvesOf(frame.plot).flatMap((curve) => pixelsOf(frame, curve.points));
  const taken: Box[] = [];
  const cost = (box: Box, rank: number): number =>
    rank +
    1000 * sum(taken, (other) => +overlap(box, other)) +
    Math.min(
      20,
      sum(obstacles, (at) => +contains(box, at)),
    );
  const drawn = frame.plot.layers.flatMap((mark) => {
    if (mark.kind !== 'mark') return [];
    const at = toPixel(frame, mark.at);
    if (!contains(frame.box, at)) return [];
    const places = placesAround(at, textWidth(mark.text), frame.box);
    const box = least(places, (place) => cost(place, places.indexOf(place))) ?? places[0];
    taken.push(box);
    const isLeft = box.left + box.width < at[0];
    return (
      <g class="mark">
        {mark.symbol === 'dot' && <Dot ink={mark.ink} at={at} />}
        {mark.symbol === 'cross' && (
          <Stroke pen={{ ink: mark.ink, width: 2 }} path={`${pathThrough([at])}m-4 -4l8 8m0 -8l-8 8`} />
        )}
        <Text
          at={[box.left + (isLeft ? box.width : 0), box.top + box.height / 2]}
          anchor={isLeft ? 'end' : 'start'}
          ink={mark.ink}
          halo
        >
          {mark.text}
        </Text>
      </g>
    );
  });
  return <>{drawn}</>;
}

function placesAround([x, y]: Point, width: number, within: Box): Box[] {
  const height = LINE_HEIGHT - 2;
  return ROWS.flatMap((row) =>
    [x + GAP, x - GAP - width].map((left) => ({
      left: Math.max(within.left + 2, Math.min(left, within.left + within.width - width)),
      top: clamp(y + row * height - height / 2, [within.top, within.top + within.height - height]),
      width,
      height,
    })),
  );
}

function overlap(one: Box, other: Box): boolean {
  return (
    one.left < other.left + other.width &&
    other.left < one.left + one.width &&
    one.top < other.top + other.height - 1 &&
    other.top < one.top + one.height - 1
  );
}
