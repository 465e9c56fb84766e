/** The directions in which a search reads a pattern. */
import type { AngleGrid } from '../metrics/trial';
import { toRadians } from '../model/units';
import { evenBreaks } from '../numeric/quadrature';
import { everyMargin, type Criteria } from './constraints';

const WIDEST_STEP = toRadians(2);
const MOST_NAMED_ANGLES = 64;

/** At most `count` entries, evenly spread, the first and the last among them. */
export function thinned<Entry>(entries: Entry[], count: number): Entry[] {
  if (entries.length <= count) return entries;
  return evenBreaks(0, entries.length - 1, count - 1).map((position) => entries[Math.round(position)]);
}

/** Even steps of at most `wanted` radians, if `mostAngles` allows, and the angles that the criteria name. */
export function angleGridFor(criteria: Criteria, wanted: number, mostAngles: number): AngleGrid {
  const forwardSteps = Math.min(Math.ceil(Math.PI / 2 / Math.min(WIDEST_STEP, wanted)), mostAngles);
  const step = Math.PI / 2 / forwardSteps;
  const named = everyMargin(criteria).flatMap(({ angles }) => thinned(angles, MOST_NAMED_ANGLES));
  const exact = [...new Set(named)].filter((angle) => angle > 0);
  const steps = exact.reduce((most, angle) => Math.max(most, Math.floor(angle / step)), forwardSteps);
  return { angles: [...evenBreaks(0, steps * step, steps), ...exact], step, forward: forwardSteps + 1 };
}
