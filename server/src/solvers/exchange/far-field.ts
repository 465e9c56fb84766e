// The far field of sources off the axis: sampled over the sphere, and taken apart into harmonics.
import type { Harmonic } from '../../fields/types';
import type { Position } from '../../geometry/pose';
import { complexArray, type ComplexArray } from '../../numeric/complex';
import type { Setting } from '../radiation';
import { turnsOf } from './cloud';
import { PointSet, VALUES_PER_POINT } from './point-set';

export interface Directions {
  thetas: number[];
  azimuths: number;
  /** By θ, then by azimuth. */
  vectors: Position[];
}

/** Enough azimuths to tell apart all orders up to `highest`. */
export function directionsAt(thetas: number[], highest: number): Directions {
  const azimuths = 2 * highest + 2;
  const turns = turnsOf(azimuths);
  const vectors = thetas.flatMap((theta) => {
    const [cos, sin] = [Math.cos(theta), Math.sin(theta)];
    return Array.from({ length: azimuths }, (_, i): Position => [sin * turns[2 * i], sin * turns[2 * i + 1], cos]);
  });
  return { thetas, azimuths, vectors };
}

/** `field` holds rE along x, y and z for each direction, laid out as a point's values are. */
export function toHarmonics({ thetas, azimuths }: Directions, field: ArrayLike<number>, orders: number[]): Harmonic[] {
  const turns = turnsOf(azimuths);
  const harmonics = orders.map((order) => ({
    order,
    rhcp: complexArray(thetas.length),
    lhcp: complexArray(thetas.length),
  }));
  const hands = new Float64Array(4 * azimuths);
  thetas.forEach((theta, row) => {
    const [cosTheta, sinTheta] = [Math.cos(theta), Math.sin(theta)];
    for (let i = 0; i < azimuths; i++) {
      const at = VALUES_PER_POINT * (row * azimuths + i);
      const [cos, sin] = [turns[2 * i], turns[2 * i + 1]];
      const thetaRe = cosTheta * (cos * field[at] + sin * field[at + 2]) - sinTheta * field[at + 4];
      const thetaIm = cosTheta * (cos * field[at + 1] + sin * field[at + 3]) - sinTheta * field[at + 5];
      const phiRe = cos * field[at + 2] - sin * field[at];
      const phiIm = cos * field[at + 3] - sin * field[at + 1];
      hands[4 * i] = thetaRe - phiIm;
      hands[4 * i + 1] = thetaIm + phiRe;
      hands[4 * i + 2] = thetaRe + phiIm;
      hands[4 * i + 3] = thetaIm - phiRe;
    }
    for (const { order, rhcp, lhcp } of harmonics) {
      const stride = ((order % azimuths) + azimuths) % azimuths;
      for (let i = 0, step = 0; i < azimuths; i++, step = (step + stride) % azimuths) {
        const cos = (turns[2 * step] * Math.SQRT1_2) / azimuths;
        const sin = (turns[2 * step + 1] * Math.SQRT1_2) / azimuths;
        rhcp.re[row] += cos * hands[4 * i] + sin * hands[4 * i + 1];
        rhcp.im[row] += cos * hands[4 * i + 1] - sin * hands[4 * i];
        lhcp.re[row] += cos * hands[4 * i + 2] + sin * hands[4 * i + 3];
        lhcp.im[row] += cos * hands[4 * i + 3] - sin * hands[4 * i + 2];
      }
    }
  });
  return harmonics;
}

/**
 * Through the pole, a harmonic is even in θ if its order is odd, and odd if it is even. So it is a cosine or a sine
 * series, which N samples at (i + ½)π/N fix. These are their weights at each step of the far field, by Dirichlet's kernel.
 */
function seriesWeights(thetas: number[], step: number, parity: number): Float64Array {
  const count = thetas.length;
  const dirichlet = (angle: number): number =>
    Math.abs(Math.sin(angle / 2)) < 1e-9
      ? 1 - 0.5 / count
      : Math.sin((count - 0.5) * angle) / (2 * count * Math.sin(angle / 2));
  return Float64Array.from({ length: (Math.round(Math.PI / step) + 1) * count }, (_, index) => {
    const [theta, node] = [Math.floor(index / count) * step, thetas[index % count]];
    return dirichlet(theta - node) + parity * dirichlet(theta + node);
  });
}

/** −jk/4π times the weighted sums: from the radiation vector to the field. */
function toField(samples: ComplexArray, weights: Float64Array, k: number): ComplexArray {
  const count = samples.re.length;
  const field = complexArray(weights.length / count);
  for (let index = 0; index < field.re.length; index++) {
    let re = 0;
    let im = 0;
    for (let node = 0; node < count; node++) {
      re += weights[index * count + node] * samples.re[node];
      im += weights[index * count + node] * samples.im[node];
    }
    field.re[index] = (k * im) / (4 * Math.PI);
    field.im[index] = (-k * re) / (4 * Math.PI);
  }
  return field;
}

/** Of point sets, each times its factor, that lie within `reach` of the origin and radiate no order past the last. */
export function radiatePoints(
  setting: Setting,
  sources: [PointSet, number][],
  reach: number,
  orders: number[],
): Harmonic[] {
  const { k, step } = setting;
  const count = Math.ceil(k * reach + 3 * Math.cbrt(k * reach)) + 4;
  const thetas = Array.from({ length: count }, (_, index) => ((index + 0.5) * Math.PI) / count);
  const directions = directionsAt(thetas, Math.max(...orders.map(Math.abs)) + 1);
  const targets = new PointSet(setting, directions.vectors);
  for (const [source, factor] of sources) targets.addFrom(source, factor, true);
  const [odd, even] = [-1, 1].map((parity) => seriesWeights(thetas, step, parity));
  return toHarmonics(directions, targets.potentials, orders).map(({ order, rhcp, lhcp }) => {
    const weights = order % 2 === 0 ? odd : even;
    return { order, rhcp: toField(rhcp, weights, k), lhcp: toField(lhcp, weights, k) };
  });
}
