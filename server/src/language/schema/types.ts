/** The vocabulary of the schema, which drives validation, completion, hover and the reference. */
import type { Goal, Hand } from '../../model/spec';
import type { Dimension, Unit } from '../units';

export interface QuantityType {
  form: 'quantity';
  dimension: Dimension;
  /** Both ends are allowed. In base units: Hz, m, deg, W, bps. */
  range: readonly [min: number, max: number];
  /** It counts things, so no search can move it. */
  whole?: boolean;
  /** A plain number in the `unit` of its block; a length may stand for it. */
  isCoordinate?: boolean;
}

/** `low .. high`, or `middle ± half`. */
export interface RangeType {
  form: 'range';
  end: QuantityType;
}

export interface WordType<Words extends string = string> {
  form: 'word';
  /** Each word with its meaning. */
  words: Readonly<Record<Words, string>>;
}

export interface UnitType {
  form: 'unit';
  dimension: Dimension;
}

export interface TextType {
  form: 'text' | 'path';
}

export interface ListType<Item = ValueType> {
  form: 'list';
  item: Item;
  count: readonly [min: number, max: number];
}

/** A list of `[x, y]` with x rising, unless it may fold. */
export interface CurveType {
  form: 'curve';
  names: readonly [x: string, y: string];
  x: QuantityType;
  y: QuantityType;
  /** A lone y may stand for it, and is read as one point at the end of x: a level curve. */
  mayBeLevel?: boolean;
  /** Two points may share an x. */
  mayStep?: boolean;
  /** It is a path, on which x may also fall. */
  mayFold?: boolean;
  /** One point is enough, as where the path starts from a point that is given elsewhere. */
  mayBeOnePoint?: boolean;
}

export type ValueType =
  QuantityType | RangeType | WordType | UnitType | TextType | CurveType | ListType<QuantityType | WordType>;

export type ValueOf<Type> = Type extends QuantityType
  ? number
  : Type extends WordType<infer Words>
    ? Words
    : Type extends UnitType
      ? Unit
      : Type extends TextType
        ? string
        : Type extends CurveType
          ? [number, number][]
          : Type extends ListType<infer Item>
            ? ValueOf<Item>[]
            : Type extends RangeType
              ? [low: number, high: number]
              : never;

export interface Field {
  meaning: string;
  type: ValueType;
  /** Spec text, which fixes and completion insert. */
  example: string;
  required?: true;
  /** Required unless one of these is written: a field beside it, a block, or `block.name`. */
  requiredUnless?: readonly string[];
  default?: number | string;
  /** In words, what happens without a field that has no fixed default. */
  otherwise?: string;
  /** Fields beside it that must be written with it, and that must not. */
  needs?: readonly string[];
  excludes?: readonly string[];
}

export type Fields = Readonly<Record<string, Field>>;

export type Values<Of extends Fields> = {
  [Name in keyof Of]: Of[Name] extends { required: true } | { default: number | string }
    ? ValueOf<Of[Name]['type']>
    : ValueOf<Of[Name]['type']> | undefined;
};

/** What a block may need to know of the rest of the spec. */
export interface Surroundings {
  /** The hand of a `polarization` requirement. */
  requiredHand?: Hand;
  hasOrbit: boolean;
  /** The `maximize` that is written, in whichever block. */
  goal?: Goal;
  /** The block's own label, if it has one that is not empty. */
  label?: string;
}

/** The fields of a block, or of one kind of it, and how they make its part of the Spec. */
export interface Shape<Result = unknown> {
  meaning: string;
  fields: Fields;
  /** It is shaped by a search for the spec's goal. */
  pursuesGoal?: true;
  /** Called only with valid fields. Throws `Rejection` if they do not fit together. */
  build(values: Record<string, unknown>, surroundings: Surroundings): Result;
}

export function shape<const Of extends Fields, Result>(
  meaning: string,
  fields: Of,
  build: (values: Values<Of>, surroundings: Surroundings) => Result,
): Shape<Result> {
  return { meaning, fields, build };
}

export class Rejection extends Error {
  constructor(
    readonly code: 'out-of-range' | 'missing-block' | 'conflicting-fields',
    readonly field: string,
    message: string,
  ) {
    super(message);
  }
}

export function quantity(dimension: Dimension, min: number, max: number): QuantityType {
  return { form: 'quantity', dimension, range: [min, max] };
}

export const inRange = (value: number, { range, whole }: QuantityType): boolean =>
  value >= range[0] && value <= range[1] && (!whole || Number.isInteger(value));

/** Whether a point of this curve may have this x after that one. */
export const rises = (previous: number, x: number, { mayFold, mayStep }: CurveType): boolean =>
  mayFold ?? (mayStep ? x >= previous : x > previous);

export function words<Words extends string>(meanings: Record<Words, string>): WordType<Words> {
  return { form: 'word', words: meanings };
}

export function listOf<Item extends QuantityType | WordType>(item: Item, min: number, max: number): ListType<Item> {
  return { form: 'list', item, count: [min, max] };
}
