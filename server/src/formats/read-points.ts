/** A reflector's surface from a table of points. */
import { times, type Position } from '../geometry/pose';
import type { FileHints, PointsReading } from '../model/spec';
import { quantile } from './arrays';
import { dataText } from './data-text';
import { ambiguous, excerpt, malformed, type FormatError } from './error';
import { refuseForeignFormat } from './foreign';
import { coreOf } from './surface/axis';
import { principalAxes, thinned, type Cloud } from './surface/cloud';
import { readScan } from './surface/scan';
import { readSection } from './surface/section';
import type { MeasuredSurface } from './surface/types';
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

type Coordinates = Partial<Record<Coordinate, Column>> & { areGuessed?: boolean };

const roleOf = ({ heading }: Column): Coordinate | undefined => coordinateOf(parseHeading(heading));

function findCoordinates(table: Table, hints: FileHints): Coordinates {
  refuseOtherCount(table, hints, EXAMPLE);
  const columns = hints.columns ? table.columns : table.columns.filter(hasNumbers);
  const roles = hints.columns ?? columns.map(roleOf);
  // Scanners write x, y and z without a header, and after them any colours and normals.
  if (!hints.columns && columns.length > 2 && columns.every(({ heading }) => !heading)) {
    return { x: columns[0], y: columns[1], z: columns[2], areGuessed: true };
  }
  const isColour = (column: Column): boolean => ['r', 'g', 'b'].includes(parseHeading(column.heading).name);
  const hasColours = !hints.columns && columns.filter(isColour).length === 3;
  if (!hints.columns && columns.length === 2) {
    // Two columns are a section, which a drawing calls x and y.
    const isSwapped =
      roles[0] === 'z' || (roles[0] === 'y' && roles[1] !== 'z') || roles[1] === 'rho' || roles[1] === 'diameter';
    const [across, z] = isSwapped ? [1, 0] : [0, 1];
    return { [roles[across] === 'diameter' ? 'diameter' : 'rho']: columns[across], z: columns[z] };
  }
  const found: Coordinates = {};
  for (const coordinate of ['rho', 'diameter', 'x', 'y', 'z'] as const) {
    const matching = columns.filter(
      (column, index) => roles[index] === coordinate && !(hasColours && isColour(column)),
    );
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

/** Where points lie in one upright plane, their distance along it from the file's z axis. */
function alongOnePlane(cloud: Cloud): Float64Array | undefined {
  const [x, y] = coreOf(thinned(cloud, 2000));
  const [, across, along] = principalAxes([x, y, x.map(() => 0)]);
  const onto = ([a, b]: Position, [xs, ys]: Cloud): Float64Array => xs.map((_, row) => a * xs[row] + b * ys[row]);
  const [breadth, length] = [across, along]
    .map((direction) => onto(direction, [x, y]))
    .map((values) => quantile(values, 0.9) - quantile(values, 0.1));
  if (breadth > length / 100) return undefined;
  return onto(times(along, Math.sign(Math.abs(along[0]) > Math.abs(along[1]) ? along[0] : along[1])), cloud);
}

function surfaceIn(table: Table, file: PointsReading): MeasuredSurface {
  const { rho, diameter, x, y, z, areGuessed } = findCoordinates(table, file.hints);
  const unclear = (): FormatError =>
    unclearColumns(table, 'It is not clear which columns are the radius and the height.', EXAMPLE);
  if (x && y && z && !rho) {
    const cloud = inMetres(table, [x, y, z], file.metresPerUnit);
    const along = alongOnePlane(cloud);
    if (along && areGuessed) throw unclear();
    if (along) return readSection([along, cloud[2], table.lines], file, false);
    const scan = readScan(cloud, table.lines, file);
    return areGuessed ? { ...scan, notes: ['The first three columns are read as x, y and z.', ...scan.notes] } : scan;
  }
  const across = rho ?? diameter ?? x;
  const height = z ?? y;
  if (!across || !height) throw unclear();
  const [positions, heights] = inMetres(table, [across, height], file.metresPerUnit);
  const radii = across === diameter ? positions.map((width) => width / 2) : positions;
  return readSection([radii, heights, table.lines], file, ['rho', 'diameter'].includes(roleOf(across) ?? ''));
}

/** Throws a `FormatError`. */
export function readPoints(bytes: Uint8Array, file: PointsReading): MeasuredSurface {
  const text = dataText(bytes);
  refuseForeignFormat(text.slice(0, 4096), 'points');
  const table = readTable(text, file.hints);
  const surface = surfaceIn(table, file);
  return { ...surface, notes: [...table.notes, ...surface.notes] };
}
