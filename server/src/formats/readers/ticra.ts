/** What TICRA's cuts and grids have in common. */
import { largest } from '../arrays';
import { unsuitable } from '../error';
import { powerOf, type Basis } from '../field';

const BASES: Partial<Record<number, Basis>> = { 1: 'spherical', 2: 'circular-ludwig3', 3: 'ludwig3' };
/** Of the power across the direction. A far field has none along it. */
const MOST_RADIAL_POWER = 1e-10;

export function basisOf(components: number, line: number): Basis {
  const basis = BASES[components];
  if (basis) return basis;
  const cure = 'Export θ and φ, circular, or Ludwig-3 components (ICOMP 1, 2 or 3)';
  throw unsuitable(`ICOMP ${components} is not a field in a basis that is read. ${cure}.`, line);
}

/** Whether a third pair of columns holds a radial field. */
export function isNearField(sets: Float64Array[][]): boolean {
  const peak = (pairs: number[]): number =>
    largest(
      sets.flatMap((columns) =>
        pairs.map((at) => (at < columns.length ? largest(powerOf({ re: columns[at], im: columns[at + 1] })) : 0)),
      ),
    );
  return peak([4]) > MOST_RADIAL_POWER * peak([0, 2]);
}

export const nearFieldError = (kind: 'cut' | 'grid'): Error =>
  unsuitable(
    `This is a TICRA near-field ${kind}, whose levels are no gains. Export a spherical ${kind} of the far field.`,
  );
