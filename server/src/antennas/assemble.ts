import type { Profile } from '../geometry/profile';
import { bareSource, raisedBy, type Structure } from '../geometry/structure';
import type { Method, Spec } from '../model/spec';
import { type Build, poseOf, scaledProfile, warpOf } from './build';
import { metalSheets } from './metal';
import { supportParts } from './supports';
import type { Antenna, Illuminator, Reflector } from './types';

/** The antenna that a spec describes, given its illuminator and a profile for its reflector. Searches give no `build`. */
export function assemble(
  spec: Spec,
  illuminator: Illuminator,
  profile: Profile,
  build: Build = {},
): Antenna & { reflector: Reflector } {
  const reflector = { profile, distance: spec.reflector.distance };
  const lift = build.shift?.[2] ?? 0;
  const built = { profile: scaledProfile(profile, 1 + (build.scale ?? 0)), distance: reflector.distance + lift };
  const dish = { place: 'reflector', section: { profile: built.profile }, mount: 'reflector' } as const;
  const { sheets, rods } = supportParts(spec.supports ?? [], illuminator, built);
  const parts = {
    sheets: [dish, ...sheets, ...metalSheets(spec.metal ?? [])],
    rods,
    pose: poseOf(build, built.distance),
    warp: warpOf(build, built.profile),
  };
  return { illuminator, reflector, lift, parts };
}

/** An illuminator's structure, placed before the other parts. */
export function mounted(feed: Structure, { parts, reflector, lift = 0 }: Omit<Antenna, 'illuminator'>): Structure {
  const { source, sheets } = raisedBy(feed, (reflector?.distance ?? 0) + lift);
  return { ...parts, source, sheets: [...sheets, ...parts.sheets] };
}

/** What a method is given to solve. Only full wave takes the illuminator's body; the others take its pattern. */
export async function structureOf(antenna: Antenna, method: Method, frequency: number): Promise<Structure> {
  const { illuminator } = antenna;
  if (method === 'full_wave' && illuminator.body) return mounted(illuminator.body, antenna);
  return mounted(bareSource({ drive: 'wave', z: 0, wave: await illuminator.pointSource(frequency) }), antenna);
}
