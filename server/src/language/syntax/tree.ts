/** What was written, with its places. It knows no field, block or metric by name. */
import type { IToken } from 'chevrotain';
import type { Comparison } from '../../model/spec';
import type { Diagnostic, Span } from '../diagnostics';

export interface WordNode {
  kind: 'word';
  text: string;
  span: Span;
}

export interface TextNode {
  kind: 'text';
  /** Without the quotes, which `span` includes. */
  text: string;
  span: Span;
}

export interface QuantityNode {
  kind: 'quantity';
  number: number;
  numberSpan: Span;
  unit?: WordNode;
  span: Span;
}

export interface ListNode {
  kind: 'list';
  items: Atom[];
  span: Span;
}

export type OperatorSymbol = '+' | '-' | '*' | '/';

export interface OperatorNode {
  symbol: OperatorSymbol;
  span: Span;
}

/** Operands with an operator between each two, as written; precedence comes with their meaning. */
export interface ArithmeticNode {
  kind: 'arithmetic';
  operands: Atom[];
  operators: OperatorNode[];
  span: Span;
}

/** A value in parentheses, or after a sign. */
export interface GroupNode {
  kind: 'group';
  sign?: OperatorNode;
  inner: Value;
  span: Span;
}

/** `free(bounds)` or `free(bounds, start)`. */
export interface FreeNode {
  kind: 'free';
  keyword: Span;
  bounds: Value;
  start?: Value;
  span: Span;
}

export type Leaf = WordNode | TextNode | QuantityNode;
export type Atom = Leaf | ListNode | ArithmeticNode | GroupNode | FreeNode;

/** `first ± second` or `first .. second`. */
export interface IntervalNode {
  kind: 'tolerance' | 'range';
  first: Atom;
  second: Atom;
  span: Span;
}

export type Value = Atom | IntervalNode;
export type RelationSymbol = ':' | Comparison;

/** A field or a requirement. Any part after the name may be missing from one that has `problems`. */
export interface Entry {
  kind: 'entry';
  name: WordNode;
  /** What stands in parentheses after the name. */
  angles?: Value;
  relation?: { symbol: RelationSymbol; span: Span };
  value?: Value;
  span: Span;
  /** Syntax errors, held here because the schema may have something better to say. */
  problems: Diagnostic[];
}

export interface Block {
  kind: 'block';
  name: WordNode;
  /** Its kind, or its label. */
  tag?: WordNode | TextNode;
  /** The name and the tag. */
  header: Span;
  /** Between the braces, or as far as an unclosed block reaches. */
  body: Span;
  statements: Statement[];
  span: Span;
}

/** `let name = value`. */
export interface Let extends Omit<Entry, 'kind'> {
  kind: 'let';
  keyword: Span;
}

export type Statement = Entry | Let | Block;

export interface SyntaxTree {
  text: string;
  /** Everything but spaces. */
  tokens: IToken[];
  statements: Statement[];
  /** Syntax errors outside any entry. */
  problems: Diagnostic[];
  /** There is no syntax error anywhere. */
  wellFormed: boolean;
  /** The text is past a limit, and nothing of it was kept. */
  refused: boolean;
}

export const entriesOf = (statements: Statement[]): Entry[] => statements.filter((node) => node.kind === 'entry');
export const blocksOf = (statements: Statement[]): Block[] => statements.filter((node) => node.kind === 'block');

export const letsOf = (statements: Statement[]): Let[] => statements.filter((node) => node.kind === 'let');

/** Every field, requirement and `let`, in the order of the text, with the block that holds it. */
export function linesOf(statements: Statement[], block?: Block): { line: Entry | Let; block?: Block }[] {
  return statements.flatMap((node) => (node.kind === 'block' ? linesOf(node.statements, node) : { line: node, block }));
}

export const isInterval = (value: Value): value is IntervalNode => value.kind === 'range' || value.kind === 'tolerance';
export const isLeaf = (value: Value): value is Leaf => 'text' in value || value.kind === 'quantity';

function partsOf(value: Value): Value[] {
  if (isLeaf(value)) return [];
  if (isInterval(value)) return [value.first, value.second];
  if (value.kind === 'free') return value.start ? [value.bounds, value.start] : [value.bounds];
  return value.kind === 'group' ? [value.inner] : value.kind === 'list' ? value.items : value.operands;
}

/** A value and all that is in it, in order, each before its parts. */
export function nodesOf(value: Value | undefined, found: Value[] = []): Value[] {
  if (!value) return found;
  found.push(value);
  for (const part of partsOf(value)) nodesOf(part, found);
  return found;
}

/** The words, texts and quantities in a value, in order. */
export const leavesOf = (value: Value | undefined): Leaf[] => nodesOf(value).filter(isLeaf);

export function lineEndOf(text: string): string {
  return /\r\n|\r|\n/.exec(text)?.[0] ?? '\n';
}
