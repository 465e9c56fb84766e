import { range, tickStep, ticks } from 'd3-array';
import type { JSX } from 'preact';
import { toRadians } from '../../model/units';
import { trimmed } from '../../model/wording';
import { fixed, withUnit } from '../wording';
import { pathThrough, pixelsOf, toPixel, type Frame } from './frame';
import { Stroke, Text } from './pens';
import { atBearing, circleOf } from './sample';
import type { Axis, Point, Range } from './types';

interface Tick {
  value: number;
  text: string;
}

/** Angles read best in these steps, which d3's 1, 2, 5 would never choose. */
const ANGLE_STEPS = [10, 15, 30, 45, 90];
const GRID = { ink: 'grid' } as const;

export function ticksOf(axis: Axis, [low, high]: Range, count: number): Tick[] {
  const wanted = (high - low) / count;
  const angleStep = axis.unit === '°' && wanted > 7 ? ANGLE_STEPS.find((step) => step >= wanted) : undefined;
  const values = angleStep
    ? range(Math.ceil(low / angleStep), Math.floor(high / angleStep) + 1).map((index) => index * angleStep)
    : ticks(low, high, count);
  const digits = Math.max(0, -Math.floor(Math.log10(tickStep(low, high, count)) + 1e-9));
  return values.map((value) => ({ value, text: fixed(value, digits) }));
}

export const titleOf = ({ label, unit }: Axis): string => (unit ? `${label} (${unit})` : label);

export function CartesianGrid({ frame }: { frame: Frame }): JSX.Element {
  const { plot, box, viewport } = frame;
  const [right, bottom] = [box.left + box.width, box.top + box.height];
  const across = ticksOf(plot.x, viewport.x, Math.max(4.5, box.width / 60));
  const up = ticksOf(plot.y, viewport.y, Math.max(3, box.height / 32));
  const leftOf = ({ value }: Tick): number => toPixel(frame, [value, 0])[0];
  const topOf = ({ value }: Tick): number => toPixel(frame, [0, value])[1];
  const rules = [
    ...across.map((tick) => `${pathThrough([[leftOf(tick), box.top]])}V${bottom}`),
    ...up.map((tick) => `${pathThrough([[box.left, topOf(tick)]])}H${right}`),
  ];
  return (
    <g class="grid">
      <Stroke pen={GRID} path={rules.join('')} />
      <Stroke pen={{ ink: 'muted' }} path={`M${box.left} ${box.top}V${bottom}H${right}`} />
      {across.map((tick) => (
        <Text at={[leftOf(tick), bottom + 10]} anchor="middle" ink="muted">
          {tick.text}
        </Text>
      ))}
      {up.map((tick) => (
        <Text at={[box.left - 4, topOf(tick)]} anchor="end" ink="muted">
          {tick.text}
        </Text>
      ))}
      <Text at={[box.left + box.width / 2, bottom + 25]} anchor="middle">
        {titleOf(plot.x)}
      </Text>
      <g transform="rotate(-90)">
        <Text at={[-(box.top + box.height / 2), 7]} anchor="middle">
          {titleOf(plot.y)}
        </Text>
      </g>
    </g>
  );
}

export function PolarGrid({ frame }: { frame: Frame }): JSX.Element {
  const { y } = frame.plot;
  const [centre, outer] = y.range;
  const rings = ringsOf(y);
  const spokes = range(-150, 181, 30);
  const between = (from: Point, to: Point): string => pathThrough(pixelsOf(frame, [from, to]));
  const ring = (level: number): string => between([-180, level], [180, level]);
  const beyondRing = (angle: number): Point => {
    const [left, top] = toPixel(frame, [angle, outer]);
    return [left + 18 * Math.sin(toRadians(angle)), top - 11 * Math.cos(toRadians(angle))];
  };
  return (
    <g class="grid">
      <Stroke
        pen={GRID}
        path={[...rings.map(ring), ...spokes.map((angle) => between([angle, centre], [angle, outer]))].join('')}
      />
      <Stroke pen={{ ink: 'muted' }} path={ring(outer)} />
      {spokes.map((angle) => (
        <Text at={beyondRing(angle)} anchor="middle" ink="muted">
          {angle === 0 ? '0° (nadir)' : `${Math.abs(angle)}°`}
        </Text>
      ))}
    </g>
  );
}

/** The rings' levels go over the curves, or lobes would hide them. */
export function PolarLevels({ frame }: { frame: Frame }): JSX.Element {
  const { y } = frame.plot;
  return (
    <g class="grid">
      {ringsOf(y).map((level, index) => (
        <Text at={toPixel(frame, [-165, level])} anchor="middle" ink="muted" halo>
          {trimmed(level, 2).replace('-', '−') + (index === 0 ? ` ${y.unit}` : '')}
        </Text>
      ))}
    </g>
  );
}

function ringsOf({ range: [centre, outer] }: Axis): number[] {
  const step = tickStep(centre, outer, 4);
  return range(step * Math.floor(outer / step), centre, -step);
}

/** Goes over a map, which would hide it. */
export function DiscGrid({ frame }: { frame: Frame }): JSX.Element {
  const { x } = frame.plot;
  const reach = x.range[1];
  const rings = ticksOf(x, [0, reach], 3.5).filter(({ value }) => value > 0 && value < 0.92 * reach);
  const spokes = range(0, 360, 45);
  const through = (points: Point[]): string => pathThrough(pixelsOf(frame, points));
  const rules = [
    ...rings.map(({ value }) => through(circleOf(value))),
    ...spokes.map((azimuth) => through([[0, 0], atBearing(reach, azimuth)])),
  ];
  const beyondRim = (azimuth: number): Point => {
    const [left, top] = toPixel(frame, atBearing(reach, azimuth));
    const [across, up] = atBearing(1, azimuth);
    return [left + 17 * across, top - 11 * up];
  };
  return (
    <g class="grid">
      <Stroke pen={{ ink: 'paper', width: 0.5, dash: 'dotted' }} path={rules.join('')} />
      <Stroke pen={{ ink: 'muted' }} path={through(circleOf(reach))} />
      {spokes.map((azimuth) => (
        <Text at={beyondRim(azimuth)} anchor="middle" ink="muted">
          {azimuth === 90 ? 'φ = 90°' : `${azimuth}°`}
        </Text>
      ))}
      {rings.map(({ value, text }) => (
        <Text at={toPixel(frame, atBearing(value, -112.5))} anchor="middle" halo>
          {withUnit(text, x.unit)}
        </Text>
      ))}
    </g>
  );
}
