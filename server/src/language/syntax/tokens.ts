import { createToken, Lexer, tokenMatcher, type IToken, type TokenType } from 'chevrotain';
import type { Span } from '../diagnostics';
import { NUMBER_PATTERN } from './numbers';

const BREAKS = String.raw`\r\n\u0085\u2028\u2029`;
const LETTERS = String.raw`A-Za-z_\u00b5\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u024f\u0370-\u04ff\u2126`;
const RELATION_SIGNS = '[:=<>≤≥≦≧⩽⩾]';

/** Backslashes escape nothing, so Windows paths read as typed. A text may hold quotes of another style. */
const QUOTED = [
  `"[^"${BREAKS}]*"`,
  `[“”„][^“”${BREAKS}]*[“”]`,
  `["“”„][^"“”${BREAKS}]*["“”]`,
  `'[^'${BREAKS}]*'`,
  `[‘’'][^‘’'${BREAKS}]*[‘’']`,
  `«[^«»${BREAKS}]*»`,
];

function token(name: string, pattern: RegExp | string, ...categories: TokenType[]): TokenType {
  return createToken({ name, pattern: new RegExp(pattern), categories });
}

const category = (name: string): TokenType => createToken({ name, pattern: Lexer.NA });

/** Ends a statement. */
export const Separator = category('Separator');
/** Anything that may stand between two separators, short of a closing brace. */
export const Inline = category('Inline');
export const Comment = category('Comment');
export const Quotation = category('Quotation');
export const Joiner = category('Joiner');
export const Operator = category('Operator');

const Space = createToken({
  name: 'Space',
  pattern: /[ \t\f\v\u00a0\u00ad\u2000-\u200f\u202f\u205f\u2060\u3000\ufeff]+/,
  group: Lexer.SKIPPED,
});
export const Newline = token('Newline', String.raw`\r\n|[${BREAKS}]`, Separator);
export const Semicolon = token('Semicolon', /;/, Separator);
export const LineComment = token('LineComment', `(?://|#)[^${BREAKS}]*`, Comment);
const BlockComment = token('BlockComment', /\/\*[^]*?\*\//, Comment);
export const UnclosedComment = token('UnclosedComment', /\/\*[^]*/, Comment);
export const Text = token('Text', QUOTED.join('|'), Quotation, Inline);
export const UnclosedText = token('UnclosedText', `["“”„'‘«][^${BREAKS}]*`, Quotation, Inline);
export const PlusMinus = token('PlusMinus', /±|\+\/?[-−–]/, Joiner, Inline);
export const Dots = token('Dots', /\.{2,3}|…/, Joiner, Inline);
export const Numeral = token('Numeral', NUMBER_PATTERN, Inline);
export const Sign = token('Sign', /[-+−]/, Operator, Inline);
export const TimesOrOver = token('TimesOrOver', /[*×/]/, Operator, Inline);
/** Names, words and units alike: the schema tells them apart, so none is reserved. */
export const Word = token(
  'Word',
  String.raw`[%°º˚]|[dD][bB]\([wW]/[mM](?:\^?2|²)\)|[${LETTERS}](?:[${LETTERS}0-9²]|[-/][${LETTERS}]|\^2)*`,
  Inline,
);
/** A whole run of signs, so that `=>` and `: >` get one message. */
export const Relation = token('Relation', `${RELATION_SIGNS}(?: ?${RELATION_SIGNS})*`, Inline);
export const Comma = token('Comma', /,/, Inline);
export const OpenBrace = token('OpenBrace', /\{/, Inline);
export const CloseBrace = token('CloseBrace', /\}/);
export const OpenBracket = token('OpenBracket', /\[/, Inline);
export const CloseBracket = token('CloseBracket', /\]/, Inline);
export const OpenParen = token('OpenParen', /\(/, Inline);
export const CloseParen = token('CloseParen', /\)/, Inline);
/** A range, not `[^]`: the lexer can then pick its patterns by a token's first character. */
const Stray = token('Stray', String.raw`[\ud800-\udbff][\udc00-\udfff]|[\u0000-\uffff]`, Inline);

export const VOCABULARY = [
  ...[Separator, Inline, Comment, Quotation, Joiner, Operator],
  ...[Space, Newline, Semicolon, LineComment, BlockComment, UnclosedComment, Text, UnclosedText],
  ...[PlusMinus, Dots, Numeral, Sign, TimesOrOver, Word, Relation, Comma],
  ...[OpenBrace, CloseBrace, OpenBracket, CloseBracket, OpenParen, CloseParen, Stray],
];

/** Checking the patterns would slow every start, so only a test asks for it. */
export const makeLexer = ({ skipValidations } = { skipValidations: true }): Lexer =>
  new Lexer(VOCABULARY, { positionTracking: 'onlyOffset', ensureOptimizations: true, skipValidations });

const lexer = makeLexer();

/** Cannot fail: a character that is nothing else is a `Stray`. */
export function tokenize(text: string): IToken[] {
  return lexer.tokenize(text).tokens;
}

export function spanOf({ startOffset, image }: IToken): Span {
  return { start: startOffset, end: startOffset + image.length };
}

export function is(candidate: IToken | undefined, ...types: TokenType[]): boolean {
  return candidate !== undefined && types.some((type) => tokenMatcher(candidate, type));
}

export function isKeyword(candidate: IToken | undefined, keyword: 'let' | 'free'): boolean {
  return candidate?.tokenType === Word && candidate.image.toLowerCase() === keyword;
}

export const adjacent = (left: IToken, right: IToken): boolean => spanOf(left).end === right.startOffset;
