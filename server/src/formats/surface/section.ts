/** Points in a plane through the axis, to the half section that starts at its vertex. */
import { heightAt } from '../../geometry/profile';
import type { ProfilePoint } from '../../geometry/profile-survey';
import { LIMITS } from '../../model/limits';
import type { PointsReading } from '../../model/spec';
import { toRadians } from '../../model/units';
import { millimetres } from '../../model/wording';
import { interpolateCubic } from '../../numeric/local-cubic';
import { dot } from '../../numeric/minimize';
import { smooth } from '../../numeric/smoothing';
import { largest, smallest } from '../arrays';
import { malformed, unsuitable } from '../error';
import { axisOfSection } from './axis';
import { frameAlong, inFile, rowsOf, seenFrom, type Cloud, type Frame } from './cloud';
import { isNoisy, rowsOnCurve, splineOver, type Section } from './noise';
import { fitProfile } from './profile';
import { rimOf } from './strays';
import type { MeasuredSurface } from './types';

/** Shares of the radius. Heights that differ by more do not belong to one surface of revolution. */
const HEIGHT_TOLERANCE = 0.02;
const SAME_RADIUS = 1e-6;
const WIDEST_HOLE = 0.1;
/** The mean of the two sides cancels a shift or a tilt that parts them by less than this. */
const SLIGHT = 1e-3;
const SYMMETRY_PROBES = 100;
/** One side of a dish mirrors itself too, about a leaning line. So the less x suggests two sides, the less it may lean. */
const STEEPEST = { signed: toRadians(15), offset: toRadians(5), fromZero: toRadians(1) };

/** The heights of one side, with the rms of the scatter about them and of half the difference between the sides. */
type Half = Section & Pick<MeasuredSurface, 'scatter' | 'unresolved' | 'vertexDoubt'>;

const rmsOf = (values: Float64Array): number => Math.sqrt(dot(values, values) / values.length);
const lastOf = (values: Float64Array): number => values[values.length - 1];

/** Each run of points that lie within a small width of its first is replaced by their mean. */
function merge({ x, z }: Section, lines?: Float64Array): Section {
  const span = lastOf(x) - x[0];
  const width = span * (x.length > LIMITS.listLength ? 1 / LIMITS.listLength : SAME_RADIUS);
  const runs: number[][] = [];
  x.forEach((position, row) => {
    const run = runs.at(-1);
    if (!run || position - x[run[0]] > width) runs.push([row]);
    else if (!lines || Math.abs(z[row] - z[run[0]]) <= HEIGHT_TOLERANCE * span + 2 * width) run.push(row);
    else {
      const heights = `${millimetres(z[row])} here and ${millimetres(z[run[0]])} on line ${lines[run[0]]}`;
      throw malformed(
        `At the same radius, the height is ${heights}. Give the lit face alone, with z along its axis.`,
        lines[row],
      );
    }
  });
  const means = (values: Float64Array): Float64Array =>
    Float64Array.from(runs, (run) => run.reduce((sum, row) => sum + values[row], 0) / run.length);
  return { x: means(x), z: means(z) };
}

const gapAt = ({ x, z }: Section, rho: number): number => interpolateCubic(x, z, -rho) - interpolateCubic(x, z, rho);

/** The rms difference between the two sides, as far out as both reach. */
function asymmetryOf(section: Section): number {
  const reach = Math.max(0, Math.min(-section.x[0], lastOf(section.x)));
  return rmsOf(
    new Float64Array(SYMMETRY_PROBES).map((_, probe) => gapAt(section, (reach * (probe + 1)) / SYMMETRY_PROBES)),
  );
}

const cloudOf = ({ x, z }: Section): Cloud => [x, x.map(() => 0), z];

function sectionIn(frame: Frame, section: Section): Section {
  const [x, , z] = seenFrom(frame, cloudOf(section));
  const [sortedX, sortedZ] = rowsOf(
    [x, z],
    [...x.keys()].sort((a, b) => x[a] - x[b]),
  );
  return { x: sortedX, z: sortedZ };
}

/** The line x = 0, unless the section plainly mirrors itself about another that passes near its middle. */
function findAxis(section: Section, isRadius: boolean): Frame {
  const { x, z } = section;
  const [written, span] = [frameAlong([0, 0, 0], [0, 0, 1]), lastOf(x) - x[0]];
  const isSigned = x[0] < -span / 10 && lastOf(x) > span / 10;
  if (x.length < 5 || (isSigned && asymmetryOf(section) < (SLIGHT * span) / 2)) return written;
  const startsAtZero = !isSigned && Math.min(Math.abs(x[0]), Math.abs(lastOf(x))) < span / 10;
  const { frame } = axisOfSection(cloudOf(section));
  const seen = sectionIn(frame, section);
  const isCentral =
    Math.abs(seen.x[0] + lastOf(seen.x)) < span / 5 || (isSigned && Math.abs(seen.x[0] - x[0]) < span / 10);
  const isUpright =
    Math.abs(frame.axes[2][0]) < STEEPEST[isSigned ? 'signed' : startsAtZero || isRadius ? 'fromZero' : 'offset'];
  const bound = Math.min((largest(z) - smallest(z)) / 20, span / 200, isSigned ? asymmetryOf(section) / 3 : Infinity);
  return isCentral && isUpright && asymmetryOf(seen) < bound ? frame : written;
}

