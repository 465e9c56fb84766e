import { fitPolynomial } from '../antennas/reflectors/polynomial';
import type { Engine } from '../solvers/engine';
import type { Illuminator } from '../antennas/types';
import { SpecError } from '../model/finding';
import type { MetricName } from '../model/metrics';
import type { DesignRow, DesignTable } from '../model/report';
import type { Method, Spec, SpecWithReflector } from '../model/spec';
import { toDegrees, wavelength } from '../model/units';
import { bandwidthOf, highestFrequency } from '../mission/band';
import { judge, measure, subjectOf } from '../metrics/judge';
import { chooseMethod, METHOD_NAMES } from '../solvers/method';
import { toMillimetres } from '../assessment/report/geometry';
import { meanPeak, rounded } from '../assessment/report/patterns';
import { reviewSpec } from '../assessment/review';
import { effectiveRequirements } from '../metrics/built-in-limits';
import { illuminatorOf, plan, refuseErrors, solvePlan } from '../assessment/solve';

/** The requirements that make sense whatever the peak. The rest describe one beam, and would spoil the other rows. */
const KEPT_METRICS: MetricName[] = ['polarization', 'peak_gain', 'nadir_delta', 'axial_ratio', 'blockage'];

function specForRow(spec: Spec, distance: number, targetPeak: number): SpecWithReflector {
  const edgeAngle = spec.reflector && 'edgeAngle' in spec.reflector ? spec.reflector.edgeAngle : undefined;
  return {
    ...spec,
    reflector: { kind: 'shaped', distance, targetPeak, edgeAngle },
    requirements: spec.requirements.filter(({ metric, anglesDeg }) => KEPT_METRICS.includes(metric) && !anglesDeg),
    orbit: undefined,
    link: undefined,
    free: undefined,
    design: undefined,
    tolerances: undefined,
  };
}

type Outcome = Pick<DesignRow, 'result' | 'problems'> & { method?: Method };

async function designRow(spec: SpecWithReflector, illuminator: Illuminator, engine: Engine): Promise<Outcome> {
  refuseErrors(spec);
  const planned = await plan(spec, illuminator, engine);
  const { antenna, design, method } = planned;
  if (!design.profile) throw new TypeError('A row has a reflector.');
  const { solutions, alone } = await solvePlan(planned, engine);
  const { pattern } = subjectOf(spec, antenna, solutions);
  const { peakAngleDeg, peakGainDbi } = meanPeak(pattern.field(spec.frequency), pattern.hand);
  const nadirDeltaDb = measure(spec, antenna, solutions, 'nadir_delta')?.high ?? 0;
  const polynomial = fitPolynomial(design.profile, wavelength(highestFrequency(spec)));
  const failures = judge(spec, antenna, solutions, effectiveRequirements(spec), alone).filter(
    ({ status }) => status === 'failed',
  );
  // That the search fell short is plain from the failures.
  const warnings = [...reviewSpec(spec), ...design.findings].filter(
    ({ severity, code }) => severity !== 'info' && code !== 'design-falls-short',
  );
  return {
    method,
    result: { peakAngleDeg, peakGainDbi, nadirDeltaDb, polynomial },
    problems: [...failures, ...warnings].map(({ message }) => message),
  };
}

function refusedRow(error: unknown): Outcome {
  if (error instanceof SpecError) return { problems: [error.message] };
  throw error;
}

/**
 * A `shaped` design for each distance (m) and peak (rad), in the spec's band and with its illuminator. The peak's
 * figures are those at the centre frequency, and the nadir delta is the worst over the band.
 */
export async function designTable(
  spec: Spec,
  peaks: number[],
  distances: number[],
  engine: Engine,
): Promise<DesignTable> {
  refuseErrors(spec);
  const illuminator = await illuminatorOf(spec, engine);
  const cells = distances.flatMap((distance) => peaks.map((peak) => ({ distance, peak })));
  let finished = 0;
  const progress = (): void => engine.progress(`Designed ${finished} of ${cells.length} rows`, finished / cells.length);
  const rowEngine: Engine = {
    solve: (jobs, onProgress) => engine.solve(jobs, onProgress),
    remember: (key, compute) => engine.remember(key, compute),
    readFile: (path) => engine.readFile(path),
    progress,
  };

  const outcomes = await Promise.all(
    cells.map(async ({ distance, peak }): Promise<Outcome> => {
      const outcome =
        peak > 0 && peak < Math.PI / 2 && distance > 0
          ? await designRow(specForRow(spec, distance, peak), illuminator, rowEngine).catch(refusedRow)
          : { problems: ['A row needs a peak between 0° and 90°, and a distance above 0.'] };
      finished++;
      progress();
      return outcome;
    }),
  );
  const method = outcomes.find((outcome) => outcome.method)?.method ?? chooseMethod(spec, 0);
  const rows = outcomes.map(({ result, problems, method: own = method }, index): DesignRow => ({
    distanceMm: rounded(toMillimetres(cells[index].distance)),
    targetPeakDeg: rounded(toDegrees(cells[index].peak)),
    result,
    problems: own === method ? problems : [...problems, `At its size, this row was solved by ${METHOD_NAMES[own]}.`],
  }));
  return { frequencyHz: spec.frequency, bandwidthHz: bandwidthOf(spec), method, rows };
}
