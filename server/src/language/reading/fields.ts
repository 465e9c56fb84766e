/** Reads the fields of one block, or of the top of the spec, against its shape. */
import { anyOf, emptySpan, quote, replaceWith, textAt, type Span } from '../diagnostics';
import { addFields, named } from '../places';
import { BLOCK_LIST, blockSchema, shapesOf } from '../schema';
import { code, describeAlternatives, describeType } from '../schema/describe';
import { METRICS } from '../schema/metrics';
import { TOP_LEVEL } from '../schema/settings';
import { Rejection, type Field, type Shape, type Surroundings } from '../schema/types';
import { lookUp, nearNames, normalName } from '../spelling';
import { blocksOf, entriesOf, type Block, type Entry } from '../syntax/tree';
import { findUnit } from '../units';
import type { Subject } from './quantities';
import type { Reader } from './reader';
import { readValue } from './values';

/** A block as the schema names it: `reflector shaped`. */
function titleOf(block: Block | undefined): string {
  if (!block) return 'the spec';
  const words = blockSchema(block.name.text)?.kinds && block.tag ? [block.name, block.tag] : [block.name];
  return code(words.map(({ text }) => normalName(text)).join(' '));
}

/** Where a name that is out of place would be at home. Other kinds of the same block come before all else. */
export function homesOf(written: string, block?: Block): string[] {
  const homes = BLOCK_LIST.flatMap(([name, schema]) => {
    const shapes = shapesOf(name, schema);
    const headers = shapes.filter(([, { fields }]) => lookUp(fields, written)).map(([header]) => header);
    if (headers.length === 0) return [];
    const isOwn = block !== undefined && normalName(block.name.text) === name;
    return [{ isOwn, places: (isOwn || headers.length === 1 ? headers : [name]).map((place) => `in ${code(place)}`) }];
  });
  return (
    homes.find(({ isOwn }) => isOwn)?.places ?? [
      ...(lookUp(TOP_LEVEL.fields, written) || blockSchema(written) ? ['outside any block'] : []),
      ...(lookUp(METRICS, written) ? ['in `requirements`'] : []),
      ...homes.flatMap(({ places }) => places),
    ]
  );
}

function reportUnknown(reader: Reader, { name, relation }: Entry, shape: Shape, block?: Block): void {
  const homes = homesOf(name.text, block);
  if (homes.length > 0) {
    const message = `${quote(name.text)} is not a field of ${titleOf(block)}. It belongs ${anyOf(homes)}.`;
    return reader.error('misplaced', name.span, message);
  }
  const blockNames = block || relation ? [] : BLOCK_LIST.map(([blockName]) => blockName);
  reader.unknown('unknown-field', name, `a field of ${titleOf(block)}`, [...Object.keys(shape.fields), ...blockNames]);
}

/** What a value needs to know of the block that it stands in. */
function settingOf(block: Block | undefined): Pick<Subject, 'describesMetal' | 'blockUnit'> {
  if (!block) return {};
  const unit = named(entriesOf(block.statements), 'unit').at(0)?.value;
  const blockUnit = unit?.kind === 'word' ? findUnit(unit.text) : undefined;
  return { describesMetal: blockSchema(block.name.text)?.describesMetal, blockUnit };
}

