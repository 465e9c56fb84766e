/** The reflector as drawings and solids have it: millimetres, vertex at the origin, lit face toward +z. */
import type { Profile } from '../geometry/profile';
import type { Geometry } from '../model/report';
import { cubicSpline } from '../numeric/spline';

export const profileMm = ({ rhoMm, zMm }: Geometry): Profile => cubicSpline(rhoMm, zMm);

const FEWEST_CHORDS = 32;

/** Radii from the axis to the rim, between which no chord of the curve is further than `tolerance` from it. */
export function chordRadii(curve: (rho: number) => number, radius: number, tolerance: number): number[] {
  const divide = (inner: number, outer: number): number[] => {
    const [from, to] = [curve(inner), curve(outer)];
    const strays = (share: number): boolean =>
      Math.abs(curve(inner + share * (outer - inner)) - from - share * (to - from)) > tolerance;
    const middle = (inner + outer) / 2;
    if (outer - inner < 4 * tolerance || ![0.25, 0.5, 0.75].some(strays)) return [outer];
    return [...divide(inner, middle), ...divide(middle, outer)];
  };
  const width = radius / FEWEST_CHORDS;
  return [0, ...Array.from({ length: FEWEST_CHORDS }, (_, index) => divide(index * width, (index + 1) * width)).flat()];
}

export function profileCsv(geometry: Geometry): string {
  const rows = geometry.rhoMm.map((rho, index) =>
    [rho, geometry.zMm[index]].map((length) => Number(length.toFixed(6))).join(),
  );
  return ['rho_mm,z_mm', ...rows, ''].join('\n');
}
