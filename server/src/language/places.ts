/** From the paths of parts that know no text to what is written there, and back; and where new lines go. */
import type { SpecPath } from '../model/finding';
import { emptySpan, textAt, type Span, type TextEdit } from './diagnostics';
import { blockSchema, holdsRequirements, shapeOf } from './schema';
import { TOP_LEVEL } from './schema/settings';
import type { Shape } from './schema/types';
import { lookUp, normalName } from './spelling';
import { Comment, is, Semicolon, spanOf } from './syntax/tokens';
import { blocksOf, entriesOf, lineEndOf, linesOf, nodesOf } from './syntax/tree';
import type { Block, Entry, FreeNode, Let, Statement, SyntaxTree, Value } from './syntax/tree';

export function named<Node extends Statement>(statements: Node[], name: string): Node[] {
  return statements.filter((node) => normalName(node.name.text) === name);
}

export interface PathParts {
  /** A block, a field outside any block, or a `let`. */
  head: string;
  index?: number;
  field?: string;
  /** The indices of an item, in a field that holds a list. */
  at: number[];
}

export function splitPath(path: SpecPath): PathParts | undefined {
  const match = /^([^\s.[\]]+)(?:\[(\d+)\])?(?:\.(\w+)((?:\[\d+\])*))?$/.exec(path);
  if (!match) return undefined;
  const [, head = '', index, field, items = ''] = match as (string | undefined)[];
  const at = (items.match(/\d+/g) ?? []).map(Number);
  return { head: normalName(head), index: index ? Number(index) : undefined, field: field && normalName(field), at };
}

export interface Place {
  /** The statement that the path names, if it is written. */
  node?: Statement;
  /** The item that it names in that statement's list. */
  item?: Value;
  /** The block that holds it or would hold it, if that is written. */
  parent?: Block;
}

/** Those of this name or, failing that, those that fill the same part of the Spec: `antenna` for `illuminator`. */
function blocksFor(statements: Statement[], name: string): Block[] {
  const [blocks, into] = [blocksOf(statements), blockSchema(name)?.into];
  const own = named(blocks, name);
  return own.length > 0 || !into ? own : blocks.filter((block) => blockSchema(block.name.text)?.into === into);
}

export function resolve({ statements }: SyntaxTree, path: SpecPath): Place {
  const { head = '', index, field, at = [] } = splitPath(path) ?? {};
  if (!blockSchema(head)) return { node: fieldOf(statements, TOP_LEVEL, head) };
  const blocks = blocksFor(statements, head);
  if (head === 'requirements' && index !== undefined) {
    return { node: blocks.at(0) && entriesOf(blocks[0].statements).at(index), parent: blocks.at(0) };
  }
  const block = blocks.at(index ?? 0);
  if (field === undefined) return { node: block };
  const node = block && fieldOf(block.statements, shapeOf(block, blockSchema(block.name.text)), field);
  let item = node?.kind === 'entry' && at.length > 0 ? node.value : undefined;
  for (const position of at) item = item?.kind === 'list' ? item.items.at(position) : undefined;
  return { node, item, parent: block };
}

/** The field, or the one written in its place: `radius` for `diameter`. */
function fieldOf(statements: Statement[], shape: Shape | undefined, name: string): Statement | undefined {
  const rivals = (shape && lookUp(shape.fields, name)?.excludes) ?? [];
  return [name, ...rivals].flatMap((written) => named(statements, written)).at(0);
}

/** A field, item or requirement whole, or a block's header. What is not written falls back on its block, then the top. */
export function locate(tree: SyntaxTree, path: SpecPath): Span {
  const { node, item, parent } = resolve(tree, path);
  const found = item ?? node ?? parent;
  if (!found) return tree.statements.at(0)?.name.span ?? emptySpan(0);
  return found.kind === 'block' ? found.header : found.span;
}

/** The same, but a block with its braces; nothing if the path is not written. */
export function locateWhole({ tree }: { tree: SyntaxTree }, path: SpecPath): Span | undefined {
  const { node, item } = resolve(tree, path);
  return (item ?? node)?.span;
}

