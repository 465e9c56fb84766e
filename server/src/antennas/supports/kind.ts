import type { Point } from '../../geometry/curves';
import type { Structure } from '../../geometry/structure';
import type { SpecPath } from '../../model/finding';
import type { SupportSpec } from '../../model/parts';

/** A kind of support: its parts, given its top and its foot in the antenna's frame. */
export type SupportKind<Of extends SupportSpec> = (
  spec: Of,
  ends: [top: Point, foot: Point],
  place: SpecPath,
) => Partial<Pick<Structure, 'sheets' | 'rods'>>;
