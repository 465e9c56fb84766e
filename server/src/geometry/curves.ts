/** Curves in a half plane through the axis, which become surfaces when they are turned about it. */
import { heightAt, type Profile, radiusOf } from './profile';

export type Point = [rho: number, z: number];

/** As plain data: straight lines from corner to corner, or a smooth height over ρ. */
export type Section = { corners: Point[] } | { profile: Profile };

/** A smooth stretch of a generating curve, for t from 0 to 1. */
export type Arc = (t: number) => Point;

/** Arcs end to end, with a corner at each joint. It is closed if it ends where it starts. */
export type Curve = Arc[];

export const separation = (a: Point, b: Point): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

export const pointAlong = (start: Point, end: Point, t: number): Point => [
  start[0] * (1 - t) + end[0] * t,
  start[1] * (1 - t) + end[1] * t,
];

export function polyline(points: Point[]): Curve {
  return points.slice(1).map((end, index) => (t) => pointAlong(points[index], end, t));
}

export function curveOf(section: Section): Curve {
  if ('corners' in section) return polyline(section.corners);
  const radius = radiusOf(section.profile);
  return [(t) => [t * radius, heightAt(section.profile, t * radius)]];
}

/** Its corners, or the ends of so many chords of a smooth one. */
export function pointsOn(section: Section, chords: number): Point[] {
  if ('corners' in section) return section.corners;
  const [arc] = curveOf(section);
  return Array.from({ length: chords + 1 }, (_, index) => arc(index / chords));
}

/** The t of the point on the line from `start` to `end`, and between them, that is nearest to `point`. */
export function nearestAlong(start: Point, end: Point, point: Point): number {
  const [dRho, dz] = [end[0] - start[0], end[1] - start[1]];
  const t = ((point[0] - start[0]) * dRho + (point[1] - start[1]) * dz) / (dRho * dRho + dz * dz);
  return Math.max(0, Math.min(t || 0, 1));
}

export function distanceToPath(path: Point[], point: Point): number {
  let least = separation(path[0], point);
  for (let index = 1; index < path.length; index++) {
    const [start, end] = [path[index - 1], path[index]];
    least = Math.min(least, separation(pointAlong(start, end, nearestAlong(start, end, point)), point));
  }
  return least;
}

export const pathLength = (path: Point[]): number =>
  path.slice(1).reduce((sum, end, index) => sum + separation(path[index], end), 0);
