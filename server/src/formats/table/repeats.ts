/** Tables that hold several patterns, with no column that is known to tell them apart. */
import { toDecibels } from '../../model/units';
import { interpolateLinear } from '../../numeric/local-cubic';
import { quantile } from '../arrays';
import { ambiguous } from '../error';
import type { Samples } from './samples';

type Clash = [first: number, second: number];

const SHORTEST_SWEEP = 8;

/** A slow turntable repeats an angle on neighbouring rows, and those are averaged. */
function repeatedAngle({ theta, phi }: Samples, power: Float64Array): Clash | undefined {
  const probes = [0.1, 0.3, 0.45, 0.55, 0.7, 0.9].map((share) => Math.floor(share * theta.length));
  const clashes = probes.flatMap((probe): Clash[] => {
    for (let row = 0; row < theta.length; row++) {
      if (theta[row] !== theta[probe] || phi[row] !== phi[probe]) continue;
      const difference = Math.abs(toDecibels(power[row]) - toDecibels(power[probe]));
      if (difference > (Math.abs(row - probe) < 4 ? 1 : 0.01)) return [[Math.min(probe, row), Math.max(probe, row)]];
    }
    return [];
  });
  return clashes.length < probes.length / 2 ? undefined : clashes[0];
}

/** A turntable that never stops reads other angles on its second sweep of a cut. */
function repeatedSweep({ theta, phi }: Samples, power: Float64Array): Clash | undefined {
  const direction = Math.sign(theta[1] - theta[0]);
  const end = theta.findIndex((angle, row) => row > 0 && direction * (angle - theta[row - 1]) <= 0);
  if (end < SHORTEST_SWEEP || phi.subarray(0, end + SHORTEST_SWEEP).some((angle) => angle !== phi[0])) return undefined;
  const nodes = theta.subarray(0, end).map((angle) => direction * angle);
  const levels = power.subarray(0, end).map(toDecibels);
  const again = [...theta.subarray(end, 2 * end).keys()]
    .map((offset) => end + offset)
    .filter(
      (row) => phi[row] === phi[0] && direction * theta[row] >= nodes[0] && direction * theta[row] <= nodes[end - 1],
    );
  if (again.length < SHORTEST_SWEEP) return undefined;
  const differences = again.map(
    (row) => toDecibels(power[row]) - interpolateLinear(nodes, levels, direction * theta[row]),
  );
  if (Math.abs(quantile(differences, 0.5)) < 1 && quantile(differences.map(Math.abs), 0.5) < 3) return undefined;
  return [nodes.findIndex((node) => node >= direction * theta[again[0]]), again[0]];
}

export function refuseSeveralPatterns(samples: Samples, power: Float64Array): void {
  const clash = repeatedAngle(samples, power) ?? repeatedSweep(samples, power);
  if (!clash) return;
  const [first, second] = clash;
  throw ambiguous(
    'columns',
    `The angle ${samples.theta[first]}° was on line ${samples.line[first]} with another level, so the table holds several patterns. ` +
      'Name the column that tells them apart as phi, frequency or polarization in `columns`, or save one pattern alone.',
    samples.line[second],
  );
}
