/** Points of a surface as they were measured, to the half section that starts at its vertex. */
import { millimetres } from '../model/wording';
import { LIMITS } from '../model/limits';
import { interpolateCubic, interpolateLinear } from '../numeric/local-cubic';
import { maximize } from '../numeric/search';
import { largest, smallest } from './arrays';
import { malformed, unsuitable } from './error';

export type Point = [rho: number, z: number];

interface Section {
  x: number[];
  z: number[];
}

/** Shares of the radius. Heights that differ by more do not belong to one surface of revolution. */
const HEIGHT_TOLERANCE = 0.02;
const SAME_RADIUS = 1e-6;
const WIDEST_HOLE = 0.1;
const MOST_RINGS = 100;
const SYMMETRY_PROBES = 100;

const mean = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;

/** Sorted, with each run of points that lie within `width` of its first replaced by their mean. */
function merge(positions: Float64Array, heights: Float64Array, lines: Float64Array, width: number): Section {
  const tolerance = HEIGHT_TOLERANCE * largest(positions.map((x) => Math.abs(x - positions[0]))) + 2 * width;
  const runs: number[][] = [];
  for (const row of [...positions.keys()].sort((a, b) => positions[a] - positions[b])) {
    const run = runs.at(-1);
    if (!run || positions[row] - positions[run[0]] > width) runs.push([row]);
    else if (Math.abs(heights[row] - heights[run[0]]) <= tolerance) run.push(row);
    else {
      const heightsOf = `${millimetres(heights[row])} here and ${millimetres(heights[run[0]])} on line ${lines[run[0]]}`;
      throw malformed(
        `At the same radius, the height is ${heightsOf}. Give the lit face alone, with z along its axis.`,
        lines[row],
      );
    }
  }
  const means = (values: Float64Array): number[] => runs.map((run) => mean(run.map((row) => values[row])));
  return { x: means(positions), z: means(heights) };
}

/** The rms difference between the two sides of x, as far out as both reach. */
function asymmetryAbout({ x, z }: Section, axis: number): number {
  const reach = Math.min(axis - x[0], x[x.length - 1] - axis);
  const squares = Array.from({ length: SYMMETRY_PROBES }, (_, probe) => {
    const rho = (reach * (probe + 1)) / SYMMETRY_PROBES;
    return (interpolateCubic(x, z, axis + rho) - interpolateCubic(x, z, axis - rho)) ** 2;
  });
  return Math.sqrt(mean(squares));
}

/** At x = 0, unless the section plainly mirrors itself about another place near its middle. */
function findAxis(section: Section): number {
  const { x, z } = section;
  const [first, last] = [x[0], x[x.length - 1]];
  const [middle, leeway] = [(first + last) / 2, (last - first) / 10];
  const { x: axis, value } = maximize((at) => -asymmetryAbout(section, at), middle - leeway, middle + leeway, 1e-9);
  const depth = Math.max(...z) - Math.min(...z);
  const asWritten = first < -leeway && last > leeway ? asymmetryAbout(section, 0) : Infinity;
  const isMirrored = x.length >= 5 && -value < depth / 20 && -value < asWritten / 3;
  // A slight tilt looks like a slight shift, and is left to the mean of the two sides.
  return isMirrored && Math.abs(axis) > (last - first) / 1000 ? axis : 0;
}

/** Both sides on the radii of the longer one. Interleaved instead, their difference would make a saw of the profile. */
function fold({ x, z }: Section, axis: number): Section {
  const [left, right] = [axis - x[0], x[x.length - 1] - axis];
  const sign = right >= left ? 1 : -1;
  const [radius, reach] = [Math.max(left, right), Math.min(left, right)];
  const rows = [...x.keys()].filter((row) => sign * (x[row] - axis) >= -SAME_RADIUS * radius);
  if (sign < 0) rows.reverse();
  const radii = rows.map((row) => Math.abs(x[row] - axis));
  const heights = rows.map((row, index) => {
    // Beyond the shorter side the last correction holds, so that the profile has no step there.
    const rho = Math.max(0, Math.min(radii[index], reach));
    const gap = interpolateCubic(x, z, axis - sign * rho) - interpolateCubic(x, z, axis + sign * rho);
    if (Math.abs(gap) <= HEIGHT_TOLERANCE * radius) return z[row] + gap / 2;
    const figure = `${millimetres(Math.abs(gap))} at a radius of ${millimetres(rho)}`;
    throw unsuitable(`The two sides of the section differ by ${figure}. Level the measurement, or give one side.`);
  });
  return { x: radii, z: heights };
}

function fromVertex({ x, z }: Section): Point[] {
  const radius = x[x.length - 1];
  if (x.length < 2 || x[0] > WIDEST_HOLE * radius) {
    const span = `${x.length} point(s) run from ${millimetres(x[0])} to ${millimetres(radius)}`;
    throw unsuitable(`A profile runs from the axis to the rim, but the ${span}. Add the vertex, or check \`columns\`.`);
  }
  const vertex = interpolateCubic(x, z, 0);
  const outer = x.flatMap((rho, index): Point[] => (rho > SAME_RADIUS * radius ? [[rho, z[index] - vertex]] : []));
  return [[0, 0], ...outer];
}

/** Points in a plane through the axis: in any order, on one side of it or both, and at any height. */
export function profileOfSection(positions: Float64Array, heights: Float64Array, lines: Float64Array): Point[] {
  const span = largest(positions) - smallest(positions);
  const section = merge(
    positions,
    heights,
    lines,
    span * (positions.length > LIMITS.listLength ? 1 / LIMITS.listLength : SAME_RADIUS),
  );
  return fromVertex(section.x.length < 2 ? section : fold(section, findAxis(section)));
}

/** Points all over the surface, averaged in rings about x = y = 0 or the middle of the scan, whichever fits. */
export function profileOfScan(x: Float64Array, y: Float64Array, z: Float64Array, lines: Float64Array): Point[] {
  const [width, length] = [x, y].map((values) => largest(values) - smallest(values));
  if (Math.min(width, length) < Math.max(width, length) / 100)
    return profileOfSection(width > length ? x : y, z, lines);
  const middles = [x, y].map((values) => (largest(values) + smallest(values)) / 2);
  const radiiAbout = ([x0, y0]: number[]): Float64Array => x.map((_, row) => Math.hypot(x[row] - x0, y[row] - y0));
  /** How far the heights scatter within their rings: least about the true axis. */
  const scatter = (radii: Float64Array): number => {
    const order = [...radii.keys()].sort((a, b) => radii[a] - radii[b]);
    return order.reduce((sum, row, index) => sum + Math.abs(z[row] - z[order[Math.max(index - 1, 0)]]), 0);
  };
  const [written, centred] = [radiiAbout([0, 0]), radiiAbout(middles)];
  const radii =
    scatter(centred) < scatter(written) || smallest(written) > WIDEST_HOLE * largest(written) ? centred : written;
  const rings = merge(radii, z, lines, largest(radii) / MOST_RINGS);
  // The mean of the outermost ring lies inside the rim.
  const [last, rim] = [rings.x.length - 1, largest(radii)];
  rings.z[last] = interpolateLinear(rings.x, rings.z, rim);
  rings.x[last] = rim;
  return fromVertex(rings);
}
