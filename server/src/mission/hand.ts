import { oppositeHand, type Hand, type Spec } from '../model/spec';

export function requiredHand(spec: Spec): Hand | undefined {
  for (const { condition } of spec.requirements) if (condition.kind === 'hand') return condition.hand;
  return undefined;
}

/** The hand in which gains are judged: the required one, else what one reflection makes of the illuminator's. */
export const wantedHand = (spec: Spec, illuminator: { hand: Hand }): Hand =>
  requiredHand(spec) ?? oppositeHand(illuminator.hand);
