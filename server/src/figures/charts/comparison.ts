/** The prediction set against files, and against the other methods. */
import { extent, max } from 'd3-array';
import type { ComparisonReport, PatternSamples, Report } from '../../model/report';
import { coordinatesOf, mirrored, pointsOf, rangeOf, valueAt } from '../plot/sample';
import { GAP, type Axis, type Chart, type Curve, type Plot, type Point } from '../plot/types';
import { frequencyText, METHOD_NAMES, quantity, signed, withUnit } from '../wording';
import { angleAxis, curve, FIRST, gainAxis, gainPoints, nearest, overlayPen, STACKED_HEIGHT } from './common';

/** Near a null, a small shift in angle is a huge difference in decibels that says nothing. */
const DIFFERENCE_DEPTH_DB = 20;

function fileCurve(report: Report, comparison: ComparisonReport): Curve {
  const pen = overlayPen(report.comparisons.indexOf(comparison));
  return curve(comparison.label, pointsOf(comparison.thetaDeg, comparison.levelDbi), pen);
}

/** The files that were set against the prediction at this frequency. */
export function comparisonCurves(report: Report, frequencyHz: number): Curve[] {
  return report.comparisons
    .filter((comparison) => nearest(report.patterns, comparison.frequencyHz).frequencyHz === frequencyHz)
    .map((comparison) => fileCurve(report, comparison));
}

export function comparisonChart(report: Report): Chart {
  const patterns = new Set(report.comparisons.map(({ frequencyHz }) => nearest(report.patterns, frequencyHz)));
  const plots = [...patterns].flatMap((pattern) => {
    const files = comparisonCurves(report, pattern.frequencyHz);
    const [from = 0, to = 0] = extent(coordinatesOf(files, 'x'));
    const label = `Predicted at ${frequencyText(pattern.frequencyHz)}`;
    const half = curve(label, gainPoints(pattern, report.wantedHand), FIRST);
    const [predicted] = from < 0 ? (mirrored(half) as Curve[]) : [half];
    return overlaid(predicted, files, angleAxis([Math.min(from, 0), Math.max(to, 10)]), [pattern]);
  });
  return { plots, notes: report.comparisons.map(describeDifference) };
}

function describeDifference(comparison: ComparisonReport): string {
  const { label, frequencyHz, peakGainDifferenceDb: gain, peakAngleDifferenceDeg: angle } = comparison;
  const level = gain === null ? 'relative levels, shifted to the predicted peak' : `peak gain ${signed(gain, 2)} dB`;
  return (
    `“${label}” minus the prediction at ${frequencyText(frequencyHz)}: ${level}; ` +
    `peak angle ${withUnit(signed(angle, 1), '°')}; ${quantity(comparison.rmsDifferenceDb, 'dB', 2)} rms.`
  );
}

export function methodsChart(report: Report): Chart {
  const pattern = nearest(report.patterns, report.frequencyHz);
  const name = METHOD_NAMES[report.method];
  const others = report.otherMethods.map((other, index) =>
    curve(METHOD_NAMES[other.method], gainPoints(other.pattern, report.wantedHand), overlayPen(index)),
  );
  const patterns = [pattern, ...report.otherMethods.map((other) => other.pattern)];
  return {
    plots: overlaid(curve(name, gainPoints(pattern, report.wantedHand), FIRST), others, angleAxis([0, 180]), patterns),
    notes: [
      `${report.wantedHand.toUpperCase()} of one geometry at ${frequencyText(pattern.frequencyHz)}. ` +
        `${name} gives the verdict. Differences from it are drawn within ${DIFFERENCE_DEPTH_DB} dB of its peak.`,
    ],
  };
}

const peakOf = ({ points }: Curve): number => max(points, ([, gain]) => gain) ?? 0;

/** The curves together, and under them each one's difference from the reference. */
function overlaid(reference: Curve, others: Curve[], x: Axis, patterns: PatternSamples[]): Plot[] {
  const floor = peakOf(reference) - DIFFERENCE_DEPTH_DB;
  const differences = others.map((other) => ({
    ...other,
    points: other.points.flatMap(([angle, level]): Point[] => {
      const expected = valueAt(reference.points, angle);
      return expected === undefined ? [] : [[angle, expected > floor ? level - expected : GAP]];
    }),
  }));
  const [low, high] = rangeOf([0, ...coordinatesOf(differences, 'y')], 1);
  const y: Axis = { label: 'Difference', unit: 'dB', range: [Math.max(low, -6), Math.min(high, 6)], digits: 2 };
  return [
    { projection: 'cartesian', x, y: gainAxis(patterns, others.map(peakOf)), layers: [...others, reference] },
    { projection: 'cartesian', x, y, layers: differences, maxHeight: STACKED_HEIGHT },
  ];
}
