/** Gives names and arithmetic their values. Each is worked out when it is first asked for, and faulted once. */
import type { Operand, Step } from '../../model/free';
import { wavelength } from '../../model/units';
import { error, joinSpans, quote, textAt, type Diagnostic, type Span } from '../diagnostics';
import { named } from '../places';
import { bandBetween, FREQUENCY } from '../schema/common';
import { inRange } from '../schema/types';
import { normalName } from '../spelling';
import { entriesOf, isInterval, letsOf } from '../syntax/tree';
import type { ArithmeticNode, FreeNode, Let, OperatorNode, QuantityNode, SyntaxTree } from '../syntax/tree';
import type { Value, WordNode } from '../syntax/tree';
import { findUnit, isWavelength, tidy, WAVELENGTH } from '../units';
import { readBounds, type Bounds } from './bounds';
import { dimensionOf, outcomeOf, powersOf, type Powers } from './powers';
import * as say from './problems';
import { operate } from './steps';

export interface Measure {
  /** In base units. What depends on free values has the one at their start. */
  value: number;
  powers: Powers;
  /** The step that computes it, if it depends on free values. */
  step?: number;
}

export interface Band {
  frequency: number;
  /** Known only where `band` gives it. */
  bandwidth?: number;
}

interface Term {
  measure: Measure | undefined;
  span: Span;
}

export const LONGEST_NAME_CHAIN = 50;

const operandOf = ({ value, step }: Measure): Operand => (step === undefined ? value : { step });
export const plainNumber = (value: number): Measure => ({ value, powers: {} });

/** A number with a unit of fixed size, or with none. */
export function literal({ number, unit: written }: QuantityNode): Measure | undefined {
  const unit = written && findUnit(written.text);
  if (written && !unit) return undefined;
  return { value: tidy(unit?.toBase(number) ?? number), powers: powersOf(unit?.dimension ?? 'number') };
}

export class Evaluator {
  /** The first `let` of each name. */
  readonly lets = new Map<string, Let>();
  readonly steps: Step[] = [];
  /** A step that reads a free value holds its index here. */
  readonly frees: { node: FreeNode; bounds: Bounds }[] = [];
  private readonly known = new Map<Value, Measure | undefined>();
  /** The names being worked out, each for the one before it. */
  private readonly chain: string[] = [];

  constructor(
    readonly tree: SyntaxTree,
    private readonly report: (problem: Diagnostic) => void = () => undefined,
  ) {
    for (const node of letsOf(tree.statements).reverse()) this.lets.set(normalName(node.name.text), node);
  }

  /** Nothing if it is wrong, or rests on something that is. */
  measure(node: Value): Measure | undefined {
    if (!this.known.has(node)) this.known.set(node, this.finite(this.evaluate(node), node.span));
    return this.known.get(node);
  }

  valueOf({ text, span }: WordNode): Measure | undefined {
    if (isWavelength(text)) {
      const band = this.band(span);
      return band && { value: wavelength(band.frequency), powers: powersOf('length') };
    }
    const declared = this.lets.get(normalName(text));
    if (!declared) {
      const names = [...this.lets.values()].map(({ name }) => name.text);
      return this.fail(say.unknownName({ kind: 'word', text, span }, names));
    }
    const { name, value, problems } = declared;
    return value && problems.length === 0 ? this.within(name.text, span, () => this.measure(value)) : undefined;
  }

  /** Read here too, since `wavelength` needs it. What is wrong with the field is said when the field is read. */
  band(askedAt: Span = { start: 0, end: 0 }): Band | undefined {
    const entries = entriesOf(this.tree.statements);
    const entry = [...named(entries, 'frequency'), ...named(entries, 'band')].at(0);
    const node = entry?.problems.length === 0 ? entry.value : undefined;
    if (!node) return undefined;
    const band = this.within(WAVELENGTH.name, askedAt, (): Band | undefined => {
      if (!isInterval(node)) return { frequency: this.hertz(node) };
      const [first, second] = [this.hertz(node.first), this.hertz(node.second)];
      return node.kind === 'range' ? bandBetween(first, second) : { frequency: first, bandwidth: 2 * second };
    });
    return band && inRange(band.frequency, FREQUENCY) ? band : undefined;
  }

  private combine(operator: OperatorNode, left: Term, right: Term, hint: string): Measure | undefined {
    const [a, b] = [left.measure, right.measure];
    if (!a || !b) return undefined;
    const outcome = outcomeOf(operator.symbol, a.powers, b.powers);
    if (!outcome) return this.fail(say.misfit(operator, joinSpans(left.span, right.span), a.powers, b.powers, hint));
    if (operator.symbol === '/' && b.value === 0) {
      return this.fail(say.divisionByZero(this.tree.text, right.span, b.step !== undefined));
    }
    const bare = this.apply(operator.symbol, a, b, outcome.powers);
    return outcome.scale === 1 ? bare : this.apply('*', bare, plainNumber(outcome.scale), outcome.powers);
  }

