/** A positioner is sent to even steps, and its encoder reads a little beside them. This finds the steps again. */
import { leastSquares } from '../numeric/least-squares';
import { largest, quantile } from './arrays';
import type { Directions } from './pattern';

/** Degrees, and as a share of the step. Readings further from their places are taken as they stand. */
const MOST_JITTER = { degrees: 0.5, share: 0.25 };
/** Degrees. Less is the rounding of print. */
export const NOTABLE_JITTER = 0.006;
const MOST_FITTED_STOPS = 20_000;

/** The readings of one stop of the positioner, rising, and the number of rows that have them. */
interface Stop {
  readings: number[];
  rows: number;
}

const widthOf = ({ readings }: Stop): number => readings[readings.length - 1] - readings[0];
const middleOf = (stop: Stop): number => stop.readings[0] + widthOf(stop) / 2;
const gapsBetween = (values: number[]): number[] => values.slice(1).map((value, index) => value - values[index]);
const tidy = (angle: number): number => Math.round(angle * 1e7) / 1e7 + 0;

function tally(angles: Float64Array): Stop[] {
  const counts = new Map<number, number>();
  for (const angle of angles) if (Number.isFinite(angle)) counts.set(angle, (counts.get(angle) ?? 0) + 1);
  return [...counts].sort(([a], [b]) => a - b).map(([reading, rows]) => ({ readings: [reading], rows }));
}

function joinNearer(singles: Stop[], gap: number): Stop[] {
  const stops: Stop[] = [];
  singles.forEach(({ readings: [reading], rows }, index) => {
    if (index === 0 || reading - singles[index - 1].readings[0] >= gap) stops.push({ readings: [], rows: 0 });
    stops[stops.length - 1].readings.push(reading);
    stops[stops.length - 1].rows += rows;
  });
  return stops;
}

/** The coarsest grouping into narrow stops that lie well apart. Finer steps in one place would crowd their stop. */
function groupReadings(singles: Stop[], mayRest: boolean): Stop[] {
  const gaps = gapsBetween(singles.map(middleOf)).sort((a, b) => b - a);
  const breaks = gaps.filter((gap, index) => gap >= 1.5 * gaps[index + 1]);
  for (const gap of mayRest ? [Infinity, ...breaks] : breaks) {
    const stops = joinNearer(singles, gap);
    const widest = largest(stops.map(widthOf));
    const usual = quantile(
      stops.map(({ rows }) => rows),
      0.75,
    );
    const isCrowded = stops.some(({ readings, rows }) => readings.length > 1 && rows > 1.5 * usual);
    if (widest <= 2 * MOST_JITTER.degrees && gap >= 1.5 * widest && !isCrowded) return stops;
  }
  return singles;
}

/** The roundest number within `leeway` of an angle. */
const roundest = (angle: number, leeway: number): number =>
  [1, 0.5, 0.1, 0.01]
    .map((unit) => tidy(unit * Math.round(angle / unit)))
    .find((round) => Math.abs(round - angle) <= leeway) ?? angle;

/** Where each stop lies on an even grid, of which some places may be unused. */
function fitEvenSteps(stops: Stop[]): number[] | undefined {
  if (stops.length < 4 || stops.length > MOST_FITTED_STOPS) return undefined;
  const middles = stops.map(middleOf);
  const gaps = gapsBetween(middles);
  const short = quantile(gaps, 0.2);
  const single = gaps.filter((gap) => gap < 1.8 * short);
  const roughStep = single.reduce((a, b) => a + b) / single.length;
  const places = [0];
  for (const gap of gaps) places.push(places[places.length - 1] + Math.max(1, Math.round(gap / roughStep)));
  const [first, step] = leastSquares(
    places.map((place) => [1, place]),
    middles,
  );

  const misses = (grid: number[]): number[] =>
    stops.map((stop, i) => Math.abs(middles[i] - grid[i]) + widthOf(stop) / 2);
  const jitter = largest(misses(places.map((place) => first + place * step)));
  if (jitter < 1e-9) return undefined;
  const leeway = Math.min(3 * jitter, MOST_JITTER.degrees, MOST_JITTER.share * step) + 1e-9;
  const middlePlace = places[places.length >> 1];
  const grids = [Number(step.toPrecision(1)), Number(step.toPrecision(2)), 360 / Math.round(360 / step), step].flatMap(
    (even) => {
      const middle = first + middlePlace * step;
      return [even * Math.round(middle / even), roundest(middle, jitter)].map((anchor) =>
        places.map((place) => tidy(anchor + (place - middlePlace) * even)),
      );
    },
  );
  const grid = grids.find((candidate) => largest(misses(candidate)) <= leeway);
  // A few angles beside exact ones were meant so.
  const isExact = grid && misses(grid).filter((miss) => miss < 1e-9).length >= 0.9 * stops.length;
  return isExact ? undefined : grid;
}

function settle(angles: Float64Array, stops: Stop[]): { angles: Float64Array; jitter: number } {
  const spread = largest(stops.map(widthOf));
  const places = fitEvenSteps(stops) ?? stops.map((stop) => roundest(middleOf(stop), spread));
  const moved = new Map<number, number>();
  let jitter = 0;
  stops.forEach(({ readings }, index) => {
    for (const reading of readings) {
      moved.set(reading, places[index]);
      jitter = Math.max(jitter, Math.abs(reading - places[index]));
    }
  });
  return { angles: jitter > 0 ? angles.map((angle) => moved.get(angle) ?? angle) : angles, jitter };
}

/** The angles that were commanded, and the most by which a reading missed its own. */
export function removeJitter({ theta, phi }: Directions): Directions & { jitter: number } {
  const tallies = [theta, phi].map(tally);
  const isEvenlyUsed = (singles: Stop[]): boolean =>
    singles.length > 1 && singles.every(({ rows }) => rows > 1 && rows === singles[0].rows);
  const isExactGrid = tallies.every(isEvenlyUsed);
  const spans = tallies.map((singles) =>
    singles.length > 0 ? singles[singles.length - 1].readings[0] - singles[0].readings[0] : 0,
  );
  const [first, second] = [theta, phi].map((angles, axis) =>
    settle(angles, isExactGrid ? tallies[axis] : groupReadings(tallies[axis], spans[1 - axis] > 5 * spans[axis])),
  );
  return { theta: first.angles, phi: second.angles, jitter: Math.max(first.jitter, second.jitter) };
}
