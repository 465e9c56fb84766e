// The method of moments on a body of revolution; server/kernels/fill.ts has the equation.
// Mode −m has the matrix of mode m once its pulses point along −jφ̂ instead of +jφ̂.
import { pointAlong } from '../../geometry/curves';
import { add, complex, type ComplexArray, complexArray, elementAt, scale, timesJ } from '../../numeric/complex';
import { gaussLegendre } from '../../numeric/quadrature';
import { SymmetricMatrix } from '../../numeric/symmetric-matrix';
import type { Ring, Setting } from '../radiation';
import type { Vector } from '../../fields/waves';
import type { Mesh } from './mesh';
import { PAIR_RULES } from './pair-rules';
import { prepareRingGreen } from './ring-green';

export type OnProgress = (fraction: number) => void;

/** The share of a large solve that goes into filling the matrix. */
export const FILL_SHARE = 0.7;

export const pulseSign = (order: number): number => (order < 0 ? -1 : 1);

export const widestRing = ({ segments }: Mesh): number =>
  segments.reduce((widest, { start, end }) => Math.max(widest, start[0], end[0]), 0);

/** Z/jk for each of the rising `modes` ≥ 0, each with `border(mode)` empty rows after the mesh's unknowns. */
export function fillMatrices(
  setting: Setting,
  mesh: Mesh,
  modes: number[],
  border: (mode: number) => number,
  onProgress: OnProgress,
): SymmetricMatrix[] {
  const { workspace } = setting;
  const [firstMode, lastMode] = [modes[0], modes[modes.length - 1]];
  const span = lastMode - firstMode + 1;
  const matrices = modes.map((mode) => new SymmetricMatrix(workspace, mesh.unknowns + border(mode)));
  const addresses = workspace.storeAddresses(
    Array.from({ length: span }, (_, offset) => matrices[modes.indexOf(firstMode + offset)]?.address ?? 0),
  );
  const segments = workspace.store(mesh.segments.flatMap((s) => [...s.start, ...s.end, s.length, ...s.unknowns]));
  const rules = workspace.storeAddresses(PAIR_RULES.map((rule) => workspace.store(rule)));
  prepareRingGreen(setting, widestRing(mesh), Math.max(firstMode - 1, 0), lastMode + 1);
  for (let row = 0; row < mesh.segments.length; row++) {
    if (row % 8 === 0) onProgress((row / mesh.segments.length) ** 3);
    workspace.kernels.fillRow(segments, row, rules, firstMode, span, addresses);
  }
  return matrices;
}

/** The sizes of the orders, once each and rising. */
export const modesOf = (orders: number[]): number[] => [...new Set(orders.map(Math.abs))].sort((a, b) => a - b);

/** For each order its matrix, factored. Opposite orders share one. */
export function factorModes(setting: Setting, mesh: Mesh, orders: number[], onProgress: OnProgress): SymmetricMatrix[] {
  const modes = modesOf(orders);
  const matrices = fillMatrices(
    setting,
    mesh,
    modes,
    () => 0,
    (done) => onProgress(FILL_SHARE * done),
  );
  matrices.forEach((matrix, index) =>
    matrix.eliminate(matrix.size, (done) =>
      onProgress(FILL_SHARE + ((1 - FILL_SHARE) * (index + done)) / modes.length),
    ),
  );
  return orders.map((order) => matrices[modes.indexOf(Math.abs(order))]);
}

/** V/jk, where V = 2π ∫ (T Et ∓ jρP Eφ) dt tests one harmonic of an incident field. */
export function tested(
  mesh: Mesh,
  k: number,
  order: number,
  incident: (rho: number, z: number) => Vector,
): ComplexArray {
  const voltages = complexArray(mesh.unknowns);
  const { nodes, weights } = gaussLegendre(2);
  for (const { start, end, unknowns } of mesh.segments) {
    nodes.forEach((t, point) => {
      const [rho, z] = pointAlong(start, end, t);
      const field = incident(rho, z);
      const along = add(scale(field.rho, end[0] - start[0]), scale(field.z, end[1] - start[1]));
      [scale(along, 1 - t), scale(along, t), timesJ(field.phi, -pulseSign(order) * rho)].forEach((part, local) => {
        const { re, im } = timesJ(part, (-2 * Math.PI * weights[point]) / k);
        if (unknowns[local] < 0) return;
        voltages.re[unknowns[local]] += re;
        voltages.im[unknowns[local]] += im;
      });
    });
  }
  return voltages;
}

export function ringsOf(mesh: Mesh, order: number, solution: ComplexArray): Ring[] {
  const { nodes, weights } = gaussLegendre(2);
  const onSheets = mesh.segments.flatMap(({ start, end, unknowns }) => {
    const [atStart, atEnd, around] = unknowns.map((index) => (index < 0 ? complex(0) : elementAt(solution, index)));
    return nodes.map((t, point): Ring => {
      const [rho, z] = pointAlong(start, end, t);
      const along = scale(add(scale(atStart, 1 - t), scale(atEnd, t)), weights[point]);
      const phi = timesJ(around, pulseSign(order) * rho * weights[point]);
      return { rho, z, current: { rho: scale(along, end[0] - start[0]), phi, z: scale(along, end[1] - start[1]) } };
    });
  });
  // Only the low modes reach the ports.
  const ports = mesh.ports.filter(({ unknowns }) => unknowns[0] < solution.re.length);
  const onPorts = ports.map(({ point: [rho, z], unknowns: [axial, around] }): Ring => {
    const phi = timesJ(elementAt(solution, around), pulseSign(order));
    return { rho, z, current: { rho: complex(0), phi, z: elementAt(solution, axial) } };
  });
  return [...onSheets, ...onPorts];
}
