import type { Outcome } from './outcome';
import type { Method } from './patterns';
import type { MetricSpan, Requirement } from './requirements';

/** Places with their values: `'reflector.distance=15cm'`, a list of those, or `{ 'reflector.distance': '15 cm' }`. */
export type Assignments = string | string[] | Record<string, string | number>;

/** Where the search left a free value. */
export interface FreeValue {
  /** A field such as `reflector.distance`, an item such as `metal[0].outline[2][1]`, or a `let`. */
  place: string;
  /** The place, with `#2` or `#3` for a further free value in one expression. */
  name: string;
  value: number;
  unit: string;
  /** The end of its range on which it lies. */
  bound: 'low' | 'high' | null;
}

export interface SweepRow {
  /** By place, each in its unit of `varied`. */
  values: Record<string, number>;
  ok: boolean;
  /** Null if the row could not be solved; its diagnostics say why. */
  method: Method | null;
  requirements: Requirement[];
  summary: MetricSpan[];
  free?: FreeValue[];
  diagnostics: { code: string; severity: 'error' | 'warning' | 'info'; message: string }[];
}

/** `ok` says that some row meets every requirement. Without rows, the diagnostics say what is wrong. */
export interface Sweep extends Outcome {
  varied: { place: string; unit: string; values: number[] }[];
  /** `frozen`: as `freeze` leaves the spec. `redesigned`: each row designs anew. `written`: there is nothing to design. */
  design: 'frozen' | 'redesigned' | 'written' | null;
  /** The last of `varied` changes fastest. */
  rows: SweepRow[];
}
