import { bodyOf } from '../../server/src/antennas/illuminators';
import type { Reflector } from '../../server/src/antennas/types';
import { bareSource, type PointSource, raisedBy } from '../../server/src/geometry/structure';
import type { HornSpec } from '../../server/src/model/horn';
import type { DipolesSpec, HelixSpec } from '../../server/src/model/spec';
import { wavelength } from '../../server/src/model/units';
import { type Job, SEGMENTS_PER_WAVELENGTH } from '../../server/src/solvers/engine';

export type Feed = PointSource | ((DipolesSpec | HelixSpec | HornSpec) & { phaseCenter: number });

function structureOfFeed(feed: Feed): Job['structure'] {
  if ('form' in feed) return bareSource({ drive: 'wave', z: 0, wave: feed });
  const body = bodyOf(feed);
  if (!body) throw new TypeError(`${feed.kind} has no body`);
  return raisedBy(body, feed.phaseCenter);
}

export function fullWaveJob(frequency: number, feed: Feed, reflector?: Reflector): Job {
  const sheets = reflector
    ? [{ place: 'reflector', section: { profile: reflector.profile }, mount: 'reflector' as const }]
    : [];
  const placed = raisedBy(structureOfFeed(feed), reflector?.distance ?? 0);
  return {
    method: 'full_wave',
    frequency,
    structure: { ...placed, sheets: [...placed.sheets, ...sheets] },
    shortestWavelength: wavelength(frequency),
    segmentsPerWavelength: SEGMENTS_PER_WAVELENGTH.standard,
  };
}
