// The method of moments on a body of revolution; server/kernels/fill.ts has the equation.
// Mode −m has the matrix of mode m once its pulses point along −jφ̂ instead of +jφ̂.
import type { Address } from '../../numeric/kernels';
import { SymmetricMatrix } from '../../numeric/symmetric-matrix';
import type { Setting } from '../radiation';
import { BELT, beltsOf } from './belts';
import type { Mesh } from './mesh';
import { storePairRules } from './pair-rules';
import { prepareRingGreen } from './ring-green';
import { addWallImpedances } from './walls';

export type OnProgress = (fraction: number) => void;

/** For each segment the highest mode that it carries: a ring much smaller than m/k has no part in mode m. */
export type ModeLimits = number[];

/** The share of a large solve that goes into filling the matrix. */
const FILL_SHARE = 0.4;

export const pulseSign = (order: number): number => (order < 0 ? -1 : 1);

export const widestRing = ({ segments }: Mesh): number =>
  segments.reduce((widest, { start, end }) => Math.max(widest, start[0], end[0]), 0);

/** The length of a vector that has every unknown, the ports' too. */
export const vectorLength = ({ unknowns, ports }: Mesh): number =>
  Math.max(unknowns - 1, ...ports.flatMap((port) => port.unknowns)) + 1;

/** The sizes of the orders, once each and rising. */
export const modesOf = (orders: number[]): number[] => [...new Set(orders.map(Math.abs))].sort((a, b) => a - b);

/** Readies the kernels to integrate pairs of the mesh's belts in these rising modes, and returns the rules for that. */
export function preparePairs(setting: Setting, mesh: Mesh, modes: number[]): Address {
  prepareRingGreen(setting, widestRing(mesh), Math.max(modes[0] - 1, 0), modes[modes.length - 1] + 1);
  return storePairRules(setting.workspace);
}

/** Stores the belts, each held to its segment's limit, and finds the highest mode of each unknown. */
export function storeBelts(
  { workspace, k }: Setting,
  mesh: Mesh,
  limits: ModeLimits,
): { belts: Address; highest: number[] } {
  const { table, owners } = beltsOf(mesh, k);
  const belts = workspace.store(table);
  const highest = new Array<number>(vectorLength(mesh)).fill(Infinity);
  owners.forEach((owner, belt) => {
    if (owner >= limits.length) return;
    workspace.doubles[belts / 8 + BELT.size * belt + BELT.highestMode] = limits[owner];
    for (const unknown of table.subarray(BELT.size * belt + BELT.unknowns).subarray(0, 3)) {
      if (unknown >= 0) highest[unknown] = Math.min(highest[unknown], limits[owner]);
    }
  });
  return { belts, highest };
}

export interface FactorOptions {
  limits?: ModeLimits;
  /** How many unknowns are eliminated, if not all of the mesh's. */
  pivots?: number;
  /** How many unknowns a mode has after the mesh's. */
  border?: (mode: number) => number;
  /** Changes each matrix between filling and factoring. */
  adjust?: (matrix: SymmetricMatrix) => void;
}

/** For each order its matrix Z/jk, factored. Opposite orders share one. */
export function factorModes(
  setting: Setting,
  mesh: Mesh,
  orders: number[],
  onProgress: OnProgress,
  { limits = [], pivots = mesh.unknowns, border = () => 0, adjust }: FactorOptions = {},
): SymmetricMatrix[] {
  const { workspace, k } = setting;
  const modes = modesOf(orders);
  const { belts, highest } = storeBelts(setting, mesh, limits);
  const matrices = modes.map(
    (mode) =>
      new SymmetricMatrix(
        workspace,
        mesh.unknowns + border(mode),
        (unknown) => unknown < pivots && highest[unknown] < mode,
      ),
  );
  const list = workspace.storeAddresses(matrices.flatMap(({ address, rows }, index) => [modes[index], address, rows]));
  const rules = preparePairs(setting, mesh, modes);
  const count = beltsOf(mesh, k).owners.length;
  for (let row = 0; row < count; row++) {
    if (row % 8 === 0) onProgress(FILL_SHARE * (row / count) ** 2);
    workspace.kernels.fillRow(belts, row, rules, list, modes.length);
  }
  addWallImpedances(matrices, mesh, k);
  matrices.forEach((matrix, index) => {
    adjust?.(matrix);
    matrix.eliminate(pivots, (done) => onProgress(FILL_SHARE + ((1 - FILL_SHARE) * (index + done)) / modes.length));
  });
  return orders.map((order) => matrices[modes.indexOf(Math.abs(order))]);
}
