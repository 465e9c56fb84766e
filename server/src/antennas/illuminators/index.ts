import type { Structure } from '../../geometry/structure';
import type { Band } from '../../mission/band';
import type { IlluminatorSpec } from '../../model/spec';
import type { Engine } from '../../solvers/engine';
import type { Illuminator } from '../types';
import { chokeRings } from './choke-rings';
import { dipoles } from './dipoles';
import { patternFile } from './file';
import { gaussian } from './gaussian';
import { helix, quadrifilar } from './helix';
import { horn } from './horn';
import { ideal } from './ideal';
import type { IlluminatorKind } from './kind';

const KINDS: { [Kind in IlluminatorSpec['kind']]: IlluminatorKind<IlluminatorSpec & { kind: Kind }> } = {
  ideal,
  gaussian,
  dipoles,
  helix,
  file: patternFile,
  horn,
  quadrifilar,
  choke_rings: chokeRings,
};

const kindOf = (spec: IlluminatorSpec): IlluminatorKind<IlluminatorSpec> => KINDS[spec.kind];

export const buildIlluminator = async (spec: IlluminatorSpec, band: Band, engine: Engine): Promise<Illuminator> =>
  kindOf(spec).build(spec, band, engine);

/** Its source and metal, which need no solving, with its base at z = 0. Nothing for one that is only a pattern. */
export const bodyOf = (spec: IlluminatorSpec): Structure | undefined => kindOf(spec).body?.(spec);

export const hasFixedHand = (spec: IlluminatorSpec): boolean => kindOf(spec).hasFixedHand?.(spec) ?? false;
