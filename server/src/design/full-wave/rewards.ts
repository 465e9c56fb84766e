/** A search's criteria as the sum that `Minimax` makes large. */
import type { Reward } from '../../numeric/minimax-step';
import type { Constraint, Criteria } from '../constraints';

/** The objective's decibels that a decibel of margin is worth: within the reserve, and near the limit or past it. */
const MARGIN_WORTH = { reserve: 1, limit: 8 };
/** The share of the reserve that is held as firmly as the limit. */
const FIRM_SHARE = 0.3;

function rewardsFor({ weight, pull, reserve }: Constraint, isConceded: boolean): Reward[] {
  if (isConceded) return [{ weight: pull, cap: reserve }];
  // A limit that has no reserve is still to be met after rounding.
  const cap = Math.max(reserve, 0.01);
  return [
    { weight: MARGIN_WORTH.reserve * weight, cap },
    { weight: MARGIN_WORTH.limit * weight, cap: FIRM_SHARE * cap },
  ];
}

/** Each is rewarded for the least margin of its members. */
export const groupsOf = (
  { objective, constraints }: Criteria,
  conceded: ReadonlySet<Constraint>,
): { rewards: Reward[]; members: Constraint[] }[] => [
  ...objective.map(({ share, leastOf }) => ({ rewards: [{ weight: share, cap: Infinity }], members: leastOf })),
  ...constraints.map((one) => ({ rewards: rewardsFor(one, conceded.has(one)), members: [one] })),
];
