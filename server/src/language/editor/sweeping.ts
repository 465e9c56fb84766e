/** What the cursor offers to sweep, and over what range at first. */
import { tickStep } from 'd3-array';
import type { SweepAxis } from '../../model/sweep';
import { wavelength } from '../../model/units';
import { findTarget } from '../assignments';
import { textAt, touches } from '../diagnostics';
import { Evaluator, type Measure } from '../formulas/evaluator';
import { dimensionOf } from '../formulas/powers';
import { usualUnit } from '../formulas/writing';
import { pathOf, resolve, scalarsOf } from '../places';
import { dimensionsOf, numberTypeOf, writtenUnit } from '../series';
import { normalName } from '../spelling';
import { linesOf, type SyntaxTree, type Value } from '../syntax/tree';
import { findUnit, tidy, WAVELENGTH, writeQuantity, type Dimension } from '../units';
import { nameAt } from './names';

/** Half the range: a share of the value, or so much of its unit where a share means nothing. */
const SHARES: Partial<Record<Dimension, number>> = { frequency: 0.05, ratio: 0, gain: 0, merit: 0, flux: 0 };
const USUAL_SHARE = 0.1;
const IN_ITS_UNIT: Partial<Record<string, number>> = {
  wavelength: 0.1,
  m: 0.002,
  cm: 0.2,
  in: 0.1,
  rad: 0.05,
  '%': 0.5,
};

function placeAt(tree: SyntaxTree, offset: number): string | undefined {
  const name = nameAt(tree, offset);
  if (name) return name.declaration.name.text;
  const lines = linesOf(tree.statements);
  const lineStart = tree.text.lastIndexOf('\n', offset - 1) + 1;
  const { line, block } =
    lines.find((found) => touches(found.line.span, offset)) ??
    lines.find(
      ({ line: { span } }) => span.start >= lineStart && !tree.text.slice(lineStart, span.start).includes('\n'),
    ) ??
    {};
  if (!line) return undefined;
  if (!block && line.kind === 'entry' && normalName(line.name.text) === 'band') return 'frequency';
  return pathOf(tree, line, block, scalarsOf(line.value).find(({ node }) => touches(node.span, offset))?.at);
}

/** The value at a place; the centre and the width of a `band` have no node of their own. */
function valueOf(tree: SyntaxTree, place: string): { node?: Value; measure?: Measure } {
  const evaluator = new Evaluator(tree);
  const { path } = findTarget(tree, place);
  const { node: line, item } = resolve(tree, path);
  if (!line || line.kind === 'block') return {};
  if (line.kind === 'entry' && normalName(line.name.text) === 'band') {
    const value = evaluator.band()?.[path === 'bandwidth' ? path : 'frequency'];
    return value === undefined ? {} : { measure: { value, powers: { frequency: 1 } } };
  }
  const node = item ?? line.value;
  return { node, measure: node && evaluator.measure(node) };
}

/** In the unit of an axis, if it can be put in that. */
export function valueInUnit(tree: SyntaxTree, { place, unit }: Pick<SweepAxis, 'place' | 'unit'>): number | undefined {
  const { node, measure } = valueOf(tree, place);
  if (node?.kind === 'quantity' && writtenUnit(node) === unit) return node.number;
  const one =
    unit === WAVELENGTH.name ? wavelength(new Evaluator(tree).band()?.frequency ?? NaN) : findUnit(unit)?.toBase(1);
  const dimension = unit === WAVELENGTH.name ? 'length' : (findUnit(unit)?.dimension ?? 'number');
  if (!measure || dimensionOf(measure.powers) !== dimension || findUnit(unit)?.toBase(0)) return undefined;
  return tidy(measure.value / (one ?? 1));
}

/** A free value's own range; or round steps to each side of the value, within what the field takes. */
export function sweepAt(tree: SyntaxTree, offset: number): { place: string; range: string } | undefined {
  const place = placeAt(tree, offset);
  const target = place === undefined ? undefined : findTarget(tree, place);
  if (place === undefined || !target || dimensionsOf(tree, target).length === 0) return undefined;
  const { node, measure } = valueOf(tree, place);
  if (node?.kind === 'free') return { place, range: textAt(tree.text, node.bounds.span) };
  const dimension = measure && dimensionOf(measure.powers);
  if (!dimension) return undefined;
  const unit = (node && writtenUnit(node)) ?? usualUnit(dimension);
  const value = valueInUnit(tree, { place, unit });
  if (value === undefined) return undefined;

  const type = numberTypeOf(target);
  const isLogarithmic = Boolean(findUnit(unit)?.toBase(0));
  const share = isLogarithmic || type?.whole ? 0 : (SHARES[dimension] ?? USUAL_SHARE);
  const half = share * value === 0 ? (IN_ITS_UNIT[unit] ?? 2) : tickStep(0, share * Math.abs(value), 1);
  const size = measure.value / value || (findUnit(unit)?.toBase(1) ?? 1);
  const [least, most] = type && !isLogarithmic && type.dimension === dimension ? type.range : [-Infinity, Infinity];
  const ends = [Math.max(value - half, least / size), Math.min(value + half, most / size)];
  return { place, range: ends.map((end) => `${writeQuantity(end, '', 6)} ${unit}`.trimEnd()).join(' .. ') };
}
