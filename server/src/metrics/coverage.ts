/** From what the stations on the ground ask to what the pattern must give, whichever way the satellite leans. */
import { greatest, least } from 'd3-array';
import type { Side } from '../fields/extremes';
import { angleAtElevation, edgeOfCoverage, isofluxShape } from '../mission/orbit';
import type { OrbitSpec, Spec } from '../model/spec';
import { toRadians } from '../model/units';
import { inRadians, type Cone } from './forms/cones';
import { Unknown, type Qualifiers } from './types';

export const NO_ORBIT = new Unknown('it needs an "orbit" block.');

/** The angles of a requirement, in radians. `coverage` reaches further by the pointing error. */
export function anglesOf({ orbit }: Spec, { anglesDeg, overCoverage }: Qualifiers): [number, number] | undefined {
  if (!anglesDeg) return undefined;
  const [low, high] = inRadians(anglesDeg);
  return [low, high + (overCoverage ? (orbit?.pointingError ?? 0) : 0)];
}

/** A level that each station sets for the gain toward it. */
export interface GroundCurve {
  /** The stations lie from nadir to this angle. */
  end: number;
  /** A power ratio, at a station's angle from nadir. */
  at: (theta: number) => number;
  /** The elevations at which it bends. */
  corners?: number[];
  /** Which end of it asks the most. */
  hardest: Side;
}

export interface GroundCone extends Cone {
  /** Of the stations that may lie at this angle from the antenna's axis, the one that asks the most. */
  stationAt: (psi: number) => number;
}

/** A smooth curve changes by under 0.001 dB between its turning point and the nearest of these. */
const WHOLE_ELEVATIONS = Array.from({ length: 90 }, (_, elevationDeg) => toRadians(elevationDeg));

/** With the attitude off by δ, a direction ψ of the pattern may serve any station from ψ − δ to ψ + δ. */
export function overGround(orbit: OrbitSpec, { end, at, corners = [], hardest }: GroundCurve): GroundCone {
  const error = orbit.pointingError ?? 0;
  const inside = (elevations: number[]): number[] =>
    elevations.map((elevation) => angleAtElevation(orbit, elevation)).filter((theta) => theta < end);
  const station = (theta: number): { theta: number; level: number } => ({ theta, level: at(theta) });
  const landmarks = error > 0 ? inside([...corners, ...WHOLE_ELEVATIONS]).map(station) : [];
  const worstFor = (psi: number): { theta: number; level: number } => {
    const [low, high] = [psi - error, psi + error].map((theta) => Math.max(0, Math.min(theta, end)));
    if (low === high) return station(low);
    const candidates = [station(low), station(high), ...landmarks.filter(({ theta }) => theta > low && theta < high)];
    return (hardest === 'high' ? greatest : least)(candidates, ({ level }) => level) ?? candidates[0];
  };
  const bends = [...inside(corners), end].flatMap((theta) => [theta - error, theta + error]);
  return {
    angles: [0, end + error],
    corners: [...new Set(bends)].sort((a, b) => a - b),
    relativeTo: (psi) => worstFor(psi).level,
    stationAt: (psi) => worstFor(psi).theta,
  };
}

/** G(θ) · (edge range / range at θ)² over the coverage, for a search of its least or of its most. */
export const levelledGain = (orbit: OrbitSpec, sought: Side = 'low'): Cone => ({
  ...overGround(orbit, {
    end: edgeOfCoverage(orbit),
    at: (theta) => isofluxShape(orbit, theta),
    hardest: sought === 'low' ? 'high' : 'low',
  }),
  key: JSON.stringify([orbit, sought]),
});
