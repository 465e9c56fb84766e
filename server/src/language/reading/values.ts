import { quote, replaceWith, textAt, type Fix } from '../diagnostics';
import { describeType } from '../schema/describe';
import {
  quantity,
  rises,
  type CurveType,
  type ListType,
  type QuantityType,
  type ValueOf,
  type ValueType,
} from '../schema/types';
import { lookUp, normalName } from '../spelling';
import { isInterval, type IntervalNode, type ListNode, type Value } from '../syntax/tree';
import { findUnit, tidy, unitsOf } from '../units';
import { readFormula } from './formulas';
import { readQuantity, type Subject } from './quantities';
import type { Reader } from './reader';

/** The value, or `undefined` once the reason has been reported. */
export function readValue<Type extends ValueType>(
  reader: Reader,
  node: Value,
  type: Type,
  subject: Subject,
): ValueOf<Type> | undefined {
  return readAnyValue(reader, node, type, subject) as ValueOf<Type> | undefined;
}

function readAnyValue(reader: Reader, node: Value, type: ValueType, subject: Subject): unknown {
  const isFormula = reader.evaluator.isFormula(node);
  if (type.form === 'quantity' && (isFormula || isLengthAsCoordinate(node, type, subject))) {
    return readFormula(reader, node, type, subject);
  }
  if (type.form === 'quantity' && node.kind === 'quantity') return readQuantity(reader, node, type, subject);
  if (type.form === 'range' && isInterval(node)) return readInterval(reader, node, type.end, subject);
  if (type.form === 'word' && node.kind === 'word') {
    if (lookUp(type.words, node.text) !== undefined) return normalName(node.text);
    return reader.unknown('unknown-word', node, `a value of ${subject.name}`, Object.keys(type.words));
  }
  if (type.form === 'unit' && node.kind === 'word') {
    const unit = findUnit(node.text);
    if (unit?.dimension === type.dimension) return unit;
    const names = unitsOf(type.dimension).map(({ name }) => name);
    return reader.unknown('unknown-unit', node, `a unit of ${type.dimension}`, names);
  }
  if (type.form === 'text' && node.kind === 'text') return node.text;
  if (type.form === 'path' && node.kind === 'text') {
    return node.text.trim() || reader.error('wrong-value', node.span, `${subject.name} is empty. Name a file.`);
  }
  if (type.form === 'list' && node.kind === 'list') return readList(reader, node, type, subject);
  if (type.form === 'curve' && node.kind === 'list') return readCurve(reader, node, type, subject);
  if (type.form === 'curve' && type.mayBeLevel && (isFormula || node.kind === 'quantity')) {
    const level = readValue(reader, node, type.y, subject);
    return level === undefined ? undefined : [[type.x.range[1], level]];
  }
  const message = `${subject.name} takes ${describeType(type)}, as in \`${subject.example.trim()}\`.`;
  return reader.error('wrong-value', node.span, message, unquoting(node, type));
}

function isLengthAsCoordinate(node: Value, { isCoordinate }: QuantityType, { blockUnit }: Subject): boolean {
  if (!isCoordinate || !blockUnit || node.kind !== 'quantity' || !node.unit) return false;
  return findUnit(node.unit.text)?.dimension === 'length';
}

function unquoting(node: Value, { form }: ValueType): Fix[] {
  const holdsValue = node.kind === 'text' && (form === 'quantity' ? /^[-\d]/ : /^\w+$/).test(node.text);
  return holdsValue ? [replaceWith(node.span, node.text, 'Remove the quotes')] : [];
}

function readItems<Item>(
  reader: Reader,
  { items }: ListNode,
  read: (item: Value) => Item | undefined,
): Item[] | undefined {
  const values: Item[] = [];
  for (const item of items) {
    const value = read(item);
    if (value !== undefined) values.push(value);
    else if (reader.isFull) break;
  }
  return values.length === items.length ? values : undefined;
}

function readList(reader: Reader, node: ListNode, type: ListType, subject: Subject): unknown[] | undefined {
  const [least, most] = type.count;
  const count = node.items.length;
  if (count < least || count > most) {
    return reader.error('wrong-value', node.span, `${subject.name} takes ${least} to ${most} items, not ${count}.`);
  }
  const ofItem = { ...subject, name: `each item of ${subject.name}` };
  return readItems(reader, node, (item) => readAnyValue(reader, item, type.item, ofItem));
}

function readCurve(reader: Reader, node: ListNode, type: CurveType, subject: Subject): number[][] | undefined {
  const [xName, yName] = type.names;
  if (node.items.length < (type.mayBeOnePoint ? 1 : 2) || node.items.every(({ kind }) => kind !== 'list')) {
    const message = `${subject.name} takes ${describeType(type)}, as in \`${subject.example.trim()}\`.`;
    return reader.error('wrong-value', node.span, message);
  }
  const [ofX, ofY] = type.names.map((name) => ({ ...subject, name: `the ${name} in ${subject.name}` }));
  let previous = -Infinity;
  return readItems(reader, node, (item) => {
    if (item.kind !== 'list' || item.items.length !== 2) {
      const hint = item.kind === 'list' && item.items.length > 2 ? ' Decimals take a point, not a comma.' : '';
      return reader.error('wrong-value', item.span, `Each item of ${subject.name} is \`[${xName}, ${yName}]\`.${hint}`);
    }
    const x = readValue(reader, item.items[0], type.x, ofX);
    const y = readValue(reader, item.items[1], type.y, ofY);
    if (x === undefined || y === undefined) return undefined;
    const follows = rises(previous, x, type);
    previous = x;
    if (follows) return [x, y];
    const { span } = item.items[0];
    const message = `The ${xName} must rise from each point to the next, and ${quote(textAt(reader.tree.text, span))} does not.`;
    return reader.error('out-of-order', span, message);
  });
}

/** A tolerance on a gain is a ratio, though dBi there is understood too. */
function toleranceType({ dimension, range }: QuantityType, { second }: IntervalNode): QuantityType {
  const inDbi = second.kind === 'quantity' && findUnit(second.unit?.text ?? '')?.dimension === 'gain';
  return quantity(dimension === 'gain' && !inDbi ? 'ratio' : dimension, 0, range[1] - range[0]);
}

export function readInterval(
  reader: Reader,
  node: IntervalNode,
  type: QuantityType,
  subject: Subject,
): [low: number, high: number] | undefined {
  const first = readValue(reader, node.first, type, subject);
  const second =
    node.kind === 'range'
      ? readValue(reader, node.second, type, subject)
      : readValue(reader, node.second, toleranceType(type, node), { ...subject, name: 'the tolerance' });
  if (first === undefined || second === undefined) return undefined;
  if (node.kind === 'tolerance') return [tidy(first - second), tidy(first + second)];
  if (first <= second) return [first, second];
  const [high, low] = [node.first, node.second].map(({ span }) => textAt(reader.tree.text, span));
  const fix = replaceWith(node.span, `${low} .. ${high}`, 'Swap the ends');
  return reader.error('out-of-order', node.span, 'A range runs from low to high. Swap its ends.', [fix]);
}
