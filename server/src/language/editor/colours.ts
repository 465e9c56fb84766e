/** What each token is. Only names that the schema knows get a colour, so a misspelt one stands out. */
import type { Span } from '../diagnostics';
import { blockSchema, definitionOf, shapeOf } from '../schema';
import type { ValueType } from '../schema/types';
import { lookUp } from '../spelling';
import { Comment, is, Joiner, Numeral, Quotation, Relation, spanOf } from '../syntax/tokens';
import { leavesOf, type Block, type Entry, type Statement, type SyntaxTree, type WordNode } from '../syntax/tree';
import { findUnit } from '../units';

export type Colour =
  'block' | 'kind' | 'field' | 'metric' | 'word' | 'unit' | 'number' | 'text' | 'operator' | 'comment';

export interface Coloured {
  span: Span;
  colour: Colour;
}

const LEXICAL = [
  [Comment, 'comment'],
  [Quotation, 'text'],
  [Numeral, 'number'],
  [Relation, 'operator'],
  [Joiner, 'operator'],
] as const;

function unitColour(word: WordNode | undefined): Coloured[] {
  return word && findUnit(word.text) ? [{ span: word.span, colour: 'unit' }] : [];
}

function wordColour(word: WordNode, whole: ValueType | undefined): Coloured[] {
  const type = whole?.form === 'list' ? whole.item : whole;
  if (type?.form === 'unit') return unitColour(word);
  return type?.form === 'word' && lookUp(type.words, word.text) ? [{ span: word.span, colour: 'word' }] : [];
}

function entryColours({ name, angles, value }: Entry, block?: Block): Coloured[] {
  const definition = definitionOf(name.text, block);
  const values = [angles, value].flatMap(leavesOf).flatMap((leaf) => {
    if (leaf.kind === 'text') return [];
    return leaf.kind === 'word' ? wordColour(leaf, definition?.type) : unitColour(leaf.unit);
  });
  return definition ? [{ span: name.span, colour: 'condition' in definition ? 'metric' : 'field' }, ...values] : values;
}

function statementColours(node: Statement, parent?: Block): Coloured[] {
  if (node.kind === 'entry') return entryColours(node, parent);
  const schema = blockSchema(node.name.text);
  const header: Coloured[] = schema ? [{ span: node.name.span, colour: 'block' }] : [];
  if (schema?.kinds && node.tag?.kind === 'word' && shapeOf(node, schema)) {
    header.push({ span: node.tag.span, colour: 'kind' });
  }
  return [...header, ...node.statements.flatMap((child) => statementColours(child, node))];
}

/** In the order of the text. A comment may span lines. */
export function colours({ tokens, statements }: SyntaxTree): Coloured[] {
  const lexical = tokens.flatMap((token) => {
    const colour = LEXICAL.find(([type]) => is(token, type))?.[1];
    return colour ? { span: spanOf(token), colour } : [];
  });
  const byMeaning = statements.flatMap((node) => statementColours(node));
  return [...lexical, ...byMeaning].sort((a, b) => a.span.start - b.span.start);
}
