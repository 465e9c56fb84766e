// The method of moments on a body of revolution; server/kernels/fill.ts has the equation.
// Mode −m has the matrix of mode m once its pulses point along −jφ̂ instead of +jφ̂.
import { add, complex, type ComplexArray, elementAt, scale, timesJ } from '../../numeric/complex';
import { gaussLegendre } from '../../numeric/quadrature';
import { SymmetricMatrix } from '../../numeric/symmetric-matrix';
import type { Ring, Setting } from '../radiation';
import type { Vector } from '../../fields/waves';
import { type Mesh, pointAlong } from './mesh';
import { PAIR_RULES } from './pair-rules';
import { prepareRingGreen } from './ring-green';

export type OnProgress = (fraction: number) => void;

/** The share of a large solve that goes into filling the matrix. */
export const FILL_SHARE = 0.7;

export const pulseSign = (order: number): number => (order < 0 ? -1 : 1);

export const widestRing = ({ segments }: Mesh): number =>
  segments.reduce((widest, { start, end }) => Math.max(widest, start[0], end[0]), 0);

/** Z/jk for each mode from `firstMode` ≥ 0 to `lastMode`, with `border` empty rows after the mesh's unknowns. */
export function fillMatrices(
  setting: Setting,
  mesh: Mesh,
  [firstMode, lastMode]: [number, number],
  border: number,
  onProgress: OnProgress,
): SymmetricMatrix[] {
  const { workspace } = setting;
  const modes = lastMode - firstMode + 1;
  const matrices = Array.from({ length: modes }, () => new SymmetricMatrix(workspace, mesh.unknowns + border));
  const addresses = workspace.storeAddresses(matrices.map(({ address }) => address));
  const segments = workspace.store(mesh.segments.flatMap((s) => [...s.start, ...s.end, s.length, ...s.unknowns]));
  const rules = workspace.storeAddresses(PAIR_RULES.map((rule) => workspace.store(rule)));
  prepareRingGreen(setting, widestRing(mesh), Math.max(firstMode - 1, 0), lastMode + 1);
  for (let row = 0; row < mesh.segments.length; row++) {
    if (row % 8 === 0) onProgress((row / mesh.segments.length) ** 3);
    workspace.kernels.fillRow(segments, row, rules, firstMode, modes, addresses);
  }
  return matrices;
}

/** Borders the matrix with V/jk, where V = 2π ∫ (T Et ∓ jρP Eφ) dt tests the incident field. */
function addExcitation(
  matrix: SymmetricMatrix,
  mesh: Mesh,
  k: number,
  order: number,
  incident: (rho: number, z: number) => Vector,
): void {
  const { nodes, weights } = gaussLegendre(2);
  for (const { start, end, unknowns } of mesh.segments) {
    nodes.forEach((t, point) => {
      const [rho, z] = pointAlong(start, end, t);
      const field = incident(rho, z);
      const along = add(scale(field.rho, end[0] - start[0]), scale(field.z, end[1] - start[1]));
      [scale(along, 1 - t), scale(along, t), timesJ(field.phi, -pulseSign(order) * rho)].forEach((tested, local) => {
        const { re, im } = timesJ(tested, (-2 * Math.PI * weights[point]) / k);
        if (unknowns[local] >= 0) matrix.add(mesh.unknowns, unknowns[local], re, im);
      });
    });
  }
}

export function ringsOf(mesh: Mesh, order: number, solution: ComplexArray): Ring[] {
  const { nodes, weights } = gaussLegendre(2);
  return mesh.segments.flatMap(({ start, end, unknowns }) => {
    const [atStart, atEnd, around] = unknowns.map((index) => (index < 0 ? complex(0) : elementAt(solution, index)));
    return nodes.map((t, point): Ring => {
      const [rho, z] = pointAlong(start, end, t);
      const along = scale(add(scale(atStart, 1 - t), scale(atEnd, t)), weights[point]);
      const phi = timesJ(around, pulseSign(order) * rho * weights[point]);
      return { rho, z, current: { rho: scale(along, end[0] - start[0]), phi, z: scale(along, end[1] - start[1]) } };
    });
  });
}

/** The currents that one harmonic of an incident electric field drives on the body. */
export function inducedCurrents(
  setting: Setting,
  mesh: Mesh,
  order: number,
  incident: (rho: number, z: number) => Vector,
  onProgress: OnProgress,
): Ring[] {
  const mode = Math.abs(order);
  const [matrix] = fillMatrices(setting, mesh, [mode, mode], 1, (done) => onProgress(FILL_SHARE * done));
  addExcitation(matrix, mesh, setting.k, order, incident);
  const solution = matrix.solveBordered((done) => onProgress(FILL_SHARE + (1 - FILL_SHARE) * done));
  return ringsOf(mesh, order, solution);
}
