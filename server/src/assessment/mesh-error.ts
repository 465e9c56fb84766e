/**
 * The error of a full-wave result, estimated as its difference from a mesh half as fine. That is on the safe side
 * wherever halving the segments at least halves the error.
 */
import { meanGains } from '../fields/far-field';
import type { Solution } from '../fields/types';
import type { Verdict } from '../model/report';
import type { Hand } from '../model/spec';
import { fromDecibels, toDecibels } from '../model/units';

const NEAR_THE_PEAK = fromDecibels(-15);
/** In dB, degrees or VSWR alike. At any one point the two meshes may agree by chance. */
const LEAST_UNCERTAINTY = 0.02;

/** A verdict that does not depend on the mesh, such as a diameter's, gets no estimate. */
export const withUncertainty = (verdicts: Verdict[], coarse: Verdict[]): Verdict[] =>
  verdicts.map((verdict, index) => {
    const [margin, other] = [verdict.margin, coarse[index].margin];
    return margin === null || other === null || margin === other
      ? verdict
      : { ...verdict, uncertainty: Math.abs(margin - other) + LEAST_UNCERTAINTY };
  });

/** The largest difference in the wanted hand, at any frequency, wherever the gain is within 15 dB of the peak. */
export function gainErrorDb(solutions: Solution[], coarse: Solution[], hand: Hand): number {
  const errors = solutions.map(({ field }, index) => {
    const gains = meanGains(field)[hand];
    const coarseGains = meanGains(coarse[index].field)[hand];
    const floor = NEAR_THE_PEAK * gains.reduce((a, b) => Math.max(a, b));
    return gains.reduce(
      (largest, gain, sample) =>
        gain > floor ? Math.max(largest, Math.abs(toDecibels(coarseGains[sample] / gain))) : largest,
      0,
    );
  });
  return Math.max(...errors);
}
