import type { Point } from '../../geometry/curves';
import type { Sheet } from '../../geometry/structure';
import type { Cavity } from '../../model/spec';

/** The half section from the axis to the mouth, for a base plate at z = 0 that faces −z. */
export function cavityOutline(cavity: Cavity): Point[] {
  const corners: Point[] = [
    [0, 0],
    [cavity.diameter / 2, 0],
    [cavity.diameter / 2, -cavity.depth],
    [cavity.mouthDiameter / 2, -cavity.depth - cavity.flareLength],
  ];
  // A cup of no depth, or no cone, repeats a corner.
  return corners.filter(
    ([rho, z], index) =>
      index === 0 || Math.hypot(rho - corners[index - 1][0], z - corners[index - 1][1]) > 1e-6 * cavity.diameter,
  );
}

export const cavitySheet = (cavity: Cavity): Sheet => ({
  place: 'illuminator',
  section: { corners: cavityOutline(cavity) },
  mount: 'source',
});
