/** What each token is. Only names that the schema knows get a colour, so a misspelt one stands out. */
import type { Span } from '../diagnostics';
import { isCoverage } from '../reading/requirements';
import { blockSchema, definitionOf, shapeOf } from '../schema';
import type { ValueType } from '../schema/types';
import { lookUp, normalName } from '../spelling';
import { Comment, is, Joiner, Numeral, Operator, Quotation, Relation, spanOf } from '../syntax/tokens';
import { letsOf, nodesOf } from '../syntax/tree';
import type { Block, Entry, Let, Statement, SyntaxTree, WordNode } from '../syntax/tree';
import { findUnit, isWavelength } from '../units';
import { wordsForQuantities } from './names';

export type Colour =
  | 'block'
  | 'kind'
  | 'field'
  | 'metric'
  | 'word'
  | 'unit'
  | 'number'
  | 'text'
  | 'operator'
  | 'comment'
  | 'name'
  | 'keyword';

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
  [Operator, 'operator'],
] as const;

function unitColour(word: WordNode | undefined): Coloured[] {
  return word && (findUnit(word.text) || isWavelength(word.text)) ? [{ span: word.span, colour: 'unit' }] : [];
}

function wordColour(word: WordNode, whole: ValueType | undefined): Coloured[] {
  const type = whole?.form === 'list' ? whole.item : whole;
  if (type?.form === 'unit') return unitColour(word);
  return type?.form === 'word' && lookUp(type.words, word.text) ? [{ span: word.span, colour: 'word' }] : [];
}

function entryColours(line: Entry | Let, block?: Block): Coloured[] {
  const { name, angles, value } = line;
  const definition = line.kind === 'entry' ? definitionOf(name.text, block) : undefined;
  const values = nodesOf(value, nodesOf(angles)).flatMap((node): Coloured[] => {
    if (node.kind === 'free') return [{ span: node.keyword, colour: 'keyword' }];
    if (node.kind === 'word') return wordColour(node, definition?.type);
    return node.kind === 'quantity' ? unitColour(node.unit) : [];
  });
  if (line.kind === 'let') return [{ span: line.keyword, colour: 'keyword' }, ...values];
  return definition ? [{ span: name.span, colour: 'condition' in definition ? 'metric' : 'field' }, ...values] : values;
}

function statementColours(node: Statement, parent?: Block): Coloured[] {
  if (node.kind !== 'block') return entryColours(node, parent);
  const schema = blockSchema(node.name.text);
  const header: Coloured[] = schema ? [{ span: node.name.span, colour: 'block' }] : [];
  if (schema?.kinds && node.tag?.kind === 'word' && shapeOf(node, schema)) {
    header.push({ span: node.tag.span, colour: 'kind' });
  }
  return [...header, ...node.statements.flatMap((child) => statementColours(child, node))];
}

function nameColours(tree: SyntaxTree): Coloured[] {
  const names = new Set(letsOf(tree.statements).map(({ name }) => normalName(name.text)));
  return wordsForQuantities(tree).flatMap((word): Coloured[] => {
    if (names.has(normalName(word.text))) return [{ span: word.span, colour: 'name' }];
    if (isCoverage(word)) return [{ span: word.span, colour: 'word' }];
    return isWavelength(word.text) ? unitColour(word) : [];
  });
}

/** In the order of the text. A comment may span lines. */
export function colours(tree: SyntaxTree): Coloured[] {
  const { tokens, statements } = tree;
  const lexical = tokens.flatMap((token) => {
    const colour = LEXICAL.find(([type]) => is(token, type))?.[1];
    return colour ? { span: spanOf(token), colour } : [];
  });
  const byMeaning = statements.flatMap((node) => statementColours(node));
  return [...lexical, ...byMeaning, ...nameColours(tree)].sort((a, b) => a.span.start - b.span.start);
}
