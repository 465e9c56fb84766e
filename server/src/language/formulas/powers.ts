/** The algebra of units: which kind of quantity each operation gives, if any. */
import type { OperatorSymbol } from '../syntax/tree';
import { DIMENSIONS, type Dimension } from '../units';

/** The power of each dimension. A plain number has none. */
export type Powers = Partial<Record<Dimension, number>>;

export const powersOf = (dimension: Dimension): Powers => (dimension === 'number' ? {} : { [dimension]: 1 });

const termsOf = (powers: Powers): [Dimension, number][] => Object.entries(powers) as [Dimension, number][];

/** Nothing for a product, such as an area, that no field takes. */
export function dimensionOf(powers: Powers): Dimension | undefined {
  const terms = termsOf(powers);
  if (terms.length === 0) return 'number';
  return terms.length === 1 && terms[0][1] === 1 ? terms[0][0] : undefined;
}

/** `a length`, or `a quantity in length^2`. */
export function describePowers(powers: Powers): string {
  const dimension = dimensionOf(powers);
  if (dimension) return DIMENSIONS[dimension];
  const factors = termsOf(powers).map(([name, power]) => (power === 1 ? name : `${name}^${power}`));
  return `a quantity in ${factors.join(' × ')}`;
}

export const samePowers = (a: Powers, b: Powers): boolean =>
  termsOf({ ...a, ...b }).every(([name]) => a[name] === b[name]);

/** Decibels over a reference. Like dates, they differ by a ratio, and have no sum or multiple. */
export const isLevel = (powers: Powers): boolean => 'gain' in powers || 'merit' in powers || 'flux' in powers;

const isRatio = (powers: Powers): boolean => dimensionOf(powers) === 'ratio';

function sumOf(operator: '+' | '-', left: Powers, right: Powers): Powers | undefined {
  if (isLevel(left) && isRatio(right)) return left;
  if (isRatio(left) && isLevel(right) && operator === '+') return right;
  if (!samePowers(left, right)) return undefined;
  if (!isLevel(left)) return left;
  return operator === '-' ? powersOf('ratio') : undefined;
}

export interface Outcome {
  powers: Powers;
  /** Multiplies the bare result: 5 % of a length is a length, a hundred times smaller than 5 of it. */
  scale: number;
}

const hundredTo = (power: number): number => Number(`1e${2 * power}`);

function productOf(operator: '*' | '/', left: Powers, right: Powers): Outcome | undefined {
  if (isLevel(left) || isLevel(right)) return undefined;
  const all = { ...left };
  for (const [name, power] of termsOf(right)) all[name] = (all[name] ?? 0) + (operator === '*' ? power : -power);
  const { share = 0, ...others } = all;
  const powers: Powers = Object.fromEntries(termsOf(others).filter(([, power]) => power !== 0));
  const staysShare = share > 0 && dimensionOf(powers) === 'number';
  return staysShare ? { powers: powersOf('share'), scale: hundredTo(1 - share) } : { powers, scale: hundredTo(-share) };
}

export function outcomeOf(operator: OperatorSymbol, left: Powers, right: Powers): Outcome | undefined {
  if (operator === '*' || operator === '/') return productOf(operator, left, right);
  const powers = sumOf(operator, left, right);
  return powers && { powers, scale: 1 };
}
