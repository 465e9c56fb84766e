/** Fits a name or a piece of arithmetic to the field or limit that it stands for. */
import { quote, textAt } from '../diagnostics';
import { mayBeFree } from '../formulas/bounds';
import { plainNumber, type Measure } from '../formulas/evaluator';
import { describePowers, dimensionOf } from '../formulas/powers';
import { rangeHint } from '../formulas/problems';
import { describeRange, describeUnits } from '../schema/describe';
import { inRange, type QuantityType } from '../schema/types';
import type { Value } from '../syntax/tree';
import { DIMENSIONS, showQuantity, tidy, unitsOf } from '../units';
import { DECIBELS, type Subject } from './quantities';
import type { Reader } from './reader';

/** The measure in the terms of the type, and what divided it to get there. */
function converted(
  reader: Reader,
  node: Value,
  measure: Measure,
  { dimension, isCoordinate }: QuantityType,
  { name, blockUnit }: Subject,
): [Measure, divisor: number] | undefined {
  const found = dimensionOf(measure.powers);
  if (found === dimension) return [measure, 1];
  if (found === 'length' && isCoordinate && blockUnit) {
    const size = blockUnit.toBase(1);
    return [reader.evaluator.apply('/', measure, plainNumber(size), {}), size];
  }
  const units = dimension === 'number' ? '' : `, in ${describeUnits(dimension)}`;
  const is = `${quote(textAt(reader.tree.text, node.span))} is ${describePowers(measure.powers)}`;
  if (found && DECIBELS.includes(found) && DECIBELS.includes(dimension)) {
    const message = `${is}, but ${name} is ${DIMENSIONS[dimension]}, in ${unitsOf(dimension)[0].name}.`;
    reader.warn('decibel-kind', node.span, message);
    return [measure, 1];
  }
  const message = `${is}, but ${name} is ${DIMENSIONS[dimension]}${units}.`;
  return reader.error(found === 'number' ? 'missing-unit' : 'wrong-unit', node.span, message);
}

/** In base units, and within the range. */
export function readFormula(reader: Reader, node: Value, type: QuantityType, subject: Subject): number | undefined {
  const measured = reader.evaluator.measure(node);
  if (!measured) return reader.skip();
  const written = quote(textAt(reader.tree.text, node.span));
  if (measured.step !== undefined && !(subject.describesMetal && mayBeFree(type.dimension) && !type.whole)) {
    const how = node.kind === 'free' ? '' : `, and ${written} depends on a free value`;
    const which = subject.describesMetal
      ? 'lengths, angles and numbers that need not be whole'
      : 'the dimensions of metal and supports';
    return reader.error(
      'misplaced',
      node.span,
      `${subject.name} cannot be free${how}. The search moves only ${which}.`,
    );
  }
  const [measure, divisor = 1] = converted(reader, node, measured, type, subject) ?? [];
  if (!measure) return undefined;

  const value = tidy(measure.value);
  const bounds = node.kind === 'free' && reader.evaluator.frees.find((free) => free.node === node)?.bounds;
  const reached = bounds ? [bounds.low, bounds.high].map((end) => tidy(end / divisor)) : [value];
  const outside = reached.find((end) => !inRange(end, type));
  if (outside !== undefined) {
    const comes = `${written} ${bounds ? 'reaches' : 'comes to'} ${showQuantity(outside, type.dimension)}`;
    const message = `${comes}, but ${subject.name} takes ${describeRange(type)}.${rangeHint(node)}`;
    return reader.error('out-of-range', node.span, message);
  }
  if (measure.step !== undefined) reader.varying.set(node, measure.step);
  if (node.kind === 'free' && type.isCoordinate && subject.blockUnit) reader.coordinates.set(node, subject.blockUnit);
  return value;
}
