import { oppositeHand, type Hand, type Spec } from '../model/spec';

export function requiredHand(spec: Spec): Hand | undefined {
  for (const { condition } of spec.requirements) if (condition.kind === 'hand') return condition.hand;
  return undefined;
}

export const radiatedHand = ({ reflector }: Spec, own: Hand): Hand => (reflector ? oppositeHand(own) : own);

/** The hand in which gains are judged: the required one, else the illuminator's, which a reflector reverses. */
export const wantedHand = (spec: Spec, illuminator: { hand: Hand }): Hand =>
  requiredHand(spec) ?? radiatedHand(spec, illuminator.hand);
