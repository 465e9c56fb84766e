import type { Build as BuildErrors } from '../../antennas/build';
import type { Antenna } from '../../antennas/types';
import type { Build } from '../../metrics/types';
import type { Finding } from '../../model/finding';
import type { Spec } from '../../model/spec';
import type { Engine } from '../../solvers/engine';
import type { Aims, Effort } from '../types';

/** A dimension that a search may move, in SI. */
export interface Variable {
  start: number;
  low: number;
  high: number;
  /** A change that turns a wave by about a radian. */
  unit: number;
}

/** A starting design, and the ways in which its kind lets it change. */
export interface Shape {
  variables: Variable[];
  /** Throws `SpecError` where there is no such antenna. The number of its corners must not depend on the values. */
  draw(spec: Spec, values: number[], errors: BuildErrors): Promise<Antenna>;
}

/** What a kind of antenna tells the search. The specs that it is given have nothing free. */
export interface Shaping {
  /** The best guess first. What `engine` remembers lasts for this search only. */
  shapes(spec: Spec, engine: Engine, effort: Effort): Promise<Shape[]>;
  /** If not the spec's goal under its written requirements. */
  aims?(build: Build): Aims;
  /** Of what it holds beyond the spec, such as a file's content. */
  digest?: string;
}

export interface SearchInputs {
  spec: Spec;
  engine: Engine;
  /** Throws `SpecError` for a spec that could not be solved if it were written. */
  vet: (spec: Spec) => void;
  /** Is shown the best design so far, now and then. */
  onLeader?: (leader: Leader) => Promise<void>;
}

export interface Leader {
  /** As it is drawn. */
  antenna: Antenna;
  /** In SI: of the spec's free dimensions, and of the shape's variables. */
  values: { free: number[]; shape: number[] };
}

export interface Found extends Leader {
  findings: Finding[];
  note: string;
}
