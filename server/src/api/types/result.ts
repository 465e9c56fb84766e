import type { OtherDesign } from './designs';
import type { Geometry, Illuminator } from './geometry';
import type { Coverage, LinkBudget, Pass } from './mission';
import type { Outcome } from './outcome';
import type { Model, Part } from './parts';
import type { AntennaPattern, Comparison, Hand, Method, Pattern } from './patterns';
import type { MetricSpan, Requirement } from './requirements';
import type { Surface } from './surface';
import type { FreeValue } from './sweep';
import type { Yield } from './yield';

export interface Solved extends Outcome {
  name?: string;
  method: Method;
  /** The pattern is a file's or a formula's own, and `method` had nothing to solve. */
  as_given?: true;
  frequency_hz: number;
  /** Of the band that was judged, which is at least as wide as the carrier. */
  bandwidth_hz: number;
  solved_frequencies?: number;
  wanted_hand: Hand;
  requirements: Requirement[];
  summary: MetricSpan[];
  /** In the order of the text. Absent if nothing is free. */
  free?: FreeValue[];
  /** By full wave, the estimated mesh error of gains within 15 dB of the peak. */
  gain_error_db?: number;
  /** Of the reflector. Null for an antenna without one, all of which `illuminator` describes. */
  geometry: Geometry | null;
  surface?: Surface;
  /** By rising frequency. */
  patterns: AntennaPattern[];
  /** The same geometry at the centre frequency. Only `solve` gives it, and `pass`. */
  other_methods?: { method: Method; pattern: Pattern }[];
  illuminator: Illuminator;
  parts: Part[];
  model: Model;
  /** With `tolerances`. */
  yield?: Yield;
  coverage?: Coverage;
  pass?: Pass;
  link_budget?: LinkBudget;
  comparisons: Comparison[];
  designs?: OtherDesign[];
}

/** The diagnostics say why. */
export interface NotSolved extends Outcome {
  method: null;
  requirements: [];
  geometry: null;
  patterns: [];
  illuminator: null;
}

/** `method` tells the two apart. */
export type Result = Solved | NotSolved;
