/** A circular orbit over a spherical Earth that does not turn. θ is the angle from nadir at the satellite. */
import { angleAtElevation, EARTH_RADIUS, edgeOfCoverage } from '../model/coverage';
import { power } from '../model/power';
import type { OrbitSpec } from '../model/spec';
import { toDecibels } from '../model/units';

export { angleAtElevation, EARTH_RADIUS, edgeOfCoverage };

/** GM, in m³/s² (WGS 84). */
const EARTH_GRAVITY = 3.986004418e14;

const orbitRadius = (orbit: OrbitSpec): number => EARTH_RADIUS + orbit.altitude;

export const elevationAt = (orbit: OrbitSpec, theta: number): number =>
  Math.acos(Math.min(1, (orbitRadius(orbit) * Math.sin(theta)) / EARTH_RADIUS));

export const limbAngle = (orbit: OrbitSpec): number => angleAtElevation(orbit, 0);

/** In metres: S = (Rₑ + h) cos θ − Rₑ sin(elevation). */
export const slantRange = (orbit: OrbitSpec, theta: number): number =>
  orbitRadius(orbit) * Math.cos(theta) - EARTH_RADIUS * Math.sin(elevationAt(orbit, theta));

/** The gain, as a power ratio to that at the edge of coverage, that gives the same flux everywhere: (S / Sₑ)². */
export const isofluxShape = (orbit: OrbitSpec, theta: number): number =>
  (slantRange(orbit, theta) / slantRange(orbit, edgeOfCoverage(orbit))) ** 2;

/**
 * In dBi, the isoflux gain of an antenna that wastes nothing: 2 / ∫ (S / Sₑ)² sin θ dθ.
 * With T² = (Rₑ + h)² − Rₑ², the cosine rule gives cos θ = (S² + T²) / (2 S (Rₑ + h)), which closes the integral.
 */
export function isofluxLimit(orbit: OrbitSpec): number {
  const { altitude } = orbit;
  const edgeRange = slantRange(orbit, edgeOfCoverage(orbit));
  const tangentSquared = orbitRadius(orbit) ** 2 - EARTH_RADIUS ** 2;
  const integral =
    (tangentSquared * (edgeRange - altitude) - (power(edgeRange, 3) - power(altitude, 3)) / 3) /
    (2 * orbitRadius(orbit));
  return toDecibels((2 * edgeRange ** 2) / integral);
}

/** In seconds from the top of an overhead pass: the angle at the Earth's centre, over the orbital rate. */
export function timeFromOverhead(orbit: OrbitSpec, theta: number): number {
  const centralAngle = Math.PI / 2 - theta - elevationAt(orbit, theta);
  return centralAngle / Math.sqrt(EARTH_GRAVITY / power(orbitRadius(orbit), 3));
}
