/** Data → plane → pixels. Zooming moves a window over the plane, which is the data itself except in a polar plot. */
import { toDegrees, toRadians } from '../../model/units';
import type { Plot, Point, Range } from './types';

export interface Viewport {
  x: Range;
  y: Range;
}

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Frame {
  plot: Plot;
  /** The plotting area, in pixels. */
  box: Box;
  /** The part of the plane that it shows. */
  viewport: Viewport;
  /** Of the plotting area with its axes. */
  width: number;
  height: number;
}

const MARGIN = { left: 50, right: 12, top: 6, bottom: 34 };
const POLAR_MARGIN = { left: 2, right: 2, top: 2, bottom: 2 };
/** Pixels between a polar plot's outer ring and its edge, for the angles. */
const POLAR_RIM = 32;

export const spanOf = ([low, high]: Range): number => high - low;
export const middleOf = ([low, high]: Range): number => (low + high) / 2;
export const clamp = (value: number, [low, high]: Range): number => Math.min(high, Math.max(low, value));
export const around = (middle: number, span: number): Range => [middle - span / 2, middle + span / 2];

export const isRound = ({ projection }: Plot): boolean => projection !== 'cartesian' && projection !== 'to-scale';

export function frameOf(plot: Plot, width: number, zoomed?: Viewport): Frame {
  const margin = isRound(plot) ? POLAR_MARGIN : MARGIN;
  const boxWidth = width - margin.left - margin.right;
  const height = Math.round(Math.min(heightOf(plot, boxWidth), plot.maxHeight ?? Infinity));
  const box = { left: margin.left, top: margin.top, width: boxWidth, height };
  const viewport = zoomed ?? homeViewport(plot, box);
  return {
    plot,
    box,
    viewport: plot.projection === 'cartesian' ? viewport : withEqualScales(viewport, box),
    width,
    height: margin.top + box.height + margin.bottom,
  };
}

function heightOf(plot: Plot, width: number): number {
  switch (plot.projection) {
    case 'cartesian':
      return clamp(0.42 * width, [180, 300]);
    case 'polar':
      return Math.min(width, 420);
    case 'disc':
    case 'smith':
      return Math.min(width, 360);
    case 'to-scale':
      return clamp((width * spanOf(plot.y.range)) / spanOf(plot.x.range), [110, plot.maxHeight ?? 300]);
  }
}

function homeViewport(plot: Plot, box: Box): Viewport {
  if (!isRound(plot)) return { x: plot.x.range, y: plot.y.range };
  const diameter = plot.projection === 'polar' ? 2 : spanOf(plot.x.range);
  const whole = around(0, (diameter * box.height) / (box.height - 2 * POLAR_RIM));
  return { x: whole, y: whole };
}

function withEqualScales({ x, y }: Viewport, box: Box): Viewport {
  const perPixel = Math.max(spanOf(x) / box.width, spanOf(y) / box.height);
  return { x: around(middleOf(x), perPixel * box.width), y: around(middleOf(y), perPixel * box.height) };
}

function toPlane({ plot, viewport }: Frame, [x, y]: Point): Point {
  if (plot.projection !== 'polar') {
    return [Number.isFinite(x) ? x : clamp(x, viewport.x), Number.isFinite(y) ? y : clamp(y, viewport.y)];
  }
  const radius = (clamp(y, plot.y.range) - plot.y.range[0]) / spanOf(plot.y.range);
  return [radius * Math.sin(toRadians(x)), radius * Math.cos(toRadians(x))];
}

export function toPixel(frame: Frame, point: Point): Point {
  const { box, viewport } = frame;
  const [x, y] = toPlane(frame, point);
  return [
    box.left + (box.width * (x - viewport.x[0])) / spanOf(viewport.x),
    box.top + (box.height * (viewport.y[1] - y)) / spanOf(viewport.y),
  ];
}

export function planeAt({ box, viewport }: Frame, [left, top]: Point): Point {
  return [
    viewport.x[0] + (spanOf(viewport.x) * (left - box.left)) / box.width,
    viewport.y[1] - (spanOf(viewport.y) * (top - box.top)) / box.height,
  ];
}

/** The value of the x axis under a pixel. */
export function abscissaAt(frame: Frame, pixel: Point): number {
  const [x, y] = planeAt(frame, pixel);
  return frame.plot.projection === 'polar' ? toDegrees(Math.atan2(x, y)) : x;
}

export function contains(box: Box, [left, top]: Point): boolean {
  const slack = 0.5;
  return (
    Math.abs(left - box.left - box.width / 2) <= box.width / 2 + slack &&
    Math.abs(top - box.top - box.height / 2) <= box.height / 2 + slack
  );
}

/** The points of a polyline, with more between them where it must bend around a polar plot. */
export function traced({ plot }: Frame, points: Point[]): Point[] {
  if (plot.projection !== 'polar') return points;
  return points.flatMap(([x, y], index): Point[] => {
    const [nextX, nextY] = points[index + 1] ?? [x, y];
    const steps = Math.max(1, Math.ceil(Math.abs(nextX - x) / 2));
    const rise = Number.isFinite(nextY - y) ? nextY - y : 0;
    return Array.from({ length: steps }, (_, step) => [x + ((nextX - x) * step) / steps, y + (rise * step) / steps]);
  });
}

export const pixelsOf = (frame: Frame, points: Point[]): Point[] =>
  traced(frame, points).map((point) => toPixel(frame, point));

export const rounded = (pixels: number): number => Math.round(pixels * 100) / 100;

/** Empty if there is nothing but gaps. */
export function pathThrough(pixels: Point[]): string {
  const isGap = (index: number): boolean => index < 0 || Number.isNaN(pixels[index][1]);
  return pixels
    .map(([x, y], index) => (isGap(index) ? '' : `${isGap(index - 1) ? 'M' : 'L'}${rounded(x)} ${rounded(y)}`))
    .join('');
}
