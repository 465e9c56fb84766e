import { extremeAmong } from '../../fields/extremes';
import { fromDecibels, toDegrees, toRadians } from '../../model/units';
import { polylineAt, type Polyline } from '../../numeric/polyline';
import { collect } from '../../numeric/tracked';
import { everywhere, inRadians } from '../forms/cones';
import { Unknown, type Measurement, type Metric, type Quantity } from '../types';

const levelAt = (points: Polyline, theta: number): number => polylineAt(points, toDegrees(theta));
const cornersOf = (points: Polyline): number[] => points.map(([angleDeg]) => toRadians(angleDeg));

/** An angle that is listed twice is a step, and both of its levels must hold there. */
function splitAtSteps(points: Polyline): Polyline[] {
  const starts = points.flatMap(([angle], index) => (index === 0 || angle === points[index - 1][0] ? [index] : []));
  return starts.map((start, which) => points.slice(start, starts[which + 1]));
}

/** Gain over the mask, in dB, along a stretch that has no step in it. */
const overStretch = (points: Polyline): Quantity =>
  everywhere({
    angles: inRadians([points[0][0], points[points.length - 1][0]]),
    corners: cornersOf(points),
    relativeTo: (theta) => fromDecibels(levelAt(points, theta)),
  });

function overMask(points: Polyline): Quantity {
  const stretches = splitAtSteps(points);
  const parts = stretches.map(overStretch);
  return {
    angles: cornersOf(points),
    extreme(subject, side) {
      const readings: (Measurement & { limit: number })[] = [];
      for (const [index, part] of parts.entries()) {
        const reading = part.extreme(subject, side);
        if (reading instanceof Unknown) return reading;
        readings.push({ ...reading, limit: levelAt(stretches[index], reading.angle ?? NaN) });
      }
      const worst = extremeAmong(readings, side);
      return { ...worst, value: worst.limit + worst.value };
    },
    samples(grid, side) {
      const readers = parts.map((part) => part.samples(grid, side));
      return (trial) => collect(readers, (read) => read(trial));
    },
    gainCurve: ({ comparison }) => ({
      comparison,
      angles: cornersOf(points),
      limitDbi: (theta) => levelAt(points, theta),
    }),
  };
}

export const mask: Metric = {
  label: 'Gain',
  define: (_, { condition }) =>
    condition?.kind === 'mask' ? overMask(condition.points) : new Unknown('it needs a list of angles and gains.'),
};
