import { shortened } from '../../geometry/contact';
import type { StrutsSpec } from '../../model/parts';
import type { SupportKind } from './kind';

function labelOf({ count, wall }: StrutsSpec): string {
  if (count === 1) return wall ? 'dielectric strut' : 'cable';
  return `${count} ${wall ? 'dielectric ' : ''}struts`;
}

export const struts: SupportKind<StrutsSpec> = (spec, ends, place) => {
  const { count, azimuth, diameter, wall, gap } = spec;
  return { rods: [{ place, label: labelOf(spec), count, azimuth, diameter, wall, ends: shortened(ends, gap) }] };
};
