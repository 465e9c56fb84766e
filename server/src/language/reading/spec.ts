/** Reads a whole tree into a Spec, block by block. */
import type { Recipe } from '../../model/free';
import type { Spec } from '../../model/spec';
import { anyOf, emptySpan, quote, replaceWith } from '../diagnostics';
import { addBlock, named } from '../places';
import {
  BLOCK_LIST,
  BLOCKS,
  blockSchema,
  rivalsOf,
  shapeOf,
  shapesOf,
  starterFields,
  type BlockSchema,
} from '../schema';
import { HAND } from '../schema/common';
import { code } from '../schema/describe';
import { GOAL, goalOf } from '../schema/design';
import { TOP_LEVEL } from '../schema/settings';
import type { Surroundings, WordType } from '../schema/types';
import { lookUp, nearNames, normalName } from '../spelling';
import { blocksOf, entriesOf, type Block, type SyntaxTree } from '../syntax/tree';
import { readShape } from './fields';
import { freedomOf, varyingFields } from './freedom';
import { checkLets } from './lets';
import type { Reader } from './reader';
import { readRequirement } from './requirements';

const BLOCK_NAMES = Object.keys(BLOCKS);

function checkTag(reader: Reader, block: Block, schema: BlockSchema): void {
  const { kinds, labelled } = schema;
  const { name, tag } = block;
  const title = code(normalName(name.text));
  if (!kinds) {
    if (!tag || labelled) return;
    const fix = replaceWith({ start: name.span.end, end: tag.span.end }, '', 'Remove it');
    reader.error('unexpected-text', tag.span, `${title} takes no kind or label.`, [fix]);
  } else if (!tag) {
    const names = Object.keys(kinds);
    const fixes = names.map((kind) => replaceWith(emptySpan(name.span.end), ` ${kind}`, `Make it ${kind}`));
    reader.error('missing-kind', name.span, `${title} needs a kind: ${anyOf(names.map(code))}.`, fixes);
  } else if (!shapeOf(block, schema)) {
    reader.unknown('unknown-kind', tag, `a kind of ${title}`, Object.keys(kinds));
  }
}

/** Everything about blocks but their contents: names, kinds, repeats and nesting. */
function checkBlocks(reader: Reader): void {
  const { statements } = reader.tree;
  const seen = new Set<string>();
  for (const block of blocksOf(statements)) {
    const schema = blockSchema(block.name.text);
    const label = schema?.labelled && block.tag ? ` "${block.tag.text}"` : '';
    const identity = normalName(block.name.text) + label;
    if (!schema) {
      reader.unknown('unknown-block', block.name, 'a block', [...BLOCK_NAMES, 'feed']);
      reader.syntaxOnly(block.statements);
    } else if (seen.has(identity) && (label || !schema.repeatable)) {
      const cure = label ? 'Give this one another label.' : 'Merge the two, or remove one.';
      reader.error('duplicate', block.header, `There is already a block ${quote(identity)}. ${cure}`);
    } else checkTag(reader, block, schema);
    seen.add(identity);
    for (const { header, name } of blocksOf(block.statements)) {
      const cure = blockSchema(name.text) ? 'Move it out' : 'Write its fields directly in the outer block';
      reader.error('misplaced', header, `A block cannot stand inside another. ${cure}.`);
    }
  }
  for (const { name } of entriesOf(statements)) {
    const schema = blockSchema(name.text);
    if (!schema) continue;
    const header = shapesOf(normalName(name.text), schema).at(0)?.[0] ?? normalName(name.text);
    reader.error('wrong-value', name.span, `${quote(name.text)} is a block. Write it as \`${header} { … }\`.`);
  }
}

function reportRivalBlocks(reader: Reader): void {
  const blocks = blocksOf(reader.tree.statements);
  for (const [name, { excludes = [] }] of BLOCK_LIST) {
    if (named(blocks, name).length === 0) continue;
    for (const rival of excludes.flatMap((other) => named(blocks, other))) {
      const message =
        `${code(rival.name.text)} belongs to a reflector antenna, and ${code(name)} describes a whole antenna ` +
        `without one. Remove this block or, to light a reflector, write \`illuminator\` for ${code(name)}.`;
      reader.error('conflicting-blocks', rival.header, message, [replaceWith(rival.span, '', 'Remove it')]);
    }
  }
}

