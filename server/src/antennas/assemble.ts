import type { Profile } from '../geometry/profile';
import { bareSource, raisedBy, type Structure } from '../geometry/structure';
import type { Method, Spec } from '../model/spec';
import type { Antenna, Illuminator, Reflector } from './types';

/** The antenna that a spec describes, given its illuminator and a profile for its reflector. */
export function assemble(spec: Spec, illuminator: Illuminator, profile: Profile): Antenna & { reflector: Reflector } {
  const reflector = { profile, distance: spec.reflector.distance };
  const dish = { place: 'reflector', section: { profile }, mount: 'reflector' } as const;
  return { illuminator, reflector, parts: { sheets: [dish], rods: [] } };
}

/** An illuminator's structure, placed before the other parts. */
export function mounted(feed: Structure, { parts, reflector }: Omit<Antenna, 'illuminator'>): Structure {
  const { source, sheets } = raisedBy(feed, reflector?.distance ?? 0);
  return { ...parts, source, sheets: [...sheets, ...parts.sheets] };
}

/** What a method is given to solve. Only full wave takes the illuminator's body; the others take its pattern. */
export async function structureOf(antenna: Antenna, method: Method, frequency: number): Promise<Structure> {
  const { illuminator } = antenna;
  if (method === 'full_wave' && illuminator.body) return mounted(illuminator.body, antenna);
  return mounted(bareSource({ drive: 'wave', z: 0, wave: await illuminator.pointSource(frequency) }), antenna);
}
