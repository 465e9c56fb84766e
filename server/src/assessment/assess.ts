import { analyse, isGiven } from '../antennas/analysis';
import { radiusOf } from '../geometry/profile';
import type { Engine } from '../solvers/engine';
import type { FarField, Solution } from '../fields/types';
import { METRIC_UNITS, type MetricName } from '../model/metrics';
import type { Report } from '../model/report';
import { hasReflector, METHODS, type Hand, type Method, type Spec } from '../model/spec';
import { cliffFindings } from './cliff';
import { compareWithFiles } from './compare';
import { compareWithDesigns } from './compare-designs';
import { bandwidthOf, listedFrequencies } from '../mission/band';
import { leaderPublisher } from './leaders';
import type { Designed } from '../design';
import { wantedHand } from '../mission/hand';
import { measure } from '../metrics/judge';
import { type Judgement, judgePlan, LARGEST_FULL_WAVE_ASIDE } from './judgement';
import { wavelengthsAcross } from '../solvers/method';
import { crossPolarUnknown } from '../metrics/polarization';
import { describeAzimuths } from './report/azimuth-cuts';
import { describeGeometry } from './report/geometry';
import { describeIlluminator } from './report/illuminator';
import { describeLinkBudget } from './report/link-budget';
import { describeCoverage, describePass } from './report/orbit';
import { describeModel, describeParts, describeTolerances } from './report/parts';
import { describePattern, samplePattern } from './report/patterns';
import { describeSurface } from './report/surface';
import { RESULT_RULES } from './rules';
import { illuminatorOf, plan, planFor, refuseErrors, type Plan } from './solve';
import { withYield } from './yield';

export interface AssessOptions {
  /** Analyses the geometry that the spec's own method designed, unchanged, by this one. */
  method?: Method;
  /** Adds what only figures use: the other methods' patterns, and cuts in azimuth. */
  forFigures?: boolean;
  /** Gets `pending` reports on the way. Absent when nobody would see them, so that none need be made. */
  publish?: (interim: Report) => void;
}

export interface Assessment {
  report: Report;
  /** The complex fields behind the report's patterns. */
  fields: { antenna: FarField[]; illuminator: FarField[] };
}

async function byOtherMethods(spec: Spec, planned: Plan, hand: Hand, engine: Engine): Promise<Report['otherMethods']> {
  const { antenna } = planned;
  if (!antenna.reflector) return [];
  const isSmall = wavelengthsAcross(spec, radiusOf(antenna.reflector.profile)) <= LARGEST_FULL_WAVE_ASIDE;
  const others = METHODS.filter((method) => method !== planned.method && (method !== 'full_wave' || isSmall));
  return await Promise.all(
    others.map(async (method) => {
      const [{ field }] = await analyse(antenna, method, [spec.frequency], engine);
      return { method, pattern: samplePattern(field, hand) };
    }),
  );
}

/** Of the antenna as it is drawn. */
async function reportOf(planned: Plan, subject: Judgement, engine: Engine): Promise<Report> {
  const { design, antenna, method } = planned;
  const { spec, illuminator } = design;
  const hand = wantedHand(spec, illuminator);
  const { solutions, alone, verdicts } = subject;
  const frequencies = listedFrequencies(spec, subject.pattern.solvedFrequencies);
  const metrics = Object.keys(METRIC_UNITS) as MetricName[];
  const summary = metrics.flatMap((metric, index) => {
    engine.progress('Judging', (index + 1) / metrics.length);
    return measure(spec, antenna, solutions, metric, alone) ?? [];
  });
  const patterns = frequencies.map((frequency) =>
    describePattern(subject.pattern, frequency, !crossPolarUnknown(subject)),
  );
  const compared = await compareWithFiles(
    spec,
    patterns,
    hand,
    engine,
    frequencies.map((frequency) => subject.pattern.field(frequency)),
  );
  const measured = await describeSurface(design, engine);
  const ruled = RESULT_RULES.flatMap((rule) => rule(subject));

  const isCovered = !illuminator.cover || summary.some(({ metric }) => metric === 'isoflux_gain');

  return {
    name: spec.name,
    ok: verdicts.every(({ status }) => status === 'met'),
    method,
    asGiven: isGiven(antenna) || undefined,
    frequencyHz: spec.frequency,
    bandwidthHz: bandwidthOf(spec),
    solvedFrequencies: solutions.length,
    wantedHand: hand,
    findings: [...ruled, ...illuminator.findings, ...design.findings, ...measured.findings, ...compared.findings],
    requirements: verdicts,
    summary,
    gainErrorDb: subject.gainErrorDb,
    geometry: hasReflector(spec)
      ? antenna.reflector && describeGeometry(spec, antenna.reflector, design.note)
      : undefined,
    surface: measured.surface,
    free: design.free,
    patterns,
    otherMethods: [],
    illuminator: {
      ...describeIlluminator(subject, alone, frequencies),
      ...(!antenna.reflector && { designNote: design.note }),
    },
    parts: describeParts(spec, antenna),
    model: describeModel(spec, antenna, method),
    tolerances: spec.tolerances && describeTolerances(spec.tolerances),
    coverage: isCovered ? describeCoverage(subject) : undefined,
    pass: isCovered ? describePass(subject) : undefined,
    linkBudget: summary.some(({ metric }) => metric === 'link_margin') ? describeLinkBudget(subject) : undefined,
    comparisons: compared.comparisons,
    designs: await compareWithDesigns(spec, engine, assess),
  };
}

async function assessPlan(planned: Plan, engine: Engine, { forFigures, publish }: AssessOptions): Promise<Assessment> {
  const { spec } = planned.design;
  const subject = await judgePlan(spec, planned, engine);
  const [drawn, cliffs] = await Promise.all([
    reportOf(planned, subject, engine),
    cliffFindings(subject, subject.verdicts, engine),
  ]);
  const fieldsOf = (list: Solution[]): FarField[] => list.map(({ field }) => field);
  const fields = { antenna: fieldsOf(subject.solutions), illuminator: fieldsOf(subject.alone) };
  drawn.findings.push(...cliffs);
  if (forFigures) drawn.azimuthCuts = describeAzimuths(fields.antenna);

  if (spec.tolerances) publish?.({ ...drawn, pending: 'verdict' });
  const report = await withYield(drawn, subject, engine);
  if (forFigures && planned.antenna.reflector) {
    publish?.({ ...report, pending: 'figures' });
    report.otherMethods = await byOtherMethods(spec, planned, report.wantedHand, engine);
  }
  return { report, fields };
}

async function reportOn(design: Designed, engine: Engine): Promise<Report> {
  const planned = planFor(design);
  return await reportOf(planned, await judgePlan(design.spec, planned, engine), engine);
}

/** Designs, solves and judges a spec. Throws `SpecError` or `Cancelled`. The findings leave out `reviewSpec`'s. */
export async function assessWithFields(spec: Spec, engine: Engine, options: AssessOptions = {}): Promise<Assessment> {
  refuseErrors(spec);
  const onLeader = options.publish && leaderPublisher(engine, reportOn, options.publish);
  const planned = await plan(spec, await illuminatorOf(spec, engine), engine, options.method, onLeader);
  return assessPlan(planned, engine, options);
}

export async function assess(spec: Spec, engine: Engine, options: AssessOptions = {}): Promise<Report> {
  return (await assessWithFields(spec, engine, options)).report;
}
