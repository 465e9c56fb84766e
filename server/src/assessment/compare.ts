/** Measured or simulated patterns, set against the prediction. */
import type { Engine } from '../solvers/engine';
import type { FarField } from '../fields/types';
import { toCurve, type Curve } from '../formats/curve';
import { byFrequency, nearestTo, onePerFrequency } from '../formats/frequency';
import { readPatternFile } from '../formats/read-pattern';
import { SpecError, type Finding, type Severity, type SpecPath } from '../model/finding';
import type { ComparisonReport } from '../model/comparison';
import type { AntennaPattern } from '../model/report';
import { oppositeHand, type ComparisonSpec, type Hand, type Spec } from '../model/spec';
import { showFrequency, trimmed } from '../model/wording';
import { namesSpec } from './compare-designs';
import { openDataFile, type DataFile } from '../antennas/data-file';
import { setAgainst, type Prediction } from './differences';

export interface Compared {
  comparisons: ComparisonReport[];
  findings: Finding[];
}

type Predictions = (Prediction & { frequency: number })[];

const FREQUENCY_TOLERANCE = 0.005;

function compareCurve(
  label: string,
  at: SpecPath,
  curve: Curve & { frequency: number },
  predictions: Predictions,
): Compared {
  const { hand } = predictions[0];
  const [wanted, other] = [hand, oppositeHand(hand)].map((name) => name.toUpperCase());
  const levels = curve.levelsDb[hand] ?? curve.levelsDb.level;
  if (!levels) {
    throw new SpecError(
      'file-unsuitable',
      at,
      `The file has only ${other}, and the antenna is ${wanted}. If its heading is wrong, name the columns in \`columns\`.`,
    );
  }
  const predicted = nearestTo(predictions, curve.frequency);
  const comparison = setAgainst(label, curve, predicted);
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
  predictions: Predictions,
  engine: Engine,
): Promise<Compared[]> {
  let file: DataFile;
  try {
    file = await openDataFile(path, at, engine);
  } catch (error) {
    // A measurement that has not arrived yet bears on no verdict.
    if (!(error instanceof SpecError)) throw error;
    const message = `${error.message} The comparison is left out.`;
    return [{ comparisons: [], findings: [{ ...error.finding, severity: 'warning', message }] }];
  }
  const read = await file.derive(['curves', hints], (bytes) => {
    const { patterns, notes } = onePerFrequency(readPatternFile(bytes, hints));
    return { curves: patterns.map(toCurve), notes };
  });
  const curves = await file.derive(['tuned curves', hints, centre], () => byFrequency(read.curves, centre));
  // Of a sweep, the frequencies that the spec picks, or else the one nearest the centre.
  const chosen = hints.frequencies ? curves : [nearestTo(curves, centre)];
  const compared = chosen.map((curve) =>
    compareCurve(chosen.length > 1 ? `${label}, ${showFrequency(curve.frequency)}` : label, at, curve, predictions),
  );
  return [...compared, { comparisons: [], findings: file.noted(read.notes) }];
}

export async function compareWithFiles(
  spec: Spec,
  patterns: AntennaPattern[],
  wantedHand: Hand,
  engine: Engine,
  fields: FarField[] = [],
): Promise<Compared> {
  const predictions = patterns.map((pattern) => {
    const frequency = pattern.frequencyHz;
    return { pattern, frequency, hand: wantedHand, field: fields.find((field) => field.frequency === frequency) };
  });
  const results: Compared[] = [];
  for (const [index, comparison] of spec.comparisons.entries()) {
    if (namesSpec(comparison)) continue;
    results.push(...(await compareFile(comparison, `compare[${index}].path`, spec.frequency, predictions, engine)));
  }
  return {
    comparisons: results.flatMap(({ comparisons }) => comparisons),
    findings: results.flatMap(({ findings }) => findings),
  };
}
