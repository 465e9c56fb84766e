/** Reads a whole tree into a Spec, block by block. */
import type { Requirement, Spec } from '../../model/spec';
import { anyOf, emptySpan, quote, replaceWith } from '../diagnostics';
import { addBlock, named } from '../places';
import { BLOCK_LIST, BLOCKS, blockSchema, shapeOf, shapesOf, starterFields, type BlockSchema } from '../schema';
import { code } from '../schema/describe';
import { TOP_LEVEL } from '../schema/settings';
import type { Surroundings } from '../schema/types';
import { nearNames, normalName } from '../spelling';
import { blocksOf, entriesOf, type Block } from '../syntax/tree';
import { readShape } from './fields';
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
      reader.unknown('unknown-block', block.name, 'a block', BLOCK_NAMES);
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

function reportMissingBlocks(reader: Reader): void {
  const { tree } = reader;
  const all = [...tree.statements, ...blocksOf(tree.statements).flatMap(({ statements }) => blocksOf(statements))];
  const meant = new Set(all.flatMap(({ name }) => nearNames(name.text, BLOCK_NAMES)));
  for (const [name, schema] of BLOCK_LIST) {
    if (!schema.required || meant.has(name)) continue;
    const [[header, shape]] = shapesOf(name, schema);
    const lines = starterFields(shape).map((field) => field.join(': '));
    const fix = { title: `Add ${header}`, edits: [addBlock(tree, header, lines)] };
    const message = `A spec needs ${code(name)}. Add a block such as \`${header} { ${lines.join('; ')} }\`.`;
    reader.error('missing-block', tree.statements.at(0)?.name.span ?? emptySpan(0), message, [fix]);
  }
}

function readBlock(reader: Reader, block: Block, schema: BlockSchema, surroundings: Surroundings): unknown {
  const shape = shapeOf(block, schema);
  if (!shape) return reader.syntaxOnly(block.statements);
  const label = schema.labelled && block.tag?.text ? block.tag.text : undefined;
  return readShape(reader, shape, { ...surroundings, label }, block);
}

/** Only a Spec read without any error is returned. */
export function readSpec(reader: Reader): Spec | undefined {
  const blocks = (name: string): Block[] => named(blocksOf(reader.tree.statements), name);
  checkBlocks(reader);
  const requirements = blocks('requirements')
    .flatMap(({ statements }) => entriesOf(statements))
    .flatMap((entry): Requirement | [] => readRequirement(reader, entry) ?? []);
  const surroundings: Surroundings = {
    requiredHand: requirements.map(({ condition }) => condition).find((condition) => condition.kind === 'hand')?.hand,
    hasOrbit: blocks('orbit').length > 0,
  };

  const spec: Partial<Record<keyof Spec, unknown>> = { ...readShape(reader, TOP_LEVEL, surroundings), requirements };
  for (const [name, schema] of BLOCK_LIST) {
    if (!schema.into) continue;
    const parts = blocks(name).map((block) => readBlock(reader, block, schema, surroundings));
    if (parts.length > 0) spec[schema.into] = schema.repeatable ? parts : parts[0];
    else spec[schema.into] ??= schema.absent;
  }
  reportMissingBlocks(reader);

  // Fields that are not written are absent, not undefined, so that spreading and `in` behave.
  return reader.errorCount > 0 ? undefined : (JSON.parse(JSON.stringify(spec)) as Spec);
}
