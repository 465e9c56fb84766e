/** `LOW..HIGH` for a place in a spec, as the values of a sweep. Throws a `RangeError` that is fit to show. */
import type { SweepAxis } from '../model/sweep';
import { findTarget, parseValue, type Assignment, type Target } from './assignments';
import { quote, textAt } from './diagnostics';
import { Evaluator, type Measure } from './formulas/evaluator';
import { describePowers, dimensionOf, powersOf, samePowers } from './formulas/powers';
import { usualUnit } from './formulas/writing';
import { typeAt } from './free';
import { resolve } from './places';
import { describeUnits } from './schema/describe';
import type { QuantityType } from './schema/types';
import { isInterval, type SyntaxTree, type Value } from './syntax/tree';
import { DIMENSIONS, findUnit, isWavelength, WAVELENGTH, type Dimension } from './units';

/** Few enough that the steps of a round range are round, and are written as such. */
const DIGITS = 9;

export function numberTypeOf({ definition, at }: Target): QuantityType | undefined {
  if (!definition) return undefined;
  const { type } = definition;
  return type.form === 'curve' && at.length === 0 ? (type.mayBeLevel ? type.y : undefined) : typeAt(type, at);
}

/** What kinds of quantity the place takes. */
export function dimensionsOf(tree: SyntaxTree, target: Target): Dimension[] {
  const type = numberTypeOf(target);
  const { node } = resolve(tree, target.path);
  if (node?.kind === 'let') {
    const measure = new Evaluator(tree).valueOf(node.name);
    return [measure && dimensionOf(measure.powers)].filter((dimension) => dimension !== undefined);
  }
  const isRange = node?.kind === 'entry' && target.path.startsWith('requirements') && node.relation?.symbol === ':';
  return !type || isRange ? [] : type.isCoordinate ? ['number', 'length'] : [type.dimension];
}

/** The unit of a number that is written out, as the language spells it. */
export function writtenUnit(node: Value): string | undefined {
  if (node.kind !== 'quantity') return undefined;
  const written = node.unit?.text ?? '';
  return isWavelength(written) ? WAVELENGTH.name : written && findUnit(written)?.name;
}

/** The ends in the unit that the user gave them, so that dBW and wavelengths step evenly in themselves. */
function endsOf(nodes: Value[], measures: Measure[], dimension: Dimension): { ends: number[]; unit: string } {
  const [unit, other] = nodes.map(writtenUnit);
  if (unit !== undefined && unit === other) {
    return { ends: nodes.map((node) => (node.kind === 'quantity' ? node.number : NaN)), unit };
  }
  const usual = unit && findUnit(unit)?.toBase(0) === 0 ? unit : usualUnit(dimension);
  return { ends: measures.map(({ value }) => value / (findUnit(usual)?.toBase(1) ?? 1)), unit: usual };
}

/** `path` is the same however the place is spelt. */
export function readAxis(
  tree: SyntaxTree,
  { place, value }: Assignment,
  steps: number,
): { axis: SweepAxis; path: string } {
  const target = findTarget(tree, place);
  const wanted = dimensionsOf(tree, target);
  if (wanted.length === 0) {
    const cure = target.path === 'band' ? 'Vary `frequency` or `bandwidth`.' : 'Name one with `let`, and vary that.';
    throw new RangeError(`${quote(place)} is not one quantity. ${cure}`);
  }
  const { node, line } = parseValue(value);
  if (!isInterval(node))
    throw new RangeError(`${quote(value)} is not a range. Write \`LOW..HIGH\`, as in \`14cm..16cm\`.`);

  // The range may use the spec's names and wavelength; only its messages are wanted, not their places.
  const evaluator = new Evaluator({ ...tree, text: line }, ({ message }) => {
    throw new RangeError(message);
  });
  const nodes = [node.first, node.second];
  const measures = nodes.map((end) => {
    const [measure, written] = [evaluator.measure(end), quote(textAt(line, end.span))];
    if (!measure || measure.step !== undefined) throw new RangeError(`${written} has no fixed value.`);
    if (wanted.some((dimension) => samePowers(measure.powers, powersOf(dimension)))) return measure;
    const units = wanted[0] === 'number' ? '' : `, in ${describeUnits(wanted[0])}`;
    throw new RangeError(
      `${written} is ${describePowers(measure.powers)}, but this takes ${DIMENSIONS[wanted[0]]}${units}.`,
    );
  });
  if (!samePowers(measures[0].powers, measures[1].powers)) throw new RangeError('Give both ends a unit, or neither.');

  const { ends, unit } = endsOf(nodes, measures, dimensionOf(measures[0].powers) ?? 'number');
  const [low, high] = node.kind === 'range' ? ends : [ends[0] - ends[1], ends[0] + ends[1]];
  if (!(low < high)) throw new RangeError('A range runs from low to high, and its ends differ.');
  const even = Array.from({ length: steps }, (_, step) => (low * (steps - 1 - step) + high * step) / (steps - 1));
  const whole = numberTypeOf(target)?.whole;
  const values = even.map((exact) =>
    whole ? Math.round(exact) : Math.abs(exact) < 1e-12 * (high - low) ? 0 : Number(exact.toPrecision(DIGITS)),
  );
  return { axis: { place, unit, values: [...new Set(values)], ...(whole && { whole }) }, path: target.path };
}
