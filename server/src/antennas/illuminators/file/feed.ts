/** What a pattern file says about a feed, in a form small enough to keep between saves. */
import { degrees } from '../../../model/wording';
import { radiatedShare, statedPowerOf, type StatedLevel } from './level';
import type { SampledField } from './sampled';
import { unsuitable } from '../../../formats/error';
import { expandPattern, type Expansion, type Term } from '../../../formats/expansion';
import { AXIAL_ORDER } from '../../../formats/field';
import type { Pattern } from '../../../formats/pattern';
import { findPeak, type Peak } from '../../../formats/peak';
import type { Band } from '../../../mission/band';
import type { Hand, PatternFileSpec } from '../../../model/spec';
import { toDecibels, toRadians } from '../../../model/units';
import {
  add,
  complex,
  elementAt,
  multiply,
  polar,
  scale,
  squaredMagnitude,
  tabulate,
  type ComplexArray,
} from '../../../numeric/complex';

export interface Feed extends Expansion, StatedLevel {
  frequency?: number;
  /** The file has both polarisations with their phases. */
  hasField: boolean;
  hasPhase: boolean;
  polarization: Peak['polarization'];
  axialRatioDb?: number;
  peak: { thetaDeg: number; aboveAxisDb: number };
}

/** A harmonic with less of the power than this has a thousandth of the field, or 0.01 dB of a gain. */
const LEAST_SHARE = 1e-6;
const FEWEST_ANGLES = 4;
const WIDEST_AXIAL_GAP = toRadians(10);

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
const totalPower = ({ terms, rest }: Expansion): number => sum(terms.map(({ power }) => power)) + rest;

export const shareOf = (feed: Expansion, isCounted: (order: number) => boolean): number =>
  sum(feed.terms.filter(({ order }) => isCounted(order)).map(({ power }) => power)) / totalPower(feed);

/**
 * A copy turned by 90° multiplies the order m by exp(−jmπ/2). Fed a quarter period apart with half the power each,
 * the two double the order of `hand` and cancel that of the other.
 */
function inQuadrature(expansion: Expansion, hand: Hand): Expansion {
  const terms = expansion.terms.map(({ order, rhcp, lhcp, power }): Term => {
    const factor = scale(add(complex(1), polar(1, ((AXIAL_ORDER[hand] - order) * Math.PI) / 2)), Math.SQRT1_2);
    const times = (values: ComplexArray): ComplexArray =>
      tabulate(values.re.length, (i) => multiply(elementAt(values, i), factor));
    return { order, rhcp: times(rhcp), lhcp: times(lhcp), power: power * squaredMagnitude(factor) };
  });
  return { ...expansion, terms };
}

export function toFeed(
  pattern: Pattern,
  { hand, excitation }: Pick<PatternFileSpec, 'hand' | 'excitation'>,
  saved = expandPattern(pattern, hand),
): Feed {
  const { index, polarization, axialRatioDb } = findPeak(pattern);
  const isWhole = pattern.field !== undefined && saved.spansSphere && saved.cover !== 'plane';
  const onAxis = sum(
    saved.terms.flatMap(({ rhcp, lhcp }) => [rhcp, lhcp].map((values) => squaredMagnitude(elementAt(values, 0)))),
  );
  return {
    // A file that does not tell the hands apart is taken for `hand` already.
    ...(excitation === 'quadrature' && pattern.hands ? inQuadrature(saved, hand) : saved),
    frequency: pattern.frequency,
    hasField: pattern.field !== undefined,
    hasPhase: pattern.field !== undefined || pattern.phase !== undefined,
    polarization,
    axialRatioDb,
    peak: {
      thetaDeg: Math.abs(pattern.theta[index]),
      aboveAxisDb: toDecibels(pattern.power[index]) - toDecibels(onAxis),
    },
    statedPower: pattern.scale === 'dbi' ? statedPowerOf(totalPower(saved), pattern.efficiency, isWhole) : undefined,
  };
}

export function refuseCircularInQuadrature({ polarization }: Feed, { excitation }: PatternFileSpec): void {
  if (excitation === 'quadrature' && (polarization === 'rhcp' || polarization === 'lhcp')) {
    throw unsuitable(
      `The feed is ${polarization.toUpperCase()} already, and quadrature needs a linear one. Remove \`excitation\`.`,
    );
  }
}

export function refuseUnusable(feed: Feed, spec: PatternFileSpec): void {
  const { theta } = feed;
  const turn = feed.peak.thetaDeg > 90 ? ' If its beam lies along −z, write `beam_along: minus_z`.' : '';
  if (theta.length < FEWEST_ANGLES || theta[0] > WIDEST_AXIAL_GAP) {
    const held = `${theta.length} value(s) of θ, from ${degrees(theta[0])} to ${degrees(theta[theta.length - 1])}`;
    throw unsuitable(
      `An illuminator needs polar cuts that start on its axis, and the file has ${held}. Export θ from 0° to 180°.${turn}`,
    );
  }
  refuseCircularInQuadrature(feed, spec);
  if (!(shareOf(feed, (order) => Math.abs(order) === 1) >= 0.05)) {
    throw unsuitable(
      `The pattern is no beam along its z axis: it peaks at θ = ${feed.peak.thetaDeg}°. Export it with z along the feed's beam.`,
    );
  }
}

/** The patterns inside the band, and the next one on either side. */
export function reachingOver<Item extends { frequency: number }>(feeds: Item[], { low, high }: Band): Item[] {
  const first = feeds.findLastIndex(({ frequency }) => frequency <= low);
  const last = feeds.findIndex(({ frequency }) => frequency >= high);
  return feeds.slice(Math.max(first, 0), last < 0 ? undefined : last + 1);
}

/** The same orders for every frequency: those that matter at any. */
export function significantOrders(feeds: Feed[]): number[] {
  const matters = (order: number): boolean =>
    feeds.some((feed) => shareOf(feed, (other) => other === order) > LEAST_SHARE);
  return feeds[0].terms.map(({ order }) => order).filter(matters);
}

export function toSampledField(
  feed: Feed & { frequency: number },
  orders: number[],
  spec: Pick<PatternFileSpec, 'loss'>,
): SampledField {
  const isKept = (order: number): boolean => orders.includes(order);
  return {
    frequency: feed.frequency,
    theta: feed.theta,
    harmonics: feed.terms.filter(({ order }) => isKept(order)),
    power: shareOf(feed, isKept) * radiatedShare(feed, spec),
  };
}
