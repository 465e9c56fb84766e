import { pairs } from 'd3-array';
import type { JSX } from 'preact';
import { contains, pathThrough, pixelsOf, spanOf, toPixel, traced, type Frame } from './frame';
import { Dot, Stroke, Wash } from './pens';
import type { Area, Curve, Line, Point, Side } from './types';

const HATCH = { spacing: 6, length: 5 };
const TOWARD: Record<Side, Point> = { above: [0, 1], below: [0, -1], left: [-1, 0], right: [1, 0] };

export function Shape({ frame, layer }: { frame: Frame; layer: Curve | Line | Area }): JSX.Element | null {
  const pixels = pixelsOf(frame, layer.points);
  const path = pathThrough(pixels);
  if (!path) return null;
  if (layer.kind === 'area') return <Wash ink={layer.ink} path={path} />;
  const trim = layer.kind === 'line' ? hatching(frame, layer) + (layer.arrow ? arrowhead(pixels) : '') : '';
  return (
    <g class={layer.kind} data-label={layer.label || undefined}>
      <Stroke pen={layer} path={path} />
      {trim && (
        <Stroke pen={{ ink: layer.ink, width: layer.kind === 'line' && layer.arrow ? layer.width : 0.8 }} path={trim} />
      )}
      {layer.kind === 'curve' && layer.dots && pixels.map((at) => <Dot ink={layer.ink} at={at} radius={2.5} />)}
    </g>
  );
}

function direction([fromX, fromY]: Point, [toX, toY]: Point): Point {
  const length = Math.hypot(toX - fromX, toY - fromY) || 1;
  return [(toX - fromX) / length, (toY - fromY) / length];
}

/** Short slanted strokes, evenly spaced on the screen, on the side where a limit is broken. */
function hatching(frame: Frame, { points, forbids }: Line): string {
  if (!forbids) return '';
  const [towardX, towardY] = TOWARD[forbids];
  const nudged = ([x, y]: Point): Point => [
    x + 1e-4 * towardX * spanOf(frame.plot.x.range),
    y + 1e-4 * towardY * spanOf(frame.plot.y.range),
  ];
  let path = '';
  let next = 0;
  for (const [from, to] of pairs(traced(frame, points))) {
    const [start, end] = [toPixel(frame, from), toPixel(frame, to)];
    const [alongX, alongY] = direction(start, end);
    const [outX, outY] = direction(end, toPixel(frame, nudged(to)));
    const length = Math.hypot(end[0] - start[0], end[1] - start[1]);
    for (; next <= length; next += HATCH.spacing) {
      const foot: Point = [start[0] + next * alongX, start[1] + next * alongY];
      const tip: Point = [foot[0] + HATCH.length * (outX + 0.6 * outY), foot[1] + HATCH.length * (outY - 0.6 * outX)];
      if (contains(frame.box, foot)) path += pathThrough([foot, tip]);
    }
    next -= length;
  }
  return path;
}

function arrowhead(pixels: Point[]): string {
  const [before, tip] = pixels.slice(-2);
  const [alongX, alongY] = direction(before, tip);
  const barb = (side: number): Point => [tip[0] - 8 * alongX - side * alongY, tip[1] - 8 * alongY + side * alongX];
  return pathThrough([barb(4), tip, barb(-4)]);
}
