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
