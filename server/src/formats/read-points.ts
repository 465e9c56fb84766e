/** A reflector's profile from a table of points. */
import type { FileHints } from '../model/spec';
import { dataText } from './data-text';
import { ambiguous, excerpt, malformed } from './error';
import { profileOfScan, profileOfSection, type Point } from './surface';
import { coordinateOf, parseHeading, type Coordinate } from './table/headings';
import {
  hasNumbers,
  readTable,
  refuseOtherCount,
  unclearColumns,
  valuesOf,
  type Column,
  type Table,
} from './table/read-table';

const METRES_PER_UNIT: Partial<Record<string, number>> = { um: 1e-6, mm: 1e-3, cm: 1e-2, m: 1, in: 0.0254 };
const EXAMPLE = 'skip, rho, z';

type Coordinates = Partial<Record<Coordinate, Column>>;

function findCoordinates(table: Table, hints: FileHints): Coordinates {
  refuseOtherCount(table, hints, EXAMPLE);
  const columns = hints.columns ? table.columns : table.columns.filter(hasNumbers);
  const roles = hints.columns ?? columns.map(({ heading }) => coordinateOf(parseHeading(heading)));
  if (!hints.columns && columns.length === 2) {
    // Two columns are a section, which a drawing calls x and y.
    const isSwapped =
      roles[0] === 'z' || (roles[0] === 'y' && roles[1] !== 'z') || roles[1] === 'rho' || roles[1] === 'diameter';
    const [across, z] = isSwapped ? [1, 0] : [0, 1];
    return { [roles[across] === 'diameter' ? 'diameter' : 'rho']: columns[across], z: columns[z] };
  }
  const found: Coordinates = {};
  for (const coordinate of ['rho', 'diameter', 'x', 'y', 'z'] as const) {
    const matching = columns.filter((_, index) => roles[index] === coordinate);
    if (matching.length > 1) throw unclearColumns(table, `More than one column may be ${coordinate}.`, EXAMPLE);
    found[coordinate] = matching.at(0);
  }
  return found;
}

/** A unit that only some headings give, or that the title gives, holds for the others too. */
function inMetres(table: Table, columns: Column[], stated?: number): Float64Array[] {
  const unitIn = (text: string): number | undefined => METRES_PER_UNIT[parseHeading(text).unit ?? ''];
  const written = columns.map(({ heading }) => unitIn(heading));
  const titled = table.labels
    .map(({ text }) => /^\W*(?:units?|einheit|unidad(?:es)?)\W+(\S+)\W*$/i.exec(text)?.[1] ?? '')
    .map(unitIn);
  return columns.map((column, index) => {
    const unit = written[index] ?? stated ?? written.find(Boolean) ?? titled.find(Boolean);
    if (unit === undefined) {
      throw ambiguous(
        'unit',
        'The table does not give the unit of its lengths. Write it in the reflector, as in `unit: mm`.',
      );
    }
    if (stated !== undefined && Math.abs(unit / stated - 1) > 1e-9) {
      throw ambiguous(
        'unit',
        `The heading ${excerpt(column.heading)} has another unit than \`unit\`. Correct one, or leave \`unit\` out.`,
      );
    }
    const gap = valuesOf(column).findIndex((value) => !Number.isFinite(value));
    if (gap >= 0) throw malformed('A coordinate is missing. Fill it in, or delete the row.', table.lines[gap]);
    return column.values.map((value) => value * unit);
  });
}

/** In metres, from the vertex at [0, 0] to the rim. Throws a `FormatError`. */
export function readPoints(bytes: Uint8Array, hints: FileHints = {}, metresPerUnit?: number): Point[] {
  const table = readTable(dataText(bytes), hints);
  const { rho, diameter, x, y, z } = findCoordinates(table, hints);
  if (x && y && z && !rho) {
    const [xs, ys, zs] = inMetres(table, [x, y, z], metresPerUnit);
    return profileOfScan(xs, ys, zs, table.lines);
  }
  const across = rho ?? diameter ?? x;
  const height = z ?? y;
  if (!across || !height)
    throw unclearColumns(table, 'It is not clear which columns are the radius and the height.', EXAMPLE);
  const [positions, heights] = inMetres(table, [across, height], metresPerUnit);
  return profileOfSection(across === diameter ? positions.map((width) => width / 2) : positions, heights, table.lines);
}
