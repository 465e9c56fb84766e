/** Ray maps that a search starts from. */
import { meanGains } from '../fields/far-field';
import type { RayMap } from '../antennas/reflectors/rays';
import type { FarField } from '../fields/types';
import { power } from '../model/power';
import type { Hand } from '../model/spec';
import { polylineAt, type Polyline } from '../numeric/polyline';
import { evenBreaks } from '../numeric/quadrature';

/** A start need not be exact: the search refits it. */
export const START_STEPS = 32;
const POWER_STEPS = 90;

/** θ = last · (1 − (1 − share)ⁿ): the map behind the paper's tables has n near 3 and ends about 6° past the peak. */
export const levellingMap =
  (last: number, exponent: number): RayMap =>
  (share) =>
    last * (1 - power(1 - share, exponent));

/** Against the angle, the share of ∫ G sin θ dθ out to `widest` that lies within it. */
function enclosedPower(gainAt: (angle: number) => number, widest: number): Polyline {
  const step = widest / POWER_STEPS;
  const angles = evenBreaks(0, widest, POWER_STEPS);
  let total = 0;
  const sums = angles.map((angle) => angle && (total += gainAt(angle - step / 2) * Math.sin(angle - step / 2)));
  return angles.map((angle, index) => [angle, sums[index] / total]);
}

/** Each cone of the illuminator's rays fills the cone that holds the same share of the wanted pattern's power. */
export function powerConservingMap(
  feed: { field: FarField; hand: Hand; rimAngle: number },
  wanted: { gainAt: (theta: number) => number; widest: number },
): RayMap {
  const feedGains = meanGains(feed.field)[feed.hand];
  const sent = enclosedPower((psi) => feedGains[Math.round(psi / feed.field.step)], feed.rimAngle);
  // Power grows as the square of a small angle, so its root interpolates well.
  const angleHolding = enclosedPower(wanted.gainAt, wanted.widest).map(
    ([theta, power]) => [Math.sqrt(power), theta] as const,
  );
  return (share) => polylineAt(angleHolding, Math.sqrt(polylineAt(sent, share * feed.rimAngle)));
}
