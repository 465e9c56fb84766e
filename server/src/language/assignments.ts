/** `PLACE=VALUE` from outside a spec, as edits of its text. Each function throws a `RangeError` that is fit to show. */
import { requirementPath, type SpecPath } from '../model/finding';
import { anyOf, applyEdits, emptySpan, quote, textAt, type TextEdit } from './diagnostics';
import { toTextEdits } from './edits';
import { named, resolve, splitPath, type PathParts } from './places';
import { BLOCK_LIST, blockSchema, definitionOf, definitionsIn, holdsRequirements, type Definition } from './schema';
import { code } from './schema/describe';
import { TOP_LEVEL } from './schema/settings';
import { lookUp, nearNames, normalName } from './spelling';
import { parseSyntax } from './syntax/parse';
import { blocksOf, entriesOf, letsOf, lineEndOf, type Block, type SyntaxTree, type Value } from './syntax/tree';

export interface Assignment {
  place: string;
  /** Spec text. */
  value: string;
}

export function splitAssignment(text: string, example: string): Assignment {
  const [, place, value] = /^\s*([^=]*?)\s*=([^]*)$/.exec(text) ?? [];
  if (place) return { place, value: value.trim() };
  throw new RangeError(`${quote(text)} needs a place, \`=\` and a value, as in \`${example}\`.`);
}

/** The node's spans are in `line`. */
export function parseValue(text: string): { node: Value; line: string } {
  const line = `value: ${text.replace(/[\r\n]+/g, ' ')}`;
  const { statements, problems } = parseSyntax(line);
  const entry = entriesOf(statements).at(0);
  const problem = [...problems, ...(entry?.problems ?? [])].at(0);
  if (entry?.value && !problem && statements.length === 1) return { node: entry.value, line };
  if (text === '') throw new RangeError('The value is missing.');
  throw new RangeError(`${quote(text)} is not one value.${problem ? ` ${problem.message}` : ''}`);
}

function unknown(written: string, what: string, names: string[]): RangeError {
  const near = nearNames(written, names);
  const advice = near.length > 0 ? `Did you mean ${anyOf(near.map(code))}?` : `Use ${anyOf(names.map(code))}.`;
  return new RangeError(`${quote(written)} is not ${what}. ${advice}`);
}

/** The only one of these, or the one at the index. */
function chosen<Item>(items: Item[], name: string, index: number | undefined): Item {
  if (items.length === 0) throw new RangeError(`The spec has no ${code(name)}.`);
  if (index === undefined ? items.length === 1 : index < items.length) return items[index ?? 0];
  const choices = items.length > 1 ? `${code(`${name}[0]`)} to ${code(`${name}[${items.length - 1}]`)}` : code(name);
  throw new RangeError(`The spec has ${items.length} of ${code(name)}. Name ${choices}.`);
}

export interface Target {
  path: SpecPath;
  /** Absent for a `let`. */
  definition?: Definition;
  /** The indices of an item in its list. */
  at: number[];
}

function requirementTarget(block: Block, { index, field, at }: PathParts): Target {
  const entries = entriesOf(block.statements);
  const alike = field === undefined ? [chosen(entries, 'requirements', index)] : named(entries, field);
  const paths = alike.map((entry) => requirementPath(entries.indexOf(entry)));
  if (alike.length === 1 && at.length === 0) {
    return { path: paths[0], definition: definitionOf(alike[0].name.text, block), at };
  }
  if (alike.length > 0) throw new RangeError(`Name a whole line of ${code(field ?? '')}: ${anyOf(paths.map(code))}.`);
  throw unknown(field ?? '', 'a written requirement', [...new Set(entries.map(({ name }) => normalName(name.text)))]);
}

