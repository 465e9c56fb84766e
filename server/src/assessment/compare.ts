/** Measured or simulated patterns, set against the prediction. */
import type { Engine } from '../solvers/engine';
import { toCurve, type Curve } from '../formats/curve';
import { byFrequency, nearestTo, onePerFrequency } from '../formats/frequency';
import { readPatternFile } from '../formats/read-pattern';
import { SpecError, type Finding, type Severity, type SpecPath } from '../model/finding';
import { GAIN_FLOOR_DBI, type AntennaPattern, type ComparisonReport } from '../model/report';
import { oppositeHand, type ComparisonSpec, type Hand, type Spec } from '../model/spec';
import { interpolateLinear } from '../numeric/local-cubic';
import { lagrangeWeights } from '../numeric/interpolation';
import { maximize } from '../numeric/search';
import { showFrequency, trimmed } from '../model/wording';
import { openDataFile } from '../antennas/data-file';
import { namesSpec } from './compare-designs';

export interface Compared {
  comparisons: ComparisonReport[];
  findings: Finding[];
}

/** The rms difference leaves out the nulls, where a small shift in angle is many decibels. */
const RMS_RANGE_DB = 20;
const FREQUENCY_TOLERANCE = 0.005;
const MOST_DRAWN_POINTS = 3600;

interface Point {
  theta: number;
  level: number;
}

const isForward = ({ theta }: Point): boolean => Math.abs(theta) <= 90;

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

function setAgainst(
  label: string,
  points: Point[],
  normalized: boolean,
  predicted: AntennaPattern,
  hand: Hand,
): ComparisonReport | undefined {
  const gains = hand === 'rhcp' ? predicted.rhcpDbi : predicted.lhcpDbi;
  const forward = points.filter(isForward);
  const pairs = forward
    .map(({ theta, level }) => ({ level, gain: interpolateLinear(predicted.thetaDeg, gains, Math.abs(theta)) }))
    .filter(({ gain }) => gain >= predicted.peakGainDbi - RMS_RANGE_DB);
  if (pairs.length < 3) return undefined;

  const peak = peakOf(forward);
  const shift = normalized ? predicted.peakGainDbi - peak.level : 0;
  const squares = pairs.reduce((sum, { level, gain }) => sum + (level + shift - gain) ** 2, 0);
  const drawn = points.filter((_, index) => index % Math.ceil(points.length / MOST_DRAWN_POINTS) === 0);
  return {
    label,
    frequencyHz: predicted.frequencyHz,
    thetaDeg: drawn.map(({ theta }) => theta),
    levelDbi: drawn.map(({ level }) => Math.max(level + shift, GAIN_FLOOR_DBI)),
    normalized,
    peakGainDifferenceDb: normalized ? null : peak.level - predicted.peakGainDbi,
    peakAngleDifferenceDeg: Math.abs(peak.theta) - predicted.peakAngleDeg,
    rmsDifferenceDb: Math.sqrt(squares / pairs.length),
  };
}

function compareCurve(
  label: string,
  at: SpecPath,
  curve: Curve & { frequency: number },
  patterns: AntennaPattern[],
  hand: Hand,
): Compared {
  const [wanted, other] = [hand, oppositeHand(hand)].map((name) => name.toUpperCase());
  const levels = curve.levelsDb[hand] ?? curve.levelsDb.level;
  if (!levels) {
    throw new SpecError(
      'file-unsuitable',
      at,
      `The file has only ${other}, and the antenna is ${wanted}. If its heading is wrong, name the columns in \`columns\`.`,
    );
  }
  const points = curve.thetaDeg.map((theta, index) => ({ theta, level: levels[index] }));
  const predicted = nearestTo(
    patterns.map((pattern) => ({ ...pattern, frequency: pattern.frequencyHz })),
    curve.frequency,
  );
  const comparison = setAgainst(label, points, curve.scale === 'relative', predicted, hand);
  if (!comparison) {
    throw new SpecError(
      'file-unsuitable',
      at,
      'The file has hardly a sample in the main beam. It needs a polar cut, with its angle measured from nadir.',
    );
  }

  const findings: Finding[] = [];
  const report = (code: string, severity: Severity, message: string): void =>
    void findings.push({ code, severity, message, at });
  if (comparison.normalized) {
    report(
      'compare-relative',
      'info',
      'The levels are relative, so they are shifted to the predicted peak. If they are gains, write `level_unit: dbi`.',
    );
  }
  if (Math.abs(curve.frequency / predicted.frequency - 1) > FREQUENCY_TOLERANCE) {
    const frequencies = `${showFrequency(curve.frequency)}, and the nearest prediction at ${showFrequency(predicted.frequency)}`;
    report(
      'compare-frequency',
      'warning',
      `The file's pattern is at ${frequencies}. Move or widen the band to compare like with like.`,
    );
  }
  const highest = (values: number[] = []): number => values.reduce((a, b) => Math.max(a, b), -Infinity);
  const excess = highest(curve.levelsDb[oppositeHand(hand)]) - highest(levels);
  if (excess > 3) {
    report(
      'compare-hand',
      'warning',
      `The file is ${trimmed(excess, 1)} dB stronger in ${other} than in ${wanted}, which is the hand compared.`,
    );
  }
  return { comparisons: [comparison], findings };
}

async function compareFile(
  { label, path, hints }: ComparisonSpec,
  at: SpecPath,
  centre: number,
  patterns: AntennaPattern[],
  hand: Hand,
  engine: Engine,
): Promise<Compared[]> {
  const file = await openDataFile(path, at, engine);
  const read = await file.derive(['curves', hints], (bytes) => {
    const { patterns, notes } = onePerFrequency(readPatternFile(bytes, hints));
    return { curves: patterns.map(toCurve), notes };
  });
  const curves = await file.derive(['tuned curves', hints, centre], () => byFrequency(read.curves, centre));
  // Of a sweep, the frequencies that the spec picks, or else the one nearest the centre.
  const chosen = hints.frequencies ? curves : [nearestTo(curves, centre)];
  const compared = chosen.map((curve) =>
    compareCurve(chosen.length > 1 ? `${label}, ${showFrequency(curve.frequency)}` : label, at, curve, patterns, hand),
  );
  return [...compared, { comparisons: [], findings: file.noted(read.notes) }];
}

export async function compareWithFiles(
  spec: Spec,
  patterns: AntennaPattern[],
  wantedHand: Hand,
  engine: Engine,
): Promise<Compared> {
  const results: Compared[] = [];
  for (const [index, comparison] of spec.comparisons.entries()) {
    if (namesSpec(comparison)) continue;
    results.push(
      ...(await compareFile(comparison, `compare[${index}].path`, spec.frequency, patterns, wantedHand, engine)),
    );
  }
  return {
    comparisons: results.flatMap(({ comparisons }) => comparisons),
    findings: results.flatMap(({ findings }) => findings),
  };
}
