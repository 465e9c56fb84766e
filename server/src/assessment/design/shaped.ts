import { SpecError } from '../../model/finding';
import type { Rim } from '../../model/spec';
import { toRadians } from '../../model/units';
import { placeRim, synthesizeTo } from './rim';
import type { Commission, Design } from './types';

export function designShaped(
  reflector: Rim & { distance: number; targetPeak?: number },
  { illuminator }: Commission,
): Design {
  const last = (reflector.targetPeak ?? toRadians(60)) + toRadians(4);
  const map = (share: number): number => last * (1 - (1 - share) ** 3.4);
  const profile = synthesizeTo(placeRim(reflector, illuminator), map, reflector.distance, 32);
  if (!profile) throw new SpecError('rays-never-close', 'reflector', 'The rays never close a profile.');
  return { profile, findings: [] };
}