function topTarget({ statements }: SyntaxTree, { head }: PathParts): Target {
  const lets = letsOf(statements);
  const definition = lookUp(TOP_LEVEL.fields, head);
  if (definition ?? named(lets, head).length > 0) return { path: head, definition, at: [] };
  const fields = blocksOf(statements).flatMap((block) =>
    definitionOf(head, block) ? `${normalName(block.name.text)}.${head}` : [],
  );
  if (fields.length > 0) throw new RangeError(`Name its block too: ${anyOf([...new Set(fields)].map(code))}.`);
  const names = [...lets.map(({ name }) => name.text), ...Object.keys(TOP_LEVEL.fields)];
  throw unknown(head, 'a `let`, or a field outside any block', names);
}

/** A field need not be written, nor need its block, if that has no kinds. */
export function findTarget(tree: SyntaxTree, place: string): Target {
  const parts = splitPath(place);
  if (!parts) throw new RangeError(`${quote(place)} is not a place. Write a \`let\`, or as in \`reflector.distance\`.`);
  const { head, index, field, at } = parts;
  const schema = blockSchema(head);
  if (!schema && field === undefined && index === undefined) return topTarget(tree, parts);
  if (!schema)
    throw unknown(
      head,
      'a block',
      BLOCK_LIST.map(([name]) => name),
    );

  const blocks = named(blocksOf(tree.statements), head);
  const isAdded = blocks.length === 0 && schema.shape && !schema.repeatable && index === undefined;
  if (holdsRequirements(blocks.at(0))) return requirementTarget(blocks[0], parts);
  const block = isAdded ? undefined : chosen(blocks, head, index);
  const definitions = block ? definitionsIn(block) : (schema.shape?.fields ?? {});
  const definition = lookUp(definitions, field ?? '');
  if (field === undefined)
    throw new RangeError(`Name a field of ${code(head)}: ${anyOf(Object.keys(definitions).map(code))}.`);
  if (!definition) throw unknown(field, `a field of this ${code(head)}`, Object.keys(definitions));
  const path = `${head}${schema.repeatable ? `[${index ?? 0}]` : ''}.${field}${at.map((item) => `[${item}]`).join('')}`;
  if (at.length > 0 && !resolve(tree, path).item)
    throw new RangeError(`${code(field)} has no such item. Items count from 0.`);
  return { path, definition, at };
}

/** A shell takes the quotes off a text. */
function valueText(value: string, { definition }: Target): string {
  const isBare = ['text', 'path'].includes(definition?.type.form ?? '') && /^[^"']/.test(value);
  const { node, line } = parseValue(isBare ? (value.includes('"') ? `'${value}'` : `"${value}"`) : value);
  return textAt(line, node.span);
}

/** As the user would write it. */
function assignmentEdits(tree: SyntaxTree, { place, value }: Assignment): TextEdit[] {
  const target = findTarget(tree, place);
  return toTextEdits({ tree }, [{ set: target.path, value: valueText(value, target) }]);
}

/** The same, with every line left at its number, so that diagnostics still point into the user's file. */
function editsInPlace(tree: SyntaxTree, assignment: Assignment): TextEdit[] {
  const { text } = tree;
  const { node, parent } = resolve(tree, findTarget(tree, assignment.place).path);
  return assignmentEdits(tree, assignment).map(({ span, newText }) => {
    if (node) {
      const breaks = textAt(text, span).match(/\r\n|\r|\n/g) ?? [];
      return { span, newText: newText.replace(/[\r\n]+/g, '; ') + breaks.join('') };
    }
    const added = newText.replace(/^[\s;]+|\s+$/g, '');
    if (parent) return { span: emptySpan(parent.body.start), newText: ` ${added};` };
    return { span: emptySpan(text.length), newText: lineEndOf(text) + added };
  });
}

export type Layout = 'same-lines' | 'tidy';

/** A text with a syntax error is left for its own diagnostics to explain. */
export function assign(text: string, assignment: Assignment, layout: Layout): string {
  const tree = parseSyntax(text);
  return tree.wellFormed
    ? applyEdits(text, (layout === 'tidy' ? assignmentEdits : editsInPlace)(tree, assignment))
    : text;
}
