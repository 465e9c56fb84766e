/** What the coming tokens look like. This is how the grammar finds its feet again after a mistake. */
import { EOF, type IToken } from 'chevrotain';
import { findUnit, isWavelength } from '../units';
import {
  CloseBrace,
  CloseBracket,
  is,
  isKeyword,
  Newline,
  OpenBrace,
  OpenParen,
  Relation,
  Separator,
  Text,
  Word,
} from './tokens';

/** The next token is 1 ahead. */
export type Peek = (ahead: number) => IToken;

const LONGEST_HEADER = 6;

/** `%` and `°` are words too, being units, but no name starts with them. */
export function startsName(peek: Peek): boolean {
  return !/^[%°º˚]/.test(peek(1).image);
}

export function startsBlock(peek: Peek, ahead = 1): boolean {
  if (!is(peek(ahead), Word)) return false;
  let next = ahead + 1;
  if (is(peek(next), Relation)) next++;
  while (next < ahead + LONGEST_HEADER && is(peek(next), Word, Text)) next++;
  return is(peek(is(peek(next), Newline) ? next + 1 : next), OpenBrace);
}

export const startsLet = (peek: Peek, ahead = 1): boolean => isKeyword(peek(ahead), 'let') && is(peek(ahead + 1), Word);

export const startsFree = (peek: Peek, ahead = 1): boolean =>
  isKeyword(peek(ahead), 'free') && is(peek(ahead + 1), OpenParen);

export function startsStatement(peek: Peek, ahead = 1): boolean {
  if (!is(peek(ahead), Word) || startsFree(peek, ahead)) return false;
  if (startsLet(peek, ahead)) return true;
  const looksLikeOne = is(peek(ahead + 1), Relation, OpenParen) || startsBlock(peek, ahead);
  return looksLikeOne && !findUnit(peek(ahead).image) && !isWavelength(peek(ahead).image);
}

/** An unclosed list stops short of the next statement. */
export function endsList(peek: Peek): boolean {
  const ahead = is(peek(1), Separator) ? 2 : 1;
  return is(peek(1), CloseBracket) || is(peek(ahead), CloseBrace, EOF) || startsStatement(peek, ahead);
}
