// This folder is shipped as it stands, as the declarations of `isoflux/api`. It holds no code and imports nothing else.
import type { InspectHints, Inspection } from './inspection';
import type { Method } from './patterns';
import type { Result } from './result';
import type { Assignments, Sweep } from './sweep';

export * from './designs';
export * from './geometry';
export * from './inspection';
export * from './mission';
export * from './outcome';
export * from './parts';
export * from './patterns';
export * from './requirements';
export * from './result';
export * from './surface';
export * from './sweep';
export * from './yield';

export interface Progress {
  stage: string;
  /** Of this stage, from 0 to 1. */
  fraction: number;
}

export interface Options {
  /** The folder from which paths in the spec start. By default, the working directory. */
  baseDir?: string;
  /** What the result and exports call the spec. */
  fileName?: string;
  /** Aborting stops the work, and rejects the call with the signal's reason. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Values to use in place of the spec's own, as `--set` takes them. */
  set?: Assignments;
}

export interface SolveOptions extends Options {
  /** Analyses the geometry that the spec's own method designed, unchanged, by this one. */
  method?: Method;
}

export interface SweepOptions extends SolveOptions {
  /** One or two places, each with its range: `'reflector.distance=14cm..16cm'`. */
  vary: Assignments;
  /** How many values, ends included: for both places, or for each. By default, 11. */
  steps?: number | number[];
  /** Searches anew at each value. Otherwise the design is held as `freeze` would leave it. */
  redesign?: boolean;
}

export interface ExportOptions extends SolveOptions {
  /** `reflector`, `assembly`, `pattern` or `illuminator`; for `svg`, a figure's name. */
  what?: string;
  /** Of an STL shell, with its unit: `3 mm`. */
  thickness?: string;
}

/** The object of `isoflux solve --json`. A faulty spec does not reject: its `diagnostics` say what is wrong. */
export declare function solve(text: string, options?: SolveOptions): Promise<Result>;

/** The object of `isoflux check --json`: as `solve` without the samples, and sooner. */
export declare function check(text: string, options?: SolveOptions): Promise<Result>;

/** The object of `isoflux sweep --json`. */
export declare function sweep(text: string, options: SweepOptions): Promise<Sweep>;

/** As `check`, and the spec's `text` with all that was searched for written as numbers. No file is written. */
export declare function freeze(text: string, options?: Options): Promise<Result & { text: string | null }>;

/** As `check`, and the `bytes` of a file in `format`, which is an extension such as `step`. No file is written. */
export declare function exportAs(
  text: string,
  format: string,
  options?: ExportOptions,
): Promise<Result & { bytes: Uint8Array | null }>;

/** The object of `isoflux inspect --json`, for a pattern file's path or its content. */
export declare function inspect(
  file: string | Uint8Array,
  options?: InspectHints & Pick<Options, 'baseDir' | 'fileName'>,
): Promise<Inspection>;
