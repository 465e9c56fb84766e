import { haveSameParts } from '../geometry/likeness';
import type { Structure } from '../geometry/structure';
import type { Ripple } from '../geometry/warp';
import type { Method } from '../model/spec';
import type { Solution } from '../fields/types';

/** `coarse` has half the segments of `standard`; their difference is the error estimate. */
export type MeshLevel = 'standard' | 'coarse';

export const SEGMENTS_PER_WAVELENGTH: Record<MeshLevel, number> = { standard: 16, coarse: 8 };

/** One frequency of one problem, as plain data that can cross to another thread. */
export interface Job {
  method: Method;
  frequency: number;
  structure: Structure;
  /** The shortest wavelength of the band: it sets mesh and angular step, so that all frequencies share both. */
  shortestWavelength: number;
  segmentsPerWavelength: number;
  /**
   * The same parts at other dimensions, whose mesh is stretched over `structure`. Jobs that share it have solutions
   * that are smooth in the dimensions, with one angular step and one list of harmonics.
   */
  meshedAs?: Structure;
  /** The same parts, each time with a dimension moved by about 1e-4 of a wavelength. They give the solution's `changes`. */
  variations?: Structure[];
  /** In place of `variations`, and by full wave only: each gives the change that it makes to the reflector's field. */
  ripples?: Ripple[];
}

/** The structure that sets how many segments, rings, orders and angles there are. One with other corners cannot. */
export const templateOf = ({ structure, meshedAs }: Job): Structure =>
  meshedAs && haveSameParts(structure, meshedAs) ? meshedAs : structure;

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
