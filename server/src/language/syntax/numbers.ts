/** Numbers as people type them. The lexer takes in every form whole, so that none can be read in part. */
import { error, quote, replaceWith, type Diagnostic, type Span } from '../diagnostics';

const SIGN = '[-+−–‐‑]';
const GROUP_MARK = String.raw`[ \u00a0\u2009\u202f'’_]`;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const RAISED = String.raw`\^${SIGN}?\d+|\^\(${SIGN}?\d+\)|[⁻⁺]?[${SUPERSCRIPTS}]+`;
const TIMES_TEN = String.raw` ?[·⋅∙×xX*] ?10(?:${RAISED}|${SIGN}\d+)`;
const DIGITS = String.raw`\d+(?:${GROUP_MARK}\d{3}(?!\d))*(?:\.(?!\.)\d*)*|\.\d+`;

export const NUMBER_PATTERN = String.raw`${SIGN}?(?:${DIGITS})(?:[eE]${SIGN}?\d+|${TIMES_TEN}|${RAISED})?`;

const PLAIN = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const GROUPED = new RegExp(String.raw`^[-+]?\d{1,3}(${GROUP_MARK}|[.,])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])(\d+))?$`);

export function withAsciiMinus(written: string): string {
  return written.replace(/[−–‐‑⁻]/g, '-');
}

/** NaN unless the form is plain. */
export function numberValue(written: string): number {
  const ascii = withAsciiMinus(written);
  return PLAIN.test(ascii) ? Number(ascii) : NaN;
}

/** `7,63·10^-5` gives `7,63` and `e-5`. */
function splitExponent(written: string): [mantissa: string, exponent: string] {
  const ascii = withAsciiMinus(written)
    .replace(/(?<=\d)(?=[-⁺]?[⁰¹²³⁴-⁹])/, '^')
    .replace(/[⁰¹²³⁴-⁹]/g, (digit) => String(SUPERSCRIPTS.indexOf(digit)))
    .replace(/[()⁺]/g, '')
    .replace(/^([-+]?)10\^/, '$11e');
  const power = /(?:e| ?[·⋅∙×x*] ?10\^?)([-+]?\d+)$/i.exec(ascii);
  return power ? [ascii.slice(0, power.index), `e${power[1]}`] : [ascii, ''];
}

/** Says why a number is not plain, with a fix for each thing that it may mean. */
export function explainNumber(written: string, span: Span, inList: boolean): Diagnostic {
  const [mantissa, exponent] = splitExponent(written);
  const grouped = /^[-+]?0/.test(mantissa) ? null : GROUPED.exec(mantissa);
  const ungrouped = grouped && mantissa.replaceAll(grouped[1], '').replace(',', '.') + exponent;
  const asList =
    inList && /^[^,]+(,(0|[1-9]\d*)(\.\d+)?)+$/.test(mantissa) && mantissa.replaceAll(',', ', ') + exponent;
  const fixesFor = (...readings: (string | false | null)[]): Diagnostic['fixes'] =>
    readings.flatMap((reading) => (reading ? [replaceWith(span, reading)] : []));

  if (/^[-+]?\d+,\d+$/.test(mantissa)) {
    const decimal = mantissa.replace(',', '.') + exponent;
    const message =
      `${quote(written)} has a decimal comma. Write ${quote(decimal)} with a point` +
      (ungrouped ? `, or ${quote(ungrouped)} if the comma marks thousands` : '') +
      (asList ? `, or ${quote(asList)} with a space if these are two values.` : '.');
    return error('decimal-comma', span, message, fixesFor(decimal, ungrouped, asList));
  }
  if (ungrouped) {
    const hasComma = grouped[2] === ',';
    const message = `${quote(written)} has a thousands separator${hasComma ? ' and a decimal comma' : ''}. Write ${quote(ungrouped)}.`;
    return error(hasComma ? 'decimal-comma' : 'thousands-separator', span, message, fixesFor(ungrouped, asList));
  }
  const plain = PLAIN.test(mantissa + exponent) && mantissa + exponent;
  const message = plain
    ? `Write a power of ten with an e: ${quote(plain)} for ${quote(written)}.`
    : `${quote(written)} is not a number. Write digits with at most one decimal point, such as 8.25 or 7.63e-5.`;
  return error('malformed-number', span, message, fixesFor(plain));
}
