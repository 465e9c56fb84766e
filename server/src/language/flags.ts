/** Quantities outside a spec, such as those of command-line flags. */
import { toRadians } from '../model/units';
import { quote } from './diagnostics';
import { describeUnits } from './schema/describe';
import { joinSplitNumbers } from './syntax/commas';
import { explainNumber, numberValue } from './syntax/numbers';
import { is, Numeral, spanOf, tokenize } from './syntax/tokens';
import { DIMENSIONS, findUnit, tidy } from './units';

/** In SI (m, rad, Hz). Throws a `RangeError` whose message is fit to show. */
export function parseQuantity(text: string, dimension: 'length' | 'angle' | 'frequency', defaultUnit?: string): number {
  const tokens = joinSplitNumbers(tokenize(text));
  const [digits, unitToken] = [tokens.at(0), tokens.at(1)];
  if (digits && is(digits, Numeral) && tokens.length <= 2) {
    const number = numberValue(digits.image);
    if (Number.isNaN(number)) throw new RangeError(explainNumber(digits.image, spanOf(digits), false).message);
    const unit = findUnit(unitToken?.image ?? defaultUnit ?? '');
    const value = unit?.dimension === dimension ? tidy(unit.toBase(number)) : NaN;
    if (Number.isFinite(value)) return dimension === 'angle' ? toRadians(value) : value;
  }
  const advice = `Write a number and its unit: ${describeUnits(dimension)}.`;
  throw new RangeError(`${quote(text)} is not ${DIMENSIONS[dimension]}. ${advice}`);
}
