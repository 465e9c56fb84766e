// The method of moments on a body of revolution; server/kernels/fill.ts has the equation.
// Mode −m has the matrix of mode m once its pulses point along −jφ̂ instead of +jφ̂.
import { complex, type ComplexArray, complexArray } from '../../numeric/complex';
import { gaussLegendre } from '../../numeric/quadrature';
import { SymmetricMatrix } from '../../numeric/symmetric-matrix';
import type { Ring, Setting } from '../radiation';
import type { Vector } from '../../fields/waves';
import { type Element, elementsOf, portElement } from './elements';
import type { Mesh, Segment } from './mesh';
import { PAIR_RULES } from './pair-rules';
import { prepareRingGreen } from './ring-green';
import { addWallImpedances } from './walls';

export type OnProgress = (fraction: number) => void;

/** The share of a large solve that goes into filling the matrix. */
export const FILL_SHARE = 0.7;

export const pulseSign = (order: number): number => (order < 0 ? -1 : 1);

export const widestRing = ({ segments }: Mesh): number =>
  segments.reduce((widest, { start, end }) => Math.max(widest, start[0], end[0]), 0);

const packWall = ({ dielectric }: Segment): number[] =>
  dielectric ? [dielectric.wall.thickness, ...dielectric.across, 0] : [0, -1, -1, 0];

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
  const walls = mesh.segments.some(({ dielectric }) => dielectric) && workspace.store(mesh.segments.flatMap(packWall));
  const rules = workspace.storeAddresses(PAIR_RULES.map((rule) => workspace.store(rule)));
  prepareRingGreen(setting, widestRing(mesh), Math.max(firstMode - 1, 0), lastMode + 1);
  for (let row = 0; row < mesh.segments.length; row++) {
    if (row % 8 === 0) onProgress((row / mesh.segments.length) ** 3);
    workspace.kernels.fillRow(segments, row, rules, firstMode, span, addresses);
    if (walls) workspace.kernels.fillWallRow(segments, walls, row, rules, firstMode, span, addresses);
  }
  addWallImpedances(matrices, mesh, setting.k);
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

const knownElements = new WeakMap<Mesh, Element[]>();

/** Two to a segment, then the ports. */
function elementsOfMesh(mesh: Mesh): Element[] {
  const elements = knownElements.get(mesh) ?? [
    ...mesh.segments.flatMap((segment) => elementsOf(segment, gaussLegendre(2))),
    ...mesh.ports.map(portElement),
  ];
  knownElements.set(mesh, elements);
  return elements;
}

/** The length of a vector that has every unknown, the ports' too. */
export const vectorLength = ({ unknowns, ports }: Mesh): number =>
  Math.max(unknowns - 1, ...ports.flatMap((port) => port.unknowns)) + 1;

/** V/jk, where V = 2π ∫ (T Et ∓ jρP Eφ) dt tests one harmonic of an incident field. */
export function tested(
  mesh: Mesh,
  k: number,
  order: number,
  incident: (rho: number, z: number) => Vector,
): ComplexArray {
  const voltages = complexArray(vectorLength(mesh));
  const factor = (2 * Math.PI) / k;
  const sign = pulseSign(order);
  for (const { point, shares } of elementsOfMesh(mesh)) {
    const field = incident(point[0], point[1]);
    for (const { unknown, rho, z, around } of shares) {
      voltages.re[unknown] += factor * (rho * field.rho.im + z * field.z.im - sign * around * field.phi.re);
      voltages.im[unknown] -= factor * (rho * field.rho.re + z * field.z.re + sign * around * field.phi.im);
    }
  }
  return voltages;
}

export function ringsOf(mesh: Mesh, order: number, { re, im }: ComplexArray): Ring[] {
  const sign = pulseSign(order);
  return elementsOfMesh(mesh).map(({ point, shares }): Ring => {
    const current = { rho: complex(0), phi: complex(0), z: complex(0) };
    for (const { unknown, rho, z, around } of shares) {
      // Only the low modes reach the ports.
      if (unknown >= re.length) continue;
      current.rho.re += rho * re[unknown];
      current.rho.im += rho * im[unknown];
      current.z.re += z * re[unknown];
      current.z.im += z * im[unknown];
      current.phi.re -= sign * around * im[unknown];
      current.phi.im += sign * around * re[unknown];
    }
    return { rho: point[0], z: point[1], current };
  });
}
