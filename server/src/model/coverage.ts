/** How far from nadir an orbit's coverage reaches. A spec's `coverage` and the mission both rest on it. */
import type { OrbitSpec } from './spec';

/** Equatorial, in metres (WGS 84). */
export const EARTH_RADIUS = 6_378_137;

/** Where the satellite sees a station that has it at this elevation: sin θ = Rₑ cos(elevation) / (Rₑ + h). */
export const angleAtElevation = (orbit: OrbitSpec, elevation: number): number =>
  Math.asin((EARTH_RADIUS * Math.cos(elevation)) / (EARTH_RADIUS + orbit.altitude));

export const edgeOfCoverage = (orbit: OrbitSpec): number => angleAtElevation(orbit, orbit.minElevation);
