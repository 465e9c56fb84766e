/** The fast way through a large file: rows of plain numbers, read from the text without making a string of any. */

/** Character codes. Without a separator, blanks divide the numbers. */
export interface RowSyntax {
  separator?: number;
  decimalMark: number;
}

const [TAB, SPACE, PLUS, MINUS, POINT, ZERO, LOWER_E] = [...'\t +-.0e'].map((sign) => sign.charCodeAt(0));
const LOWER_CASE_BIT = 0x20;
/** These are exact, so a number of up to 15 digits comes out as `Number` would give it. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

export const ALIGNED: RowSyntax = { decimalMark: POINT };

const isDigit = (code: number): boolean => code >= ZERO && code < ZERO + 10;

/** Fills `row` from the text between `start` and `end`, and says whether that is exactly `width` plain numbers. */
export function scanRow(
  text: string,
  start: number,
  end: number,
  { separator, decimalMark }: RowSyntax,
  row: Float64Array,
  width: number,
): boolean {
  let at = start;
  for (let column = 0; column < width; column++) {
    const from = at;
    let code = text.charCodeAt(at);
    if (separator !== undefined && column > 0) {
      if (code !== separator) return false;
      code = text.charCodeAt(++at);
    }
    while (code === SPACE || (code === TAB && separator === undefined)) code = text.charCodeAt(++at);
    if (column > 0 && at === from) return false;

    const sign = code === MINUS ? -1 : 1;
    if (code === MINUS || code === PLUS) code = text.charCodeAt(++at);
    if (!isDigit(code)) return false;
    let mantissa = 0;
    let power = 0;
    for (; isDigit(code); code = text.charCodeAt(++at)) mantissa = 10 * mantissa + (code - ZERO);
    if (code === decimalMark) {
      for (code = text.charCodeAt(++at); isDigit(code); code = text.charCodeAt(++at), power--) {
        mantissa = 10 * mantissa + (code - ZERO);
      }
    }
    if ((code | LOWER_CASE_BIT) === LOWER_E) {
      code = text.charCodeAt(++at);
      const exponentSign = code === MINUS ? -1 : 1;
      if (code === MINUS || code === PLUS) code = text.charCodeAt(++at);
      if (!isDigit(code)) return false;
      let exponent = 0;
      for (; isDigit(code); code = text.charCodeAt(++at)) exponent = 10 * exponent + (code - ZERO);
      power += exponentSign * exponent;
    }
    const factor = Math.abs(power) < POWERS_OF_TEN.length ? POWERS_OF_TEN[Math.abs(power)] : 10 ** Math.abs(power);
    row[column] = sign * (power < 0 ? mantissa / factor : mantissa * factor);
    if (!Number.isFinite(row[column])) return false;
  }
  while (at < end && text.charCodeAt(at) <= SPACE) at++;
  return at === end;
}
