import { bisector, extent, range, zip } from 'd3-array';
import { toRadians } from '../../model/units';
import { around, middleOf, spanOf } from './frame';
import { curvesOf, type Area, type Curve, type Ink, type Layer, type Plot, type Point, type Range } from './types';

export const byAbscissa = bisector(([x]: Point) => x);

export const pointsOf = (xs: number[], ys: number[]): Point[] => zip(xs, ys) as Point[];

/** Linear between the samples; undefined beyond them, and `GAP` in a gap. */
export function valueAt(points: Point[], x: number): number | undefined {
  const index = byAbscissa.left(points, x);
  if (index === points.length) return undefined;
  const [nextX, nextY] = points[index];
  if (nextX === x) return nextY;
  if (index === 0) return undefined;
  const [lastX, lastY] = points[index - 1];
  return lastY + ((nextY - lastY) * (x - lastX)) / (nextX - lastX);
}

/** Holds all the values with a little room, and spans at least `least`. */
export function rangeOf(values: number[], least: number): Range {
  const [low = 0, high = 0] = extent(values);
  return around(middleOf([low, high]), Math.max(least, 1.2 * spanOf([low, high])));
}

export function between(xs: number[], lows: number[], highs: number[], ink: Ink, label: string): Area {
  return { kind: 'area', ink, label, points: [...pointsOf(xs, lows), ...pointsOf(xs, highs).reverse()] };
}

export const levelAt = (y: number, [from, to]: Range = [-Infinity, Infinity]): Point[] => [
  [from, y],
  [to, y],
];

export const uprightAt = (x: number): Point[] => [
  [x, -Infinity],
  [x, Infinity],
];

const bothSides = (points: Point[]): Point[] => [
  ...points
    .filter(([x]) => x !== 0)
    .map(([x, y]): Point => [-x, y])
    .reverse(),
  ...points,
];

/** A layer with its mirror image in the axis x = 0. Words are written once. */
export function mirrored(layer: Layer): Layer[] {
  if (layer.kind === 'mark') return [layer];
  if (layer.kind === 'curve') return [{ ...layer, points: bothSides(layer.points) }];
  const partOf = layer.label ?? layer.partOf;
  const image = { ...layer, label: undefined, partOf, points: layer.points.map(([x, y]): Point => [-x, y]) };
  if (image.kind === 'line' && image.forbids === 'left') image.forbids = 'right';
  else if (image.kind === 'line' && image.forbids === 'right') image.forbids = 'left';
  return [layer, image];
}

/** The finite values that layers take along an axis, for choosing its range. */
export function coordinatesOf(layers: Layer[], axis: 'x' | 'y'): number[] {
  return layers
    .flatMap((layer) => (layer.kind === 'mark' ? [layer.at] : layer.points))
    .map((point) => point[axis === 'x' ? 0 : 1])
    .filter(Number.isFinite);
}

/** Anticlockwise from the right. */
export const atBearing = (radius: number, azimuthDeg: number): Point => [
  radius * Math.cos(toRadians(azimuthDeg)),
  radius * Math.sin(toRadians(azimuthDeg)),
];

export const circleOf = (radius: number): Point[] => range(0, 361, 3).map((azimuth) => atBearing(radius, azimuth));

/** What each curve on show comes to at x, the one on top first. */
export function readingsAt(plot: Plot, x: number): { curve: Curve; y: number }[] {
  return curvesOf(plot)
    .reverse()
    .map((curve) => ({ curve, y: valueAt(curve.points, x) ?? NaN }))
    .filter(({ y }) => !Number.isNaN(y));
}
