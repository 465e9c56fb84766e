import type { Spec } from '../../model/spec';
import { lookUp } from '../spelling';
import type { Block } from '../syntax/tree';
import { ANTENNAS } from './antennas';
import { AS_BUILT } from './as-built';
import { DESIGN } from './design';
import { ILLUMINATORS } from './illuminators';
import { METRICS, type Metric } from './metrics';
import { REFLECTORS } from './reflectors';
import { COMPARE, LINK, ORBIT, SOLVER, TOP_LEVEL } from './settings';
import { METAL, SUPPORTS } from './supports';
import { TOLERANCES } from './tolerances';
import type { Field, Shape } from './types';

/** A block has `kinds`, or one `shape`, or neither if it holds requirements. */
export interface BlockSchema<Result = unknown> {
  meaning: string;
  /** The first is the one that fixes insert. */
  kinds?: Readonly<Record<string, Shape<Result>>>;
  shape?: Shape<Result>;
  /** Every spec has it, or a block that excludes it. */
  required?: true;
  /** The blocks that cannot stand beside it. */
  excludes?: readonly string[];
  /** It may appear many times, and its key in the Spec then holds a list. */
  repeatable?: true;
  /** A repeatable block without kinds may carry a label, which its shape finds in its surroundings. */
  labelled?: true;
  /** It describes metal or a support, so its dimensions may be free. */
  describesMetal?: true;
  /** The key of the Spec that it fills. */
  into?: keyof Spec;
  /** What that key holds when the block is not written; by default the key is absent. */
  absent?: unknown;
}

export type Definition = Field | Metric;

const plain = <Result>(shape: Shape<Result>): BlockSchema<Result> => ({ meaning: shape.meaning, shape });

type ItemOf<List> = List extends (infer Item)[] ? Item : never;

function one<Key extends keyof Spec>(into: Key, schema: BlockSchema<Spec[Key]>): BlockSchema {
  return { ...schema, into };
}

function many<Key extends keyof Spec>(into: Key, schema: BlockSchema<ItemOf<Spec[Key]>>): BlockSchema {
  return { ...schema, into, repeatable: true };
}

export const BLOCKS = {
  requirements: { meaning: 'What the antenna must do. Each line is judged at its worst over the band.' },
  illuminator: one('illuminator', {
    meaning: 'The feed, on the axis and facing the reflector. `feed` is read as `illuminator`.',
    kinds: ILLUMINATORS,
    required: true,
    describesMetal: true,
  }),
  reflector: one('reflector', {
    meaning: 'The axially symmetric reflector.',
    kinds: REFLECTORS,
    required: true,
    describesMetal: true,
  }),
  antenna: one('illuminator', {
    meaning:
      'An antenna with no reflector, in place of `illuminator` and `reflector`. It looks at nadir, along +z, and ' +
      "z = 0 is a guide's mouth or a base plate.",
    kinds: ANTENNAS,
    excludes: ['illuminator', 'reflector', 'support'],
    describesMetal: true,
  }),
  support: many('supports', {
    meaning: 'What holds the illuminator over the reflector.',
    kinds: SUPPORTS,
    describesMetal: true,
  }),
  metal: many('metal', { ...plain(METAL), labelled: true, describesMetal: true }),
  as_built: one('asBuilt', plain(AS_BUILT)),
  tolerances: one('tolerances', plain(TOLERANCES)),
  design: one('design', plain(DESIGN)),
  solver: one('method', { ...plain(SOLVER), absent: 'auto' }),
  orbit: one('orbit', plain(ORBIT)),
  link: one('link', plain(LINK)),
  compare: many('comparisons', { ...plain(COMPARE), labelled: true, absent: [] }),
} as const satisfies Record<string, BlockSchema>;

export const BLOCK_LIST: [name: string, schema: BlockSchema][] = Object.entries(BLOCKS);

export function blockSchema(name: string): BlockSchema | undefined {
  return lookUp<BlockSchema>(BLOCKS, name);
}

/** The blocks that cannot stand beside this one. */
export const rivalsOf = (name: string): string[] =>
  BLOCK_LIST.flatMap(([other, { excludes }]) =>
    other === name ? (excludes ?? []) : excludes?.includes(name) ? other : [],
  );

export function shapeOf<Result>(block: Block, schema: BlockSchema<Result> | undefined): Shape<Result> | undefined {
  return schema?.kinds ? block.tag && lookUp(schema.kinds, block.tag.text) : schema?.shape;
}

export function holdsRequirements(block: Block | undefined): boolean {
  return block !== undefined && blockSchema(block.name.text) === BLOCKS.requirements;
}

/** The fields or metrics that may be written in a block, or at the top. None if its name or kind is unknown. */
export function definitionsIn(block: Block | undefined): Readonly<Record<string, Definition>> {
  if (!block) return TOP_LEVEL.fields;
  return holdsRequirements(block) ? METRICS : (shapeOf(block, blockSchema(block.name.text))?.fields ?? {});
}

export function definitionOf(name: string, block: Block | undefined): Definition | undefined {
  return lookUp(definitionsIn(block), name);
}

/** Every shape of a block, with the header that selects it. */
export function shapesOf(name: string, { kinds, shape }: BlockSchema): [header: string, shape: Shape][] {
  if (shape) return [[name, shape]];
  return Object.entries(kinds ?? {}).map(([kind, ofKind]) => [`${name} ${kind}`, ofKind]);
}

/** The fields that a new block needs, each with its example. */
export function starterFields({ fields }: Shape): [name: string, example: string][] {
  const wanted = Object.entries(fields).filter(([, field]) => field.required ?? field.requiredUnless);
  const names = new Set(wanted.flatMap(([name, field]) => [...(field.needs ?? []), name]));
  return [...names].map((name) => [name, fields[name].example]);
}
