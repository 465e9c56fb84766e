/** The optimiser's surrogate has poor local optima, so it starts from several ray syntheses. */
import { isFloor } from '../model/bounds';
import { edgeOfCoverage, isofluxShape } from '../mission/orbit';
import { radiusOf, type Profile } from '../geometry/profile';
import { rimAngle } from '../geometry/profile-survey';
import type { RayMap } from '../antennas/reflectors/rays';
import { SpecError } from '../model/finding';
import { power } from '../model/power';
import type { Goal, Rim, Spec } from '../model/spec';
import { fromDecibels, toRadians } from '../model/units';
import { gainLimits, holdsAt } from '../metrics/envelope';
import { defaultTargetPeak } from './aims';
import { levellingMap, powerConservingMap, START_STEPS } from './ray-maps';
import { describeRim, placeRim, synthesizeTo } from '../antennas/reflectors/rim';
import type { DesignInputs } from './types';

/** What the search for a spline takes from a reflector's block. */
export type Optimized = Rim & { distance: number; maximize?: Goal };

export const goalOf = ({ maximize = 'isoflux_gain' }: Optimized): Goal => maximize;

/** A gain pattern, as a power ratio, and the angle at which it ends. */
interface Wanted {
  gainAt: (theta: number) => number;
  edge: number;
}

/**
 * Diffraction rounds a pattern's edge off, so the rays go some degrees past it, and the pattern is raised to a power
 * to send more of them there.
 */
const VARIANTS: [beyondDeg: number, emphasis: number][] = [
  [0, 1],
  [4, 1],
  [8, 1],
  [12, 1],
  [2, 1.6],
  [6, 1.6],
  [10, 1.6],
];

/** Degrees past a wanted peak at which the rays level off, and how quickly they do. */
const PEAKED: [offsetDeg: number, exponent: number][] = [
  [4, 4],
  [2, 6],
  [0, 10],
];
/** Where no requirement sets a floor, the wanted gain is this, in dBi. */
const UNASKED_DBI = -20;

/** The least gain that the requirements allow at each angle, if they ask for any off the axis. */
function floorOf(spec: Spec): Wanted | undefined {
  const floors = gainLimits(spec).filter(({ comparison }) => isFloor(comparison));
  const edge = Math.min(Math.PI / 2, Math.max(...floors.map(({ angles }) => angles[angles.length - 1])));
  const gainAt = (theta: number): number => {
    const asked = floors.filter((floor) => holdsAt(floor, theta)).map((floor) => floor.limitDbi(theta, spec.frequency));
    return fromDecibels(Math.max(UNASKED_DBI, ...asked));
  };
  return edge > 0 ? { gainAt, edge } : undefined;
}

function wantedPattern(spec: Spec, goal: Goal): Wanted | undefined {
  const { orbit } = spec;
  if (goal !== 'isoflux_gain' || !orbit) return floorOf(spec);
  return { gainAt: (theta) => isofluxShape(orbit, theta), edge: edgeOfCoverage(orbit) };
}

/** Profiles that all end at one radius: the given one, or that at which the first meets the rim's ray. */
export async function optimizerStarts(reflector: Optimized, { spec, illuminator }: DesignInputs): Promise<Profile[]> {
  const [{ distance }, maximize] = [reflector, goalOf(reflector)];
  const wanted = wantedPattern(spec, maximize);
  // With nothing to say where the peak belongs, this is a paraboloid.
  const peak = defaultTargetPeak({ ...spec, orbit: undefined }) ?? wanted?.edge ?? 0;
  const plainMap = levellingMap(peak, 3);
  const rim = placeRim(reflector, illuminator);
  const plain = synthesizeTo(rim, plainMap, distance, START_STEPS);
  if (!plain) {
    const message = `No rays close a profile out to ${describeRim(rim)}. Bring the rim in, or increase "distance".`;
    throw new SpecError('rays-never-close', 'reflector', message);
  }
  const { field } = await illuminator.solve(spec.frequency);
  const feed = { field, hand: illuminator.hand, rimAngle: rimAngle(plain, distance) };
  const conserving = ({ gainAt, edge }: Wanted): RayMap[] =>
    VARIANTS.map(([beyondDeg, emphasis]) =>
      powerConservingMap(feed, {
        gainAt: (theta) => power(gainAt(Math.min(theta, edge)), emphasis),
        widest: edge + toRadians(beyondDeg),
      }),
    );
  const peaked =
    maximize === 'isoflux_gain'
      ? []
      : PEAKED.map(([offsetDeg, exponent]) => levellingMap(peak + toRadians(offsetDeg), exponent));
  const maps = [...(wanted ? conserving(wanted) : []), ...peaked];
  return [plain, ...maps.flatMap((map) => synthesizeTo({ radius: radiusOf(plain) }, map, distance, START_STEPS) ?? [])];
}