function refuseUnlikeSides(gap: number, rho: number, radius: number): void {
  if (Math.abs(gap) <= HEIGHT_TOLERANCE * radius) return;
  const figure = `${millimetres(Math.abs(gap))} at a radius of ${millimetres(rho)}`;
  throw unsuitable(`The two sides of the section differ by ${figure}. Give one side, or a scan of the whole surface.`);
}

/** Both sides on the radii of the longer one. Interleaved instead, their difference would make a saw of the profile. */
function fold(section: Section): Half {
  const { x, z } = section;
  const sign = lastOf(x) >= -x[0] ? 1 : -1;
  const [radius, reach] = [Math.max(-x[0], lastOf(x)), Math.min(-x[0], lastOf(x))];
  const rows = [...x.keys()].filter((row) => sign * x[row] >= -SAME_RADIUS * radius);
  const [positions, heights] = rowsOf([x, z], sign < 0 ? rows.reverse() : rows);
  const halfGaps = positions.map((position) => {
    // Beyond the shorter side the last correction holds, so that the profile has no step there.
    const rho = Math.max(0, Math.min(Math.abs(position), reach));
    const gap = sign * gapAt(section, rho);
    refuseUnlikeSides(gap, rho, radius);
    return gap / 2;
  });
  return {
    x: positions.map(Math.abs),
    z: heights.map((height, row) => height + halfGaps[row]),
    vertexDoubt: 0,
    scatter: 0,
    unresolved: rmsOf(halfGaps),
  };
}

/** One smooth curve through both sides. What one side has more than the other is found as a second curve. */
function foldSmoothly({ x, z }: Section, radius: number): Half {
  const radii = x.map(Math.abs);
  const [weights, model] = [x.map(() => 1), splineOver(radii)];
  const { curves, fitted, doubtAtZero } = fitProfile(radii, z, weights, model);
  const misses = z.map((height, row) => height - fitted[row]);
  const odd = smooth(radii, misses, weights, { ...model, factors: [x.map(Math.sign)] }).fitted;
  odd.forEach((halfGap, row) => refuseUnlikeSides(2 * halfGap, radii[row], radius));
  const knots = Float64Array.from(curves[0].breaks);
  return {
    x: knots,
    z: knots.map((rho) => heightAt(curves[0], rho)),
    vertexDoubt: doubtAtZero,
    scatter: rmsOf(misses),
    unresolved: rmsOf(odd),
  };
}

/** The vertex and the rim are added where the points do not have them. */
function fromVertex({ x, z }: Section, radius: number): { vertex: number; points: ProfilePoint[] } {
  const vertex = interpolateCubic(x, z, 0);
  const inside = [...x].flatMap((rho, row): ProfilePoint[] =>
    rho > SAME_RADIUS * radius && rho < (1 - SAME_RADIUS) * radius ? [[rho, z[row] - vertex]] : [],
  );
  return { vertex, points: [[0, 0], ...inside, [radius, interpolateCubic(x, z, radius) - vertex]] };
}

/** In any order, on one side of the axis or both, and at any height. `isRadius` if the heading says so. */
export function readSection(cloud: Cloud, file: PointsReading, isRadius: boolean): MeasuredSurface {
  const [x, heights, lines] = rowsOf(
    cloud,
    [...cloud[0].keys()].sort((a, b) => cloud[0][a] - cloud[0][b]),
  );
  const sign = file.faces === 'minus_z' ? -1 : 1;
  const z = heights.map((height) => sign * height);
  const maySmooth = file.smoothing !== 'none';
  const isMeasured = maySmooth && isNoisy(merge({ x, z }));
  const rows = maySmooth ? rowsOnCurve({ x, z }, isMeasured) : [...x.keys()];
  const [keptX, keptZ, keptLines] = rowsOf([x, z, lines], rows);
  const merged = merge({ x: keptX, z: keptZ }, keptLines);
  const frame = findAxis(merged, isRadius);
  const section = sectionIn(frame, merged);

  const radii = section.x.map(Math.abs);
  const [measuredFrom, reach] = [smallest(radii), isMeasured ? rimOf(radii) : largest(radii)];
  if (radii.length < 2 || measuredFrom > WIDEST_HOLE * reach) {
    const span = `${radii.length} point(s) run from ${millimetres(measuredFrom)} to ${millimetres(reach)}`;
    throw unsuitable(`A profile runs from the axis to the rim, but the ${span}. Add the vertex, or check \`columns\`.`);
  }
  const radius = file.diameter ? file.diameter / 2 : reach;
  const isInside = (_: number, row: number): boolean => radii[row] <= Math.min(reach, radius);
  const half = isMeasured
    ? foldSmoothly({ x: section.x.filter(isInside), z: section.z.filter(isInside) }, radius)
    : fold(section);
  const { vertex, points } = fromVertex(half, radius);

  const isKept = new Set(rows);
  const across = seenFrom(frame, cloudOf({ x, z }))[0];
  const isStray = (_: number, row: number): boolean =>
    !isKept.has(row) || (isMeasured && Math.abs(across[row]) > (1 + SLIGHT) * reach);
  const [[x0, , z0], [lean, , rise]] = [inFile(frame, [0, 0, vertex]), frame.axes[2]];
  return {
    form: 'section',
    points,
    warp: [],
    vertex: [x0, 0, sign * z0],
    vertexDoubt: half.vertexDoubt,
    axis: [lean, 0, sign * rise],
    count: x.length,
    strayLines: Array.from(lines.filter(isStray).sort()),
    scatter: half.scatter,
    unresolved: half.unresolved,
    measuredFrom,
    measuredTo: reach,
    notes: [],
  };
}
