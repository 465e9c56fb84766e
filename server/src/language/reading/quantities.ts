import { emptySpan, quote, replaceWith, textAt, type Fix } from '../diagnostics';
import { meantAsWavelength, unknownUnit } from '../formulas/problems';
import { describeRange, describeUnits } from '../schema/describe';
import { inRange, type QuantityType } from '../schema/types';
import { nearNames } from '../spelling';
import type { QuantityNode, WordNode } from '../syntax/tree';
import { DIMENSIONS, findUnit, tidy, unitsOf, type Dimension, type Unit } from '../units';
import type { Reader } from './reader';

/** What a value is for. */
export interface Subject {
  /** As messages name it. */
  name: string;
  /** A valid value, as spec text. */
  example: string;
  /** Its block describes metal or a support, so it may be free. */
  describesMetal?: boolean;
  /** The `unit` of its block, in which coordinates are written. */
  blockUnit?: Unit;
}

export const DECIBELS: Dimension[] = ['ratio', 'gain'];
const SYNONYMS = ['°', 'µm', 'dBic'];

/** The units that would put the number in range, first those that bring it nearest to the example. */
function likelyUnits(number: number, type: QuantityType, { example }: Subject): string[] {
  const [, digits, exampleUnit = ''] = /(\d[\d.]*) ([^\s,)\]]+)\]*$/.exec(example) ?? [];
  const usual = findUnit(exampleUnit)?.toBase(Number(digits)) ?? 1;
  return unitsOf(type.dimension)
    .filter(({ name, toBase }) => !SYNONYMS.includes(name) && inRange(toBase(number), type))
    .map(({ name, toBase }) => ({ name, remoteness: Math.abs(Math.log(Math.abs(toBase(number) / usual))) }))
    .sort((a, b) => a.remoteness - b.remoteness || Number(b.name === exampleUnit) - Number(a.name === exampleUnit))
    .slice(0, 3)
    .map(({ name }) => name);
}

function inBaseUnits(reader: Reader, node: QuantityNode, type: QuantityType, subject: Subject): number | undefined {
  const { unit: written, number, numberSpan } = node;
  const wanted = `${subject.name} is ${DIMENSIONS[type.dimension]}`;
  if (type.dimension === 'number') {
    if (!written) return number;
    const fix = replaceWith({ start: numberSpan.end, end: written.span.end }, '', 'Remove the unit');
    return reader.error('wrong-unit', written.span, `${wanted} here, with no unit.`, [fix]);
  }

  const unit = written && findUnit(written.text);
  if (unit?.dimension === type.dimension) return unit.toBase(number);
  const choices = `${wanted}, in ${describeUnits(type.dimension)}.`;
  const likely = likelyUnits(number, type, subject);
  if (!written) {
    const fixes = likely.map((name) => replaceWith(emptySpan(numberSpan.end), ` ${name}`, `Add the unit ${name}`));
    // 0.1 is more likely a tenth than a tenth of one per cent.
    if (type.dimension === 'share' && number > 0 && number < 1)
      fixes.unshift(replaceWith(node.span, `${tidy(100 * number)} %`));
    const message = `${quote(textAt(reader.tree.text, numberSpan))} needs a unit: ${choices}`;
    return reader.error('missing-unit', node.span, message, fixes);
  }
  if (!unit) {
    const near = nearNames(
      written.text,
      unitsOf(type.dimension).map(({ name }) => name),
    );
    if (type.dimension === 'length' && meantAsWavelength(written.text)) return reader.add([unknownUnit(written)]);
    const both = likely.filter((name) => near.includes(name));
    const fixes = unitFixes(written, both.length > 0 ? both : near);
    return reader.error('unknown-unit', written.span, `${quote(written.text)} is not a unit here: ${choices}`, fixes);
  }
  if (DECIBELS.includes(unit.dimension) && DECIBELS.includes(type.dimension)) {
    const [{ name }] = unitsOf(type.dimension);
    const message = `${wanted}, so its unit is ${name}, not ${unit.name}.`;
    const fixes = unitFixes(written, [name]);
    reader.add([{ code: 'decibel-kind', severity: 'warning', message, span: written.span, fixes }]);
    return number;
  }
  const message = `${quote(written.text)} is the unit of ${DIMENSIONS[unit.dimension]}, but ${choices}`;
  // A percentage is meant as a share of something, so its number would be wrong in any unit.
  return reader.error('wrong-unit', written.span, message, unitFixes(written, unit.name === '%' ? [] : likely));
}

function unitFixes({ span }: WordNode, names: string[]): Fix[] {
  return names.map((name) => replaceWith(span, name));
}

/** In base units, and within the range. */
export function readQuantity(
  reader: Reader,
  node: QuantityNode,
  type: QuantityType,
  subject: Subject,
): number | undefined {
  const converted = inBaseUnits(reader, node, type, subject);
  if (converted === undefined) return undefined;
  const value = tidy(converted);
  if (inRange(value, type)) return value;

  const { text } = reader.tree;
  const message = `${quote(textAt(text, node.span))} is out of range: ${subject.name} takes ${describeRange(type)}.`;
  if (type.dimension === 'ratio' && value < 0 && inRange(-value, type)) {
    const fix = replaceWith(node.numberSpan, textAt(text, node.numberSpan).slice(1));
    return reader.error('out-of-range', node.span, `${message} Write a drop or a loss as a positive number.`, [fix]);
  }
  const fixes = node.unit ? unitFixes(node.unit, likelyUnits(node.number, type, subject).slice(0, 1)) : [];
  return reader.error('out-of-range', node.span, message, type.dimension === 'angle' && value < 0 ? [] : fixes);
}
