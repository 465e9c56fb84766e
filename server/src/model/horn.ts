import type { Hand } from './spec';

export interface HornSpec {
  kind: 'horn';
  hand: Hand;
  guideDiameter: number;
  guideLength: number;
  /** The sheet that goes on from the guide's mouth, which is not among the points. z is along the beam. */
  outline: [rho: number, z: number][];
  phaseCenter?: number;
}

/** A disc with round grooves about a guide. The search shapes it, and makes a horn of it. */
export interface ChokeRingsSpec {
  kind: 'choke_rings';
  hand: Hand;
  diameter: number;
  /** How many grooves. */
  rings?: number;
  /** Of the guide, of each ring, and under the deepest groove. */
  wall: number;
  /** The most that the whole body may measure along its axis. */
  depth?: number;
  guideDiameter?: number;
}
