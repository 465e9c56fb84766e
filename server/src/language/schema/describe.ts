/** The schema in words, for messages, hover and the reference. */
import { anyOf } from '../diagnostics';
import { DIMENSIONS, showQuantity, unitsOf, type Dimension } from '../units';
import type { Field, QuantityType, ValueType } from './types';

export const code = (name: string): string => `\`${name}\``;

export function describeUnits(dimension: Dimension): string {
  return anyOf(unitsOf(dimension).map(({ name }) => name));
}

export function describeRange({ range, dimension, whole }: QuantityType): string {
  return range.map((end) => showQuantity(end, dimension)).join(' to ') + (whole ? ', with no fraction' : '');
}

/** A noun phrase: `a length from 1 µm to 100 m`. */
export function describeType(type: ValueType): string {
  switch (type.form) {
    case 'quantity':
      return `${DIMENSIONS[type.dimension]} from ${describeRange(type)}`;
    case 'range':
      return `a range \`low .. high\`, each end ${describeType(type.end)}`;
    case 'word':
      return anyOf(Object.keys(type.words).map(code));
    case 'unit':
      return anyOf(unitsOf(type.dimension).map(({ name }) => code(name)));
    case 'text':
      return 'text in quotes';
    case 'path':
      return 'a path in quotes';
    case 'list':
      return `a list of ${type.count.join(' to ')} items, each ${describeType(type.item)}`;
    case 'curve': {
      const [x, y] = type.names;
      const list = `a list of ${type.mayBeOnePoint ? 'one' : 'two'} or more \`[${x}, ${y}]\``;
      return `${type.mayBeLevel ? `one ${y}, or ` : ''}${list}${type.mayFold ? '' : `, with ${x} rising`}`;
    }
  }
}

/** `requirements.peak_angle` reads as "`peak_angle` in `requirements`". */
export function describeAlternatives(paths: readonly string[]): string {
  return anyOf(paths.map((path) => path.split('.').reverse().map(code).join(' in ')));
}

/** What happens if the field is left out; empty if nothing does. */
export function describeAbsence(field: Field): string {
  if (field.required) return 'required';
  if (field.requiredUnless) {
    const fallback = field.otherwise ? `; then ${field.otherwise}` : '';
    return `required unless there is ${describeAlternatives(field.requiredUnless)}${fallback}`;
  }
  if (typeof field.default === 'number' && field.type.form === 'quantity') {
    return showQuantity(field.default, field.type.dimension);
  }
  return field.default === undefined ? (field.otherwise ?? '') : code(String(field.default));
}

/** The meaning, then how it depends on the fields beside it. */
export function describeField({ meaning, needs, excludes }: Field): string {
  const needed = needs ? ` Needs ${needs.map(code).join(' and ')}.` : '';
  return `${meaning}${needed}${excludes ? ` Not with ${anyOf(excludes.map(code))}.` : ''}`;
}
