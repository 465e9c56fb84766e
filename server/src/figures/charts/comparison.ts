/** The prediction set against files, and against the other methods. */
import { extent, max } from 'd3-array';
import type { ComparisonReport } from '../../model/comparison';
import type { PatternSamples, Report } from '../../model/report';
import { oppositeHand, type Hand } from '../../model/spec';
import { degrees } from '../../model/wording';
import { coordinatesOf, mirrored, pointsOf, rangeOf, valueAt } from '../plot/sample';
import { GAP, type Axis, type Chart, type Curve, type Pen, type Plot, type Point } from '../plot/types';
import { frequencyText, METHOD_NAMES, quantity, signed, withUnit } from '../wording';
import { angleAxis, curve, FIRST, gainAxis, gainPoints, nearest, overlayPen, SECOND, STACKED_HEIGHT } from './common';

/** Near a null, a small shift in angle is a huge difference in decibels that says nothing. */
const DIFFERENCE_DEPTH_DB = 20;

const penOf = (report: Report, comparison: ComparisonReport): Pen => overlayPen(report.comparisons.indexOf(comparison));

const comparedAt = (report: Report, frequencyHz: number): ComparisonReport[] =>
  report.comparisons.filter(
    (comparison) => nearest(report.patterns, comparison.frequencyHz).frequencyHz === frequencyHz,
  );

/** The files that were set against the prediction at this frequency. */
export const comparisonCurves = (report: Report, frequencyHz: number): Curve[] =>
  comparedAt(report, frequencyHz).map((file) =>
    curve(file.label, pointsOf(file.thetaDeg, file.levelDbi), penOf(report, file)),
  );

/** Of a file with several cuts, the one that differs most is drawn. */
function comparisonPlots(report: Report, pattern: PatternSamples): Plot[] {
  const [hand, other] = [report.wantedHand, oppositeHand(report.wantedHand)];
  const cuts = comparedAt(report, pattern.frequencyHz).map((file) => ({
    ...(file.worstCut ?? file),
    label: file.worstCut ? `${file.label}, φ = ${degrees(file.worstCut.phiDeg)}` : file.label,
    pen: penOf(report, file),
  }));
  const files = cuts.map(({ label, thetaDeg, levelDbi, pen }) => curve(label, pointsOf(thetaDeg, levelDbi), pen));
  const [from = 0, to = 0] = extent(coordinatesOf(files, 'x'));
  const predicted = (label: string, of: Hand, pen: Pen): Curve => {
    const half = curve(label, gainPoints(pattern, of), pen);
    return from < 0 ? (mirrored(half)[0] as Curve) : half;
  };
  const reference = predicted(`Predicted at ${frequencyText(pattern.frequencyHz)}`, hand, FIRST);
  const [levels, differences] = overlaid(reference, files, angleAxis([Math.min(from, 0), Math.max(to, 10)]), [pattern]);
  const unwanted = cuts.flatMap(({ label, thetaDeg, otherHandDbi, pen }) =>
    otherHandDbi
      ? curve(`${label}, ${other.toUpperCase()}`, pointsOf(thetaDeg, otherHandDbi), {
          ...pen,
          dash: 'dotted',
          width: 1,
        })
      : [],
  );
  if (unwanted.length > 0) unwanted.push(predicted(`Predicted ${other.toUpperCase()}`, other, SECOND));
  return [{ ...levels, layers: [...levels.layers, ...unwanted] }, differences];
}

export function comparisonChart(report: Report): Chart {
  const patterns = new Set(report.comparisons.map(({ frequencyHz }) => nearest(report.patterns, frequencyHz)));
  return {
    plots: [...patterns].flatMap((pattern) => comparisonPlots(report, pattern)),
    notes: report.comparisons.map(describeDifference),
  };
}

function describeDifference(comparison: ComparisonReport): string {
  const { label, frequencyHz, peakGainDifferenceDb: gain, peakAngleDifferenceDeg: angle } = comparison;
  const level = gain === null ? 'relative levels, shifted to the predicted peak' : `peak gain ${signed(gain, 2)} dB`;
  const side = comparison.sides.length > 1 ? `, at worst over ${comparison.sides.length} half-planes` : '';
  return (
    `“${label}” minus the prediction at ${frequencyText(frequencyHz)}${side}: ${level}; ` +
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
      ...(report.parts.length > 0 ? ['Only full wave models supports and other metal.'] : []),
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
