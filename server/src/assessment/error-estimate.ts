/** How far a margin may be from that of the model solved exactly: by the mesh, the band's samples and lost power. */
import type { Sweep } from '../antennas/sweep';
import { meanGains, radiatedPower } from '../fields/far-field';
import type { Solution } from '../fields/types';
import { METRICS } from '../metrics';
import type { Subject } from '../metrics/types';
import { atCentre } from '../mission/band';
import type { Verdict } from '../model/report';
import type { Method } from '../model/spec';
import { fromDecibels, toDecibels } from '../model/units';

const NEAR_THE_PEAK = fromDecibels(-15);
/** In dB, degrees or VSWR alike. At any one point the two meshes may agree by chance. */
const LEAST_UNCERTAINTY = 0.02;
/** A doubt is an rms over all directions. It is taken to fall on a field at least this many times weaker than the rms. */
const WEAK_FIELD = 5;
/** In dB. The optical methods have no estimate, and a smaller error than this, stated alone, would pass for one. */
export const WORTH_STATING_DB = toDecibels(1.05);

export const bandErrorDb = ({ doubt }: Pick<Sweep, 'doubt'>, weakness = WEAK_FIELD): number =>
  2 * toDecibels(1 + weakness * (doubt?.share ?? 0));

/** The rms over all directions is 0 dBi, so a gain in a null says how much weaker its field is. */
const weaknessOf = ({ value, unit }: Verdict): number =>
  Math.max(WEAK_FIELD, unit === 'dBi' && typeof value === 'number' ? Math.sqrt(fromDecibels(-value)) : 0);

/**
 * A source without a body sends out a fixed power, which a sound model radiates or absorbs in full. This is the share
 * that it does, at the centre or the edge of the band where that is furthest from 1.
 */
export function powerShare({ antenna, solutions, alone }: Subject, method: Method): number {
  if (method === 'huygens' || (method === 'full_wave' && antenna.illuminator.body) || !alone) return 1;
  const places = [atCentre, (list: Solution[]) => list[0], (list: Solution[]) => list[list.length - 1]];
  const shares = places.map((pick) => {
    const { field, absorbed = 0 } = pick(solutions);
    return (radiatedPower(field) + absorbed) / radiatedPower(pick(alone).field);
  });
  return shares.reduce((a, b) => (Math.abs(toDecibels(b)) > Math.abs(toDecibels(a)) ? b : a));
}

export interface Errors {
  /** The same requirements on a mesh half as fine, which is on the safe side if that at least doubles the error. */
  coarse?: Verdict[];
  sweep: Pick<Sweep, 'doubt'>;
  powerShare: number;
}

/** A verdict that does not depend on the solver, such as a diameter's, gets no estimate. */
export const withUncertainty = (verdicts: Verdict[], { coarse, sweep, powerShare }: Errors): Verdict[] =>
  verdicts.map((verdict, index) => {
    const { margin, marginUnit, metric } = verdict;
    const { ignoresParts, ignoresLevel } = METRICS[metric];
    if (margin === null || ignoresParts) return verdict;
    const bandDb = bandErrorDb(sweep, weaknessOf(verdict));
    const knownDb = marginUnit === 'dB' ? bandDb + (ignoresLevel ? 0 : Math.abs(toDecibels(powerShare))) : 0;
    const other = coarse?.[index].margin ?? margin;
    if (other === margin) return knownDb > WORTH_STATING_DB ? { ...verdict, uncertainty: knownDb } : verdict;
    return { ...verdict, uncertainty: Math.abs(margin - other) + LEAST_UNCERTAINTY + knownDb };
  });

/** The largest difference in the wanted hand, at any frequency, wherever the gain is within 15 dB of the peak. */
export function gainErrorDb({ solutions, pattern: { hand } }: Subject, coarse: Subject): number {
  const errors = solutions.map(({ field }) => {
    const gains = meanGains(field)[hand];
    const coarseGains = meanGains(coarse.pattern.field(field.frequency))[hand];
    const floor = NEAR_THE_PEAK * gains.reduce((a, b) => Math.max(a, b));
    return gains.reduce(
      (largest, gain, sample) =>
        gain > floor ? Math.max(largest, Math.abs(toDecibels(coarseGains[sample] / gain))) : largest,
      0,
    );
  });
  return Math.max(...errors);
}
