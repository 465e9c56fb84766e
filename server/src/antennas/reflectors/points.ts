import { millimetres } from '../../model/wording';
import { SpecError, type SpecPath } from '../../model/finding';
import type { Profile } from '../../geometry/profile';
import { splineThrough, type ProfilePoint } from '../../geometry/profile-survey';

/** In wavelengths: a measured vertex this close to z = 0 is noise, and is taken as the origin. */
const VERTEX_TOLERANCE = 0.01;

/** A smooth curve through points that run outward from the vertex. */
export function pointsProfile(points: ProfilePoint[], wavelength: number, at: SpecPath): Profile {
  if (points.length < 2) {
    throw new SpecError('too-few-points', at, 'A profile needs at least two points: the vertex [0, 0] and the rim.');
  }
  const stall = points.findIndex(([rho], index) => index > 0 && rho - points[index - 1][0] < 1e-9 * wavelength);
  if (stall > 0) {
    const [before, rho] = [points[stall - 1][0], points[stall][0]];
    if (before - rho < 1e-9 * wavelength) {
      const message = `Points ${stall} and ${stall + 1} are both at rho = ${millimetres(rho)}. A profile has one height at each radius: remove one of them.`;
      throw new SpecError('repeated-point', at, message);
    }
    const message = `Point ${stall + 1} (rho = ${millimetres(rho)}) lies inside the one before it (${millimetres(before)}). List the points in order from the vertex to the rim.`;
    throw new SpecError('unsorted-points', at, message);
  }
  const [firstRho, vertexHeight] = points[0];
  if (firstRho !== 0 || Math.abs(vertexHeight) > VERTEX_TOLERANCE * wavelength) {
    const cure =
      firstRho === 0
        ? `Subtract ${millimetres(vertexHeight)} from every z.`
        : 'Give one half of the section, starting on the axis.';
    const message = `The points must start at the vertex, [0, 0], but the first is at rho = ${millimetres(firstRho)}, z = ${millimetres(vertexHeight)}. ${cure}`;
    throw new SpecError('points-miss-vertex', at, message);
  }
  return splineThrough(points.map(([rho, z]) => [rho, z - vertexHeight]));
}
