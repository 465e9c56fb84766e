import { quote, replaceWith, textAt, type Fix } from '../diagnostics';
import { describeType } from '../schema/describe';
import type { CurveType, ListType, ValueOf, ValueType } from '../schema/types';
import { lookUp, normalName } from '../spelling';
import type { ListNode, Value } from '../syntax/tree';
import { findUnit, unitsOf } from '../units';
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
  if (type.form === 'quantity' && node.kind === 'quantity') return readQuantity(reader, node, type, subject);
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
  if (type.form === 'curve' && type.mayBeLevel && node.kind === 'quantity') {
    const level = readQuantity(reader, node, type.y, subject);
    return level === undefined ? undefined : type.x.range.map((x) => [x, level]);
  }
  const message = `${subject.name} takes ${describeType(type)}, as in \`${subject.example.trim()}\`.`;
  return reader.error('wrong-value', node.span, message, unquoting(node, type));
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
    const rises = type.mayFold ?? (type.mayStep ? x >= previous : x > previous);
    previous = x;
    if (rises) return [x, y];
    const { span } = item.items[0];
    const message = `The ${xName} must rise from each point to the next, and ${quote(textAt(reader.tree.text, span))} does not.`;
    return reader.error('out-of-order', span, message);
  });
}
