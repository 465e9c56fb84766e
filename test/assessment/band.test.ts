import { expect, test } from 'vitest';
import { analyse } from '../../server/src/antennas/analysis';
import { cutAt, fieldAt } from '../../server/src/fields/far-field';
import { bandFrequencies } from '../../server/src/mission/band';
import { judge } from '../../server/src/metrics/judge';
import { illuminatorOf, plan } from '../../server/src/assessment/solve';
import { toDecibels } from '../../server/src/model/units';
import { squaredMagnitude } from '../../server/src/numeric/complex';
import { evenBreaks } from '../../server/src/numeric/quadrature';
import { testEngine } from '../support/engine';
import { OPTICS, requiring, specOf } from './support';

test('the band has its centre, its edges, and more frequencies the larger the antenna', () => {
  const spec = specOf('bandwidth: 200 MHz');
  expect(bandFrequencies(spec, 0.3, 0.15)).toEqual([7.9e9, 7.95e9, 8e9, 8.05e9, 8.1e9]);
  expect(bandFrequencies(spec, 0.1, 0.05)).toEqual([7.9e9, 8e9, 8.1e9]);
  expect(bandFrequencies(spec, 1.2, 0.6)).toHaveLength(15);
  expect(bandFrequencies(specOf(), 0.3, 0.15)).toEqual([8e9]);
  expect(() => bandFrequencies(specOf('bandwidth: 4 GHz'), 1.5, 0.7)).toThrow(/limit is 201/);
});

const RAYS = 'reflector rays { distance: 15 cm; exit_angles: [0 deg, 40 deg, 58 deg, 63 deg, 64 deg] }';
const HORN = `illuminator dipoles {
  height: 9.4 mm; cavity_diameter: 28 mm; cavity_depth: 20 mm; mouth_diameter: 40 mm; flare_length: 10 mm
}`;

test.each([
  ['physical optics with bare dipoles', ['illuminator dipoles {}', OPTICS, 'bandwidth: 600 MHz'], 60],
  ['full wave with a horn', [RAYS, HORN, 'bandwidth: 400 MHz'], 25],
])('the deepest nadir between solved frequencies is that of a densely solved band, by %s', async (_, parts, steps) => {
  const spec = specOf(requiring('nadir_gain >= -50 dBi'), ...parts);
  const engine = testEngine();
  const { antenna, method, frequencies } = await plan(spec, await illuminatorOf(spec, engine), engine);
  const solve = (at: number[]) => analyse(antenna, method, at, engine);
  const deepestOf = async (at: number[]) =>
    Math.min(...(await solve(at)).map(({ field }) => toDecibels(squaredMagnitude(fieldAt(cutAt(field, 0), 0).rhcp))));

  const [{ value, frequencyHz }] = judge(spec, antenna, await solve(frequencies));
  const dense = [...evenBreaks(frequencies[0], frequencies.at(-1)!, steps), frequencyHz!];
  expect(value).toBeLessThan((await deepestOf(frequencies)) - 0.3);
  expect(value).toBeCloseTo(await deepestOf(dense), 1);
});
