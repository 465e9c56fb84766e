/**
 * The lexer takes `-2`, `dB/K` and `quarter-wave` whole. This finds the places where such a sign is an operator
 * instead, as in `guide-2 mm` and `guide/turns`.
 */
import { createTokenInstance, type IToken, type TokenType } from 'chevrotain';
import { normalName } from '../spelling';
import { findUnit, isWavelength } from '../units';
import * as T from './tokens';
import { adjacent, is, isKeyword } from './tokens';

function tokensOf(pieces: [TokenType, string][], start: number): IToken[] {
  let offset = start;
  return pieces.map(([type, image]) => {
    const from = offset;
    offset += image.length;
    return createTokenInstance(type, image, from, offset - 1, NaN, NaN, NaN, NaN);
  });
}

function splitSign({ image, startOffset }: IToken): IToken[] {
  const pieces: [TokenType, string][] = [
    [T.Sign, image[0]],
    [T.Numeral, image.slice(1)],
  ];
  return tokensOf(pieces, startOffset);
}

/** Only where a part has a value, so that a misspelt word or unit still gets its own message. */
function splitWord(token: IToken, names: Set<string>): IToken[] {
  const parts = token.image.split(/([-/])/);
  const hasValue = (part: string): boolean => names.has(normalName(part)) || isWavelength(part) || /^free$/i.test(part);
  if (findUnit(token.image) || !parts.some(hasValue)) return [token];
  if (findUnit(parts.slice(0, 3).join(''))) parts.splice(0, 3, parts.slice(0, 3).join(''));
  const typeOf = (part: string): TokenType => (part === '-' ? T.Sign : part === '/' ? T.TimesOrOver : T.Word);
  return tokensOf(
    parts.map((part) => [typeOf(part), part]),
    token.startOffset,
  );
}

export function splitOperators(tokens: IToken[]): IToken[] {
  const declared = tokens.filter((token, at) => is(token, T.Word) && isKeyword(tokens[at - 1], 'let'));
  const names = new Set(declared.map(({ image }) => normalName(image)));
  const split: IToken[] = [];
  let [pastRelation, brackets, parentheses] = [false, 0, 0];
  let previous: IToken | undefined;
  for (const token of tokens) {
    const { tokenType: type, image } = token;
    const inValue = pastRelation || brackets > 0 || parentheses > 0;
    if (inValue && type === T.Numeral && /^[-+−]/.test(image) && is(previous, T.Numeral, T.Word, T.CloseParen)) {
      split.push(...splitSign(token));
    } else if (inValue && type === T.Word && /[-/]/.test(image)) {
      for (const part of splitWord(token, names)) split.push(part);
    } else split.push(token);

    if (type === T.Relation) pastRelation = true;
    else if (type === T.OpenBracket) brackets++;
    else if (type === T.CloseBracket) brackets = Math.max(0, brackets - 1);
    else if (type === T.OpenParen) parentheses++;
    else if (type === T.CloseParen) parentheses = Math.max(0, parentheses - 1);
    else if (is(token, T.Separator, T.OpenBrace, T.CloseBrace)) [pastRelation, parentheses] = [false, 0];
    if (!is(token, T.Comment)) previous = token;
  }
  return split;
}

/** In a list, `1 -2` is two items with no comma between, as in a pasted row of numbers, and never a difference. */
export function looksLikeNextItem(before: IToken, operator: IToken, after: IToken): boolean {
  return is(operator, T.Sign) && !adjacent(before, operator) && adjacent(operator, after);
}
