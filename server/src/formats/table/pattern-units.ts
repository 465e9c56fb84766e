/** The values of a pattern's columns in fixed units, whatever the table has them in. */
import type { FileHints } from '../../model/spec';
import { toDegrees, toRadians } from '../../model/units';
import { largest, smallest } from '../arrays';
import { ambiguous, excerpt, malformed } from '../error';
import { HERTZ_PER_UNIT, toHertz } from '../frequency';
import { ATTENUATION } from './headings';
import type { NamedColumn, ValueColumn } from './pattern-columns';
import { valuesOf, type Table } from './read-table';

type LevelUnit = NonNullable<FileHints['levelUnit']>;

/** A turntable may run a little past a full turn. */
const WIDEST_ANGLE = 400;
const HIGHEST_DB = 200;
/** The gain of a half-wave dipole, to which dBd refer. */
export const DIPOLE_DBI = 2.15;
const GAIN = /^(?!.*(norm|\brel)).*(gain|gewinn|ganancia|\bdir)/;

const reach = (values: Float64Array): number => Math.max(largest(values), -smallest(values));
const named = ({ heading }: NamedColumn, otherwise: string): string => (heading ? excerpt(heading) : otherwise);

function refuseStrangeUnit({ strangeUnit, heading }: NamedColumn, field: 'angle_unit' | 'level_unit'): void {
  if (!strangeUnit) return;
  throw ambiguous(
    field,
    `The unit of ${excerpt(heading)} is not understood. Convert the column, or say what it is in \`${field}\`.`,
  );
}

/** `like` is the unit to fall back on, as φ and the phase do on that of θ. */
export function angleUnitOf(column: NamedColumn, hints: FileHints, like?: 'deg' | 'rad'): 'deg' | 'rad' {
  if (column.unit === 'deg' || column.unit === 'rad') return column.unit;
  if (!hints.angleUnit) refuseStrangeUnit(column, 'angle_unit');
  const unit = hints.angleUnit ?? (reach(valuesOf(column)) > 2 * Math.PI + 0.01 ? 'deg' : like);
  if (unit) return unit;
  throw ambiguous(
    'angle_unit',
    `The values of ${named(column, 'the angle')} stay within 2π, so they may be radians or degrees. ` +
      'Say which with `angle_unit: rad` or `angle_unit: deg`.',
  );
}

export function degreesOf(table: Table, column: NamedColumn, unit: 'deg' | 'rad'): Float64Array {
  // Radians are rounded in print, and must come back to the round degrees that they stand for.
  const degrees =
    unit === 'rad' ? valuesOf(column).map((value) => Math.round(100 * toDegrees(value)) / 100) : valuesOf(column);
  const row = degrees.findIndex((angle) => Math.abs(angle) > WIDEST_ANGLE);
  if (row < 0) return degrees;
  const message = `${degrees[row]}° is no angle of a pattern. Check \`columns\`, \`angle_unit\` and \`decimal\`.`;
  throw malformed(message, table.lines[row]);
}

/** The phases of a column without a unit are degrees unless all angles are radians. */
export function radiansOf(column: NamedColumn, hints: FileHints, like: 'deg' | 'rad'): Float64Array {
  const isFlat = reach(valuesOf(column)) === 0;
  const unit = angleUnitOf(column, hints, isFlat || like === 'rad' ? like : undefined);
  return unit === 'rad' ? column.values : column.values.map(toRadians);
}

/** In hertz, or as they stand if the column has no unit and is too small to be in hertz. */
export function frequenciesOf(column: NamedColumn): { values: Float64Array; areHertz: boolean } {
  const perUnit = HERTZ_PER_UNIT[column.unit ?? ''] ?? (reach(valuesOf(column)) >= 1e6 ? 1 : undefined);
  let [given, converted] = [NaN, NaN];
  // Rounding is slow, and most rows repeat the frequency above them.
  const convert = (value: number): number =>
    value === given ? converted : (converted = toHertz((given = value), perUnit));
  return { values: valuesOf(column).map(convert), areHertz: perUnit !== undefined };
}

/** `hasNegative`: some level without a unit is negative, which only decibels can be. */
function levelUnitOf(column: NamedColumn, hasNegative: boolean): { unit: LevelUnit; isGain: boolean } {
  refuseStrangeUnit(column, 'level_unit');
  const { name, unit = hasNegative || ATTENUATION.test(name) ? 'db' : '' } = column;
  const isGain = unit === 'dbi' || unit === 'dbd' || (GAIN.test(name) && !ATTENUATION.test(name));
  if (unit.startsWith('db')) return { unit: 'db', isGain: isGain && !/db[mwrvcuµμ]/i.test(column.heading) };
  if (/^[mu]?v/.test(unit) || (unit.startsWith('lin') && /\br?e(total|theta|phi|[rl]hcp)|field/.test(name))) {
    return { unit: 'field', isGain: false };
  }
  if (/^[mu]?w$/.test(unit) || (unit.startsWith('lin') && (isGain || /power/.test(name))))
    return { unit: 'power', isGain };
  throw ambiguous(
    'level_unit',
    `The values of ${named(column, 'the level')} have no unit and are never negative, so they may be decibels or linear. ` +
      'Say which with `level_unit`: dbi, db, power or field.',
  );
}

/** The factor of a prefix, as in mV. */
export const prefixOf = ({ unit = '' }: NamedColumn): number =>
  /^m[vw]/.test(unit) ? 1e-3 : /^u[vw]/.test(unit) ? 1e-6 : 1;

export interface Levels {
  power: Float64Array;
  isGain: boolean;
}

export function levelsOf(table: Table, column: ValueColumn, hints: FileHints, hasNegative: boolean): Levels {
  const values = valuesOf(column);
  const stated = hints.levelUnit && { unit: hints.levelUnit, isGain: /^db[id]$/.test(hints.levelUnit) };
  const { unit, isGain } = stated ?? levelUnitOf(column, hasNegative);
  const isDecibels = unit.startsWith('db');
  // Some write an attenuation with a minus sign already.
  const isDown = unit === 'db_down' || (ATTENUATION.test(column.name) && largest(values) > -smallest(values));
  const sign = isDown ? -1 : 1;
  const offset = unit === 'dbd' || column.unit === 'dbd' ? DIPOLE_DBI : 0;
  const row = values.findIndex((value) => (isDecibels ? sign * value > HIGHEST_DB : value < 0));
  if (row >= 0) {
    const message = `${values[row]} cannot be a level in ${isDecibels ? 'dB' : `linear ${unit}`}. Check \`level_unit\` and \`decimal\`.`;
    throw ambiguous('level_unit', message, table.lines[row]);
  }
  const prefix = prefixOf(column);
  const ofLinear = (value: number): number => {
    const ratio = unit === 'field' ? value * value : value;
    return isDown ? 1 / ratio : ratio;
  };
  const power = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) {
    power[i] = isDecibels ? Math.exp((sign * values[i] + offset) * (Math.LN10 / 10)) : ofLinear(prefix * values[i]);
  }
  // "Gain (dB)" that peaks at exactly 0 dB has been normalised.
  const isNormalised = !stated && column.unit !== 'dbi' && offset === 0 && reach(power) === 1;
  return { power, isGain: isGain && !isNormalised };
}
