import { lagrangeWeights } from './interpolation';

/** Even nodes multiply noise by at most 1.63 between them, and by 15 one step beyond. */
const MOST_NOISE_GAIN = { inside: 3, outside: 16 };

/** Lagrange weights of the four nodes around x (all of them, if fewer). Nodes rise, in steps of any size. */
export function cubicWeights(nodes: ArrayLike<number>, x: number): { first: number; weights: number[] } {
  let low = 0;
  for (let high = nodes.length - 1; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (nodes[middle] <= x) low = middle;
    else high = middle;
  }
  const count = Math.min(4, nodes.length);
  const first = Math.max(0, Math.min(low - 1, nodes.length - count));
  const around = Array.from({ length: count }, (_, index) => nodes[first + index]);
  return { first, weights: lagrangeWeights(around, x) };
}

/** The cubic through the four samples around x. Unlike a spline, it keeps a kink or a bad sample local. */
export function interpolateCubic(nodes: ArrayLike<number>, values: ArrayLike<number>, x: number): number {
  const { first, weights } = cubicWeights(nodes, x);
  // Nodes that nearly coincide would turn the noise between them into a spike.
  const noiseGain = weights.reduce((sum, weight) => sum + Math.abs(weight), 0);
  const isInside = x >= nodes[0] && x <= nodes[nodes.length - 1];
  if (noiseGain > (isInside ? MOST_NOISE_GAIN.inside : MOST_NOISE_GAIN.outside)) {
    return interpolateLinear(nodes, values, x);
  }
  return weights.reduce((sum, weight, index) => sum + weight * values[first + index], 0);
}

/** Along straight lines, for data too rough for a cubic. The end pieces extend outward. */
export function interpolateLinear(nodes: ArrayLike<number>, values: ArrayLike<number>, x: number): number {
  if (nodes.length === 1) return values[0];
  let left = cubicWeights(nodes, x).first;
  while (left < nodes.length - 2 && nodes[left + 1] <= x) left++;
  return values[left] + ((values[left + 1] - values[left]) * (x - nodes[left])) / (nodes[left + 1] - nodes[left]);
}
