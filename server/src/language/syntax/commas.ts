/** Decides which commas between digits belong to a number, so that a decimal comma never makes two values. */
import type { IToken } from 'chevrotain';
import { withAsciiMinus } from './numbers';
import { adjacent, CloseBracket, Comma, is, Newline, Numeral, OpenBracket, Semicolon, Word } from './tokens';

interface ListCommas {
  /** Indices of the commas with a digit hard against each side. */
  tight: Set<number>;
  /** Some items are parted by a space or a semicolon, so the tight commas may be something else. */
  spaced: boolean;
  nested: boolean;
}

function isTight(tokens: IToken[], at: number): boolean {
  const [left, comma, right] = [tokens[at - 1], tokens[at], tokens[at + 1]];
  const betweenNumbers = is(left, Numeral) && is(right, Numeral) && /^\d/.test(right.image);
  return betweenNumbers && adjacent(left, comma) && adjacent(comma, right);
}

function partsItemsLoosely(tokens: IToken[], at: number): boolean {
  const [token, next] = [tokens[at], tokens[at + 1]];
  if (is(token, Comma)) return next !== undefined && (is(next, Newline) || !adjacent(token, next));
  return is(token, Semicolon) || (is(token, Numeral) && is(next, Numeral));
}

/** `[1,2,3]` is a list of three; `[0,0377]`, `[1,5, 2,5]` and `[10,5 deg]` hold decimal commas. */
function commasInsideNumbers(tokens: IToken[], { tight, spaced, nested }: ListCommas): number[] {
  const left = (at: number): string => withAsciiMinus(tokens[at - 1].image);
  const right = (at: number): string => tokens[at + 1].image;
  const alone = (at: number): boolean => !tight.has(at - 2) && !tight.has(at + 2);
  const isWholeList = (at: number): boolean => is(tokens[at - 2], OpenBracket) && is(tokens[at + 2], CloseBracket);
  const possible = [...tight].filter(
    (at) => /^[-+]?\d+$/.test(left(at)) && (!right(at).includes('.') || /^\d{3}\./.test(right(at))),
  );
  // Nobody writes the separate values 0377, -0 or 63e-5, nor one item without the unit of the next.
  const telling = new Set(
    possible.filter(
      (at) =>
        /^(0\d|\d\d+[^\d.])/.test(right(at)) ||
        left(at) === '-0' ||
        (alone(at) && is(tokens[at + 2], Word)) ||
        (!nested && isWholeList(at) && left(at) === '0' && /^[1-9]\d*$/.test(right(at))),
    ),
  );
  if (telling.size === 0) return spaced ? possible.filter(alone) : [];
  const inside: number[] = [];
  for (const at of possible) {
    if (telling.has(at) || (inside.at(-1) !== at - 2 && !telling.has(at + 2))) inside.push(at);
  }
  return inside;
}

/** Makes one token of the digits on both sides of each such comma, for the parser to report. */
export function joinSplitNumbers(tokens: IToken[]): IToken[] {
  const lists: ListCommas[] = [];
  const open: ListCommas[] = [];
  const outsideLists: number[] = [];
  tokens.forEach((token, at) => {
    const list = open.at(-1);
    if (token.tokenType === OpenBracket) {
      open.push({ tight: new Set(), spaced: false, nested: list !== undefined });
      lists.push(open[open.length - 1]);
    } else if (token.tokenType === CloseBracket) open.pop();
    else if (token.tokenType === Comma && isTight(tokens, at)) {
      if (list) list.tight.add(at);
      else outsideLists.push(at);
    } else if (list) list.spaced ||= partsItemsLoosely(tokens, at);
  });

  const inLists = lists.flatMap((list) => (list.tight.size > 0 ? commasInsideNumbers(tokens, list) : []));
  const inside = new Set([...outsideLists, ...inLists]);
  if (inside.size === 0) return tokens;
  const joined: IToken[] = [];
  tokens.forEach((token, at) => {
    if (inside.has(at) || inside.has(at - 1)) joined[joined.length - 1].image += token.image;
    else joined.push(token);
  });
  return joined;
}
