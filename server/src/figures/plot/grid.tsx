import { range, tickStep, ticks } from 'd3-array';
import type { JSX } from 'preact';
import { toRadians } from '../../model/units';
import { fixed } from '../wording';
import { pathThrough, pixelsOf, toPixel, type Frame } from './frame';
import { Stroke, Text } from './pens';
import type { Axis, Point, Range } from './types';

interface Tick {
  value: number;
  text: string;
}

/** Angles read best in these steps, which d3's 1, 2, 5 would never choose. */
const ANGLE_STEPS = [10, 15, 30, 45, 90];
const GRID = { ink: 'grid' } as const;

function ticksOf(axis: Axis, [low, high]: Range, count: number): Tick[] {
  const wanted = (high - low) / count;
  const angleStep = axis.unit === '°' && wanted > 7 ? ANGLE_STEPS.find((step) => step >= wanted) : undefined;
  const values = angleStep
    ? range(Math.ceil(low / angleStep), Math.floor(high / angleStep) + 1).map((index) => index * angleStep)
    : ticks(low, high, count);
  const digits = Math.max(0, -Math.floor(Math.log10(tickStep(low, high, count)) + 1e-9));
  return values.map((value) => ({ value, text: fixed(value, digits) }));
}

const titleOf = ({ label, unit }: Axis): string => (unit ? `${label} (${unit})` : label);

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
          {index === 0 ? `${fixed(level, 0)} ${y.unit}` : fixed(level, 0)}
        </Text>
      ))}
    </g>
  );
}

function ringsOf({ range: [centre, outer] }: Axis): number[] {
  const step = outer - centre > 50 ? 20 : 10;
  return range(step * Math.floor(outer / step), centre, -step);
}
