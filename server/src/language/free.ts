/** From values of a spec's free dimensions to the Spec that they make. It loads no parser, so a search can call it. */
import { SpecError } from '../model/finding';
import type { FreeResult, Recipe } from '../model/free';
import type { Spec } from '../model/spec';
import { toDegrees } from '../model/units';
import { runSteps } from './formulas/steps';
import { blockSchema } from './schema';
import { code, describeRange } from './schema/describe';
import { inRange, Rejection, rises, type QuantityType, type Shape, type Surroundings } from './schema/types';
import type { ValueType } from './schema/types';
import { findUnit, showQuantity, tidy } from './units';

/** Within this share of its range, a value is on its bound. */
const ON_BOUND = 1e-4;

function replaced(whole: unknown, [index, ...inner]: number[], value: number): unknown {
  return Array.isArray(whole) ? whole.with(index, replaced(whole[index], inner, value)) : value;
}

/** Of the number that these indices reach in a value of this type. */
export function typeAt(type: ValueType, at: readonly number[]): QuantityType | undefined {
  if (type.form === 'list') return at.length === 1 ? typeAt(type.item, []) : undefined;
  if (type.form === 'curve') return at.length === 2 ? [type.x, type.y][at[1]] : type.mayBeLevel ? type.y : undefined;
  return type.form === 'quantity' && at.length === 0 ? type : undefined;
}

function fieldsAt({ fields }: Shape, recipe: Recipe, results: number[]): Record<string, unknown> {
  const values = { ...recipe.fields };
  for (const { field, at, step } of recipe.varying) {
    const [value, type] = [tidy(results[step]), typeAt(fields[field].type, at)];
    if (type && !inRange(value, type)) {
      const message = `${code(field)} comes to ${showQuantity(value, type.dimension)}, outside ${describeRange(type)}.`;
      throw new Rejection('out-of-range', field, message);
    }
    values[field] = replaced(values[field], at, value);
  }
  for (const [field, value] of Object.entries(values)) {
    const { type } = fields[field];
    if (type.form === 'unit') values[field] = findUnit(value as string);
    if (type.form !== 'curve') continue;
    const points = value as number[][];
    if (points.every(([x], at) => at === 0 || rises(points[at - 1][0], x, type))) continue;
    throw new Rejection('out-of-range', field, `The ${type.names[0]} in ${code(field)} does not rise.`);
  }
  return values;
}

/**
 * The spec with these values, in SI and in the order of `free.dimensions`, and with nothing free. They may pass their
 * bounds, as a finite difference does. Throws `SpecError` where the language would refuse them if they were written.
 */
export function specAt(spec: Spec, values: ArrayLike<number>): Spec {
  const { free, ...fixed } = spec;
  if (!free) return spec;
  const results = runSteps(free.steps, values);
  const parts: Partial<Record<keyof Spec, unknown>> = fixed;
  for (const recipe of free.recipes) {
    const { block, kind, index, surroundings } = recipe;
    const { into, repeatable, kinds, shape: only } = blockSchema(block) ?? {};
    const shape = kind === undefined ? only : kinds?.[kind];
    if (!into || !shape) throw new Error(`No block builds "${block}".`);
    try {
      const built = shape.build(fieldsAt(shape, recipe, results), surroundings as Surroundings);
      // As in a spec that is read, what is not written is absent.
      const part: unknown = JSON.parse(JSON.stringify(built));
      parts[into] = repeatable ? (parts[into] as unknown[]).with(index, part) : part;
    } catch (thrown) {
      if (!(thrown instanceof Rejection)) throw thrown;
      throw new SpecError(thrown.code, `${block}${repeatable ? `[${index}]` : ''}.${thrown.field}`, thrown.message);
    }
  }
  return fixed;
}

/** These values, in SI, as the user is told them. */
export function freeResults({ free }: Spec, values: ArrayLike<number>): FreeResult[] {
  return (free?.dimensions ?? []).map(({ place, name, quantity, low, high, unit }, index) => {
    const inBaseUnits = quantity === 'angle' ? toDegrees(values[index]) : values[index];
    const value = tidy(inBaseUnits / (findUnit(unit)?.toBase(1) ?? 1));
    const share = (values[index] - low) / (high - low);
    const bound = share < ON_BOUND ? 'low' : share > 1 - ON_BOUND ? 'high' : undefined;
    return { place, name, value, unit, ...(bound && { bound }) };
  });
}
