/** The optimiser's problem has poor local optima, so it starts from several ray syntheses. */
import { edgeOfCoverage, isofluxShape } from '../../antenna/orbit';
import { radiusOf, type Profile } from '../../antenna/profile';
import { rimAngle } from '../../antenna/reflectors/geometry';
import type { RayMap } from '../../antenna/reflectors/rays';
import { SpecError } from '../../model/finding';
import type { ReflectorOfKind, Spec } from '../../model/spec';
import { toRadians } from '../../model/units';
import { defaultTargetPeak } from './aims';
import { levellingMap, powerConservingMap, START_STEPS } from './ray-maps';
import { describeRim, placeRim, synthesizeTo } from './rim';
import type { Commission } from './types';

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

function wantedPatterns(spec: Spec): Wanted[] {
  const { orbit } = spec;
  return orbit ? [{ gainAt: (theta) => isofluxShape(orbit, theta), edge: edgeOfCoverage(orbit) }] : [];
}

/** Profiles that all end at one radius: the given one, or that at which the first meets the rim's ray. */
export async function optimizerStarts(
  reflector: ReflectorOfKind<'optimized'>,
  { spec, illuminator }: Commission,
): Promise<Profile[]> {
  const { distance } = reflector;
  const target = defaultTargetPeak(spec);
  const wanted = wantedPatterns(spec);
  const plainMap = levellingMap(target ?? wanted.at(0)?.edge ?? 0, 3);
  const rim = placeRim(reflector, illuminator);
  const plain = synthesizeTo(rim, plainMap, distance, START_STEPS);
  if (!plain) {
    const message = `No rays close a profile out to ${describeRim(rim)}. Bring the rim in, or increase "distance".`;
    throw new SpecError('rays-never-close', 'reflector', message);
  }
  const { field } = await illuminator.solve(spec.frequency);
  const feed = { field, hand: illuminator.hand, rimAngle: rimAngle(plain, distance) };
  const maps: RayMap[] = wanted.flatMap(({ gainAt, edge }) =>
    VARIANTS.map(([beyondDeg, emphasis]) =>
      powerConservingMap(feed, {
        gainAt: (theta) => gainAt(Math.min(theta, edge)) ** emphasis,
        widest: edge + toRadians(beyondDeg),
      }),
    ),
  );
  return [plain, ...maps.flatMap((map) => synthesizeTo({ radius: radiusOf(plain) }, map, distance, START_STEPS) ?? [])];
}
