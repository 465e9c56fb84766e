import { createTokenInstance, type IToken } from 'chevrotain';
import { LIMITS } from '../../model/limits';
import { emptySpan, error } from '../diagnostics';
import { joinSplitNumbers } from './commas';
import { Grammar } from './grammar';
import { splitOperators } from './operators';
import { TooLarge, unclosed } from './problems';
import { Comment, is, Newline, spanOf, tokenize, UnclosedComment } from './tokens';
import type { Statement, SyntaxTree } from './tree';

const grammar = new Grammar();

/** Room for a profile and a mask of the greatest length. */
export const MOST_TOKENS = 20 * LIMITS.listLength;
const USE_A_FILE = 'Keep long tables in a file of their own, and name it in `path`.';

/** Never throws, whatever the text. */
export function parseSyntax(text: string): SyntaxTree {
  try {
    return parseWithinLimits(text);
  } catch (thrown) {
    if (!(thrown instanceof TooLarge)) throw thrown;
    const problems = [error('spec-too-large', thrown.span, thrown.message)];
    return { text, tokens: [], statements: [], problems, wellFormed: false, refused: true };
  }
}

function parseWithinLimits(text: string): SyntaxTree {
  if (text.length > LIMITS.specBytes) {
    throw new TooLarge(emptySpan(0), `A spec is at most ${LIMITS.specBytes / 1e6} MB long. ${USE_A_FILE}`);
  }
  const lexed = tokenize(text);
  if (lexed.length > MOST_TOKENS) {
    const message = `A spec holds at most ${MOST_TOKENS} words, numbers, signs and lines. ${USE_A_FILE}`;
    throw new TooLarge(spanOf(lexed[MOST_TOKENS]), message);
  }
  const tokens = splitOperators(joinSplitNumbers(lexed));
  const { statements, problems } = grammar.read(text, significant(tokens, text.length));
  const last = tokens.at(-1);
  if (last?.tokenType === UnclosedComment) {
    const opener = { start: last.startOffset, end: last.startOffset + 2 };
    problems.push(unclosed('comment', opener, ' */', opener.start + last.image.search(/[\r\n]|$/)));
  }
  const wellFormed = problems.length === 0 && statements.every(isSound);
  return { text, tokens, statements, problems, wellFormed, refused: false };
}

/** The added line end keeps recovery inside the last statement: at the end of input it would drop the whole tree. */
function significant(tokens: IToken[], end: number): IToken[] {
  const code = tokens.filter((token) => !is(token, Comment));
  code.push(createTokenInstance(Newline, '', end, end, NaN, NaN, NaN, NaN));
  return code.filter((token, at) => token.tokenType !== Newline || code[at - 1]?.tokenType !== Newline);
}

function isSound(statement: Statement): boolean {
  return statement.kind === 'block' ? statement.statements.every(isSound) : statement.problems.length === 0;
}
