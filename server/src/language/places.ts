/** From the paths and edits of parts that know no text, to spans and text edits. */
import type { Finding, SpecEdit, SpecPath } from '../model/finding';
import { emptySpan, textAt, type Diagnostic, type Span, type TextEdit } from './diagnostics';
import { blockSchema, shapeOf } from './schema';
import { normalName } from './spelling';
import { Comment, is, Semicolon, spanOf } from './syntax/tokens';
import { blocksOf, entriesOf, lineEndOf, type Block, type Statement, type SyntaxTree } from './syntax/tree';

export function named<Node extends Statement>(statements: Node[], name: string): Node[] {
  return statements.filter((node) => normalName(node.name.text) === name);
}

interface Place {
  /** The statement that the path names, if it is written. */
  node?: Statement;
  /** The block that holds it or would hold it, if that is written. */
  parent?: Block;
}

function resolve({ statements }: SyntaxTree, path: SpecPath): Place {
  const [, head = '', index, field] = /^(\w+)(?:\[(\d+)\])?(?:\.(\w+))?/.exec(path) ?? [];
  if (!blockSchema(head)) return { node: named(statements, head).at(0) };
  const blocks = named(blocksOf(statements), head);
  if (head === 'requirements' && index !== undefined) {
    return { node: blocks.at(0) && entriesOf(blocks[0].statements).at(Number(index)), parent: blocks.at(0) };
  }
  const block = blocks.at(Number(index ?? 0));
  return field === undefined ? { node: block } : { node: block && fieldOf(block, field), parent: block };
}

/** The field, or the one written in its place: `radius` for `diameter`. */
function fieldOf(block: Block, name: string): Statement | undefined {
  const rivals = shapeOf(block, blockSchema(block.name.text))?.fields[name]?.excludes ?? [];
  return [name, ...rivals].flatMap((written) => named(block.statements, written)).at(0);
}

/** A field or requirement whole, or a block's header. What is not written falls back on its block, then the top. */
export function locate(tree: SyntaxTree, path: SpecPath): Span {
  const { node, parent } = resolve(tree, path);
  const found = node ?? parent;
  if (!found) return tree.statements.at(0)?.name.span ?? emptySpan(0);
  return found.kind === 'block' ? found.header : found.span;
}

/** The same, but a block with its braces; nothing if the path is not written. */
export function locateWhole({ tree }: { tree: SyntaxTree }, path: SpecPath): Span | undefined {
  return resolve(tree, path).node?.span;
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
function append({ text }: SyntaxTree, added: string): TextEdit {
  const gap = text === '' ? [] : /[\r\n]$/.test(text) ? [''] : ['', ''];
  const newText = [...gap, ...added.trimEnd().split(/\r?\n/), ''].join(lineEndOf(text));
  return { span: emptySpan(text.length), newText };
}

export function addBlock(tree: SyntaxTree, header: string, lines: string[]): TextEdit {
  return append(tree, [`${header} {`, ...lines.map((line) => `  ${line}`), '}'].join('\n'));
}

function toTextEdit(tree: SyntaxTree, edit: SpecEdit): TextEdit {
  const inLocalLines = (text: string): string => text.trimEnd().replace(/\r?\n/g, lineEndOf(tree.text));
  if ('append' in edit) return append(tree, edit.append);
  if ('replace' in edit) {
    const { node } = resolve(tree, edit.replace);
    return node ? { span: node.span, newText: inLocalLines(edit.text) } : append(tree, edit.text);
  }
  const { node, parent } = resolve(tree, edit.set);
  const [head, name = head] = edit.set.split('.');
  const line = `${name}: ${inLocalLines(edit.value)}`;
  if (node?.kind === 'entry' && node.value) {
    const isRival = edit.set.includes('.') && normalName(node.name.text) !== name;
    return isRival ? { span: node.span, newText: line } : { span: node.value.span, newText: inLocalLines(edit.value) };
  }
  if (node) return { span: node.span, newText: line };
  return parent || head === name ? addFields(tree, parent, [line]) : addBlock(tree, head, [line]);
}

export function toTextEdits({ tree }: { tree: SyntaxTree }, edits: SpecEdit[]): TextEdit[] {
  return edits.map((edit) => toTextEdit(tree, edit));
}

export function placeFinding(parsed: { tree: SyntaxTree }, finding: Finding): Diagnostic {
  const { code, severity, message, at, remedies = [] } = finding;
  const fixes = remedies.map(({ title, edits }) => ({ title, edits: toTextEdits(parsed, edits) }));
  return { code, severity, message, span: locate(parsed.tree, at), ...(fixes.length > 0 && { fixes }) };
}
