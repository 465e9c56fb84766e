/** The paper's loop, closed: synthesise rays, fit the fifth-order polynomial, and adjust it until the pattern holds. */
import { quinticThrough } from '../antennas/reflectors/polynomial';
import { describeRim, placeRim, synthesizeTo, type RimPlace } from '../antennas/reflectors/rim';
import { checkDiameter } from '../antennas/reflectors/size';
import { heightAt, radiusOf, type Profile } from '../geometry/profile';
import { effectiveRequirements } from '../metrics/built-in-limits';
import { measure } from '../metrics/judge';
import type { Build } from '../metrics/types';
import { EARTH_RADIUS } from '../mission/orbit';
import { SpecError, type Finding } from '../model/finding';
import type { Requirement, Rim, Spec } from '../model/spec';
import { toDegrees, toRadians } from '../model/units';
import { degrees, listed, trimmed } from '../model/wording';
import { METHOD_NAMES } from '../solvers/method';
import { allowedPeak, defaultTargetPeak, forReflectedHand, heightUnit, shapeDependent, unsolvedBuild } from './aims';
import { constraintOn, levelOf, WEIGHTS, type Constraint, type Criteria } from './constraints';
import { DEEPEST_HOLE_DB, noHoleBefore, peakNear, TARGET_TOLERANCE_DEG } from './peak-constraints';
import { quinticBasis } from './profile-search/bases';
import { ProfileSearch, type Schedule, type Start } from './profile-search/search';
import { levellingMap, START_STEPS } from './ray-maps';
import { BOUNDED_SLOPE } from './shape-constraints';
import { noClearProfile, quoted, shortfallFindings, shortfallOf } from './shortfall';
import type { Aims, Design, DesignInputs, Outcome } from './types';

/** What the search for a quintic takes from a reflector's block. */
export type Shaped = Rim & { distance: number; targetPeak?: number };

/** Degrees past the target at which the rays level off, and how quickly they do. The paper's own map is first. */
const RAY_MAPS: [offsetDeg: number, exponent: number][] = [
  [6, 3],
  [5, 2.6],
  [4, 3.2],
  [2, 3],
  [2, 3.6],
  [0, 4.4],
  [4, 4.4],
  [6, 5],
];
/** The dB of peak gain that a dB more at the weakest moment of a pass is worth: more for a wider coverage. */
const passShare = (targetDeg: number): number => targetDeg / 120;
/** In dB for each per cent of radius beyond the paper's map: a larger dish is for when a requirement needs it. */
const SIZE_HANDICAP = 0.5;
/** Over the radius of the paper's map. Where rays nearly graze the rim, the other maps can run far beyond it. */
const LARGEST_RADIUS = 1.25;

const SCHEDULE: Schedule = {
  title: 'Shaping the reflector',
  screening: [[3, 20]],
  polishing: [
    [6, 40],
    [24, 20],
  ],
  fullWork: 60_000,
  mostChecks: 6,
  worthACheck: 0.25,
  pursuesObjective: false,
};

const CURE = 'Relax the limit, change "distance" or "diameter", or try "reflector optimized".';

function asQuintic(rays: Profile): Profile {
  // The breaks are equally spaced rays, so the fit is closest where the power is.
  return quinticThrough(rays.breaks.map((rho) => [rho, heightAt(rays, rho)]));
}

function startsFor({ spec }: DesignInputs, rim: RimPlace, target: number): Start[] {
  const profiles = RAY_MAPS.flatMap(([offsetDeg, exponent]) => {
    const map = levellingMap(target + toRadians(offsetDeg), exponent);
    return synthesizeTo(rim, map, spec.reflector.distance, START_STEPS) ?? [];
  }).map(asQuintic);
  if (profiles.length === 0) {
    throw new SpecError(
      'rays-never-close',
      'reflector',
      `Rays that leave at ${degrees(target)} never close a profile out to ${describeRim(rim)}: they would only ` +
        'graze the surface there. Lower "target_peak", or bring the rim in with "edge_angle" or "diameter".',
    );
  }
  const usual = radiusOf(profiles[0]);
  checkDiameter(spec, 2 * usual, 'reflector');
  const shared = 'radius' in rim ? quinticBasis(rim.radius, heightUnit(spec), true) : undefined;
  return profiles
    .filter((profile) => radiusOf(profile) <= LARGEST_RADIUS * usual)
    .map((profile) => ({
      profile,
      basis: shared ?? quinticBasis(radiusOf(profile), heightUnit(spec), false),
      handicap: SIZE_HANDICAP * 100 * Math.max(0, radiusOf(profile) / usual - 1),
    }));
}

/** The isoflux gain for an orbit whose coverage ends at the peak: for 60°, that is 860 km and 10° of elevation. */
function weakestMoment(build: Build, target: number): Constraint[] {
  const edge = Math.min(Math.max(target, toRadians(1)), toRadians(89));
  const minElevation = (Math.PI / 2 - edge) / 3;
  const orbit = { altitude: EARTH_RADIUS * (Math.cos(minElevation) / Math.sin(edge) - 1), minElevation };
  const constraints = levelOf('isoflux_gain', { ...build, spec: { ...build.spec, orbit } });
  // The judge knows only the spec's own orbit.
  return constraints.map((constraint) => ({ ...constraint, requirement: undefined }));
}

