/** Each of these gives the viewport that a gesture leads to. */
import { extent } from 'd3-array';
import {
  around,
  clamp,
  frameOf,
  middleOf,
  planeAt,
  spanOf,
  type Frame,
  type Viewport,
} from '../../../server/src/figures/plot/frame';
import { coordinatesOf } from '../../../server/src/figures/plot/sample';
import { curvesOf, type Point, type Range } from '../../../server/src/figures/plot/types';

/** How far a span may shrink and grow from the whole plot's. */
const SPAN_FACTORS: Range = [1 / 100, 4];

export const centreOf = ({ box }: Frame): Point => [box.left + box.width / 2, box.top + box.height / 2];

/** What lies under `pixel` stays there. */
export function magnified(frame: Frame, factor: number, pixel: Point): Viewport {
  const [x, y] = planeAt(frame, pixel);
  const home = homeOf(frame);
  const scaled = (range: Range, pivot: number, whole: Range): Range => {
    const ratio = (spanOf(whole) * clamp(spanOf(range) / factor / spanOf(whole), SPAN_FACTORS)) / spanOf(range);
    return [pivot + ratio * (range[0] - pivot), pivot + ratio * (range[1] - pivot)];
  };
  return confined(frame, { x: scaled(frame.viewport.x, x, home.x), y: scaled(frame.viewport.y, y, home.y) });
}

/** What lay under `from` comes to lie under `to`. */
export function dragged(frame: Frame, from: Point, to: Point): Viewport {
  const [start, end] = [planeAt(frame, from), planeAt(frame, to)];
  const shifted = (range: Range, axis: number): Range =>
    around(middleOf(range) + start[axis] - end[axis], spanOf(range));
  return confined(frame, { x: shifted(frame.viewport.x, 0), y: shifted(frame.viewport.y, 1) });
}

/** The box between two pixels. A drag along one axis leaves the other as it is. */
export function boxed(frame: Frame, from: Point, to: Point, leastPixels: number): Viewport {
  const [start, end] = [planeAt(frame, from), planeAt(frame, to)];
  const home = homeOf(frame);
  const side = (axis: number, name: keyof Viewport): Range => {
    const isLeftAlone = frame.plot.projection === 'cartesian' && Math.abs(to[axis] - from[axis]) < leastPixels;
    const span = Math.max(Math.abs(end[axis] - start[axis]), SPAN_FACTORS[0] * spanOf(home[name]));
    return isLeftAlone ? frame.viewport[name] : around((start[axis] + end[axis]) / 2, span);
  };
  return confined(frame, { x: side(0, 'x'), y: side(1, 'y') });
}

const homeOf = ({ plot, width }: Frame): Viewport => frameOf(plot, width).viewport;

/** There are no angles, times or frequencies to see beyond the data. */
function confined({ plot }: Frame, viewport: Viewport): Viewport {
  if (plot.projection !== 'cartesian') return viewport;
  const [low = 0, high = 0] = extent([...plot.x.range, ...coordinatesOf(curvesOf(plot), 'x')]);
  const span = Math.min(spanOf(viewport.x), high - low);
  return { ...viewport, x: around(clamp(middleOf(viewport.x), [low + span / 2, high - span / 2]), span) };
}
