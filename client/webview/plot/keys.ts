import { contains, spanOf, toPixel, type Frame, type Viewport } from '../../../server/src/figures/plot/frame';
import type { Point } from '../../../server/src/figures/plot/types';
import { highestSample, sampleNear } from './readout';
import { centreOf, dragged, magnified } from './zoom';

export const KEYS_HELP =
  'Left and right arrows read the curves, Enter keeps a marker, Delete clears them, 1 to 9 hide a curve, ' +
  '+ and − zoom, Shift and arrows pan, 0 resets.';
export const ZOOM_STEP = 1.5;
const PAN_PIXELS = 30;
/** No more presses than this cross the plot, however finely it is sampled. */
const PRESSES_ACROSS = 180;

export const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export const ZOOM_KEYS: Partial<Record<string, number>> = { '+': ZOOM_STEP, '=': ZOOM_STEP, '-': 1 / ZOOM_STEP };

/** Shortcuts with these belong to VS Code. */
export const isShortcut = (event: KeyboardEvent): boolean => event.ctrlKey || event.metaKey || event.altKey;

/** A field that is present replaces the plot's, even by undefined. */
export interface Effect {
  cursor?: number;
  zoom?: Viewport;
}

export function effectOfKey(event: KeyboardEvent, frame: Frame, cursor?: number): Effect | undefined {
  const { key } = event;
  const [arrow, factor, centre] = [ARROWS[key], ZOOM_KEYS[key], centreOf(frame)];
  if (key === '0') return { zoom: undefined };
  if (key === 'Escape') return { cursor: undefined };
  if (factor) {
    const at = cursor === undefined ? undefined : sampleNear(frame.plot, cursor);
    const pivot = at && toPixel(frame, at);
    return { zoom: magnified(frame, factor, pivot && contains(frame.box, pivot) ? pivot : centre) };
  }
  if (arrow && event.shiftKey) {
    return { zoom: dragged(frame, [centre[0] + PAN_PIXELS * arrow[0], centre[1] + PAN_PIXELS * arrow[1]], centre) };
  }
  const sample = sampleAfter(key, frame, cursor);
  return sample && { cursor: sample[0], ...keptInSight(frame, sample[0]) };
}

function sampleAfter(key: string, { plot, viewport }: Frame, cursor?: number): Point | undefined {
  const range = plot.projection === 'polar' ? plot.x.range : viewport.x;
  if (key === 'Home' || key === 'End') return sampleNear(plot, range[key === 'Home' ? 0 : 1]);
  const direction = ARROWS[key]?.[0];
  if (!direction) return undefined;
  if (cursor === undefined) return highestSample(plot);
  const leap = sampleNear(plot, cursor + (direction * spanOf(range)) / PRESSES_ACROSS);
  return leap?.[0] === sampleNear(plot, cursor)?.[0] ? sampleNear(plot, cursor, direction) : leap;
}

function keptInSight(frame: Frame, x: number): Effect {
  const [middle, top] = centreOf(frame);
  const [left] = toPixel(frame, [x, 0]);
  const isInSight = frame.plot.projection === 'polar' || contains(frame.box, [left, top]);
  return isInSight ? {} : { zoom: dragged(frame, [left, top], [middle, top]) };
}
