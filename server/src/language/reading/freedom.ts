/** Gathers the free dimensions of a spec, and what depends on them, as plain data. */
import type { FreeDimension, Freedom, Operand, Recipe, Step } from '../../model/free';
import { toRadians } from '../../model/units';
import { freeSites, scalarsOf, type FreeSite } from '../places';
import type { Shape } from '../schema/types';
import { normalName } from '../spelling';
import { entriesOf, leavesOf, type Block } from '../syntax/tree';
import { findUnit, type Unit } from '../units';
import type { Bounds } from '../formulas/bounds';
import { usualUnit } from '../formulas/writing';
import type { Reader } from './reader';

/** Nothing if no field of the block depends on a free value. */
export function varyingFields(
  reader: Reader,
  block: Block,
  { fields }: Shape,
  values: Record<string, unknown>,
): Pick<Recipe, 'fields' | 'varying'> | undefined {
  if (reader.varying.size === 0) return undefined;
  const varying = entriesOf(block.statements).flatMap(({ name, value }) =>
    scalarsOf(value).flatMap(({ node, at }) => {
      const step = reader.varying.get(node);
      return step === undefined ? [] : { field: normalName(name.text), at, step };
    }),
  );
  if (varying.length === 0) return undefined;
  const plain = Object.entries(fields).map(([name, { type }]): [string, unknown] => [
    name,
    type.form === 'unit' ? (values[name] as Unit | undefined)?.name : values[name],
  ]);
  return { fields: Object.fromEntries(plain), varying };
}

/** With the size in SI of the unit that its bounds are in. */
function dimensionAt(reader: Reader, { node, place, name }: FreeSite, bounds: Bounds): [FreeDimension, size: number] {
  const blockUnit = bounds.quantity === 'number' ? reader.coordinates.get(node) : undefined;
  const quantity = blockUnit ? 'length' : bounds.quantity;
  const size = blockUnit?.toBase(1) ?? (quantity === 'angle' ? toRadians(1) : 1);
  const written = leavesOf(node.bounds)
    .map((leaf) => (leaf.kind === 'quantity' ? findUnit(leaf.unit?.text ?? '') : undefined))
    .find((unit) => unit?.dimension === quantity);
  const unit = (blockUnit ?? written)?.name ?? usualUnit(quantity);
  const [low, high, start] = [bounds.low, bounds.high, bounds.start].map((value) => value * size);
  return [{ place, name, quantity, low, high, start, unit }, size];
}

/** The steps that the recipes rest on, in order. */
function neededSteps(steps: Step[], recipes: Recipe[]): number[] {
  const needed = new Set(recipes.flatMap(({ varying }) => varying.map(({ step }) => step)));
  for (let at = steps.length - 1; at >= 0; at--) {
    const step = steps[at];
    if (!needed.has(at) || 'dimension' in step) continue;
    for (const operand of [step.left, step.right]) if (typeof operand !== 'number') needed.add(operand.step);
  }
  return [...needed].sort((a, b) => a - b);
}

/** For a spec with no error. A free value that moves nothing is left out, with a warning. */
export function freedomOf(reader: Reader, recipes: Recipe[]): Freedom | undefined {
  const { steps, frees } = reader.evaluator;
  if (frees.length === 0) return undefined;
  const needed = neededSteps(steps, recipes);
  const used = new Set(needed.flatMap((at) => ('dimension' in steps[at] ? steps[at].dimension : [])));
  const indexOf = new Map(frees.map(({ node }, index) => [node, index]));

  const dimensions: FreeDimension[] = [];
  const readings = new Map<number, Step>();
  for (const site of freeSites(reader.tree)) {
    const index = indexOf.get(site.node);
    if (index !== undefined && used.has(index)) {
      const [dimension, size] = dimensionAt(reader, site, frees[index].bounds);
      readings.set(index, { dimension: dimensions.push(dimension) - 1, size });
    } else reader.warn('no-effect', site.node.span, 'No dimension uses this free value, so it is not searched.');
  }
  if (dimensions.length === 0) return undefined;

  const renumbered = new Map(needed.map((old, index) => [old, index]));
  const moved = (step: number): number => renumbered.get(step) ?? NaN;
  const operand = (old: Operand): Operand => (typeof old === 'number' ? old : { step: moved(old.step) });
  return {
    dimensions,
    steps: needed.map((at): Step => {
      const step = steps[at];
      if ('dimension' in step) return readings.get(step.dimension) ?? step;
      return { ...step, left: operand(step.left), right: operand(step.right) };
    }),
    recipes: recipes.map((recipe) => ({
      ...recipe,
      varying: recipe.varying.map((number) => ({ ...number, step: moved(number.step) })),
    })),
  };
}
