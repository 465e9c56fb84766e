/** The cuts that every search of a pattern reads again and again: the forward half, at the same azimuths. */
import { LRUCache } from 'lru-cache';
import type { Hand } from '../model/spec';
import { type ComplexArray, weightedSum } from '../numeric/complex';
import { blendOf, type BlendTerm, NODES } from './between-frequencies';
import { type Cut, cutAt } from './far-field';
import type { FarField } from './types';

/** Blends a cut from those kept at the solved frequencies, which are far fewer terms than struts have harmonics. */
export class ScannedCuts {
  private readonly blendAt: (frequency: number) => BlendTerm[];
  /** By the place of a solved frequency, and then by azimuth. */
  private readonly kept: LRUCache<number, Map<number, Cut>>;

  constructor(
    fields: FarField[],
    private readonly azimuths: number[],
    private readonly samples: number,
  ) {
    this.blendAt = blendOf(fields);
    this.kept = new LRUCache({
      max: 2 * NODES,
      memoMethod: (index) => new Map(azimuths.map((azimuth) => [azimuth, cutAt(fields[index], azimuth, samples)])),
    });
  }

  static paysFor = ({ harmonics }: FarField): boolean => harmonics.length > 2 * NODES;

  /** Nothing unless it is one of these cuts. */
  at(frequency: number, azimuth: number, samples: number): Cut | undefined {
    if (samples > this.samples || !this.azimuths.includes(azimuth)) return undefined;
    const terms = this.blendAt(frequency);
    const cuts = terms.flatMap(({ index }) => this.kept.memo(index).get(azimuth) ?? []);
    if (cuts.length === 1) return cuts[0];
    const factors = terms.map(({ factor }) => factor);
    const blend = (hand: Hand): ComplexArray =>
      weightedSum(
        cuts.map((cut) => cut[hand]),
        factors,
        Math.min(samples, cuts[0][hand].re.length),
      );
    return { step: cuts[0].step, rhcp: blend('rhcp'), lhcp: blend('lhcp') };
  }
}
