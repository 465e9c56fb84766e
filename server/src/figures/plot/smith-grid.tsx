import { range } from 'd3-array';
import type { JSX } from 'preact';
import { toRadians } from '../../model/units';
import { pathThrough, pixelsOf, toPixel, type Frame } from './frame';
import { Stroke, Text } from './pens';
import { circleOf } from './sample';
import type { Point } from './types';

/** Of the line's impedance. */
const LEVELS = [0.2, 0.5, 1, 2, 5];
const REACTANCES = LEVELS.flatMap((level) => [level, -level]);

/** Γ = (z − 1)/(z + 1), for z = r + jx. */
function reflectionOf(r: number, x: number): Point {
  const divisor = (r + 1) ** 2 + x * x;
  return [(r * r + x * x - 1) / divisor, (2 * x) / divisor];
}

/** From an angle to 90°, the tangents step evenly along the circles of the chart. */
const tangentsFrom = (degrees: number): number[] =>
  range(degrees, 90.1, 1.5).map((angle) => Math.tan(toRadians(angle)));

/** Circles of equal resistance and arcs of equal reactance. */
export function SmithGrid({ frame }: { frame: Frame }): JSX.Element {
  const through = (points: Point[]): string => pathThrough(pixelsOf(frame, points));
  const circles = LEVELS.map((r) => tangentsFrom(-90).map((tangent) => reflectionOf(r, (1 + r) * tangent)));
  const arcs = [0, ...REACTANCES].map((x) =>
    tangentsFrom(0).map((tangent) => reflectionOf(Math.hypot(1, x) * tangent, x)),
  );
  const beyondRim = (x: number): Point => {
    const [across, up] = reflectionOf(0, x);
    const [left, top] = toPixel(frame, [across, up]);
    return [left + 19 * across, top - 11 * up];
  };
  const overAxis = (r: number): Point => {
    const [left, top] = toPixel(frame, reflectionOf(r, 0));
    return [left + 2, top - 7];
  };
  return (
    <g class="grid">
      <Stroke pen={{ ink: 'grid' }} path={[...circles, ...arcs].map(through).join('')} />
      <Stroke pen={{ ink: 'muted' }} path={through(circleOf(1))} />
      {LEVELS.map((r) => (
        <Text at={overAxis(r)} ink="muted">
          {String(r)}
        </Text>
      ))}
      {REACTANCES.map((x) => (
        <Text at={beyondRim(x)} anchor="middle" ink="muted">
          {`${x < 0 ? '−' : '+'}j${Math.abs(x)}`}
        </Text>
      ))}
    </g>
  );
}
