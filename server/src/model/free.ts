/** The dimensions that a spec leaves to the search, and how the rest of the spec follows from them. */
import type { SpecPath } from './finding';

export interface FreeDimension {
  /** `reflector.distance`, `metal[0].outline[2][1]`, or the name of a `let`. */
  place: SpecPath;
  /** The place; a second or third free value in one expression adds `#2` or `#3`. No two are alike. */
  name: string;
  quantity: 'length' | 'angle' | 'number';
  /** In SI: m or rad. */
  low: number;
  high: number;
  start: number;
  /** The unit in which to show it; empty for a plain number. */
  unit: string;
}

/** Where the search left a free dimension. */
export interface FreeResult {
  place: SpecPath;
  name: string;
  /** In `unit`. */
  value: number;
  unit: string;
  /** The end of its range on which it lies, if it does. */
  bound?: 'low' | 'high';
}

/** A constant, or the result of an earlier step. */
export type Operand = number | { step: number };

/** One line of a straight-line program. `size` is the language's base unit of that dimension, in SI. */
export type Step =
  { dimension: number; size: number } | { operator: '+' | '-' | '*' | '/'; left: Operand; right: Operand };

/** A block that depends on free dimensions, with all that it takes to build it again. */
export interface Recipe {
  block: string;
  kind?: string;
  /** Among the blocks of its name. */
  index: number;
  /** Its fields at the start; a unit is held by its name. */
  fields: Record<string, unknown>;
  /** Each number that a step sets: its field, and its indices if that is a list. */
  varying: { field: string; at: number[]; step: number }[];
  surroundings: object;
}

/** Only `dimensions` is for the search; `specAt` in language/free.ts reads the rest. */
export interface Freedom {
  dimensions: FreeDimension[];
  steps: Step[];
  recipes: Recipe[];
}
