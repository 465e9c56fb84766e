import type { Finding } from '../model/finding';
import type { DipolesSpec, Hand, HelixSpec, IlluminatorSpec, Method } from '../model/spec';
import type { Complex, ComplexArray } from '../numeric/complex';
import type { Profile } from './profile';

/** The part of a far field that turns as exp(j·order·φ), in both hands: (Eθ ± jEφ)/√2. Squared, it is gain. */
export interface Harmonic {
  order: number;
  rhcp: ComplexArray;
  lhcp: ComplexArray;
}

/** Sampled at θ = 0, step, 2·step, … to 180° (90° for Huygens), finely enough to interpolate. */
export interface FarField {
  frequency: number;
  step: number;
  harmonics: Harmonic[];
}

/** A far field in the antenna's frame, phase referred to the vertex; for an illuminator alone, see `Illuminator`. */
export interface Solution {
  field: FarField;
  /** Ohms at a helix's terminals. */
  impedance?: Complex;
}

/** An illuminator without a body: a wave from its phase centre. A `pattern` is in its own frame, beam at θ = 0. */
export type PointSource =
  | { kind: 'ideal'; hand: Hand; exponent: number }
  | { kind: 'gaussian'; hand: Hand; kb: number }
  | { kind: 'pattern'; field: FarField };

/** An illuminator whose metal is part of a full-wave model. */
export type BodySource = (DipolesSpec | HelixSpec) & { phaseCenter: number };

export interface Illuminator {
  kind: IlluminatorSpec['kind'];
  /** The hand that it really radiates. */
  hand: Hand;
  diameter?: number;
  /** From its axis to where it is 10 dB down at the centre frequency; absent if that is not before 90°. */
  tenDbAngle?: number;
  phaseCenter?: number;
  /** Why its cross-polar field is not known (a file of levels alone). No axial ratio can then be judged. */
  crossPolarUnknown?: string;
  body?: BodySource;
  /** Its metal about the phase centre, z along the antenna's axis: the cavity's half section, and its wire. */
  outline: [rho: number, z: number][];
  wire: [x: number, y: number, z: number][];
  findings: Finding[];
  /** Alone, in its own frame (beam at θ = 0), phase referred to its phase centre. */
  solve(frequency: number): Promise<Solution>;
  pointSource(frequency: number): Promise<PointSource>;
}

export interface Antenna {
  profile: Profile;
  distance: number;
  illuminator: Illuminator;
}

/** `coarse` has half the segments of `standard`; their difference is the error estimate. */
export type MeshLevel = 'standard' | 'coarse';

/** One frequency of one problem, as plain data that can cross to another thread. */
export interface Job {
  method: Method;
  frequency: number;
  source: PointSource | BodySource;
  /** Absent to solve a body source alone. */
  reflector?: { profile: Profile; distance: number };
  /** The shortest wavelength of the band: it sets mesh and angular step, so that all frequencies share both. */
  shortestWavelength: number;
  segmentsPerWavelength: number;
}

export class Cancelled extends Error {}

/** What pure code needs from its surroundings. */
export interface Engine {
  /** Runs jobs, side by side where there are threads for it. `onProgress` gets the share done. */
  solve(jobs: Job[], onProgress?: (fraction: number) => void): Promise<Solution[]>;
  /** Tells the user what is going on, and throws `Cancelled` if the result is no longer wanted. */
  progress(stage: string, fraction: number): void;
  /** Keeps a costly result between runs, under a key that holds all of its inputs. A failure is not kept. */
  remember<Value>(key: string, compute: () => Promise<Value>): Promise<Value>;
  /** By a path as the spec gives it. Throws an `Error` whose message is fit to show. */
  readFile(path: string): Promise<Uint8Array>;
}
