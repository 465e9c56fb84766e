// The far field of sources off the axis: sampled over the sphere, and taken apart into harmonics.
import type { Harmonic } from '../../fields/types';
import type { Position } from '../../geometry/pose';
import { type ComplexArray, complexArray } from '../../numeric/complex';
import type { Workspace } from '../../numeric/kernels';
import { resample, seriesAngles } from '../angle-series';
import type { Setting } from '../radiation';
import { harmonicsOfRing, turnsOf } from './fourier';
import { PointSet, VALUES_PER_POINT } from './point-set';

export interface Directions {
  /** The cosine and sine of each θ. */
  angles: Float64Array;
  azimuths: number;
  /** By θ, then by azimuth. */
  vectors: Position[];
}

/** Enough azimuths to tell apart all orders up to `highest`. */
export function directionsAt(angles: Float64Array, highest: number): Directions {
  const azimuths = 2 * highest + 2;
  const turns = turnsOf(azimuths);
  const vectors: Position[] = [];
  for (let row = 0; row < angles.length; row += 2) {
    for (let i = 0; i < azimuths; i++)
      vectors.push([angles[row + 1] * turns[2 * i], angles[row + 1] * turns[2 * i + 1], angles[row]]);
  }
  return { angles, azimuths, vectors };
}

/** `field` holds rE along x, y and z for each direction, laid out as a point's values are. */
export function toHarmonics(
  workspace: Workspace,
  { angles, azimuths }: Directions,
  field: ArrayLike<number>,
  orders: number[],
): Harmonic[] {
  const turns = turnsOf(azimuths);
  const rows = angles.length / 2;
  const harmonics = orders.map((order) => ({ order, rhcp: complexArray(rows), lhcp: complexArray(rows) }));
  const hands = new Float64Array(VALUES_PER_POINT * azimuths);
  const size = Math.SQRT1_2 / azimuths;
  for (let row = 0; row < rows; row++) {
    const [cosTheta, sinTheta] = angles.subarray(2 * row);
    for (let i = 0; i < azimuths; i++) {
      const at = VALUES_PER_POINT * (row * azimuths + i);
      const cos = turns[2 * i];
      const sin = turns[2 * i + 1];
      const thetaRe = cosTheta * (cos * field[at] + sin * field[at + 2]) - sinTheta * field[at + 4];
      const thetaIm = cosTheta * (cos * field[at + 1] + sin * field[at + 3]) - sinTheta * field[at + 5];
      const phiRe = cos * field[at + 2] - sin * field[at];
      const phiIm = cos * field[at + 3] - sin * field[at + 1];
      hands[VALUES_PER_POINT * i] = thetaRe - phiIm;
      hands[VALUES_PER_POINT * i + 1] = thetaIm + phiRe;
      hands[VALUES_PER_POINT * i + 2] = thetaRe + phiIm;
      hands[VALUES_PER_POINT * i + 3] = thetaIm - phiRe;
    }
    const sums = harmonicsOfRing(workspace, hands, orders);
    harmonics.forEach(({ rhcp, lhcp }, index) => {
      rhcp.re[row] = size * sums[VALUES_PER_POINT * index];
      rhcp.im[row] = size * sums[VALUES_PER_POINT * index + 1];
      lhcp.re[row] = size * sums[VALUES_PER_POINT * index + 2];
      lhcp.im[row] = size * sums[VALUES_PER_POINT * index + 3];
    });
  }
  return harmonics;
}

/** Of point sets, each times its factor, that lie within `reach` of the origin and radiate no order past the last. */
export function radiatePoints(
  setting: Setting,
  sources: [PointSet, number][],
  reach: number,
  orders: number[],
): Harmonic[] {
  const { k, workspace } = setting;
  const directions = directionsAt(seriesAngles(k, reach, 3), Math.max(...orders.map(Math.abs)) + 1);
  const vectors = workspace.briefly(() => {
    const targets = new PointSet(setting, directions.vectors);
    for (const [source, factor] of sources) targets.addFrom(source, factor, true);
    return targets.potentials.slice();
  });
  // The field is −jk/4π times the radiation vector.
  const toField = ({ re, im }: ComplexArray, order: number): ComplexArray => {
    const values = new Float64Array(2 * re.length).map(
      (_, at) => (k * (at % 2 ? -re[at >> 1] : im[at >> 1])) / (4 * Math.PI),
    );
    return resample(setting, directions.angles, values, order % 2 === 0);
  };
  return toHarmonics(workspace, directions, vectors, orders).map(({ order, rhcp, lhcp }) => ({
    order,
    rhcp: toField(rhcp, order),
    lhcp: toField(lhcp, order),
  }));
}
