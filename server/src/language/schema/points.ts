/** Lists of `[rho, z]`, written as plain numbers in the `unit` of their block. */
import { showQuantity, tidy, type Unit } from '../units';
import { SIZE } from './common';
import { quantity, Rejection, type CurveType } from './types';

export const LENGTH_UNIT = { form: 'unit', dimension: 'length' } as const;

export const PROFILE: CurveType = {
  form: 'curve',
  names: ['rho', 'z'],
  x: { ...quantity('number', 0, 1e9), isCoordinate: true },
  y: { ...quantity('number', -1e9, 1e9), isCoordinate: true },
};

/** A free path, which may fold back on itself. */
export const OUTLINE: CurveType = { ...PROFILE, mayFold: true };

/** `field` is the one that holds the points. */
export function inMetres(written: [number, number][], unit: Unit, field: string): [number, number][] {
  const scaled = written.map(([rho, z]): [number, number] => [tidy(unit.toBase(rho)), tidy(unit.toBase(z))]);
  const reach = Math.max(...scaled.flat().map(Math.abs));
  const [least, most] = SIZE.range;
  if (reach >= least && reach <= most) return scaled;
  const [shown, low, high] = [reach, least, most].map((length) => showQuantity(length, 'length'));
  const message = `These points reach ${shown}, outside ${low} to ${high}. Check \`unit\`.`;
  throw new Rejection('out-of-range', field, message);
}
