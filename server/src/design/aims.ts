/** What the two searched kinds take from a spec. */
import { assemble } from '../antennas/assemble';
import type { Profile } from '../geometry/profile';
import { METRICS } from '../metrics';
import type { Build } from '../metrics/types';
import { edgeOfCoverage } from '../mission/orbit';
import { boundsOf, isFloor } from '../model/bounds';
import type { Requirement, Spec } from '../model/spec';
import { toRadians, wavenumber } from '../model/units';
import type { DesignInputs } from './types';

/** How far inside a one-sided `peak_angle` requirement to aim. */
const INSIDE_A_BOUND = toRadians(3);

/** What the `peak_angle` requirements allow; an open side is infinite. */
export function allowedPeak({ requirements }: Spec): [low: number, high: number] {
  const bounds = requirements.flatMap(({ metric, condition }) => (metric === 'peak_angle' ? boundsOf(condition) : []));
  const limits = (floors: boolean): number[] =>
    bounds.filter(({ comparison }) => isFloor(comparison) === floors).map(({ limit = 0 }) => toRadians(limit));
  return [Math.max(...limits(true)), Math.min(...limits(false))];
}

/** The middle of what `peak_angle` allows; failing that, the edge of coverage, kept within any one bound. */
export function defaultTargetPeak(spec: Spec): number | undefined {
  const [low, high] = allowedPeak(spec);
  if (Number.isFinite(high - low)) return (low + high) / 2;
  const [least, most] = [low + INSIDE_A_BOUND, Math.max(0, high - INSIDE_A_BOUND)];
  const { orbit } = spec;
  return orbit ? Math.min(Math.max(edgeOfCoverage(orbit), least), most) : [least, most].find(Number.isFinite);
}

/** Leaves out what no profile changes: the hand, and whatever follows from the rim's fixed measure. */
export function shapeDependent(requirements: Requirement[], fixed: 'rimRadius' | 'rimAngle'): Requirement[] {
  return requirements.filter(
    ({ metric }) => METRICS[metric].settledBy !== 'illuminator' && METRICS[metric].settledBy !== fixed,
  );
}

/** No profile mends an illuminator of the wrong hand, so a search serves the hand that does come out. */
export function forReflectedHand<Inputs extends { spec: Spec }>(inputs: Inputs): Inputs {
  const { spec } = inputs;
  const requirements = spec.requirements.filter(({ metric }) => metric !== 'polarization');
  return { ...inputs, spec: { ...spec, requirements } };
}

/** Enough of an antenna to tell which requirements can be judged. */
export const unsolvedBuild = ({ spec, illuminator }: DesignInputs, profile: Profile): Build => ({
  spec,
  antenna: assemble(spec, illuminator, profile),
  solutions: [],
  isScalar: spec.method === 'huygens',
});

/** The change of height that turns a reflected wave by a radian. */
export const heightUnit = (spec: Spec): number => 1 / (2 * wavenumber(spec.frequency));