/** The value itself or, of a list, each item that is no list, with its indices. */
export function scalarsOf(value: Value | undefined, at: number[] = []): { node: Value; at: number[] }[] {
  if (value?.kind !== 'list') return value ? [{ node: value, at }] : [];
  return value.items.flatMap((item, index) => scalarsOf(item, [...at, index]));
}

export function pathOf({ statements }: SyntaxTree, line: Entry | Let, block?: Block, at: number[] = []): SpecPath {
  if (line.kind === 'let') return line.name.text;
  const field = normalName(line.name.text) + at.map((index) => `[${index}]`).join('');
  if (!block) return field;
  const name = normalName(block.name.text);
  if (holdsRequirements(block)) return `${name}[${entriesOf(block.statements).indexOf(line)}]`;
  const index = blockSchema(name)?.repeatable ? `[${named(blocksOf(statements), name).indexOf(block)}]` : '';
  return `${name}${index}.${field}`;
}

export interface FreeSite {
  node: FreeNode;
  /** As in `FreeDimension`. */
  place: SpecPath;
  name: string;
}

/** In the order of the text. */
export function freeSites(tree: SyntaxTree): FreeSite[] {
  return linesOf(tree.statements).flatMap(({ line, block }) =>
    scalarsOf(line.value).flatMap(({ node: scalar, at }) =>
      nodesOf(scalar)
        .filter((node) => node.kind === 'free')
        .map((node, index) => {
          const place = pathOf(tree, line, block, at);
          return { node, place, name: index === 0 ? place : `${place}#${index + 1}` };
        }),
    ),
  );
}

/** The end of a statement's line, past its semicolon and comments, unless other code follows on it. */
function lineEndAfter({ tokens }: SyntaxTree, offset: number): number {
  let end = offset;
  for (const token of tokens.filter(({ startOffset }) => startOffset >= offset)) {
    if (!is(token, Comment, Semicolon)) break;
    end = spanOf(token).end;
  }
  return end;
}

function indentAt(text: string, offset: number): string | undefined {
  const before = text.slice(text.lastIndexOf('\n', offset) + 1, offset);
  return /^[ \t]*$/.test(before) ? before : undefined;
}

/** Adds `name: value` lines to the end of a block, or to the fields at the top, in the style of those there. */
export function addFields(tree: SyntaxTree, block: Block | undefined, lines: string[]): TextEdit {
  const { text } = tree;
  const lineEnd = lineEndOf(text);
  const last = entriesOf((block ?? tree).statements).at(-1);
  const indent = (last && indentAt(text, last.span.start)) ?? (block ? '  ' : '');
  const ownLines = lines.map((line) => lineEnd + indent + line).join('');
  if (block && !/[\r\n]/.test(textAt(text, block.body))) {
    if (last) return { span: emptySpan(last.span.end), newText: `; ${lines.join('; ')}` };
    return { span: emptySpan(block.body.start), newText: ownLines + lineEnd };
  }
  const anchor = last?.span.end ?? block?.body.start;
  if (anchor === undefined) {
    return { span: emptySpan(tree.statements.at(0)?.span.start ?? 0), newText: lines.join(lineEnd) + lineEnd };
  }
  const end = lineEndAfter(tree, anchor);
  const codeFollows = /^[ \t]*[^\s}]/.test(text.slice(end));
  return { span: emptySpan(end), newText: codeFollows ? ownLines + lineEnd : ownLines };
}

/** Puts lines at the end of the text, after a blank one. */
export function append({ text }: SyntaxTree, added: string): TextEdit {
  const gap = text === '' ? [] : /[\r\n]$/.test(text) ? [''] : ['', ''];
  const newText = [...gap, ...added.trimEnd().split(/\r?\n/), ''].join(lineEndOf(text));
  return { span: emptySpan(text.length), newText };
}

export function addBlock(tree: SyntaxTree, header: string, lines: string[]): TextEdit {
  return append(tree, [`${header} {`, ...lines.map((line) => `  ${line}`), '}'].join('\n'));
}
