import { greatest } from 'd3-array';
import type { JSX } from 'preact';
import {
  clamp,
  contains,
  pathThrough,
  pixelsOf,
  planeAt,
  toPixel,
  type Frame,
} from '../../../server/src/figures/plot/frame';
import { mapSampleAt } from '../../../server/src/figures/plot/map';
import { Dot, Stroke } from '../../../server/src/figures/plot/pens';
import { byAbscissa, readingsAt, uprightAt } from '../../../server/src/figures/plot/sample';
import { curvesOf, type Plot, type Point } from '../../../server/src/figures/plot/types';
import { quantity } from '../../../server/src/figures/wording';
import { readingText } from './adjustments';

/** The readout moves along the samples of the curve that is drawn on top. */
const samplesOf = (plot: Plot): Point[] => curvesOf(plot).at(-1)?.points ?? [];

/** The sample nearest to x, or the one that many `steps` from it. */
export function sampleNear(plot: Plot, x: number, steps = 0): Point | undefined {
  const samples = samplesOf(plot);
  return samples[clamp(byAbscissa.center(samples, x) + steps, [0, samples.length - 1])];
}

export const highestSample = (plot: Plot): Point | undefined => greatest(samplesOf(plot), ([, y]) => y);

interface Props {
  frame: Frame;
  x: number;
}

export function Crosshair({ frame, x }: Props): JSX.Element {
  return (
    <g class="crosshair">
      <Stroke pen={{ ink: 'muted' }} path={pathThrough(pixelsOf(frame, uprightAt(x)))} />
      {readingsAt(frame.plot, x).map(({ curve, y }) => {
        const at = toPixel(frame, [x, y]);
        return contains(frame.box, at) && <Dot ink={curve.ink} at={at} />;
      })}
    </g>
  );
}

/** It keeps to the side away from the crosshair. */
export function Readout({ frame, x }: Props): JSX.Element {
  const { plot, box } = frame;
  const isLeft = toPixel(frame, [x, Infinity])[0] > box.left + box.width / 2;
  return (
    <div class={`readout ${isLeft ? 'left' : 'right'}`}>
      <strong>{quantity(x, plot.x.unit, plot.x.digits)}</strong>
      {readingsAt(plot, x).map(({ curve, y }) => (
        <div>
          <svg width="18" height="6" aria-hidden>
            <Stroke pen={curve} path="M0 3H18" />
          </svg>
          <span class="label">{curve.label}</span> <span>{readingText(y, plot.y)}</span>
        </div>
      ))}
    </div>
  );
}

export function MapReadout({ frame, pixel }: { frame: Frame; pixel: Point }): JSX.Element | null {
  const { map, x } = frame.plot;
  const sample = map && mapSampleAt(map, planeAt(frame, pixel));
  if (!sample) return null;
  return (
    <div class={`readout ${pixel[0] > frame.width / 2 ? 'left' : 'right'}`}>
      <strong>
        {readingText(sample.radius, x)}, φ = {quantity(sample.azimuthDeg, '°')}
      </strong>
      <div>{readingText(sample.value, map.value)}</div>
    </div>
  );
}
