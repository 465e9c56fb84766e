import { orderOfHand } from '../../../antenna/solvers/waves';
import type { FarField } from '../../../antenna/types';
import { oppositeHand, type Hand } from '../../../model/spec';
import { add, complex, elementAt, scale, subtract, type Complex } from '../../../numeric/complex';

/** The sum and the difference of the two hands of an illuminator's main harmonic, against ψ. */
export interface Feed {
  frequency: number;
  step: number;
  sums: Complex[];
  differences: Complex[];
}

export interface FeedSample {
  sum: Complex;
  difference: Complex;
  /** Derivatives by ψ. */
  sumRate: Complex;
  differenceRate: Complex;
}

/** From the illuminator's own frame to the antenna's, where the order and the sign of the field reverse. */
export function feedOf({ frequency, step, harmonics }: FarField, hand: Hand): Feed {
  const main = harmonics.find(({ order }) => order === -orderOfHand(hand));
  const combined = (sign: number): Complex[] =>
    Array.from(harmonics[0].rhcp.re, (_, index) =>
      main
        ? subtract(scale(elementAt(main[oppositeHand(hand)], index), -sign), elementAt(main[hand], index))
        : complex(0),
    );
  return { frequency, step, sums: combined(1), differences: combined(-1) };
}

export function feedAt({ step, sums, differences }: Feed, psi: number): FeedSample {
  const index = Math.min(Math.floor(psi / step), sums.length - 2);
  const beyond = psi - index * step;
  const sumRate = scale(subtract(sums[index + 1], sums[index]), 1 / step);
  const differenceRate = scale(subtract(differences[index + 1], differences[index]), 1 / step);
  return {
    sum: add(sums[index], scale(sumRate, beyond)),
    difference: add(differences[index], scale(differenceRate, beyond)),
    sumRate,
    differenceRate,
  };
}
