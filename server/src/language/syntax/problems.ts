/** The wording of every syntax error. */
import type { IToken } from 'chevrotain';
import { emptySpan, error, joinSpans, quote, replaceWith, textAt, type Diagnostic, type Span } from '../diagnostics';
import { Comma, is, Newline, Numeral, Semicolon, spanOf } from './tokens';
import type { RelationSymbol, WordNode } from './tree';

/** Thrown out of the parser when the text passes a limit. */
export class TooLarge extends Error {
  constructor(
    readonly span: Span,
    message: string,
  ) {
    super(message);
  }
}

export function unclosed(what: string, opener: Span, closer: string, end: number): Diagnostic {
  const shown = closer.trim();
  const fix = replaceWith(emptySpan(end), closer, `Add the closing ${shown}`);
  return error('unclosed', opener, `This ${what} is never closed. End it with ${quote(shown)}.`, [fix]);
}

/** Control characters, and what `±` and `°` turn into when read in the wrong encoding. */
const GARBLED = /^[\p{Cc}¡¢ÂÃâ\ufffd]/u;
const FULL_WIDTH = /^[\uff01-\uff5e]/;
const ENCODING = 'Retype it or, if you see other signs here, save the file as UTF-8.';

/** `cure` is the text to put in its place. */
export function unexpected(text: string, tokens: IToken[], advice: string, cure?: string): Diagnostic {
  const span = joinSpans(spanOf(tokens[0]), spanOf(tokens[tokens.length - 1]));
  const written = textAt(text, span);
  if (FULL_WIDTH.test(written)) {
    const plain = written.normalize('NFKC');
    const message = `${quote(written)} is typed in full-width characters. Write ${quote(plain)}.`;
    return error('unexpected-text', span, message, [replaceWith(span, plain)]);
  }
  const fixes = cure === undefined ? [] : [replaceWith(span, cure, cure === '' ? 'Remove it' : undefined)];
  return error(
    'unexpected-text',
    span,
    `Unexpected ${quote(written)}. ${GARBLED.test(written) ? ENCODING : advice}`,
    fixes,
  );
}

export function afterValue(text: string, tokens: IToken[]): Diagnostic {
  const [first] = tokens;
  const lone = tokens.length === 1 && first.image;
  if (lone === ',') return unexpected(text, tokens, 'Fields are parted by a new line or a semicolon.', ';');
  if (lone === '.') return unexpected(text, tokens, 'A line needs no full stop.', '');
  if (is(first, Comma) && is(tokens[1], Numeral)) {
    return unexpected(text, tokens, 'Write a decimal point in place of a decimal comma, and a list in [brackets].');
  }
  const isRange = is(first, Numeral) || /^([-–—]|to$)/.test(first.image);
  return unexpected(text, tokens, isRange ? 'Write a range as `low .. high`.' : 'Start a comment with //.');
}

export function missingValue(name: WordNode): Diagnostic {
  return error('missing-value', name.span, `${quote(name.text)} needs a value.`);
}

/** `end` is where the colon would mend the line, if it would. */
export function missingColon(name: WordNode, end?: number): Diagnostic {
  const message = `Write \`:\` between ${quote(name.text)} and its value, or a comparison if it is a requirement.`;
  const fixes = end === undefined ? [] : [replaceWith(emptySpan(end), ':', 'Add the colon')];
  return error('missing-separator', name.span, message, fixes);
}

export function missingSemicolon(next: IToken, end: number): Diagnostic {
  const message = `Start ${quote(next.image)} on a new line, or put a semicolon before it.`;
  return error('missing-separator', spanOf(next), message, [replaceWith(emptySpan(end), ';', 'Add the semicolon')]);
}

/** Checks what stands in a list between the `previous` item and the next, either of which an end of it lacks. */
export function beforeItem(text: string, between: IToken[], previous?: Span, item?: Span): Diagnostic[] {
  const marks = between.filter((token) => token.tokenType !== Newline);
  const stray = marks.find((token) => token.tokenType !== Comma && token.tokenType !== Semicolon);
  if (stray) return [unexpected(text, [stray], 'A list holds values parted by commas.')];

  const surplus = marks.at(previous ? 1 : 0);
  if (surplus) return [unexpected(text, [surplus], 'There is no item before it.', '')];
  const mark = marks.at(0);
  const place = mark ? spanOf(mark) : item;
  if (!previous || !place || is(mark, Comma)) return [];
  const fix = replaceWith(mark ? place : emptySpan(previous.end), ',', 'Use a comma');
  return [error('missing-separator', place, 'The items of a list are parted by commas.', [fix])];
}

export function strangeAngles(opener: Span): Diagnostic {
  const message = 'Write one angle or a range in the parentheses: `(40 deg)` or `(0 deg .. 60 deg)`.';
  return error('unexpected-text', opener, message);
}

export function inParentheses(text: string, tokens: IToken[], isFree: boolean): Diagnostic {
  const advice = isFree
    ? 'Write `free(low .. high)`, or `free(low .. high, start)`.'
    : 'Parentheses hold one value; a list stands in [brackets].';
  return unexpected(text, tokens, advice);
}

export function colonInHeader(span: Span): Diagnostic {
  const fix = replaceWith(span, '', 'Remove it');
  return error('unexpected-text', span, 'A block has no colon or equals sign after its name.', [fix]);
}

/** The symbol that a run of signs means, and whether it is one of the ways to write it. */
export function readRelation(written: string): { symbol: RelationSymbol; accepted: boolean } {
  const signs = written.replace(/[≤≦⩽]/g, '<=').replace(/[≥≧⩾]/g, '>=');
  const direction = /[<>]/.exec(signs)?.[0] as '<' | '>' | undefined;
  const symbol = direction ? (signs.includes('=') ? (`${direction}=` as const) : direction) : ':';
  return { symbol, accepted: signs === symbol || signs === '=' };
}

export function strangeRelation(token: IToken, symbol: RelationSymbol): Diagnostic {
  const message = `${quote(token.image)} is not one of \`:\`, \`<\`, \`<=\`, \`>\` and \`>=\`.`;
  const fix = replaceWith(spanOf(token), token.image.startsWith(':') && symbol !== ':' ? ` ${symbol}` : symbol);
  return error('unexpected-text', spanOf(token), message, [{ ...fix, title: `Change to ${symbol}` }]);
}

/** A pasted list has the same slip in every item, so each error also offers to mend them all. */
export function withFixForAll(problems: Diagnostic[]): Diagnostic[] {
  const edits = problems.flatMap(({ fixes }) => fixes?.[0].edits ?? []);
  if (edits.length < 2) return problems;
  const all = { title: `Mend all ${edits.length} in this value`, edits };
  return problems.map((problem) => (problem.fixes ? { ...problem, fixes: [...problem.fixes, all] } : problem));
}
