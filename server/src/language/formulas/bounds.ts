/** Reads what stands in `free(…)`. */
import type { FreeDimension } from '../../model/free';
import { error, quote, replaceWith, textAt, type LanguageCode } from '../diagnostics';
import { isInterval, type FreeNode, type Value } from '../syntax/tree';
import { tidy, type Dimension } from '../units';
import type { Evaluator } from './evaluator';
import { describePowers, dimensionOf, samePowers } from './powers';

/** In base units. */
export type Bounds = Pick<FreeDimension, 'quantity' | 'low' | 'high' | 'start'>;

export const mayBeFree = (dimension: Dimension | undefined): dimension is Bounds['quantity'] =>
  dimension === 'length' || dimension === 'angle' || dimension === 'number';

export function readBounds(evaluator: Evaluator, node: FreeNode): Bounds | undefined {
  const fail = (code: LanguageCode, { span }: Value, message: string): undefined =>
    evaluator.fail(error(code, span, message));
  const textOf = ({ span }: Value): string => textAt(evaluator.tree.text, span);
  const { bounds } = node;
  if (!isInterval(bounds)) return fail('wrong-value', bounds, '`free` takes a range, as in `free(10 cm .. 20 cm)`.');

  const parts = [bounds.first, bounds.second, ...(node.start ? [node.start] : [])];
  const measures = parts.map((part) => evaluator.measure(part));
  if (!measures.every((measure) => measure !== undefined)) return undefined;
  const [{ powers }] = measures;
  for (const [at, part] of parts.entries()) {
    if (measures[at].step !== undefined) {
      return fail('misplaced', part, 'The range and the start of a free value cannot be free themselves.');
    }
    if (samePowers(powers, measures[at].powers)) continue;
    const [first, other] = [0, at].map((n) => `${quote(textOf(parts[n]))} is ${describePowers(measures[n].powers)}`);
    return fail('wrong-unit', node, `${first}, but ${other}. Give each value of \`free\` a unit of the same kind.`);
  }
  const quantity = dimensionOf(powers);
  if (!mayBeFree(quantity)) {
    return fail(
      'wrong-unit',
      node,
      `Only a length, an angle or a plain number can be free, not ${describePowers(powers)}.`,
    );
  }

  const [first, second] = measures.map(({ value }) => value);
  const [low, high] = (bounds.kind === 'range' ? [first, second] : [first - second, first + second]).map(tidy);
  if (low === high) return fail('out-of-order', bounds, 'This range holds one value. Widen it, or write the value.');
  if (low > high) {
    const swap = replaceWith(bounds.span, `${textOf(bounds.second)} .. ${textOf(bounds.first)}`, 'Swap the ends');
    const fixes = bounds.kind === 'range' ? [swap] : [];
    return evaluator.fail(error('out-of-order', bounds.span, 'A range runs from low to high.', fixes));
  }
  const start = tidy(measures.at(2)?.value ?? (low + high) / 2);
  if (node.start && (start < low || start > high)) {
    return fail('out-of-range', node.start, `The start must lie within ${quote(textOf(bounds))}.`);
  }
  return { quantity, low, high, start };
}
