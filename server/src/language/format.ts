/**
 * The formatter works on tokens, so it can neither drop a comment nor reorder anything. It settles spaces, indentation
 * and the spelling of signs and units. Numbers keep their digits, and lists their line breaks.
 */
import type { IToken } from 'chevrotain';
import { textAt } from './diagnostics';
import { isCoverage } from './reading/requirements';
import { blockSchema, definitionOf } from './schema';
import { withAsciiMinus } from './syntax/numbers';
import { parseSyntax } from './syntax/parse';
import { readRelation } from './syntax/problems';
import * as T from './syntax/tokens';
import { is } from './syntax/tokens';
import { blocksOf, lineEndOf, nodesOf, type Block, type Statement, type SyntaxTree } from './syntax/tree';
import { operatorSymbol } from './syntax/value-grammar';
import { findUnit, isWavelength } from './units';

const INDENT = '  ';

/** The clean spelling of each word that has one, by its offset. Labels and unknown units stay as typed. */
function cleanWords(
  statements: Statement[],
  parent?: Block,
  spellings = new Map<number, string>(),
): Map<number, string> {
  const lower = ({ text, span }: { text: string; span: { start: number } }): void => {
    if (/^\w+$/.test(text)) spellings.set(span.start, text.toLowerCase());
  };
  for (const node of statements) {
    lower(node.kind === 'let' ? { text: 'let', span: node.keyword } : node.name);
    if (node.kind === 'block') {
      if (node.tag?.kind === 'word' && !blockSchema(node.name.text)?.labelled) lower(node.tag);
      cleanWords(node.statements, node, spellings);
      continue;
    }
    if (node.kind === 'let' && node.relation?.symbol === ':') spellings.set(node.relation.span.start, '=');
    if (node.angles?.kind === 'word' && isCoverage(node.angles)) lower(node.angles);
    for (const leaf of nodesOf(node.value, nodesOf(node.angles))) {
      if (leaf.kind === 'free') lower({ text: 'free', span: leaf.keyword });
      if (leaf.kind === 'word' && definitionOf(node.name.text, parent)?.type.form === 'word') lower(leaf);
      const written = leaf.kind === 'quantity' ? leaf.unit : undefined;
      const unit = written && findUnit(written.text);
      if (unit) spellings.set(written.span.start, unit.name);
      const word = leaf.kind === 'word' ? leaf : written;
      if (word && isWavelength(word.text)) lower(word);
    }
  }
  return spellings;
}

function spell(token: IToken, words: Map<number, string>): string {
  const { image } = token;
  if (is(token, T.Word)) return words.get(token.startOffset) ?? image;
  if (is(token, T.Numeral)) return withAsciiMinus(image);
  if (is(token, T.Relation)) return words.get(token.startOffset) ?? readRelation(image).symbol;
  if (is(token, T.Operator)) return operatorSymbol(token);
  if (is(token, T.PlusMinus)) return '±';
  if (is(token, T.Dots)) return '..';
  if (is(token, T.Text) && !/["“”]/.test(image.slice(1, -1))) return `"${image.slice(1, -1)}"`;
  return is(token, T.LineComment) ? image.trimEnd() : image;
}

/** `afterSign`: the previous token is the sign of this one, and no operator between two. */
function needsSpace(previous: IToken, token: IToken, spelt: string, afterSign: boolean): boolean {
  if (is(token, T.Comment) || is(previous, T.Comment)) return !is(token, T.Comma, T.Semicolon);
  if (is(previous, T.OpenBracket, T.OpenParen) || (is(previous, T.OpenBrace) && is(token, T.CloseBrace))) return false;
  if (afterSign) return /^[-+]/.test(spelt);
  if (is(token, T.OpenParen)) return !is(previous, T.Word);
  if (is(token, T.Comma, T.Semicolon, T.CloseBracket, T.CloseParen)) return false;
  return spelt !== ':' && !(spelt === '°' && is(previous, T.Numeral));
}

/** How many line ends each token wants before it; 2 leaves a blank line. What is not named here keeps its own. */
function wantedBreaks({ text, statements }: SyntaxTree): Map<number, { least: number; most: number }> {
  const breaks = new Map<number, { least: number; most: number }>();
  const visit = (nodes: Statement[], parent?: Block): void => {
    const spread = !parent || /[\r\n]/.test(textAt(text, parent.body));
    if (spread) for (const { span } of nodes) breaks.set(span.start, { least: 1, most: 2 });
    if (spread && parent) breaks.set(parent.body.end, { least: 1, most: 1 });
    for (const block of blocksOf(nodes)) {
      breaks.set(block.body.start - 1, { least: 0, most: 0 });
      visit(block.statements, block);
    }
  };
  visit(statements);
  return breaks;
}

/** A text with a syntax error is returned as it is. */
export function formatTree(tree: SyntaxTree): string {
  if (!tree.wellFormed) return tree.text;
  const lineEnd = lineEndOf(tree.text);
  const words = cleanWords(tree.statements);
  const wanted = wantedBreaks(tree);
  const parts: string[] = [];
  /** The indentation of the line on which each open bracket stands. */
  const open: number[] = [];
  let level = 0;
  let written = 0;
  let previous: IToken | undefined;
  let lastCode: IToken | undefined;
  let semicolonDue = false;
  let afterSign = false;

  for (const token of tree.tokens) {
    if (is(token, T.Separator)) {
      if (is(token, T.Newline)) written++;
      else semicolonDue = !is(lastCode, T.OpenBrace);
      continue;
    }
    const closes = is(token, T.CloseBrace, T.CloseBracket);
    const { least, most } = wanted.get(token.startOffset) ?? { least: 0, most: closes ? 1 : 2 };
    // A comment that opens a line keeps the statement after it on that line.
    const ledByComment = is(previous, T.Comment) && written === 0 && !closes && lastCode === undefined;
    let breaks = Math.min(Math.max(written, ledByComment ? 0 : least), most);
    if (is(previous, T.OpenBrace, T.OpenBracket)) breaks = Math.min(breaks, 1);
    if (is(previous, T.Relation)) breaks = 0;
    if (is(previous, T.LineComment)) breaks = Math.max(breaks, 1);

    const spelt = spell(token, words);
    const outer = closes ? open.pop() : undefined;
    if (previous && breaks > 0) {
      level = outer ?? (open.at(-1) ?? -1) + 1;
      parts.push(lineEnd.repeat(breaks), INDENT.repeat(level));
      lastCode = undefined;
    } else if (previous) {
      if (semicolonDue && lastCode && !closes && !is(token, T.Comment)) parts.push(';');
      if (needsSpace(previous, token, spelt, afterSign)) parts.push(' ');
    }
    parts.push(spelt);
    if (is(token, T.OpenBrace, T.OpenBracket)) open.push(level);
    afterSign = is(token, T.Sign) && !is(lastCode, T.Numeral, T.Word, T.Text, T.CloseParen, T.CloseBracket);
    if (!is(token, T.Comment)) [lastCode, semicolonDue] = [token, false];
    [previous, written] = [token, 0];
  }
  const byteOrderMark = tree.text.startsWith('\ufeff') ? '\ufeff' : '';
  return byteOrderMark + parts.join('') + (previous ? lineEnd : '');
}

export function formatSpec(text: string): string {
  return formatTree(parseSyntax(text));
}
