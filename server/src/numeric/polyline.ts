import { bisector } from 'd3-array';

/** Points by rising x, joined by straight lines. */
export type Polyline = readonly (readonly [x: number, y: number])[];

const byX = bisector<Polyline[number], number>(([x]) => x);

/** Level beyond its ends. */
export function polylineAt(points: Polyline, x: number): number {
  const next = byX.right(points, x);
  if (next === 0) return points[0][1];
  if (next === points.length) return points[points.length - 1][1];
  const [[x0, y0], [x1, y1]] = [points[next - 1], points[next]];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}
