/** A pattern file that is the whole antenna. Nothing is fitted or scaled: it is judged sample by sample, at its own gain. */
import { unsuitable } from '../../../../formats/error';
import { byFrequency } from '../../../../formats/frequency';
import { fullSeries, type FullSeries } from '../../../../formats/full-series';
import type { Pattern } from '../../../../formats/pattern';
import type { Band } from '../../../../mission/band';
import { HANDS, type Hand, type PatternFileSpec } from '../../../../model/spec';
import { toRadians } from '../../../../model/units';
import { complex, complexArray, tabulate, type ComplexArray } from '../../../../numeric/complex';
import { interpolateLinear } from '../../../../numeric/local-cubic';
import type { Illuminator } from '../../../types';
import { reachingOver, refuseCircularInQuadrature, toFeed, type Feed } from '../feed';
import { fileIlluminator, type SampledField } from '../sampled';
import { coverOf } from './cover';
import { reviewAntennaFile } from './findings';

export interface WholePattern extends Feed, Pick<FullSeries, 'sampled' | 'isCoherent'>, Pick<Pattern, 'efficiency'> {
  /** Those whose levels the file gives. None if it does not tell them apart. */
  hands: Hand[];
}

const FEWEST_ANGLES = 4;
/** Beyond its last angle a pattern is zero. It is carried on this far, so that the step does not ring inside it. */
const RUN_OUT = toRadians(2);

export function toWholePattern(pattern: Pattern, spec: PatternFileSpec): WholePattern {
  const series = fullSeries(pattern, spec.hand, spec.excitation === 'quadrature');
  const { sampled, isCoherent } = series;
  const hands = HANDS.filter((hand) => pattern.hands?.[hand]);
  return { ...toFeed(pattern, spec, series), sampled, isCoherent, hands, efficiency: pattern.efficiency };
}

function refuseUnusable(pattern: WholePattern, spec: PatternFileSpec): void {
  if (pattern.theta.length < FEWEST_ANGLES) {
    throw unsuitable(
      `A pattern needs polar cuts, and the file has ${pattern.theta.length} value(s) of θ. Export θ from 0° to 180°.`,
    );
  }
  refuseCircularInQuadrature(pattern, spec);
  if (spec.excitation === 'quadrature' && !pattern.isCoherent) {
    throw unsuitable('Quadrature needs both polarisations with their phases. Export them, or remove `excitation`.');
  }
}

function toSampledField(
  pattern: WholePattern & { frequency: number },
  orders: number[],
  spec: PatternFileSpec,
): SampledField {
  const { frequency, theta: given, terms, statedPower, efficiency = 1, spansSphere } = pattern;
  const [first, last] = [given[0], given[given.length - 1]];
  const theta = [...(first > 0 ? [0] : []), ...given, ...(last + 2 * RUN_OUT < Math.PI ? [last + RUN_OUT] : [])];
  const isLossless = spec.loss === 'none';
  const factor = isLossless ? 1 : Math.sqrt(efficiency);
  const carriedOn = ({ re, im }: ComplexArray): ComplexArray =>
    tabulate(theta.length, (index) => {
      const angle = Math.max(theta[index], first);
      return complex(factor * interpolateLinear(given, re, angle), factor * interpolateLinear(given, im, angle));
    });
  const nothing = complexArray(theta.length);
  const harmonics = orders.map((order) => {
    const term = terms.find((one) => one.order === order);
    return { order, rhcp: term ? carriedOn(term.rhcp) : nothing, lhcp: term ? carriedOn(term.lhcp) : nothing };
  });
  return {
    frequency,
    theta,
    harmonics,
    power: statedPower === undefined || (isLossless && spansSphere) ? 1 : undefined,
  };
}

export function wholeAntenna(spec: PatternFileSpec, band: Band, all: WholePattern[]): Illuminator {
  const patterns = reachingOver(byFrequency(all, band.centre), band);
  for (const pattern of patterns) refuseUnusable(pattern, spec);
  const orders = [...new Set(patterns.flatMap(({ terms }) => terms.map(({ order }) => order)))].sort((a, b) => a - b);
  const samples = patterns.map((pattern) => toSampledField(pattern, orders, spec));
  const antenna = fileIlluminator({ ...spec, phaseCenter: spec.phaseCenter ?? 0 }, samples, band.centre);
  const inUse = { spec, band, patterns, isFrequencyStated: all[0].frequency !== undefined, hand: antenna.hand };
  const cover = coverOf(inUse);
  const crossPolarUnknown = cover.hands.length < 2 ? "the antenna's file does not have both hands." : undefined;
  return { ...antenna, tenDbAngle: undefined, cover, crossPolarUnknown, findings: reviewAntennaFile(inUse) };
}
