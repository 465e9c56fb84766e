import type { Remedy } from '../../model/finding';
import { oppositeHand, type Spec } from '../../model/spec';
import { requiredHand } from '../../mission/hand';
import type { SpecRule } from './types';

/** Nothing for a pattern file used as saved: its hand is in the data, and no word in the spec changes it. */
export function otherHandRemedies({ illuminator }: Spec): Remedy[] {
  if (illuminator.kind === 'file' && illuminator.excitation === 'as_saved') return [];
  const hand = oppositeHand(illuminator.hand);
  return [{ title: `Make the illuminator ${hand}`, edits: [{ set: 'illuminator.polarization', value: hand }] }];
}

export const wrongHand: SpecRule = (spec) => {
  const required = requiredHand(spec);
  if (required !== spec.illuminator.hand) return [];
  const [same, other] = [required.toUpperCase(), oppositeHand(required).toUpperCase()];
  return [
    {
      code: 'wrong-hand',
      severity: 'warning',
      at: 'illuminator.polarization',
      message: `One reflection reverses the hand, so an ${same} illuminator makes an ${other} antenna. To radiate ${same}, the illuminator must be ${other}.`,
      remedies: otherHandRemedies(spec),
    },
  ];
};
