import type { BeamSpec, DipolesSpec, HelixSpec } from '../../model/spec';
import type { Engine } from '../../solvers/engine';
import type { Illuminator } from '../types';
import { beamIlluminator } from './beams';
import { type Band, bodyIlluminator } from './bodies';

export async function buildIlluminator(
  spec: BeamSpec | DipolesSpec | HelixSpec,
  band: Band,
  engine: Engine,
): Promise<Illuminator> {
  return spec.kind === 'dipoles' || spec.kind === 'helix' ? bodyIlluminator(spec, band, engine) : beamIlluminator(spec);
}
