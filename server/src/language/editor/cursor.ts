/** What surrounds a place in half-typed text. It goes by tokens, which survive where the tree has gaps. */
import type { IToken } from 'chevrotain';
import { emptySpan, touches, type Span } from '../diagnostics';
import { CloseBrace, Comment, is, OpenBrace, Separator, spanOf, Text, UnclosedText, Word } from '../syntax/tokens';
import { LineComment, UnclosedComment } from '../syntax/tokens';
import { blocksOf, type Block, type SyntaxTree } from '../syntax/tree';

export interface Cursor {
  offset: number;
  /** The block whose braces hold it. */
  block?: Block;
  /** The comment or quotation that holds it. */
  within?: IToken;
  /** The word that it touches, or else the empty span at it. */
  word: Span;
  /** The tokens of its statement before that word or quotation. */
  before: IToken[];
  /** Nothing follows the word in its statement. */
  endsStatement: boolean;
}

const BOUNDARIES = [Separator, OpenBrace, CloseBrace];

function holds(token: IToken, offset: number): boolean {
  const { start, end } = spanOf(token);
  const openEnded = is(token, LineComment, UnclosedComment, UnclosedText);
  return start < offset && (openEnded ? offset <= end : offset < end && is(token, Comment, Text));
}

export function blockAt({ statements }: SyntaxTree, offset: number): Block | undefined {
  return blocksOf(statements).find(({ body }) => touches(body, offset));
}

export function cursorAt(tree: SyntaxTree, offset: number): Cursor {
  const block = blockAt(tree, offset);
  const within = tree.tokens.find((token) => holds(token, offset));
  const wordToken = within ?? tree.tokens.find((token) => touches(spanOf(token), offset) && is(token, Word));
  const word = wordToken ? spanOf(wordToken) : emptySpan(offset);

  const code = tree.tokens.filter((token) => !is(token, Comment));
  const earlier = code.filter(({ startOffset }) => startOffset < word.start);
  // An entry goes on past a line end only inside a list.
  const entry = (block ?? tree).statements.findLast(({ kind, span }) => kind !== 'block' && touches(span, word.start));
  const before = entry
    ? earlier.filter((token) => token.startOffset >= entry.span.start && !is(token, Separator))
    : earlier.slice(earlier.findLastIndex((token) => is(token, ...BOUNDARIES)) + 1);
  const next = code.find(({ startOffset }) => startOffset >= word.end);
  return { offset, block, within, word, before, endsStatement: !next || is(next, Separator, CloseBrace) };
}
