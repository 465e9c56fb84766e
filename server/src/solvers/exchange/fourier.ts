import type { Workspace } from '../../numeric/kernels';
import { VALUES_PER_POINT } from './point-set';

const knownTurns = new Map<number, Float64Array>();

/** The cosine and sine of each of `count` equal steps around a circle. */
export function turnsOf(count: number): Float64Array {
  const turns =
    knownTurns.get(count) ??
    Float64Array.from({ length: 2 * count }, (_, i) => (i % 2 ? Math.sin : Math.cos)((2 * Math.PI * (i >> 1)) / count));
  knownTurns.set(count, turns);
  return turns;
}

const within = (step: number, period: number): number => ((step % period) + period) % period;

/** For each of the `factors`, Σ values[i] · exp(2πj · factor · (first + i·stride)/period). Good until the next allocation. */
function fourierSums(
  workspace: Workspace,
  values: Float64Array,
  first: number,
  stride: number,
  factors: number[],
  period: number,
): Float32Array {
  return workspace.briefly(() => {
    const [stored, turns] = [workspace.storeFloats(values), workspace.storeFloats(turnsOf(period))];
    const out = workspace.allocate((VALUES_PER_POINT * factors.length) / 2);
    const count = values.length / VALUES_PER_POINT;
    factors.forEach((factor, index) => {
      const to = out + 4 * VALUES_PER_POINT * index;
      workspace.kernels.fourierSum(
        stored,
        count,
        within(factor * first, period),
        within(factor * stride, period),
        turns,
        period,
        to,
      );
    });
    return new Float32Array(workspace.doubles.buffer, out, VALUES_PER_POINT * factors.length);
  });
}

/** At `count` points around a ring, from a value for each of these evenly spaced orders. */
export function aroundRing(
  workspace: Workspace,
  harmonics: Float64Array,
  orders: number[],
  count: number,
): Float32Array {
  const points = Array.from({ length: count }, (_, point) => point);
  return fourierSums(workspace, harmonics, orders[0] ?? 0, orders[1] - orders[0] || 0, points, count);
}

/** For each order, the sum of the values around a ring times exp(−j·order·φ). */
export function harmonicsOfRing(workspace: Workspace, values: Float64Array, orders: number[]): Float32Array {
  return fourierSums(workspace, values, 0, -1, orders, values.length / VALUES_PER_POINT);
}
