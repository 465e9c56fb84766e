import { hasFixedHand } from '../../antennas/illuminators';
import type { Remedy } from '../../model/finding';
import { oppositeHand, type Spec } from '../../model/spec';
import { radiatedHand, requiredHand } from '../../mission/hand';
import type { SpecRule } from './types';

export function otherHandRemedies({ illuminator, reflector }: Spec): Remedy[] {
  if (hasFixedHand(illuminator)) return [];
  const hand = oppositeHand(illuminator.hand);
  return [
    {
      title: `Make the ${reflector ? 'illuminator' : 'antenna'} ${hand}`,
      edits: [{ set: 'illuminator.polarization', value: hand }],
    },
  ];
}

export const wrongHand: SpecRule = (spec) => {
  const required = requiredHand(spec);
  if (!required || required === radiatedHand(spec, spec.illuminator.hand)) return [];
  const [same, other] = [required.toUpperCase(), oppositeHand(required).toUpperCase()];
  return [
    {
      code: 'wrong-hand',
      severity: 'warning',
      at: 'illuminator.polarization',
      message: spec.reflector
        ? `One reflection reverses the hand, so an ${same} illuminator makes an ${other} antenna. To radiate ${same}, the illuminator must be ${other}.`
        : `The antenna radiates ${other}, and ${same} is required. With no reflector, nothing reverses its hand.`,
      remedies: otherHandRemedies(spec),
    },
  ];
};
