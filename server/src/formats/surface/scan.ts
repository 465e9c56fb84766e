/** Points all over a surface, in any frame, to its axis, its profile and what it has besides. */
import { inner, times, type Position } from '../../geometry/pose';
import { heightAt, type Profile } from '../../geometry/profile';
import type { PointsReading } from '../../model/spec';
import { millimetres } from '../../model/wording';
import { evaluate } from '../../numeric/piecewise';
import { largest, smallest } from '../arrays';
import { unsuitable } from '../error';
import { axisOfScan } from './axis';
import { frameAlong, inFile, radiiOf, seenFrom, type Cloud, type Frame } from './cloud';
import { directionOf } from './facing';
import { fitShape, missesOf, widestGap, type Samples, type Shape } from './shape';
import { cellsWithoutStrays, rimOf, WILD } from './strays';
import type { MeasuredSurface } from './types';

const FEWEST_POINTS = 20;
const SECTORS = 12;
/** Shares of the radius, or of the points, past which a file is no scan of one reflector. */
const MOST = { scatter: 0.02, hole: 1 / 3, strays: 0.4 };

interface Placed {
  frame: Frame;
  local: Cloud;
  radii: Float64Array;
  profile: Profile;
}

const notOneSurface = (evidence: string): Error =>
  unsuitable(
    `The points do not lie on one surface of revolution: ${evidence}. Give the lit face alone, and check \`columns\`.`,
  );

/** An axis that lies across the file's z says nothing of its sense. The vertex of an isoflux reflector points out. */
function place(cloud: Cloud, { faces }: Pick<PointsReading, 'faces'>, notes: string[]): Placed {
  const { frame: fitted, profile: rough, scatter } = axisOfScan(cloud);
  const reach = rough.breaks[rough.breaks.length - 1];
  if (!(scatter < MOST.scatter * reach))
    throw notOneSurface(`they scatter by ${millimetres(scatter || 0)} about the best one`);
  const along = inner(fitted.axes[2], directionOf(faces ?? 'plus_z'));
  const isAcross = Math.abs(along) < 0.3;
  if (isAcross && faces) {
    const axis = fitted.axes[2].map((part) => part.toFixed(2)).join(', ');
    throw unsuitable(`The axis of the surface lies along ±(${axis}), across \`faces: ${faces}\`. Correct \`faces\`.`);
  }
  if (isAcross)
    notes.push("The axis lies across the file's z, and the convex side is taken to be lit. `faces` names the other.");
  const sign = Math.sign(isAcross ? evaluate(rough, 0) - evaluate(rough, reach / 2) : along) || 1;
  const frame = frameAlong(fitted.origin, times(fitted.axes[2], sign));
  const local = seenFrom(frame, cloud);
  const profile = { ...rough, pieces: rough.pieces.map((piece) => piece.map((coefficient) => sign * coefficient)) };
  return { frame, local, radii: radiiOf(local), profile };
}

/** One sample for each cell. What is averaged is the height above a profile, so that curvature does not bias it. */
function meansOf(cells: number[][], { local: [x, y, z], radii }: Placed, profile: Profile): Samples {
  const mean = (valueOf: (row: number) => number): Float64Array =>
    Float64Array.from(cells, (rows) => rows.reduce((sum, row) => sum + valueOf(row), 0) / rows.length);
  const [rho, across, up] = [radii, x, y].map((values) => mean((row) => values[row]));
  return {
    rho,
    phi: up.map((value, cell) => Math.atan2(value, across[cell])),
    z: mean((row) => z[row] - heightAt(profile, radii[row])).map((above, cell) => above + heightAt(profile, rho[cell])),
    weights: Float64Array.from(cells, (rows) => rows.length),
  };
}

/** Noise is not shared by neighbours, so the mean product of their misses is the square of the shape that is left. */
function residuals(rows: number[], misses: Float64Array): Pick<MeasuredSurface, 'scatter' | 'unresolved'> {
  const meanProduct = (lag: number): number =>
    rows.reduce((sum, row, index) => sum + misses[row] * misses[rows[(index + lag) % rows.length]], 0) / rows.length;
  const [square, shared] = [0, 1].map(meanProduct);
  return {
    scatter: Math.sqrt(square),
    unresolved: shared > (3 * square) / Math.sqrt(rows.length) ? Math.sqrt(shared) : 0,
  };
}

