import { takesQuantities } from '../dependence';
import { anyOf, textAt, touches, type Span } from '../diagnostics';
import { Evaluator } from '../formulas/evaluator';
import { scalarsOf } from '../places';
import { isCoverage, plainText } from '../reading/requirements';
import { blockSchema, definitionOf, shapeOf, type Definition } from '../schema';
import { code } from '../schema/describe';
import { COVERAGE } from '../schema/metrics';
import { lookUp, normalName } from '../spelling';
import { blocksOf, isInterval, linesOf, nodesOf } from '../syntax/tree';
import type { Block, Entry, Let, SyntaxTree, Value } from '../syntax/tree';
import { isWavelength } from '../units';
import { documentDefinition, documentShape, fenced, KEYWORDS } from './documentation';
import { describeValue } from './measures';
import { nameAt } from './names';

export interface Hover {
  span: Span;
  markdown: string;
}

const LONGEST_HEADING = 100;

const paragraphs = (span: Span, ...parts: (string | undefined)[]): Hover => ({
  span,
  markdown: parts.filter(Boolean).join('\n\n'),
});

function ownLine({ text }: SyntaxTree, { span }: Entry | Let): string {
  const line = plainText(textAt(text, span));
  return line.length > LONGEST_HEADING ? `${line.slice(0, LONGEST_HEADING)}…` : line;
}

function wordMeaning({ type }: Definition, node: Value | undefined): string | undefined {
  const single = type.form === 'list' ? type.item : type;
  if (single.form !== 'word' || node?.kind !== 'word') return undefined;
  const meaning = lookUp(single.words, node.text);
  return meaning && `${code(normalName(node.text))}: ${meaning}`;
}

function hoverHeader(block: Block, offset: number): Hover | undefined {
  const schema = blockSchema(block.name.text);
  if (!schema) return undefined;
  const shape = shapeOf(block, schema);
  if (schema.kinds && touches(block.name.span, offset)) {
    const kinds = anyOf(Object.keys(schema.kinds).map(code));
    return { span: block.name.span, markdown: `${schema.meaning}\n\nIts kind is ${kinds}.` };
  }
  const span = schema.kinds && block.tag ? block.tag.span : block.header;
  return { span, markdown: shape ? documentShape(shape) : schema.meaning };
}

/** The words that the language itself gives a meaning in a value. */
function hoverKeyword(evaluator: Evaluator, line: Entry | Let, offset: number): Hover | undefined {
  if (line.kind === 'let' && touches(line.keyword, offset)) return paragraphs(line.keyword, KEYWORDS.let);
  if (line.angles && isCoverage(line.angles) && touches(line.angles.span, offset)) {
    return paragraphs(line.angles.span, COVERAGE.meaning);
  }
  for (const node of nodesOf(line.value)) {
    if (node.kind === 'free' && touches(node.keyword, offset)) {
      return paragraphs(node.keyword, KEYWORDS.free, describeValue(evaluator, node, ''));
    }
    if (node.kind === 'word' && isWavelength(node.text) && touches(node.span, offset)) {
      return paragraphs(node.span, KEYWORDS.wavelength, describeValue(evaluator, node, ''));
    }
  }
  return undefined;
}

/** The whole quantity or word under the cursor: an item of a list, or an end of a range. */
function valueAt({ angles, value }: Entry | Let, offset: number): Value | undefined {
  return [angles, value]
    .flatMap((whole) => scalarsOf(whole))
    .flatMap(({ node }) => (isInterval(node) ? [node.first, node.second] : [node]))
    .find(({ span }) => touches(span, offset));
}

function hoverEntry(evaluator: Evaluator, entry: Entry, block: Block | undefined, offset: number): Hover | undefined {
  const definition = definitionOf(entry.name.text, block);
  const part = valueAt(entry, offset);
  if (!definition || (!part && !touches(entry.name.span, offset))) return undefined;

  const name = normalName(entry.name.text);
  const node = part ?? entry.value;
  const aboutValue = takesQuantities(definition.type)
    ? describeValue(evaluator, node, name)
    : wordMeaning(definition, node);
  const documentation = documentDefinition(name, definition, entry.value && ownLine(evaluator.tree, entry));
  return part
    ? paragraphs(part.span, aboutValue, documentation)
    : paragraphs(entry.name.span, documentation, aboutValue);
}

export function hover(tree: SyntaxTree, offset: number): Hover | undefined {
  const headed = blocksOf(tree.statements).find(({ header }) => touches(header, offset));
  if (headed) return hoverHeader(headed, offset);
  const { line, block } = linesOf(tree.statements).find((found) => touches(found.line.span, offset)) ?? {};
  if (!line) return undefined;

  const evaluator = new Evaluator(tree);
  const hoverLet = (declaration: Let, span: Span): Hover =>
    paragraphs(span, fenced(ownLine(tree, declaration)), describeValue(evaluator, declaration.name, ''));
  const name = nameAt(tree, offset);
  if (name) return hoverLet(name.declaration, name.span);
  const keyword = hoverKeyword(evaluator, line, offset);
  if (keyword) return keyword;
  if (line.kind === 'entry') return hoverEntry(evaluator, line, block, offset);
  const part = valueAt(line, offset);
  return part && hoverLet(line, part.span);
}