function reportMissingBlocks(reader: Reader): void {
  const { tree } = reader;
  const all = [...tree.statements, ...blocksOf(tree.statements).flatMap(({ statements }) => blocksOf(statements))];
  const meant = new Set(
    all.flatMap(({ kind, name }) =>
      kind === 'let' ? [] : nearNames(name.text, [...BLOCK_NAMES, 'feed']).map(normalName),
    ),
  );
  for (const [name, schema] of BLOCK_LIST) {
    if (!schema.required || [name, ...rivalsOf(name)].some((written) => meant.has(written))) continue;
    const [[header, shape]] = shapesOf(name, schema);
    const lines = starterFields(shape).map((field) => field.join(': '));
    const fix = { title: `Add ${header}`, edits: [addBlock(tree, header, lines)] };
    const message = `A spec needs ${code(name)}. Add a block such as \`${header} { ${lines.join('; ')} }\`.`;
    reader.error('missing-block', tree.statements.at(0)?.name.span ?? emptySpan(0), message, [fix]);
  }
}

/** The first valid word that a field or requirement of this name has in these blocks. */
function writtenWord<Word extends string>(blocks: Block[], name: string, { words }: WordType<Word>): Word | undefined {
  return named(entriesOf(blocks.flatMap(({ statements }) => statements)), name)
    .flatMap(({ value }) =>
      value?.kind === 'word' && lookUp(words, value.text) ? (normalName(value.text) as Word) : [],
    )
    .at(0);
}

function surroundingsOf({ statements }: SyntaxTree): Surroundings {
  const blocks = blocksOf(statements);
  return {
    requiredHand: writtenWord(named(blocks, 'requirements'), 'polarization', HAND),
    hasOrbit: named(blocks, 'orbit').length > 0,
    goal: writtenWord(blocks, 'maximize', GOAL),
  };
}

/** The part of the Spec that each block of this name makes. Those that depend on free values join `recipes`. */
function readBlocks(
  reader: Reader,
  name: string,
  schema: BlockSchema,
  outer: Surroundings,
  recipes: Recipe[],
): unknown[] {
  return named(blocksOf(reader.tree.statements), name).map((block, index) => {
    const shape = shapeOf(block, schema);
    if (!shape) return reader.syntaxOnly(block.statements);
    const surroundings = { ...outer, label: schema.labelled && block.tag?.text ? block.tag.text : undefined };
    const read = readShape(reader, shape, surroundings, block);
    const fields = read && varyingFields(reader, block, shape, read.values);
    const kind = schema.kinds && normalName(block.tag?.text ?? '');
    if (fields) recipes.push({ block: name, kind, index, ...fields, surroundings });
    return read?.part;
  });
}

function warnOfIdleDesign(reader: Reader): void {
  const blocks = blocksOf(reader.tree.statements);
  const design = named(blocks, 'design').at(0);
  if (!design || blocks.some((block) => shapeOf(block, blockSchema(block.name.text))?.pursuesGoal)) return;
  const message =
    '`design` has nothing to search. Write a dimension as `free(low .. high)`, or use `reflector optimized`.';
  reader.warn('no-effect', design.header, message);
}

/** Only a Spec read without any error is returned. */
export function readSpec(reader: Reader): Spec | undefined {
  checkBlocks(reader);
  checkLets(reader);
  const surroundings = surroundingsOf(reader.tree);
  const recipes: Recipe[] = [];
  const parts: Partial<Record<keyof Spec, unknown>> = { ...readShape(reader, TOP_LEVEL, surroundings)?.part };
  for (const [name, schema] of BLOCK_LIST) {
    if (!schema.into) continue;
    const read = readBlocks(reader, name, schema, surroundings, recipes);
    if (read.length > 0) parts[schema.into] = schema.repeatable ? read : read[0];
    else parts[schema.into] ??= schema.absent;
  }
  parts.requirements = named(blocksOf(reader.tree.statements), 'requirements')
    .flatMap(({ statements }) => entriesOf(statements))
    .flatMap((entry) => readRequirement(reader, entry, parts.orbit as Spec['orbit']) ?? []);
  reportRivalBlocks(reader);
  reportMissingBlocks(reader);
  if (reader.failureCount > 0) return undefined;

  parts.free = freedomOf(reader, recipes);
  if (parts.free) parts.design ??= { maximize: goalOf(undefined, surroundings) };
  else warnOfIdleDesign(reader);
  // Fields that are not written are absent, not undefined, so that spreading and `in` behave.
  return JSON.parse(JSON.stringify(parts)) as Spec;
}
