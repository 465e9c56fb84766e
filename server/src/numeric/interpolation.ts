import { complex, type Complex, type ComplexArray } from './complex';

/** The weight of each node's value in the polynomial through all of them, at x. */
export function lagrangeWeights(nodes: number[], x: number): number[] {
  return nodes.map((node, index) => {
    let weight = 1;
    for (let other = 0; other < nodes.length; other++) {
      if (other !== index) weight *= (x - nodes[other]) / (node - nodes[other]);
    }
    return weight;
  });
}

/**
 * The quintic through the six samples nearest to a fractional index; there must be at least six.
 * A wave that turns by 0.55 rad a sample comes out within 1.4e-4 of its size.
 */
export function interpolateUniform(samples: ArrayLike<number>, position: number): number {
  const first = Math.max(0, Math.min(Math.floor(position) - 2, samples.length - 6));
  const x = position - first;
  const left = x * (x - 1);
  const middle = (x - 2) * (x - 3);
  const right = (x - 4) * (x - 5);
  return (
    middle * right * ((x * samples[first + 1]) / 24 - ((x - 1) * samples[first]) / 120) +
    (left * right * ((x - 2) * samples[first + 3] - (x - 3) * samples[first + 2])) / 12 +
    left * middle * (((x - 4) * samples[first + 5]) / 120 - ((x - 5) * samples[first + 4]) / 24)
  );
}

export function interpolateComplex(samples: ComplexArray, position: number): Complex {
  return complex(interpolateUniform(samples.re, position), interpolateUniform(samples.im, position));
}
