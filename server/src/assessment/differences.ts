/** How far each side of a file's cuts lies from the prediction. */
import { cutAt } from '../fields/far-field';
import type { FarField } from '../fields/types';
import { cutThrough, isOneCut, type Curve, type Levels, type Side } from '../formats/curve';
import { powerOf } from '../formats/field';
import type { ComparedLevels, ComparisonReport, SideDifferences } from '../model/comparison';
import { GAIN_FLOOR_DBI, type AntennaPattern } from '../model/report';
import { oppositeHand, type Hand } from '../model/spec';
import { toDecibels, toDegrees, toRadians } from '../model/units';
import { lagrangeWeights } from '../numeric/interpolation';
import { interpolateLinear } from '../numeric/local-cubic';
import { maximize } from '../numeric/search';

export interface Prediction {
  pattern: AntennaPattern;
  hand: Hand;
  /** Gives the cuts of an antenna that is not symmetric. */
  field?: FarField;
}

interface Point {
  theta: number;
  level: number;
}

/** The rms difference leaves out the nulls, where a small shift in angle is many decibels. */
const RMS_RANGE_DB = 20;
const FEWEST_PAIRS = 3;
const MOST_DRAWN_POINTS = 3600;

const forwardPoints = (angles: number[], levels: number[]): Point[] =>
  angles.flatMap((theta, index) => (theta <= 90 ? { theta, level: levels[index] } : []));
const wantedLevels = ({ levelsDb }: Levels, hand: Hand): number[] => levelsDb[hand] ?? levelsDb.level ?? [];
const largestInSize = (values: number[]): number => values.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));

/** As for the prediction: the highest level within 90° of nadir, here on a parabola through three samples. */
function peakOf(points: Point[]): Point {
  const top = points.reduce((best, point, index) => (point.level > points[best].level ? index : best), 0);
  const around = points.slice(Math.max(top - 1, 0), top + 2);
  // Beside a null or a gap in the samples, a parabola would overshoot.
  const isSmooth = around.length === 3 && around.every(({ level }) => level > points[top].level - 3);
  const [before, after] = [points[top].theta - around[0].theta, around[around.length - 1].theta - points[top].theta];
  if (!isSmooth || before > 3 * after || after > 3 * before) return points[top];
  const nodes = around.map(({ theta }) => theta);
  const parabola = (theta: number): number =>
    lagrangeWeights(nodes, theta).reduce((sum, weight, index) => sum + weight * around[index].level, 0);
  const { x, value } = maximize(parabola, nodes[0], nodes[2], 1e-6);
  return { theta: x, level: value };
}

/** A file that does not say at which azimuth it was cut is set against the mean. */
function predictedSide(
  { pattern, hand, field }: Prediction,
  phiDeg?: number,
): { thetaDeg: number[]; gains: number[]; peak: Point } {
  if (phiDeg === undefined || !field || !pattern.spread) {
    const peak = { theta: pattern.peakAngleDeg, level: pattern.peakGainDbi };
    return { thetaDeg: pattern.thetaDeg, gains: hand === 'rhcp' ? pattern.rhcpDbi : pattern.lhcpDbi, peak };
  }
  const gains = Array.from(powerOf(cutAt(field, toRadians(phiDeg))[hand]), toDecibels);
  const thetaDeg = gains.map((_, index) => toDegrees(index * field.step));
  return { thetaDeg, gains, peak: peakOf(forwardPoints(thetaDeg, gains)) };
}

function drawnLevels(levels: Levels, hand: Hand, shift: number): ComparedLevels {
  const thinned = (values: number[]): number[] =>
    values.filter((_, index) => index % Math.ceil(values.length / MOST_DRAWN_POINTS) === 0);
  const gains = (values: number[]): number[] => thinned(values).map((level) => Math.max(level + shift, GAIN_FLOOR_DBI));
  const other = levels.levelsDb[oppositeHand(hand)];
  return {
    thetaDeg: thinned(levels.thetaDeg),
    levelDbi: gains(wantedLevels(levels, hand)),
    otherHandDbi: other && gains(other),
  };
}

/** Absent if no side has samples in the main beam. */
export function setAgainst(label: string, curve: Curve, prediction: Prediction): ComparisonReport | undefined {
  const { pattern, hand } = prediction;
  const hasAzimuths = !isOneCut(curve.sides) || curve.sides[0].phiDeg !== 0;
  const sides = curve.sides.flatMap((side: Side) => {
    const expected = predictedSide(prediction, hasAzimuths ? side.phiDeg : undefined);
    const points = forwardPoints(side.thetaDeg, wantedLevels(side, hand));
    const misses = points.flatMap(({ theta, level }) => {
      const gain = interpolateLinear(expected.thetaDeg, expected.gains, theta);
      return gain >= pattern.peakGainDbi - RMS_RANGE_DB ? level - gain : [];
    });
    if (misses.length < FEWEST_PAIRS) return [];
    return { side, misses, peak: peakOf(points), expected: expected.peak, reach: points[points.length - 1].theta };
  });
  if (sides.length === 0) return undefined;

  const normalized = curve.scale === 'relative';
  const highest = (levels: number[]): number => levels.reduce((a, b) => Math.max(a, b));
  const shift = normalized
    ? highest(sides.map(({ expected }) => expected.level)) - highest(sides.map(({ peak }) => peak.level))
    : 0;
  const furthest = highest(sides.map(({ reach }) => reach));
  const differences = sides.map(({ side, misses, peak, expected, reach }): SideDifferences => {
    const hasPeak = reach > expected.theta || reach === furthest;
    return {
      phiDeg: side.phiDeg,
      peakGainDifferenceDb: hasPeak && !normalized ? peak.level - expected.level : null,
      peakAngleDifferenceDeg: hasPeak ? peak.theta - expected.theta : null,
      rmsDifferenceDb: Math.sqrt(misses.reduce((sum, miss) => sum + (miss + shift) ** 2, 0) / misses.length),
    };
  });
  const rmsDifferenceDb = highest(differences.map((side) => side.rmsDifferenceDb));
  const worst = sides[differences.findIndex((side) => side.rmsDifferenceDb === rmsDifferenceDb)].side;
  return {
    label,
    frequencyHz: pattern.frequencyHz,
    ...drawnLevels(curve, hand, shift),
    normalized,
    peakGainDifferenceDb: normalized
      ? null
      : largestInSize(differences.flatMap((side) => side.peakGainDifferenceDb ?? [])),
    peakAngleDifferenceDeg: largestInSize(differences.flatMap((side) => side.peakAngleDifferenceDeg ?? [])),
    rmsDifferenceDb,
    sides: differences,
    worstCut: isOneCut(curve.sides)
      ? undefined
      : { phiDeg: worst.phiDeg, ...drawnLevels(cutThrough(worst, curve.sides), hand, shift) },
  };
}
