import type { Severity } from '../model/finding';

/** Offsets into the text, in UTF-16 units; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface TextEdit {
  span: Span;
  newText: string;
}

export interface Fix {
  title: string;
  edits: TextEdit[];
}

export interface Diagnostic {
  code: string;
  severity: Severity;
  message: string;
  span: Span;
  fixes?: Fix[];
}

/** Every code that reading a spec can give, with its line in the reference. */
export const LANGUAGE_CODES = {
  'unexpected-text': 'Text that fits nowhere in the grammar.',
  'missing-value': 'A name with no value after it.',
  'missing-separator': 'No `:` after a name, no `,` between the items of a list, or two fields with no `;` between.',
  unclosed: 'A block, list, parenthesis, quotation or comment that never ends.',
  'decimal-comma': 'A comma that is, or may be, a decimal mark.',
  'thousands-separator': 'Digits in groups, such as `8 000` or `1,200.5`.',
  'malformed-number': 'Any other number that cannot be read, such as `7.63·10^-5` for `7.63e-5`.',
  'unknown-block': 'No block has this name.',
  'unknown-kind': 'The block has no such kind.',
  'unknown-field': 'The block, or this kind of it, has no such field.',
  'unknown-metric': 'No metric has this name.',
  'unknown-word': 'The field takes other words than this.',
  'unknown-name': 'No `let` gives this name.',
  'reserved-name': 'A `let` with a name that the language uses, or that is not one word.',
  'circular-name': 'A name whose value depends on itself.',
  'division-by-zero': 'A divisor that comes to zero.',
  'no-effect': 'A warning: a free value that nothing uses, or a `design` with nothing to search.',
  'unknown-unit': 'No unit has this name, or its letter case leaves two readings.',
  'missing-unit': 'A quantity with no unit.',
  'wrong-unit': 'A unit of another kind of quantity, a unit on a plain number, or arithmetic whose units do not fit.',
  'decibel-kind': 'A warning: dB written for dBi, or the reverse. The number is taken as it stands.',
  'wrong-value': 'A value of the wrong form, such as a list for a number or a path without quotes.',
  'wrong-condition': 'A requirement in a form that its metric does not take.',
  'out-of-range': 'A value outside the range of its field or metric.',
  'out-of-order': 'A range, mask or profile whose values do not rise.',
  misplaced: 'A field, requirement, block, `let` or free value that belongs elsewhere.',
  duplicate: 'A field, block, label or name given twice.',
  'missing-block': 'A block that the spec needs.',
  'missing-kind': 'An `illuminator` or `reflector` with no kind.',
  'missing-field': 'A field that its block, or another field, needs.',
  'conflicting-blocks': 'Two blocks that cannot be parts of one antenna.',
  'conflicting-fields': 'Two fields that settle the same thing.',
  'spec-too-large': 'The text is past one of the stated limits.',
} as const;

export type LanguageCode = keyof typeof LANGUAGE_CODES;

export function error(code: LanguageCode, span: Span, message: string, fixes: Fix[] = []): Diagnostic {
  return { code, severity: 'error', message, span, ...(fixes.length > 0 && { fixes }) };
}

export function replaceWith(span: Span, newText: string, title = `Change to ${newText}`): Fix {
  return { title, edits: [{ span, newText }] };
}

export const emptySpan = (offset: number): Span => ({ start: offset, end: offset });
export const joinSpans = (first: Span, last: Span): Span => ({ start: first.start, end: last.end });
export const touches = (span: Span, offset: number): boolean => span.start <= offset && offset <= span.end;
export const textAt = (text: string, span: Span): string => text.slice(span.start, span.end);

/** The edits must not overlap. Insertions at one offset keep their order. */
export function applyEdits(text: string, edits: TextEdit[]): string {
  let result = '';
  let copied = 0;
  for (const { span, newText } of edits.toSorted((a, b) => a.span.start - b.span.start)) {
    result += text.slice(copied, span.start) + newText;
    copied = span.end;
  }
  return result + text.slice(copied);
}

/** A user's text inside a message: kept short, with what cannot be seen spelt out. */
export function quote(text: string): string {
  const short = text.length > 40 ? `${text.slice(0, 39)}…` : text;
  const codePoint = (character: string): string =>
    `<U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}>`;
  return `\`${short.replace(/\s+/g, ' ').replace(/\p{C}/gu, codePoint)}\``;
}

/** `a, b or c`. */
export function anyOf(choices: readonly string[]): string {
  return choices.length > 1 ? `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}` : choices.join('');
}
