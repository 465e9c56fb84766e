import { fromDecibels, toDecibels, toDegrees, toRadians } from '../model/units';
import { polylineAt, type Polyline } from '../numeric/polyline';
import type { BandPattern } from '../fields/band-pattern';
import { extremeAmong, type Side } from '../fields/extremes';
import { inDecibels, Unknown, type Measurement, type Metric } from './types';

const BEHIND_THE_REFLECTOR = new Unknown(
  `Huygens' method gives no pattern past 90°. Use "method: physical_optics" or "full_wave".`,
);

export const inRadians = ([low, high]: [number, number]): [number, number] => [toRadians(low), toRadians(high)];

export const gain: Metric = {
  label: 'Gain',
  extreme({ pattern }, side, { anglesDeg }) {
    if (!anglesDeg) return new Unknown('it needs an angle, as in "gain(40 deg)".');
    if (pattern.isScalar && anglesDeg[1] > 90) return BEHIND_THE_REFLECTOR;
    return inDecibels(pattern.overEverything(side, { angles: inRadians(anglesDeg) }));
  },
};

/** Gain over the mask, in dB, along a stretch that has no step in it. */
function againstStretch(pattern: BandPattern, side: Side, points: Polyline): Measurement & { limit: number } {
  const limitAt = (theta: number): number => polylineAt(points, toDegrees(theta));
  const {
    value,
    angle = NaN,
    frequency = NaN,
  } = pattern.overEverything(side, {
    angles: inRadians([points[0][0], points[points.length - 1][0]]),
    corners: points.map(([angleDeg]) => toRadians(angleDeg)),
    relativeTo: (theta) => fromDecibels(limitAt(theta)),
  });
  return { value: toDecibels(value), angle, frequency, limit: limitAt(angle) };
}

/** An angle that is listed twice is a step, and both of its levels must hold there. */
function splitAtSteps(points: Polyline): Polyline[] {
  const starts = points.flatMap(([angle], index) => (index === 0 || angle === points[index - 1][0] ? [index] : []));
  return starts.map((start, which) => points.slice(start, starts[which + 1]));
}

export const mask: Metric = {
  label: 'Gain',
  extreme({ pattern }, side, { condition }) {
    if (condition?.kind !== 'mask') return new Unknown('it needs a list of angles and gains.');
    if (pattern.isScalar && condition.points.some(([angleDeg]) => angleDeg > 90)) return BEHIND_THE_REFLECTOR;
    const stretches = splitAtSteps(condition.points).map((points) => againstStretch(pattern, side, points));
    const worst = extremeAmong(stretches, side);
    return { ...worst, value: worst.limit + worst.value };
  },
};
