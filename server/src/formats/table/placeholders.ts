/** Numbers that stand for a missing value, such as −999. */
import { largest, smallest } from '../arrays';
import type { ValueColumn } from './pattern-columns';

const NINES = /^-?(9{2,}(\.9+)?|32768|32767|65535|1000+)$/;
/** An instrument's "not a number" is 9.91e37. */
const OVERFLOW = 1e30;
const LOWEST_DB = -500;
/** A level this near the peak has no null beside it that is deep enough to be a floor. */
const MAIN_BEAM_DB = 20;

/** A value of nines that lies far outside all the others. */
function outlyingNines({ values, part }: ValueColumn): number[] {
  return [smallest(values), largest(values)].filter((extreme) => {
    if (!NINES.test(String(extreme)) || Math.abs(extreme) === 100) return false;
    const others = values.filter((value) => value !== extreme && Number.isFinite(value));
    const edge = extreme < 0 ? smallest(others) : largest(others);
    return extreme < 0 && part === 'magnitude'
      ? extreme < edge - 10
      : Math.abs(extreme) > 2 * Math.abs(edge) && (part !== 'phase' || Math.abs(extreme) > 360);
  });
}

/** The column with NaN for each placeholder, and the numbers that were taken for one. */
export function withoutPlaceholders(
  column: ValueColumn,
  theta: Float64Array,
): { column: ValueColumn; found: number[] } {
  const { values, part, component, unit = 'db' } = column;
  const nines = outlyingNines(column);
  const isDecibels = part === 'magnitude' && unit.startsWith('db');
  const isWhole = isDecibels && ['level', 'total', 'co'].includes(component);
  const mainBeam = largest(values) - MAIN_BEAM_DB;
  // A floor such as −200 dB is a null, unless it stands alone in the main beam.
  const isDropout = (value: number, row: number): boolean =>
    isWhole &&
    value <= -100 &&
    value % 50 === 0 &&
    value < mainBeam - 40 &&
    theta[row] % 90 !== 0 &&
    values[row - 1] > mainBeam &&
    values[row + 1] > mainBeam;
  const found = new Set<number>();
  const kept = values.map((value, row) => {
    const isAbsurd = Number.isFinite(value) && (Math.abs(value) >= OVERFLOW || (isDecibels && value < LOWEST_DB));
    if (!isAbsurd && value !== nines[0] && value !== nines[1] && !isDropout(value, row)) return value;
    found.add(value);
    return NaN;
  });
  return { column: { ...column, values: kept }, found: [...found] };
}
