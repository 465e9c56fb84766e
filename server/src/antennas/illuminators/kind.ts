import type { Structure } from '../../geometry/structure';
import type { Band } from '../../mission/band';
import type { IlluminatorSpec } from '../../model/spec';
import type { Engine } from '../../solvers/engine';
import type { Illuminator } from '../types';

/** What the rest of the program may ask of a kind of illuminator. */
export interface IlluminatorKind<Of extends IlluminatorSpec> {
  build(spec: Of, band: Band, engine: Engine): Illuminator | Promise<Illuminator>;
  /** Its source and metal, with its base at z = 0 and looking along −z. Absent for one that is only a pattern. */
  body?(spec: Of): Structure;
  /** Whether its hand is in its data, so that no word in the spec changes it. */
  hasFixedHand?(spec: Of): boolean;
}
