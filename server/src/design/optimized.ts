/** A free-form spline that makes its goal as large as the written requirements allow. */
import { heightAt, radiusOf, type Profile } from '../geometry/profile';
import { SpecError } from '../model/finding';
import { oppositeHand, type Goal, type Method, type ReflectorOfKind, type Requirement } from '../model/spec';
import { wavelength } from '../model/units';
import { marginUnitOf } from '../metrics/bounds';
import { METHOD_NAMES } from '../solvers/method';
import { defaultTargetPeak, forReflectedHand, gaugeSetting, heightUnit, levelOf, shapeDependent } from './aims';
import { inputsKey } from './inputs-key';
import { optimizerStarts } from './optimizer-starts';
import { evenSpline, splineBasis, splineKnots } from './search/bases';
import { BOUNDED_SLOPE, boundedCurvature, requirementDemand, WEIGHTS } from './search/demands';
import type { Brief } from './search/problem';
import { FINE } from './search/sampling';
import { check, goalOf, meritOf, Search, type Plan } from './search/search';
import { designShaped } from './shaped';
import { noClearProfile, shortfallFindings, shortfallOf, type Shortfall } from './shortfall';
import { checkDiameter } from './size';
import type { Commission, Design } from './types';

type Optimized = ReflectorOfKind<'optimized'>;

/** In wavelengths. Physical optics is not to be trusted on a tighter bend, and an optimiser would exploit that. */
const LEAST_BEND_RADIUS = 1;
const KNOTS = { perWavelength: 2.2, fewest: 8, most: 24 };

const PLAN: Plan = {
  title: 'Optimising the reflector',
  screening: [
    [1, 60],
    [4, 90],
  ],
  polishing: [
    [12, 100],
    [60, 150],
  ],
  fullWork: 80_000,
  mostChecks: 5,
  worthACheck: 0.03,
  pursuesGoal: true,
};

const GOAL_NAMES: Record<Goal, [name: string, unit: string]> = {
  isoflux_gain: ['an isoflux gain', 'dBi'],
  peak_gain: ['a peak gain', 'dBi'],
  margin: ['a least margin', 'dB'],
};

const CURE = 'Relax the limit, or change "diameter" or "distance".';

/** What is kept between saves. It holds no text of the spec. */
export interface Optimum {
  profile: Profile;
  shortfall: Shortfall;
  starts: number;
  /** The goal by the optimiser's physical optics with no correction, and by the method that had the last word. */
  ownDb: number;
  judgedDb: number;
  method: Method;
}

async function briefFor(commission: Commission, goal: Goal, requirements: Requirement[]): Promise<Brief> {
  const { spec, illuminator } = commission;
  const setting = await gaugeSetting(commission);
  const written = requirements.flatMap((requirement) => requirementDemand(requirement, WEIGHTS.written, setting));
  const inDecibels = written.filter(({ requirement }) => requirement && marginUnitOf(requirement.metric) === 'dB');
  const pursued = goal === 'margin' ? inDecibels : levelOf(goal, setting);
  if (pursued.length === 0) {
    const need = goal === 'margin' ? 'a requirement in dB that the profile can change, such as a "mask"' : 'an "orbit"';
    throw new SpecError('nothing-to-maximize', 'reflector.maximize', `"maximize: ${goal}" needs ${need}.`);
  }
  const shape = [BOUNDED_SLOPE, boundedCurvature(LEAST_BEND_RADIUS * wavelength(spec.frequency))];
  return {
    distance: spec.reflector.distance,
    hand: oppositeHand(illuminator.hand),
    goals: [{ share: 1, demands: pursued }],
    demands: [...written.filter((demand) => !pursued.includes(demand)), ...shape],
  };
}

/** What `shaped` makes of the same spec and diameter, if the spec says where a peak belongs. */
async function shapedRival(commission: Commission, radius: number): Promise<Profile[]> {
  const { spec } = commission;
  if (defaultTargetPeak(spec) === undefined) return [];
  const reflector = { kind: 'shaped', distance: spec.reflector.distance, diameter: 2 * radius } as const;
  try {
    return [(await designShaped(reflector, commission)).profile];
  } catch (error) {
    if (error instanceof SpecError) return [];
    throw error;
  }
}

async function optimize(reflector: Optimized, commission: Commission, requirements: Requirement[]): Promise<Optimum> {
  const { spec, engine } = commission;
  const brief = await briefFor(commission, reflector.maximize, requirements);
  const synthesized = await optimizerStarts(reflector, commission);
  const radius = radiusOf(synthesized[0]);
  checkDiameter(spec, 2 * radius, 'reflector');
  const rivals = await shapedRival(commission, radius);

  const wanted = Math.round((KNOTS.perWavelength * radius) / wavelength(spec.frequency));
  const knots = splineKnots(radius, Math.max(KNOTS.fewest, Math.min(wanted, KNOTS.most)));
  const basis = splineBasis(knots, heightUnit(spec));
  const starts = [...synthesized, ...rivals].map((start) => {
    const heights = knots.map((rho) => heightAt(start, rho));
    return { profile: evenSpline(knots, heights), basis };
  });
  const search = new Search(commission, brief, PLAN);
  const found = await search.run(starts);
  const checked = found ? [found] : [];
  for (const rival of rivals) checked.push(await check(commission, brief, rival, () => engine.progress(PLAN.title, 1)));
  const best = checked.sort((a, b) => meritOf(brief, a.margins) - meritOf(brief, b.margins)).at(0);
  if (!best) throw noClearProfile();

  const uncorrected = await search.problemFor(basis, FINE);
  return {
    profile: best.profile,
    shortfall: shortfallOf(requirements, best.margins),
    starts: starts.length,
    ownDb: goalOf(brief, uncorrected.marginsOf(best.profile)),
    judgedDb: goalOf(brief, best.margins),
    method: best.method,
  };
}

export async function designOptimized(reflector: Optimized, given: Commission): Promise<Design & { optimum: Optimum }> {
  // An optimiser would build on what Huygens' method leaves out, so physical optics checks it instead.
  const method = given.spec.method === 'huygens' ? 'physical_optics' : given.spec.method;
  const commission = forReflectedHand({ ...given, spec: { ...given.spec, method } });
  const { spec, engine } = commission;
  // The rim's radius is fixed before the search, and its height is free.
  const requirements = shapeDependent(spec.requirements, 'radius');
  const key = await inputsKey(commission, requirements);
  const optimum = await engine.remember(key, () => optimize(reflector, commission, requirements));
  const [goal, unit] = GOAL_NAMES[reflector.maximize];
  return {
    optimum,
    profile: optimum.profile,
    findings: shortfallFindings(spec, requirements, optimum.shortfall, [], CURE),
    note:
      `The best of ${optimum.starts} starts has ${goal} of ${optimum.ownDb.toFixed(2)} ${unit} by the optimiser's ` +
      `own physical optics, and ${optimum.judgedDb.toFixed(2)} ${unit} when checked by ${METHOD_NAMES[optimum.method]}.`,
  };
}
