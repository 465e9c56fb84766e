import { degrees } from '../../../model/wording';
import type { Profile } from '../../../geometry/profile';
import { rayMapThrough, stepsFor } from '../rays';
import type { Illuminator } from '../../types';
import { SpecError } from '../../../model/finding';
import type { ReflectorOfKind } from '../../../model/spec';
import { describeRim, placeRim, synthesizeTo } from '../rim';
import { WITH_THE_DISTANCE, type ReflectorKind } from './kind';

function raysProfile(reflector: ReflectorOfKind<'rays'>, illuminator: Illuminator): Profile {
  const { exitAngles, distance } = reflector;
  const at = 'reflector.exit_angles';
  if (exitAngles.length < 2) {
    throw new SpecError('too-few-rays', at, 'Give at least two exit angles: one for the axis and one for the rim.');
  }
  const rim = placeRim(reflector, illuminator);
  const profile = synthesizeTo(rim, rayMapThrough(exitAngles), distance, stepsFor(exitAngles.length));
  if (profile) return profile;
  const widest = exitAngles.reduce((a, b) => Math.max(a, Math.abs(b)), 0);
  throw new SpecError(
    'rays-never-close',
    at,
    `These rays, which leave at up to ${degrees(widest)}, never close a profile out to ${describeRim(rim)}: ` +
      "a ray's angle from the illuminator's axis plus its exit angle must stay under 180°, or it only grazes the " +
      'surface. Lower the exit angles, or bring the rim in with "edge_angle".',
  );
}

export const rays: ReflectorKind<ReflectorOfKind<'rays'>> = {
  aimsAtIsoflux: true,
  takesRim: true,
  takesTargetPeak: false,
  scaling: () => WITH_THE_DISTANCE,
  draw: (reflector, { illuminator }) => raysProfile(reflector, illuminator),
};
