import type { Antenna, Illuminator } from '../antennas/types';
import type { Solution } from '../fields/types';
import type { Profile } from '../geometry/profile';
import type { Finding } from '../model/finding';
import type { SpecWithReflector } from '../model/spec';
import type { Engine } from '../solvers/engine';
import type { Criteria, Margins } from './constraints';

export interface Design {
  profile: Profile;
  findings: Finding[];
  /** How a searched profile was found, in a sentence. */
  note?: string;
  /** It misses a written requirement, but by so little that the full-wave search may yet meet it. */
  isNearMiss?: boolean;
}

/** What a reflector is designed for, and with. */
export interface DesignInputs {
  spec: SpecWithReflector;
  illuminator: Illuminator;
  engine: Engine;
}

/** A design that the spec's method has judged. */
export interface Outcome {
  antenna: Antenna;
  solutions: Solution[];
  margins: Margins;
}

export interface Aims {
  criteria: Criteria;
  /** What the user is told of those that were missed. */
  explain: (outcome: Outcome) => Finding[];
}

/** A `sketch` is one of many starts for a later search, and is not checked by the spec's method. */
export type Effort = 'full' | 'sketch';
