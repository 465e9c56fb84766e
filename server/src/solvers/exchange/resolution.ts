// How many azimuthal harmonics and points an exchange takes. All of it follows the mesh, so the error estimate covers it.
import { outermostPoints, type Structure } from '../../geometry/structure';
import { lengthOf } from '../../geometry/pose';
import { greatestCommonDivisor } from '../../numeric/integers';
import { evaluate } from '../../numeric/piecewise';
import { evenBreaks } from '../../numeric/quadrature';
import { type Job, SEGMENTS_PER_WAVELENGTH } from '../engine';

export interface Resolution {
  /** At the top of the band, so that all frequencies have the same harmonics. */
  k: number;
  wavelength: number;
  /** 1 for the standard mesh. */
  fineness: number;
}

export const resolutionOf = ({ shortestWavelength, segmentsPerWavelength }: Job): Resolution => ({
  k: (2 * Math.PI) / shortestWavelength,
  wavelength: shortestWavelength,
  fineness: segmentsPerWavelength / SEGMENTS_PER_WAVELENGTH.standard,
});

/** The order past which Jₙ(k·length) has died away: a ring of that radius neither sends nor receives it from afar. */
export function bandLimit({ k, fineness }: Resolution, length: number): number {
  return Math.ceil(k * length + (0.5 + fineness) * Math.cbrt(k * length) + 0.3 * fineness);
}

/** A source at `distance` from a ring lights its harmonics as exp(−n·decay). */
const decayRate = (rho: number, distance: number): number => 2 * Math.asinh(distance / (2 * rho));

export interface RingResolution {
  /** The highest order of its current. */
  highest: number;
  /** Points around it. */
  count: number;
}

/**
 * `reach` is the highest order that anything distant can excite, and `distance` is that to the nearest other part.
 * The points must tell the current's harmonics from those of the Green's function.
 */
export function resolveRing(resolution: Resolution, rho: number, distance: number, reach: number): RingResolution {
  const { fineness } = resolution;
  const band = bandLimit(resolution, rho);
  const near = fineness / decayRate(rho, distance);
  const highest = Math.max(Math.min(band + 1, reach), Math.min(Math.ceil(2 * near), band + Math.ceil(6 * fineness)));
  return { highest, count: highest + Math.max(band, highest, Math.ceil(4 * near)) + 3 };
}

/** The highest mode that a segment takes part in: a little past the last that anything can light on it. */
export const modeLimit = (resolution: Resolution, rho: number, distance: number): number =>
  resolveRing(resolution, rho, distance, Infinity).highest + 1;

export const isSymmetric = ({ rods, pose, warp }: Structure): boolean => rods.length === 0 && !pose && !warp;

/** The N for which a turn of 360°/N leaves the structure as it is, and only delays its source. */
export function symmetryOf({ rods, pose, warp = [] }: Structure, sourceOrders: number[]): number {
  if (pose) return 1;
  const periods = [...rods.map(({ count }) => count), ...warp.map(({ order }) => order)];
  return [...periods, ...sourceOrders.map((order) => Math.abs(order - sourceOrders[0]))].reduce(greatestCommonDivisor);
}

/** How far a build that is out of true spreads each harmonic. A ripple of order n and height a gives n·2ka more. */
export function spreadOf(structure: Structure, resolution: Resolution): number {
  const { pose, warp = [] } = structure;
  const moved = { ...structure, rods: [], sheets: structure.sheets.filter(({ mount }) => mount === 'source') };
  const arm = Math.max(...outermostPoints(moved).map(([rho, z]) => rho + Math.abs(z - (pose?.pivot[2] ?? 0))));
  const byPose = pose
    ? 2 + bandLimit(resolution, lengthOf(pose.shift) + lengthOf(pose.turn) * (arm + resolution.wavelength))
    : 0;
  const ripples = warp.map(({ order, cosine, sine }) => {
    const radii = evenBreaks(0, cosine.breaks[cosine.breaks.length - 1], 16);
    const height = Math.max(...radii.map((rho) => Math.sqrt(evaluate(cosine, rho) ** 2 + evaluate(sine, rho) ** 2)));
    return order * (1 + Math.round(6 * resolution.k * height));
  });
  return byPose + Math.max(0, ...ripples);
}

/** The highest order that the source and the rods can excite on the coaxial parts. */
export function reachOfOrders(structure: Structure, resolution: Resolution, sourceOrders: number[]): number {
  const byRods = structure.rods.flatMap(({ ends, diameter }) =>
    ends.map(([rho]) => bandLimit(resolution, rho + diameter / 2) + 1),
  );
  return Math.max(...sourceOrders.map(Math.abs), ...byRods) + spreadOf(structure, resolution);
}

/** The orders up to `highest` that differ from `order` by a multiple of the symmetry. */
export function ordersUpTo(highest: number, order: number, symmetry: number): number[] {
  const all = Array.from({ length: 2 * highest + 1 }, (_, index) => index - highest);
  return all.filter((other) => (other - order) % symmetry === 0);
}
