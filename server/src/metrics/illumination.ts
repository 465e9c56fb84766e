import { reflectorAsBuilt } from '../antennas/assemble';
import { bandPattern, type BandPattern } from '../fields/band-pattern';
import { rimAngle } from '../geometry/profile-survey';
import { NO_REFLECTOR, Unknown, type Build } from './types';

export const NOT_SOLVED_ALONE = new Unknown('the illuminator was not solved by itself.');

/** The illuminator's pattern by itself, and the angle from its axis at which it sees the rim. */
export function illuminationOf({ antenna, alone }: Build): { pattern: BandPattern; rim: number } | Unknown {
  const [{ illuminator }, reflector] = [antenna, reflectorAsBuilt(antenna)];
  if (!reflector) return NO_REFLECTOR;
  if (!alone) return NOT_SOLVED_ALONE;
  return { pattern: bandPattern(alone, illuminator.hand), rim: rimAngle(reflector.profile, reflector.distance) };
}
