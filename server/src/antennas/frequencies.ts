import { radiusOf } from '../geometry/profile';
import { bandFrequencies, frequenciesThrough } from '../mission/band';
import type { Spec } from '../model/spec';
import { cornersOf } from './assemble';
import type { Antenna } from './types';

/** Those that a verdict solves. With no reflector, the ripple is that of one which reaches as far as the metal does. */
export function frequenciesFor(spec: Spec, antenna: Antenna): number[] {
  const { reflector, illuminator } = antenna;
  if (reflector) return bandFrequencies(spec, radiusOf(reflector.profile), reflector.distance);
  if (illuminator.cover && !spec.metal) return frequenciesThrough(spec, illuminator.cover.frequencies);
  return bandFrequencies(spec, Math.max(...cornersOf(antenna).map(([rho, z]) => Math.hypot(rho, z))), 0);
}
