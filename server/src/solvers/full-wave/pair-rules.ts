// Rules for ∬ dt dt′ over two segments, whose Green's function has a logarithmic peak wherever they meet.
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
    const gap = v ** 4;
    return [gap + along * (1 - gap), along * (1 - gap), weight * 4 * v ** 3 * (1 - gap)];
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

/** In the order and layout of the kernel's ruleIndex and integrateMoments. */
export const PAIR_RULES: number[][] = [
  selfRule(8),
  ...[0, 1].flatMap((end) => [0, 1].map((otherEnd) => cornerRule(end, otherEnd))),
  ...POINTS_BY_CLOSENESS.flatMap((count) => POINTS_BY_CLOSENESS.map((otherCount) => product(count, otherCount))),
].map((nodes) => [nodes.length, ...nodes.flat()]);
