/** The wording of what can be wrong with names and arithmetic. */
import { anyOf, emptySpan, error, quote, replaceWith, textAt, type Diagnostic, type Span } from '../diagnostics';
import { code } from '../schema/describe';
import { nearNames } from '../spelling';
import type { OperatorNode, Value, WordNode } from '../syntax/tree';
import { findUnit, UNITS, WAVELENGTH } from '../units';
import { describePowers, dimensionOf, isLevel, type Powers } from './powers';

export const meantAsWavelength = (written: string): boolean =>
  /^(lambdas?|wl)$/i.test(written) || nearNames(written, [WAVELENGTH.name]).length > 0;

export function unknownName({ text, span }: WordNode, names: string[]): Diagnostic {
  const near = [...nearNames(text, names), ...(meantAsWavelength(text) ? [WAVELENGTH.name] : [])];
  const advice = findUnit(text)
    ? 'A unit follows a number, as in `(a + b) * 1 mm`.'
    : near.length > 0
      ? `Did you mean ${anyOf(near.map(code))}?`
      : `Give it one with a line such as ${quote(`let ${text} = 10 mm`)}.`;
  const fixes = near.map((name) => replaceWith(span, name));
  return error('unknown-name', span, `${quote(text)} has no value. ${advice}`, fixes);
}

export function nameAsUnit({ text, span }: WordNode): Diagnostic {
  const fix = replaceWith(emptySpan(span.start), '* ', `Multiply by ${text}`);
  return error('unknown-unit', span, `${quote(text)} is a name, not a unit. Write \`*\` before it.`, [fix]);
}

export function unknownUnit({ text, span }: WordNode): Diagnostic {
  const names = UNITS.map(({ name }) => name);
  const near = meantAsWavelength(text) ? [WAVELENGTH.name] : nearNames(text, names);
  const advice = near.length > 0 ? ` Did you mean ${anyOf(near)}?` : '';
  const fixes = near.map((name) => replaceWith(span, name));
  return error('unknown-unit', span, `${quote(text)} is not a unit.${advice}`, fixes);
}

/** `chain` runs from a name back to itself. */
export function circular(span: Span, chain: string[]): Diagnostic {
  const message = `${quote(chain[0])} depends on itself: ${chain.join(' → ')}. Give one of these a value of its own.`;
  return error('circular-name', span, message);
}

/** `55 deg - 65 deg` is more likely a range than a negative angle. */
export function rangeHint(node: Value): string {
  if (node.kind !== 'arithmetic' || node.operators.length > 1 || node.operators[0].symbol !== '-') return '';
  const [low, high] = node.operands;
  const rises = low.kind === 'quantity' && high.kind === 'quantity' && low.number < high.number;
  return rises ? ' Write a range as `low .. high`.' : '';
}

export function misfit({ symbol }: OperatorNode, span: Span, left: Powers, right: Powers, hint: string): Diagnostic {
  const [first, second] = [left, right].map(describePowers);
  const operation = {
    '+': `add ${second} to ${first}`,
    '-': `subtract ${second} from ${first}`,
    '*': `multiply ${first} by ${second}`,
    '/': `divide ${first} by ${second}`,
  }[symbol];
  const advice = [left, right].some(isLevel)
    ? ' A level in decibels changes by adding or subtracting dB.'
    : [left, right].some((powers) => dimensionOf(powers) === 'number')
      ? ' Give each term its unit.'
      : '';
  return error('wrong-unit', span, `Cannot ${operation}.${hint || advice}`);
}

export function divisionByZero(text: string, divisor: Span, isFree: boolean): Diagnostic {
  const when = isFree ? ' where the search starts' : '';
  return error('division-by-zero', divisor, `This divides by zero: ${quote(textAt(text, divisor))} is 0${when}.`);
}
