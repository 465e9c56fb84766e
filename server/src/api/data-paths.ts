import { reflectorKind } from '../antennas/reflectors/kinds';
import type { Spec } from '../model/spec';

/** The files that a spec refers to, as it writes them. */
export function dataPathsOf({ illuminator, reflector, comparisons }: Spec): string[] {
  const ofReflector = (reflector && reflectorKind(reflector).dataPaths?.(reflector)) ?? [];
  return [...('path' in illuminator ? [illuminator.path] : []), ...ofReflector, ...comparisons.map(({ path }) => path)];
}
