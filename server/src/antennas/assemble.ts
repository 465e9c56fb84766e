import { type Point, pointsOn } from '../geometry/curves';
import type { Profile } from '../geometry/profile';
import { bareSource, outermostPoints, raisedBy, type Structure, turnedToNadir } from '../geometry/structure';
import type { Method, Spec } from '../model/spec';
import { bothBuilds, type Build, builtProfile, poseOf, warpOf } from './build';
import { withDimensionErrors } from './illuminators/dimensions';
import { metalSheets } from './metal';
import { supportParts } from './supports';
import type { Antenna, Illuminator, Reflector } from './types';

/** It is turned about its phase centre as an illuminator is, but its beam is along +z. */
function withoutReflector(spec: Spec, illuminator: Illuminator, build: Build): Antenna {
  const { shift, tilt = [0, 0] } = build;
  const lift = shift?.[2] ?? 0;
  const pose = poseOf({ shift, tilt: [-tilt[0], -tilt[1]] }, (illuminator.phaseCenter ?? 0) + lift);
  return { illuminator, build, lift, parts: { sheets: metalSheets(spec.metal ?? []), rods: [], pose } };
}

/** The antenna that a spec describes, given its illuminator and the profile of any reflector. Searches give no `build`. */
export function assemble(spec: Spec, drawn: Illuminator, profile?: Profile, build: Build = {}): Antenna {
  const illuminator = withDimensionErrors(drawn, build.dimensions ?? []);
  if (!spec.reflector || !profile) return withoutReflector(spec, illuminator, build);
  const reflector = { profile, distance: spec.reflector.distance };
  const lift = build.shift?.[2] ?? 0;
  const built = { profile: builtProfile(profile, build), distance: reflector.distance + lift };
  const dish = { place: 'reflector', section: { profile: built.profile }, mount: 'reflector' } as const;
  const { sheets, rods } = supportParts(spec.supports ?? [], illuminator, built);
  const parts = {
    sheets: [dish, ...sheets, ...metalSheets(spec.metal ?? [])],
    rods,
    pose: poseOf(build, built.distance),
    warp: warpOf(build, built.profile),
  };
  const isAsDrawn = built.profile === profile && lift === 0;
  return { illuminator, reflector, build, built: isAsDrawn ? undefined : built, lift, parts };
}

/** The same antenna with further errors. */
export const withErrors = (spec: Spec, { illuminator, reflector, build }: Antenna, errors: Build): Antenna =>
  assemble(spec, illuminator, reflector?.profile, bothBuilds(build ?? {}, errors));

export const reflectorAsBuilt = ({ built, reflector }: Antenna): Reflector | undefined => built ?? reflector;

/** An illuminator's structure, which lies about its phase centre, placed before the other parts. */
export function mounted(feed: Structure, { illuminator, parts, reflector, lift = 0 }: Antenna): Structure {
  const { source, sheets } = reflector
    ? raisedBy(feed, reflector.distance + lift)
    : turnedToNadir(feed, (illuminator.phaseCenter ?? 0) + lift);
  return { ...parts, source, sheets: [...sheets, ...parts.sheets] };
}

/** The corners of all the metal of an antenna with no reflector, and the ends of any wire: as many for any dimensions. */
export function cornersOf(antenna: Antenna): Point[] {
  const { body, diameter = 0 } = antenna.illuminator;
  if (body) return outermostPoints(mounted(body, antenna));
  return [[diameter / 2, 0], ...antenna.parts.sheets.flatMap(({ section }) => pointsOn(section, 1))];
}

/** What a method is given to solve. Only full wave takes the illuminator's body; the others take its pattern. */
export async function structureOf(antenna: Antenna, method: Method, frequency: number): Promise<Structure> {
  const { illuminator } = antenna;
  if (method === 'full_wave' && illuminator.body) return mounted(illuminator.body, antenna);
  return mounted(bareSource({ drive: 'wave', z: 0, wave: await illuminator.pointSource(frequency) }), antenna);
}

/** Rods cost many times what all the rest does, so a search leaves them out of most of its solves. */
export const withoutRods = (antenna: Antenna): Antenna => ({ ...antenna, parts: { ...antenna.parts, rods: [] } });
