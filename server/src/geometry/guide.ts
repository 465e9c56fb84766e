import type { Hand } from '../model/spec';
import { SPEED_OF_LIGHT } from '../model/units';
import type { Point } from './curves';

/** A round waveguide that carries a circularly polarised TE11 wave from its closed end to its mouth. */
export interface Guide {
  hand: Hand;
  radius: number;
  length: number;
}

/** ka at which each mode starts to travel: the zeros of Jₘ′ for TE, and of Jₘ for TM. */
export const CUT_OFFS = {
  TE11: 1.841183781,
  TM01: 2.404825558,
  TE21: 3.054236928,
  TM11: 3.83170597,
  TE12: 5.331442774,
};

/** In diameters. A shorter guide has no room for a port clear of the mouth's near field. */
export const SHORTEST_GUIDE = 1;

/** The half section from the axis to the mouth, which is at z = 0 and faces −z. */
export const guideOutline = ({ radius, length }: Guide): Point[] => [
  [0, length],
  [radius, length],
  [radius, 0],
];

/** The frequency at which a mode starts to travel in a round guide. */
export const cutOffFrequency = (mode: keyof typeof CUT_OFFS, diameter: number): number =>
  (CUT_OFFS[mode] * SPEED_OF_LIGHT) / (Math.PI * diameter);