function readField(reader: Reader, entry: Entry, name: string, field: Field, block?: Block): unknown {
  const { relation, value, angles, problems } = entry;
  const { type, example } = field;
  const rest = relation && textAt(reader.tree.text, { start: relation.span.end, end: entry.span.end }).trimStart();
  if (rest && (type.form === 'text' || type.form === 'path') && value?.kind !== 'text') {
    const span = { start: entry.span.end - rest.length, end: entry.span.end };
    const fixes = /["\r\n]/.test(rest) ? [] : [replaceWith(span, `"${rest}"`, 'Put it in quotes')];
    return reader.error('wrong-value', span, `${code(name)} takes ${describeType(type)}, as in \`${example}\`.`, fixes);
  }
  if (problems[0]?.code === 'missing-value' && !value) {
    const message = `${code(name)} needs a value: ${describeType(type)}, as in \`${name}: ${example}\`.`;
    return reader.error('missing-value', entry.name.span, message);
  }
  if (problems.length > 0 || !value || !relation) return reader.add(problems);
  if (angles || relation.symbol !== ':') {
    const head = { start: entry.name.span.end, end: relation.span.end };
    const message = `${code(name)} is a field here, so it takes \`:\` and one value. Limits belong in \`requirements\`.`;
    return reader.error('misplaced', (angles ?? relation).span, message, [replaceWith(head, ':')]);
  }
  return readValue(reader, value, type, { name: code(name), example, ...settingOf(block) });
}

/** A field beside it, a block, or `block.name`. */
function isWritten({ tree }: Reader, present: Set<string>, path: string): boolean {
  const [head, name] = path.split('.');
  const blocks = named(blocksOf(tree.statements), head);
  return present.has(path) || blocks.some(({ statements }) => !name || named(statements, name).length > 0);
}

/** `present` also has the fields that a misspelt name was probably meant for. */
function reportMissing(
  reader: Reader,
  { fields }: Shape,
  written: Map<string, Entry>,
  present: Set<string>,
  block?: Block,
): void {
  const missing = new Map<string, { span: Span; message: string }>();
  const header = block?.header ?? reader.tree.statements.at(0)?.name.span ?? emptySpan(0);
  for (const [name, { required, requiredUnless }] of Object.entries(fields)) {
    const excused = requiredUnless?.some((path) => isWritten(reader, present, path)) ?? !required;
    if (excused || present.has(name)) continue;
    const unless = requiredUnless ? `, unless there is ${describeAlternatives(requiredUnless)}` : '';
    missing.set(name, { span: header, message: `${block ? titleOf(block) : 'A spec'} needs ${code(name)}${unless}.` });
  }
  for (const [name, entry] of written) {
    for (const needed of fields[name].needs ?? []) {
      if (present.has(needed) || missing.has(needed)) continue;
      missing.set(needed, { span: entry.name.span, message: `${code(name)} needs ${code(needed)} beside it.` });
    }
  }

  const lineFor = (name: string): string => `${name}: ${fields[name].example}`;
  for (const [name, { span, message }] of missing) {
    const fixes = [{ title: `Add ${name}`, edits: [addFields(reader.tree, block, [lineFor(name)])] }];
    if (missing.size > 1) {
      const edit = addFields(reader.tree, block, [...missing.keys()].map(lineFor));
      fixes.push({ title: 'Add all missing fields', edits: [edit] });
    }
    reader.error('missing-field', span, `${message} Add a line such as \`${lineFor(name)}\`.`, fixes);
  }
}

/** Each valid field's value by its name, defaults included. */
function readFields(reader: Reader, entries: Entry[], shape: Shape, block?: Block): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  const written = new Map<string, Entry>();
  const present = new Set<string>();
  for (const entry of entries) {
    const name = normalName(entry.name.text);
    const field = lookUp(shape.fields, name);
    if (!field) {
      reportUnknown(reader, entry, shape, block);
      for (const meant of nearNames(name, Object.keys(shape.fields))) present.add(meant);
      continue;
    }
    const rival = field.excludes?.find((other) => written.has(other));
    const removal = [replaceWith(entry.span, '', `Remove this ${name}`)];
    if (written.has(name)) {
      reader.error('duplicate', entry.name.span, `${code(name)} is given twice. Keep one of the two.`, removal);
    } else if (rival) {
      const message = `${code(name)} and ${code(rival)} settle the same thing. Keep one of the two.`;
      reader.error('conflicting-fields', entry.name.span, message, removal);
    } else {
      written.set(name, entry);
      values[name] = readField(reader, entry, name, field, block);
    }
    present.add(name);
  }
  if (!reader.isFull) reportMissing(reader, shape, written, present, block);
  for (const [name, field] of Object.entries(shape.fields)) values[name] ??= field.default;
  return values;
}

/** The block's part of the Spec and the fields that made it, or `undefined` if anything in it is wrong. */
export function readShape<Result>(
  reader: Reader,
  shape: Shape<Result>,
  surroundings: Surroundings,
  block?: Block,
): { part: Result; values: Record<string, unknown> } | undefined {
  const all = entriesOf((block ?? reader.tree).statements);
  // At the top, a block's name without braces is reported as a block.
  const entries = block ? all : all.filter(({ name }) => !blockSchema(name.text));
  const failuresBefore = reader.failureCount;
  const values = readFields(reader, entries, shape, block);
  if (reader.failureCount > failuresBefore || reader.isFull) return undefined;
  try {
    return { part: shape.build(values, surroundings), values };
  } catch (thrown) {
    if (!(thrown instanceof Rejection)) throw thrown;
    const entry = named(entries, thrown.field).at(0);
    return reader.error(
      thrown.code,
      entry?.value?.span ?? entry?.span ?? block?.header ?? emptySpan(0),
      thrown.message,
    );
  }
}
