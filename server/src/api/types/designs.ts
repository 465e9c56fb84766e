import type { Model } from './parts';
import type { AntennaPattern, Hand, Method } from './patterns';
import type { Requirement } from './requirements';

/** A requirement of this spec or of one that it is compared with. */
export interface ComparedRequirement extends Pick<Requirement, 'metric' | 'text' | 'unit' | 'margin_unit'> {
  /** Null where the other design is not asked to meet it. */
  status: Requirement['status'] | null;
  /** The other design's worst; null where its result does not tell. */
  value: number | Hand | null;
  /** This design's worst less the other's, in `margin_unit`. */
  difference: number | null;
}

/** A spec that a `compare` block names, solved as it is written. */
export interface OtherDesign {
  label: string;
  ok: boolean;
  method: Method;
  model: Model;
  /** This spec's own in their order, and then those that only the compared specs have. */
  requirements: ComparedRequirement[];
  patterns: AntennaPattern[];
}
