import { least, max, min } from 'd3-array';
import {
  GAIN_FLOOR_DBI,
  type Coverage,
  type LabelledReport,
  type PatternSamples,
  type Report,
} from '../../model/report';
import { oppositeHand, type Hand } from '../../model/spec';
import { between, pointsOf } from '../plot/sample';
import type { Area, Axis, Curve, Layer, Pen, Point, Range } from '../plot/types';

/** What the viewer has chosen. */
export interface Choice {
  frequencyHz: number;
  previous?: Report;
  /** Designs that are compared with, or pinned. */
  others?: LabelledReport[];
  /** Of the cuts. */
  azimuthsDeg?: number[];
}

/** Files show the centre frequency, and only what the spec itself compares with. */
export const plainChoice = ({ frequencyHz, designs }: Report): Choice => ({ frequencyHz, others: designs });

/** Of one of several plots in a figure. */
export const STACKED_HEIGHT = 120;

export const FIRST: Pen = { ink: 'first', width: 2 };
export const SECOND: Pen = { ink: 'second', dash: 'dashed', width: 1.3 };
const OVERLAYS: Pen[] = [
  { ink: 'third', dash: 'dashDot', width: 1.5 },
  { ink: 'text', dash: 'dashDotDot', width: 1.2 },
  { ink: 'ideal', dash: 'dashed', width: 2.2 },
  { ink: 'limit', dash: 'long', width: 2.2 },
  { ink: 'second', dash: 'dotted', width: 2.6 },
];

const OTHER_DESIGNS: Pen[] = [
  { ink: 'third', width: 1.6 },
  { ink: 'text', dash: 'dashed', width: 1.6 },
  { ink: 'second', dash: 'dashDot', width: 1.8 },
  { ink: 'third', dash: 'long', width: 2.4 },
];

export const otherDesignPen = (index: number): Pen => OTHER_DESIGNS[index % OTHER_DESIGNS.length];

export const overlayPen = (index: number): Pen => OVERLAYS[index % OVERLAYS.length];

export const curve = (label: string, points: Point[], pen: Pen): Curve => ({ kind: 'curve', label, points, ...pen });

/** The same curve of the previous save and of the other designs, for those that have it. */
export function ghost({ previous, others = [] }: Choice, pointsIn: (report: Report) => Point[] | undefined): Curve[] {
  const curveOf = (label: string, report: Report | undefined, pen: Pen): Curve[] => {
    const points = report && pointsIn(report);
    return points ? [curve(label, points, pen)] : [];
  };
  return [
    ...curveOf('Previous save', previous, { ink: 'muted', dash: 'dotted', width: 1.6 }),
    ...others.flatMap(({ label, report }, index) => curveOf(label, report, otherDesignPen(index))),
  ];
}

export function nearest<Sample extends { frequencyHz: number }>(samples: Sample[], frequencyHz: number): Sample {
  return least(samples, (sample) => Math.abs(sample.frequencyHz - frequencyHz)) ?? samples[0];
}

export const gainsOf = <Gains>(pattern: Record<`${Hand}Dbi`, Gains>, hand: Hand): Gains =>
  hand === 'rhcp' ? pattern.rhcpDbi : pattern.lhcpDbi;

export const gainPoints = (pattern: PatternSamples, hand: Hand): Point[] =>
  pointsOf(pattern.thetaDeg, gainsOf(pattern, hand));

/** Both hands, and the spread of `hand` over azimuth. A hand that is null everywhere is left out. */
export function handLayers(pattern: PatternSamples, hand: Hand): Layer[] {
  const { spread, thetaDeg } = pattern;
  const other = oppositeHand(hand);
  const hasOther = gainsOf(pattern, other).some((gain) => gain > GAIN_FLOOR_DBI);
  return [
    ...(spread ? [between(thetaDeg, spread.minDbi, spread.maxDbi, 'first', 'Over azimuth')] : []),
    ...(hasOther ? [curve(other.toUpperCase(), gainPoints(pattern, other), SECOND)] : []),
    curve(hand.toUpperCase(), gainPoints(pattern, hand), FIRST),
  ];
}

/** Huygens is scalar, and a file of levels has one hand: neither says anything of the ellipse. */
export const knowsPolarization = ({ patterns }: Report): boolean => patterns[0].axialRatioDb !== null;

/** The ideal isoflux curve that has this gain at the edge of coverage. */
export const isofluxPoints = ({ thetaDeg, idealDb }: Coverage, edgeGainDbi: number): Point[] =>
  thetaDeg.map((angle, index) => [angle, idealDb[index] + edgeGainDbi]);

/** At each angle, from the least of the `lows` to the most of the `highs`, of which each frequency has one. */
export function overTheBand(thetaDeg: number[], lows: number[][], highs = lows): Area[] {
  if (lows.length < 2) return [];
  const bottom = thetaDeg.map((_, index) => min(lows, (values) => values[index]) ?? 0);
  const top = thetaDeg.map((_, index) => max(highs, (values) => values[index]) ?? 0);
  return [between(thetaDeg, bottom, top, 'muted', 'Over the band')];
}

export const angleAxis = (range: Range, label = 'Angle from nadir'): Axis => ({ label, unit: '°', range, digits: 1 });

export const toGigahertz = (hertz: number): number => hertz / 1e9;

export function frequencyAxis(samples: { frequencyHz: number }[]): Axis {
  const [low, high] = [samples[0], samples[samples.length - 1]].map(({ frequencyHz }) => toGigahertz(frequencyHz));
  const room = 0.03 * (high - low || low);
  return { label: 'Frequency', unit: 'GHz', range: [low - room, high + room], digits: 4 };
}

/** The same for every frequency, so that stepping through the band moves only the curves. */
export function gainAxis(patterns: PatternSamples[], alsoShown: number[] = []): Axis {
  const peak = max(patterns, ({ rhcpDbi, lhcpDbi }) => max([...rhcpDbi, ...lhcpDbi])) ?? 0;
  const plausible = alsoShown.filter((gain) => gain < peak + 20 && gain > peak - 70);
  const top = 5 * Math.ceil(((max([peak, ...plausible]) ?? peak) + 2) / 5);
  const lowest = Math.min(top - (peak > 20 ? 60 : 40), (min(plausible) ?? top) - 3);
  return { label: 'Gain', unit: 'dBi', range: [top - 10 * Math.ceil((top - lowest) / 10), top], digits: 2 };
}
