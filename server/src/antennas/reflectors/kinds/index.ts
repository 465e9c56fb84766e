import type { ReflectorOfKind, ReflectorSpec } from '../../../model/spec';
import { flat } from './flat';
import type { ReflectorKind } from './kind';
import { optimized } from './optimized';
import { parabolic } from './parabolic';
import { points } from './points';
import { polynomial } from './polynomial';
import { rays } from './rays';
import { shaped } from './shaped';
import { table } from './table';

const KINDS: { [Kind in ReflectorSpec['kind']]: ReflectorKind<ReflectorOfKind<Kind>> } = {
  shaped,
  optimized,
  rays,
  table,
  polynomial,
  flat,
  parabolic,
  points,
};

export const reflectorKind = ({ kind }: ReflectorSpec): ReflectorKind<ReflectorSpec> => KINDS[kind];

export const isSearched = (reflector: ReflectorSpec): boolean => reflectorKind(reflector).searchedAs !== undefined;

export const writtenDiameter = (reflector: ReflectorSpec): number | undefined =>
  'diameter' in reflector ? reflector.diameter : undefined;

/** Its radius, if that is known before it is designed. */
export function writtenRadius(reflector: ReflectorSpec): number | undefined {
  const diameter = writtenDiameter(reflector);
  return diameter === undefined ? reflectorKind(reflector).writtenRadius?.(reflector) : diameter / 2;
}
