// Rules for ∬ dt dt′ over two segments, whose Green's function has a logarithmic peak wherever they meet.
import type { Address, Workspace } from '../../numeric/kernels';
import { gaussLegendre } from '../../numeric/quadrature';

export type Node = [t: number, tOther: number, weight: number];

/** Gauss points for a segment whose gap to the other is over 1.9, 0.9 or 0.4 of its length, or less. */
const POINTS_BY_CLOSENESS = [2, 3, 5, 8];

export function pointsForGap(gapInLengths: number): number {
  return POINTS_BY_CLOSENESS[[1.9, 0.9, 0.4].filter((bound) => gapInLengths <= bound).length];
}

export function product(count: number, otherCount: number): Node[] {
  const first = gaussLegendre(count);
  const second = gaussLegendre(otherCount);
  return first.nodes.flatMap((t, i) => second.nodes.map((u, j): Node => [t, u, first.weights[i] * second.weights[j]]));
}

/** The half t > t′ of a segment with itself; the gap t − t′ = v⁴ flattens the peak. */
export function selfRule(gaps: number): Node[] {
  return product(gaps, 3).map(([v, along, weight]) => {
    const gap = v * v * v * v;
    return [gap + along * (1 - gap), along * (1 - gap), weight * 4 * v * v * v * (1 - gap)];
  });
}

/** Duffy's two triangles, fanned out from the end that the segments share. */
export function cornerRule(end: number, otherEnd: number): Node[] {
  return product(5, 4).flatMap(([v, fan, weight]) => {
    const reach = v * v;
    const node = (t: number, u: number): Node => [Math.abs(end - t), Math.abs(otherEnd - u), weight * 2 * v * reach];
    return [node(reach, reach * fan), node(reach * fan, reach)];
  });
}

/** In the order of the kernel's ruleFor. */
const PAIR_RULES: Node[][] = [
  selfRule(8),
  selfRule(8).flatMap(([t, u, weight]): Node[] => [
    [t, u, weight],
    [u, t, weight],
  ]),
  ...[0, 1].flatMap((end) => [0, 1].map((otherEnd) => cornerRule(end, otherEnd))),
  ...POINTS_BY_CLOSENESS.flatMap((count) => POINTS_BY_CLOSENESS.map((otherCount) => product(count, otherCount))),
];

/** As the doubles of server/kernels/belts.ts. The last batch is made up with points of no weight. */
function inBatches(nodes: Node[]): number[] {
  return Array.from({ length: Math.ceil(nodes.length / 4) }).flatMap((_, batch) => {
    const four = [0, 1, 2, 3].map((lane): Node => nodes[4 * batch + lane] ?? [nodes[0][0], nodes[0][1], 0]);
    const [ts, us, weights] = [0, 1, 2].map((part) => four.map((node) => node[part]));
    const shaped = [0, 1, 2, 3].flatMap((ends) =>
      four.map(([t, u, weight]) => weight * (ends & 2 ? t : 1 - t) * (ends & 1 ? u : 1 - u)),
    );
    return [...ts, ...us, ...new Float64Array(Float32Array.of(...ts, ...us, ...weights, ...shaped).buffer)];
  });
}

let batches: Float64Array[] | undefined;

export function storePairRules(workspace: Workspace): Address {
  batches ??= PAIR_RULES.map((nodes) => Float64Array.from(inBatches(nodes)));
  return workspace.storeAddresses(
    batches.flatMap((rule) => {
      const start = workspace.store(rule);
      return [start, start + rule.byteLength];
    }),
  );
}
