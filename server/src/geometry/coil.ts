import type { Hand } from '../model/spec';
import { evenBreaks } from '../numeric/quadrature';
import type { Position } from './pose';

/** A wire that rises straight from a plate for `lead`, and then winds as a screw of the given hand. */
export interface Coil {
  hand: Hand;
  turns: number;
  helixDiameter: number;
  pitchAngle: number;
  wireDiameter: number;
  lead: number;
}

/** Copies of a coil, evenly spaced about the axis. The one at azimuth φ is driven as exp(j · sequence · φ). */
export interface Arms {
  count: number;
  sequence: number;
}

/** A place on the wire, all of which lies on one cylinder, and the wire's direction there. */
export interface WirePoint {
  azimuth: number;
  /** Above the base plate, which faces −z. */
  height: number;
  /** The unit tangent's parts along φ̂, and away from the plate. */
  around: number;
  rising: number;
}

export const coilLength = (helix: Coil): number =>
  (helix.turns * Math.PI * helix.helixDiameter) / Math.cos(helix.pitchAngle);

/** From the plate to the tip. */
export const coilHeight = (helix: Coil): number =>
  helix.lead + helix.turns * Math.PI * helix.helixDiameter * Math.tan(helix.pitchAngle);

/** The point at a length `along` the wire from the base plate: up the straight lead at φ = 0, then round the coil. */
export function wirePointAt(helix: Coil, along: number): WirePoint {
  if (along <= helix.lead) return { azimuth: 0, height: along, around: 0, rising: 1 };
  // A left-hand screw that advances along −z turns toward +φ.
  const around = (helix.hand === 'lhcp' ? 1 : -1) * Math.cos(helix.pitchAngle);
  const rising = Math.sin(helix.pitchAngle);
  const coiled = along - helix.lead;
  return { azimuth: (2 * coiled * around) / helix.helixDiameter, height: helix.lead + coiled * rising, around, rising };
}

/** The wire as a polyline, for a base plate at z = `base`. */
export function drawCoil(helix: Coil, base: number): Position[] {
  const radius = helix.helixDiameter / 2;
  return [0, ...evenBreaks(helix.lead, helix.lead + coilLength(helix), Math.ceil(24 * helix.turns))].map((along) => {
    const { azimuth, height } = wirePointAt(helix, along);
    return [radius * Math.cos(azimuth), radius * Math.sin(azimuth), base - height];
  });
}
