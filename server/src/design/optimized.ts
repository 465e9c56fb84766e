/** A free-form spline that makes its goal as large as the written requirements allow. */
import { checkDiameter } from '../antennas/reflectors/size';
import { heightAt, radiusOf, type Profile } from '../geometry/profile';
import type { Build } from '../metrics/types';
import { SpecError } from '../model/finding';
import type { Goal, Method, Requirement, Spec } from '../model/spec';
import { wavelength } from '../model/units';
import { METHOD_NAMES } from '../solvers/method';
import { defaultTargetPeak, forReflectedHand, heightUnit, shapeDependent, unsolvedBuild } from './aims';
import { maximizing, meritOf, objectiveOf, type Constraint, type Criteria } from './constraints';
import { inputsKey } from './inputs-key';
import { goalOf, optimizerStarts, type Optimized } from './optimizer-starts';
import { evenSpline, splineBasis, splineKnots } from './profile-search/bases';
import { FINE } from './profile-search/sampling';
import { check, ProfileSearch, type Schedule, type Start } from './profile-search/search';
import { BOUNDED_SLOPE, boundedCurvature } from './shape-constraints';
import { designShaped } from './shaped';
import { noClearProfile, OUT_OF_REACH, shortfallFindings, shortfallOf, type Shortfall } from './shortfall';
import type { Design, DesignInputs } from './types';

/** In wavelengths. Physical optics is not to be trusted on a tighter bend, and an optimiser would exploit that. */
const LEAST_BEND_RADIUS = { optics: 1, fullWave: 0.25 };
const KNOTS = { perWavelength: 2.2, fewest: 8, most: 24 };

const SCHEDULE: Schedule = {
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
  pursuesObjective: true,
};

const GOAL_NAMES: Record<Goal, [name: string, unit: string]> = {
  isoflux_gain: ['an isoflux gain', 'dBi'],
  peak_gain: ['a peak gain', 'dBi'],
  margin: ['a least margin', 'dB'],
};

/** A sketch tries one in so many of the ray syntheses. */
const SKETCH_EVERY = 3;

export const CURE = 'Relax the limit, or change "diameter" or "distance".';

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

export const splineConstraints = (spec: Spec, model: keyof typeof LEAST_BEND_RADIUS = 'optics'): Constraint[] => [
  BOUNDED_SLOPE,
  boundedCurvature(LEAST_BEND_RADIUS[model] * wavelength(spec.frequency)),
];

/** Profiles of one radius as splines on the same knots. */
export function asSplines(profiles: Profile[], spec: Spec): Start[] {
  const radius = radiusOf(profiles[0]);
  const wanted = Math.round((KNOTS.perWavelength * radius) / wavelength(spec.frequency));
  const knots = splineKnots(radius, Math.max(KNOTS.fewest, Math.min(wanted, KNOTS.most)));
  const basis = splineBasis(knots, heightUnit(spec));
  return profiles.map((profile) => {
    const heights = knots.map((rho) => heightAt(profile, rho));
    return { profile: evenSpline(knots, heights), basis };
  });
}

function criteriaFor(build: Build, goal: Goal, requirements: Requirement[]): Criteria {
  const { objective, constraints } = maximizing(goal, requirements, build, 'reflector.maximize');
  return { objective, constraints: [...constraints, ...splineConstraints(build.spec)] };
}

/** What `shaped` makes of the same spec and diameter, if the spec says where a peak belongs. */
async function shapedRival(inputs: DesignInputs, radius: number): Promise<Profile[]> {
  const { spec } = inputs;
  if (defaultTargetPeak(spec) === undefined) return [];
  const reflector = { distance: spec.reflector.distance, diameter: 2 * radius };
  try {
    return [(await designShaped(reflector, inputs)).profile];
  } catch (error) {
    if (error instanceof SpecError) return [];
    throw error;
  }
}

async function optimize(reflector: Optimized, inputs: DesignInputs, requirements: Requirement[]): Promise<Optimum> {
  const { spec, engine } = inputs;
  const synthesized = await optimizerStarts(reflector, inputs);
  const criteria = criteriaFor(unsolvedBuild(inputs, synthesized[0]), goalOf(reflector), requirements);
  const radius = radiusOf(synthesized[0]);
  checkDiameter(spec, 2 * radius, 'reflector');
  const rivals = await shapedRival(inputs, radius);

  const starts = asSplines([...synthesized, ...rivals], spec);
  const search = new ProfileSearch(inputs, criteria, SCHEDULE);
  const found = await search.run(starts);
  const checked = found ? [found] : [];
  for (const rival of rivals)
    checked.push(await check(inputs, criteria, rival, () => engine.progress(SCHEDULE.title, 1)));
  const best = checked.sort((a, b) => meritOf(criteria, a.margins) - meritOf(criteria, b.margins)).at(0);
  if (!best) throw noClearProfile();

  const uncorrected = await search.surrogateFor(starts[0].basis, FINE);
  return {
    profile: best.profile,
    shortfall: shortfallOf(requirements, best.margins),
    starts: starts.length,
    ownDb: objectiveOf(criteria, uncorrected.marginsOf(best.profile)),
    judgedDb: objectiveOf(criteria, best.margins),
    method: best.method,
  };
}

/** Splines for a later search to start from, the best first. */
export async function sketchOptimized(reflector: Optimized, inputs: DesignInputs): Promise<Start[]> {
  const synthesized = await optimizerStarts(reflector, inputs);
  checkDiameter(inputs.spec, 2 * radiusOf(synthesized[0]), 'reflector');
  const requirements = shapeDependent(inputs.spec.requirements, 'rimRadius');
  const criteria = criteriaFor(unsolvedBuild(inputs, synthesized[0]), goalOf(reflector), requirements);
  const starts = asSplines(
    synthesized.filter((_, index) => index % SKETCH_EVERY === 0),
    inputs.spec,
  );
  return (await new ProfileSearch(inputs, criteria, SCHEDULE).screen(starts)).ranked;
}

export async function designOptimized(
  reflector: Optimized,
  given: DesignInputs,
): Promise<Design & { optimum: Optimum }> {
  // An optimiser would build on what Huygens' method leaves out, so physical optics checks it instead.
  const method = given.spec.method === 'huygens' ? 'physical_optics' : given.spec.method;
  const inputs = forReflectedHand({ ...given, spec: { ...given.spec, method } });
  const { spec, engine } = inputs;
  // The rim's radius is fixed before the search, and its height is free.
  const requirements = shapeDependent(spec.requirements, 'rimRadius');
  const key = inputsKey('spline', spec, requirements, inputs.illuminator.digest);
  const optimum = await engine.remember(key, () => optimize(reflector, inputs, requirements));
  const { worst } = optimum.shortfall;
  const [goal, unit] = GOAL_NAMES[goalOf(reflector)];
  return {
    optimum,
    profile: optimum.profile,
    isNearMiss: optimum.method === 'full_wave' && worst < 0 && worst > OUT_OF_REACH,
    findings: shortfallFindings(spec, requirements, optimum.shortfall, [], CURE),
    note:
      `The best of ${optimum.starts} starts has ${goal} of ${optimum.ownDb.toFixed(2)} ${unit} by the optimiser's ` +
      `own physical optics, and ${optimum.judgedDb.toFixed(2)} ${unit} when checked by ${METHOD_NAMES[optimum.method]}.`,
  };
}
