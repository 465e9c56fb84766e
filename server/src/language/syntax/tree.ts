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

export type Atom = WordNode | TextNode | QuantityNode | ListNode;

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

export type Statement = Entry | Block;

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

/** The words, texts and quantities in a value, in order. */
export function leavesOf(value: Value | undefined): Exclude<Atom, ListNode>[] {
  if (!value) return [];
  if (value.kind === 'list') return value.items.flatMap(leavesOf);
  return 'first' in value ? [value.first, value.second].flatMap(leavesOf) : [value];
}

export function lineEndOf(text: string): string {
  return /\r\n|\r|\n/.exec(text)?.[0] ?? '\n';
}
