/** How near parts come to one another. */
import { distanceToPath, type Point, pointAlong, separation } from './curves';
import { atAzimuth, inner, lengthOf, plus, type Position } from './pose';
import type { Rods } from './structure';

export interface Approach {
  distance: number;
  at: Point;
}

/** Twice the signed area of a triangle. */
const turn = (a: Point, b: Point, c: Point): number => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

const nearer = (a: Approach, b: Approach): Approach => (b.distance < a.distance ? b : a);

function approachOfLines(a: Point, b: Point, c: Point, d: Point): Approach {
  const [fromA, fromB] = [turn(c, d, a), turn(c, d, b)];
  if (fromA * fromB < 0 && turn(a, b, c) * turn(a, b, d) < 0) {
    return { distance: 0, at: pointAlong(a, b, fromA / (fromA - fromB)) };
  }
  const toward = (line: Point[]) => (at: Point) => ({ distance: distanceToPath(line, at), at });
  return [...[a, b].map(toward([c, d])), ...[c, d].map(toward([a, b]))].reduce(nearer);
}

const linesOf = (path: Point[]): [Point, Point][] =>
  path.length === 1 ? [[path[0], path[0]]] : path.slice(1).map((end, index) => [path[index], end]);

/** Where two paths come nearest; at no distance if they cross. */
export function closestApproach(first: Point[], second: Point[]): Approach {
  const others = linesOf(second);
  return linesOf(first)
    .map((line) => others.map((other) => approachOfLines(...line, ...other)).reduce(nearer))
    .reduce(nearer);
}

/** The first place where a path meets itself, or doubles back on its last line. It may end where it starts. */
export function selfContact(path: Point[], clearance: number): Point | undefined {
  const lines = linesOf(path);
  const isClosed = lines.length > 2 && separation(path[0], path[path.length - 1]) === 0;
  for (const [index, line] of lines.entries()) {
    const before = lines[index - 1];
    if (before && Math.min(distanceToPath(before, line[1]), distanceToPath(line, before[0])) < clearance)
      return line[0];
    for (let other = isClosed && index === lines.length - 1 ? 1 : 0; other < index - 1; other++) {
      const { distance, at } = approachOfLines(...line, ...lines[other]);
      if (distance < clearance) return at;
    }
  }
  return undefined;
}

/** The line between two ends, less so much at each. */
export function shortened([start, end]: Point[], by: number): [Point, Point] {
  const share = Math.min(by / separation(start, end), 0.5);
  return [pointAlong(start, end, share), pointAlong(start, end, 1 - share)];
}

/** A rod's section in the plane through it and the axis. */
export function rodOutline({ ends: [start, end], diameter }: Rods): Point[] {
  const scale = diameter / 2 / separation(start, end);
  const aside = ([rho, z]: Point, side: number): Point => [
    rho + side * scale * (end[1] - start[1]),
    z - side * scale * (end[0] - start[0]),
  ];
  return [aside(start, 1), aside(end, 1), aside(end, -1), aside(start, -1), aside(start, 1)];
}

export type Axis = [Position, Position];

export const axesOf = ({ count, azimuth, ends }: Rods): Axis[] =>
  Array.from({ length: count }, (_, rod) => {
    const [start, end] = ends.map((point) => atAzimuth(point, azimuth + (2 * Math.PI * rod) / count));
    return [start, end];
  });

export function distanceToAxis([start, end]: Axis, position: Position): number {
  const [along, offset] = [plus(end, start, -1), plus(position, start, -1)];
  return lengthOf(plus(offset, along, -Math.max(0, Math.min(inner(offset, along) / inner(along, along), 1))));
}