  /** With no check of units. */
  apply(operator: OperatorNode['symbol'], left: Measure, right: Measure, powers: Powers): Measure {
    const value = operate(operator, left.value, right.value);
    if (left.step === undefined && right.step === undefined) return { value, powers };
    return { value, powers, step: this.steps.push({ operator, left: operandOf(left), right: operandOf(right) }) - 1 };
  }

  fail(problem: Diagnostic): undefined {
    this.report(problem);
  }

  private hertz(node: Value): number {
    const measure = node.kind === 'quantity' ? literal(node) : this.isFormula(node) ? this.measure(node) : undefined;
    return measure && dimensionOf(measure.powers) === 'frequency' ? tidy(measure.value) : NaN;
  }

  /** It stands for a quantity, and is more than a number with a unit of fixed size. */
  isFormula(node: Value): boolean {
    if (node.kind === 'word') return this.lets.size > 0 || isWavelength(node.text);
    if (node.kind !== 'quantity') return node.kind === 'arithmetic' || node.kind === 'group' || node.kind === 'free';
    const unit = node.unit?.text;
    return unit !== undefined && !findUnit(unit) && (isWavelength(unit) || this.lets.has(normalName(unit)));
  }

  private within<Result>(name: string, span: Span, work: () => Result): Result | undefined {
    const { chain } = this;
    if (chain.includes(name)) return this.fail(say.circular(span, [...chain.slice(chain.indexOf(name)), name]));
    if (chain.length >= LONGEST_NAME_CHAIN) {
      const message = `A name may wait on at most ${LONGEST_NAME_CHAIN} later ones. Write each before those that use it.`;
      return this.fail(error('spec-too-large', span, message));
    }
    chain.push(name);
    const result = work();
    chain.pop();
    return result;
  }

  private finite(measure: Measure | undefined, span: Span): Measure | undefined {
    if (!measure || Number.isFinite(measure.value)) return measure;
    return this.fail(error('out-of-range', span, `${quote(textAt(this.tree.text, span))} is too large.`));
  }

  private evaluate(node: Value): Measure | undefined {
    switch (node.kind) {
      case 'quantity':
        return literal(node) ?? (node.unit && this.inOtherUnit(node.number, node.unit));
      case 'word':
        return this.valueOf(node);
      case 'arithmetic':
        return this.sum(node);
      case 'free':
        return this.free(node);
      case 'group': {
        const inner = this.measure(node.inner);
        return inner && node.sign?.symbol === '-' ? this.apply('*', inner, plainNumber(-1), inner.powers) : inner;
      }
      default: {
        const message = `${quote(textAt(this.tree.text, node.span))} is not one quantity. Write a number with its unit, a name, or arithmetic on those.`;
        return this.fail(error('wrong-value', node.span, message));
      }
    }
  }

  private inOtherUnit(number: number, unit: WordNode): Measure | undefined {
    if (!isWavelength(unit.text)) {
      return this.fail(this.lets.has(normalName(unit.text)) ? say.nameAsUnit(unit) : say.unknownUnit(unit));
    }
    const one = this.valueOf(unit);
    return one && { ...one, value: number * one.value };
  }

  /** Products first, then sums, each from left to right. */
  private sum(node: ArithmeticNode): Measure | undefined {
    const [first, ...rest] = node.operands.map((operand): Term => ({
      measure: this.measure(operand),
      span: operand.span,
    }));
    const join = (left: Term, operator: OperatorNode, right: Term): Term => ({
      measure: this.combine(operator, left, right, say.rangeHint(node)),
      span: joinSpans(left.span, right.span),
    });
    let pending: [Term, OperatorNode] | undefined;
    let product = first;
    const total = (): Term => (pending ? join(...pending, product) : product);
    node.operators.forEach((operator, at) => {
      if (operator.symbol === '*' || operator.symbol === '/') product = join(product, operator, rest[at]);
      else [pending, product] = [[total(), operator], rest[at]];
    });
    return total().measure;
  }

  private free(node: FreeNode): Measure | undefined {
    const bounds = readBounds(this, node);
    if (!bounds) return undefined;
    const step = this.steps.push({ dimension: this.frees.push({ node, bounds }) - 1, size: 1 }) - 1;
    return { value: bounds.start, powers: powersOf(bounds.quantity), step };
  }
}