/** How far the points reach in the direction where they reach least. The gaps between spokes are not counted. */
function leastReach({ rho, phi }: Samples, radius: number): number {
  const reaches = new Float64Array(SECTORS + 1);
  rho.forEach((distance, row) => {
    const sector = Math.round((phi[row] / (2 * Math.PI) + 1) * SECTORS + 0.25) % SECTORS;
    reaches[sector] = Math.max(reaches[sector], distance);
  });
  return smallest(reaches.filter((reach) => reach > radius / 2));
}

/** Strays are told first against a rough profile, and then against the whole shape. */
export function readScan(
  cloud: Cloud,
  lines: Float64Array,
  file: Pick<PointsReading, 'faces' | 'diameter'>,
): MeasuredSurface {
  if (lines.length < FEWEST_POINTS)
    throw unsuitable(
      `A scan needs ${FEWEST_POINTS} points, and this has ${lines.length}. Give more, or a section of rho and z.`,
    );
  const notes: string[] = [];
  const placed = place(cloud, file, notes);
  const { frame, local, radii } = placed;
  let shape: Shape = { profile: placed.profile, warp: [], vertexDoubt: 0 };
  let misses = missesOf(shape, local, radii);
  const reach = shape.profile.breaks[shape.profile.breaks.length - 1];
  const onSurface = radii.filter((_, row) => Math.abs(misses[row]) < WILD * reach);
  let radius = file.diameter ? file.diameter / 2 : rimOf(onSurface);
  const inside = file.diameter ? radii.reduce((count, rho) => count + Number(rho <= radius), 0) : radii.length;
  const pass = (isLast: boolean): { rows: number[]; samples: Samples } => {
    const cells = cellsWithoutStrays(local, radii, misses, radius);
    const rows = cells.flat();
    if (rows.length < Math.max(FEWEST_POINTS, (1 - MOST.strays) * inside))
      throw notOneSurface(`only ${rows.length} of ${radii.length} are on the best one`);
    if (isLast && !file.diameter) radius = rimOf(Float64Array.from(rows, (row) => radii[row]));
    const samples = meansOf(cells, placed, shape.profile);
    shape = fitShape(
      { ...samples, weights: samples.weights.map((weight, cell) => (samples.rho[cell] <= radius ? weight : 0)) },
      radius,
    );
    misses = missesOf(shape, local, radii);
    return { rows, samples };
  };
  pass(false);
  const { rows, samples } = pass(true);

  const measuredFrom = smallest(samples.rho);
  if (measuredFrom > MOST.hole * largest(samples.rho)) {
    throw unsuitable(
      `No point lies within ${millimetres(measuredFrom)} of the axis. Measure the middle of the reflector too.`,
    );
  }
  const isKept = new Uint8Array(radii.length);
  for (const row of rows) isKept[row] = 1;
  const { profile, warp, vertexDoubt } = shape;
  const { scatter, unresolved } = residuals(rows, misses);
  // Noise carries some points of the edge just past the rim.
  const isCropped = (rho: number): boolean =>
    rho > radius && (file.diameter !== undefined || rho < radius + 5 * scatter);
  const vertex: Position = [0, 0, heightAt(profile, 0)];
  return {
    form: 'scan',
    points: profile.breaks.map((rho) => [rho, heightAt(profile, rho) - vertex[2]]),
    warp,
    vertex: inFile(frame, vertex),
    vertexDoubt,
    axis: frame.axes[2],
    count: radii.length,
    strayLines: Array.from(lines.filter((_, row) => !isKept[row] && !isCropped(radii[row]))),
    scatter,
    unresolved,
    measuredFrom,
    measuredTo: leastReach(samples, largest(samples.rho)),
    widestGap: widestGap(samples, largest(samples.rho)),
    notes,
  };
}