function criteriaFor(build: Build, requirements: Requirement[], targetDeg: number, noHole: Constraint): Criteria {
  const constraints = requirements.flatMap((requirement) =>
    constraintOn(requirement, build.spec.requirements.includes(requirement) ? WEIGHTS.written : WEIGHTS.builtIn, build),
  );
  return {
    constraints: [...constraints, peakNear(targetDeg), noHole, BOUNDED_SLOPE],
    objective: [
      { share: 1, leastOf: levelOf('gain', build, [targetDeg, targetDeg]) },
      { share: passShare(targetDeg), leastOf: weakestMoment(build, toRadians(targetDeg)) },
    ],
  };
}

function targetFindings(spec: Spec, { antenna, solutions }: Outcome, target: number, rivals: string): Finding[] {
  const peak = measure(spec, antenna, solutions, 'peak_angle');
  const targetDeg = toDegrees(target);
  if (!peak || Math.max(peak.low - targetDeg, targetDeg - peak.high) <= TARGET_TOLERANCE_DEG) return [];
  const reason = rivals
    ? `What stands in the way is ${rivals}.`
    : 'The search found no profile of this size that does better: try a larger "distance" or "diameter".';
  const message = `The peak is at ${trimmed((peak.low + peak.high) / 2, 1)}°, not at the ${degrees(target)} aimed for. ${reason}`;
  return [{ code: 'target-peak-missed', severity: 'warning', at: 'reflector.target_peak', message }];
}

function holeFindings(margin: number): Finding[] {
  if (margin >= 0) return [];
  const message =
    `Between nadir and the peak the gain dips ${trimmed(DEEPEST_HOLE_DB - margin, 1)} dB below the peak, and a pass ` +
    'goes through that dip. Relax a requirement, change "distance", or try "reflector optimized".';
  return [{ code: 'deep-hole', severity: 'warning', at: 'reflector', message }];
}

/** Where the peak is wanted, and where to put it: a written `peak_angle` overrules the target. */
function peakAims(reflector: Shaped, spec: Spec): { target: number; aim: number } {
  const fallback = defaultTargetPeak(spec);
  const target = reflector.targetPeak ?? fallback;
  if (target === undefined) {
    const message =
      'Nothing says where the peak should be. Give "target_peak", a "peak_angle" requirement or an "orbit".';
    throw new SpecError('target-peak-missing', 'reflector', message);
  }
  const [low, high] = allowedPeak(spec);
  const aim = target < low || target > high ? (fallback ?? target) : target;
  return { target, aim: Math.max(0, Math.min(aim, Math.PI / 2)) };
}

/** `profile` is any one, which tells what can be judged. */
export function shapedAims(
  reflector: Shaped,
  inputs: DesignInputs,
  profile: Profile,
  requirements: Requirement[],
): Aims {
  const { spec } = inputs;
  const { target, aim } = peakAims(reflector, spec);
  const noHole = noHoleBefore(toDegrees(aim));
  const explain = (outcome: Outcome): Finding[] => {
    const shortfall = shortfallOf(requirements, outcome.margins);
    const overruling = requirements.flatMap(({ metric }, place) => (metric === 'peak_angle' ? [place] : []));
    const rivals = listed(quoted(spec, requirements, aim === target ? shortfall.binding : overruling));
    return [
      ...shortfallFindings(spec, requirements, shortfall, [`the peak near ${degrees(aim)}`], CURE),
      ...targetFindings(spec, outcome, target, rivals),
      ...holeFindings(outcome.margins.get(noHole) ?? 0),
    ];
  };
  return { criteria: criteriaFor(unsolvedBuild(inputs, profile), requirements, toDegrees(aim), noHole), explain };
}

function prepare(reflector: Shaped, inputs: DesignInputs): { aim: number; starts: Start[]; aims: Aims } {
  const { aim } = peakAims(reflector, inputs.spec);
  const rim = placeRim(reflector, inputs.illuminator);
  const starts = startsFor(inputs, rim, aim);
  const requirements = shapeDependent(effectiveRequirements(inputs.spec), 'radius' in rim ? 'rimRadius' : 'rimAngle');
  return { aim, starts, aims: shapedAims(reflector, inputs, starts[0].profile, requirements) };
}

/** Quintics for a later search to start from, the best first. */
export async function sketchShaped(reflector: Shaped, inputs: DesignInputs): Promise<Start[]> {
  const { starts, aims } = prepare(reflector, inputs);
  return (await new ProfileSearch(inputs, aims.criteria, SCHEDULE).screen(starts)).ranked;
}

export async function designShaped(reflector: Shaped, given: DesignInputs): Promise<Design> {
  const inputs = forReflectedHand(given);
  const { aim, starts, aims } = prepare(reflector, inputs);
  const best = await new ProfileSearch(inputs, aims.criteria, SCHEDULE).run(starts);
  if (!best) throw noClearProfile();
  return {
    profile: best.profile,
    findings: aims.explain(best),
    note:
      `The best of ${starts.length} ray maps for a peak at ${degrees(aim)}, refined as a fifth-order polynomial ` +
      `and checked by ${METHOD_NAMES[best.method]}.`,
  };
}
