/** Arithmetic on bare numbers: the reader and the search do the same, so they get the same doubles. */
import type { Operand, Step } from '../../model/free';
import type { OperatorSymbol } from '../syntax/tree';

/** A sum that is smaller than this share of its terms is their rounding error. */
const CANCELLED = 1e-14;

export function operate(operator: OperatorSymbol, left: number, right: number): number {
  if (operator === '*') return left * right;
  if (operator === '/') return left / right;
  const sum = operator === '+' ? left + right : left - right;
  return Math.abs(sum) < CANCELLED * Math.abs(left) ? 0 : sum;
}

/** The result of every step, for these values of the free dimensions in SI. */
export function runSteps(steps: readonly Step[], values: ArrayLike<number>): number[] {
  const results: number[] = [];
  const valueOf = (operand: Operand): number => (typeof operand === 'number' ? operand : results[operand.step]);
  for (const step of steps) {
    if ('dimension' in step) results.push(values[step.dimension] / step.size);
    else results.push(operate(step.operator, valueOf(step.left), valueOf(step.right)));
  }
  return results;
}
