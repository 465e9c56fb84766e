import type { Illuminator } from '../antennas/types';
import type { Profile } from '../geometry/profile';
import type { Finding } from '../model/finding';
import type { SpecWithReflector } from '../model/spec';
import type { Engine } from '../solvers/engine';

export interface Design {
  profile: Profile;
  findings: Finding[];
  /** How a searched profile was found, in a sentence. */
  note?: string;
}

/** What a reflector is designed for, and with. */
export interface DesignInputs {
  spec: SpecWithReflector;
  illuminator: Illuminator;
  engine: Engine;
}
