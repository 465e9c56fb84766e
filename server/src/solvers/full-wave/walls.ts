// The local part of a thin dielectric wall; belts.ts has the rest. Its polarisation current is
// J = jkt(ε − 1)E along the wall, and that over ε across it, where the wall's own charges weaken the field.
import type { Wall } from '../../model/parts';
import { add, complex, type Complex, type ComplexArray, divide, scale } from '../../numeric/complex';
import { gaussLegendre } from '../../numeric/quadrature';
import type { SymmetricMatrix } from '../../numeric/symmetric-matrix';
import type { Mesh } from './mesh';

/** Keeps a wall of air finite in the matrix. */
const LEAST_SUSCEPTIBILITY = 1e-9;

/** E/(jkJ), along the wall and across it. The t/6 is the current's own field, averaged through the thickness. */
function resistivities({ thickness, permittivity, lossTangent }: Wall, k: number): [along: Complex, across: Complex] {
  const susceptibility = complex(Math.max(permittivity - 1, LEAST_SUSCEPTIBILITY), -permittivity * lossTangent);
  const vacuum = complex(-1 / (k * k * thickness));
  const sheet = divide(vacuum, susceptibility);
  return [add(sheet, complex(-thickness / 6)), add(sheet, vacuum)];
}

/** Visits each ordered pair of overlapping unknowns with ∫ J·J′ dS times the wall's resistivity. */
function forEachOverlap(mesh: Mesh, k: number, visit: (row: number, column: number, value: Complex) => void): void {
  const { nodes, weights } = gaussLegendre(3);
  for (const { start, end, length, unknowns, dielectric } of mesh.segments) {
    if (!dielectric) continue;
    const [along, across] = resistivities(dielectric.wall, k);
    visit(unknowns[2], unknowns[2], scale(along, (Math.PI * (start[0] + end[0])) / length));
    for (const p of [0, 1]) {
      for (const q of [0, 1]) {
        const shapes = (t: number): number =>
          ((p ? t : 1 - t) * (q ? t : 1 - t)) / (start[0] + t * (end[0] - start[0]));
        const overlap = 2 * Math.PI * length * nodes.reduce((sum, t, i) => sum + weights[i] * shapes(t), 0);
        if (unknowns[p] >= 0 && unknowns[q] >= 0) visit(unknowns[p], unknowns[q], scale(along, overlap));
        const [row, column] = [dielectric.across[p], dielectric.across[q]];
        if (row >= 0 && column >= 0) visit(row, column, scale(across, overlap));
      }
    }
  }
}

export function addWallImpedances(matrices: SymmetricMatrix[], mesh: Mesh, k: number): void {
  forEachOverlap(mesh, k, (row, column, { re, im }) => {
    if (row >= column) for (const matrix of matrices) matrix.add(row, column, re, im);
  });
}

/** Adds to each order's voltages what those impedances make of its coefficients, times the factor. */
export function addWallVoltages(
  voltages: ComplexArray[],
  mesh: Mesh,
  k: number,
  coefficients: ComplexArray[],
  factor: number,
): void {
  forEachOverlap(mesh, k, (row, column, value) => {
    for (let order = 0; order < voltages.length; order++) {
      const { re, im } = coefficients[order];
      voltages[order].re[row] += factor * (value.re * re[column] - value.im * im[column]);
      voltages[order].im[row] += factor * (value.re * im[column] + value.im * re[column]);
    }
  });
}

/** ∫ Re(E·J*) dS/4π over the walls and all the orders, on the scale of `radiatedPower`. */
export function absorbedPower(mesh: Mesh, k: number, coefficients: ComplexArray[]): number {
  let power = 0;
  forEachOverlap(mesh, k, (row, column, value) => {
    for (const { re, im } of coefficients) power -= k * value.im * (re[row] * re[column] + im[row] * im[column]);
  });
  return power / (4 * Math.PI);
}
