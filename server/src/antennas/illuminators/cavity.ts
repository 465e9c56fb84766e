import type { Cavity, DipolesSpec, HelixSpec } from '../../model/spec';
import type { BodySource } from '../types';

export const cavityDiameter = ({ diameter, mouthDiameter }: Cavity): number => Math.max(diameter, mouthDiameter);

/** The half section from the axis to the mouth, for a base plate at z = `base` that faces −z. */
export function cavityOutline(cavity: Cavity, base: number): [rho: number, z: number][] {
  const corners: [number, number][] = [
    [0, base],
    [cavity.diameter / 2, base],
    [cavity.diameter / 2, base - cavity.depth],
    [cavity.mouthDiameter / 2, base - cavity.depth - cavity.flareLength],
  ];
  // A cup of no depth, or no cone, repeats a corner.
  return corners.filter(
    ([rho, z], index) =>
      index === 0 || Math.hypot(rho - corners[index - 1][0], z - corners[index - 1][1]) > 1e-6 * cavity.diameter,
  );
}

/** From the base plate to the helix's tip, or to the dipoles. */
export function radiatorHeight(spec: DipolesSpec | HelixSpec): number {
  if (spec.kind === 'dipoles') return spec.height;
  return spec.lead + spec.turns * Math.PI * spec.helixDiameter * Math.tan(spec.pitchAngle);
}

/** A bound on how far any of the metal lies from the phase centre. */
export function bodyReach(source: BodySource): number {
  const { cavity, phaseCenter } = source;
  const length = Math.max(radiatorHeight(source), cavity ? cavity.depth + cavity.flareLength : 0);
  const alongAxis = Math.max(Math.abs(phaseCenter), Math.abs(length - phaseCenter));
  return Math.hypot(alongAxis, cavity ? cavityDiameter(cavity) / 2 : 0);
}
