// A source's own waves at any point or direction, once it has been moved.
import type { Harmonic } from '../../fields/types';
import type { Wave } from '../../fields/waves';
import { inner, inversePose, type Pose, posed, type Position, turned } from '../../geometry/pose';
import { add, complex, type Complex, multiply, polar, scale, subtract, timesJ } from '../../numeric/complex';
import { evenBreaks } from '../../numeric/quadrature';
import { sampledAngles } from '../angle-series';
import type { Setting } from '../radiation';
import { directionsAt, toHarmonics } from './far-field';
import { VALUES_PER_POINT } from './point-set';

export const UNMOVED: Pose = { pivot: [0, 0, 0], turn: [0, 0, 0], shift: [0, 0, 0] };

/** Sums the harmonics, each given along ρ, φ and z, at an azimuth, and turns the sum into x, y and z of the pose. */
function summed(waves: Wave[], partsOf: (wave: Wave) => Complex[], azimuth: number, { turn }: Pose): Complex[] {
  const [rho, phi, z] = waves.reduce<Complex[]>(
    (sum, wave) => partsOf(wave).map((part, axis) => add(sum[axis], multiply(part, polar(1, wave.order * azimuth)))),
    [complex(0), complex(0), complex(0)],
  );
  const [cos, sin] = [Math.cos(azimuth), Math.sin(azimuth)];
  const [re, im] = (['re', 'im'] as const).map((half) =>
    turned([cos * rho[half] - sin * phi[half], sin * rho[half] + cos * phi[half], z[half]], turn),
  );
  return re.map((value, axis) => complex(value, im[axis]));
}

/** The electric field of waves from the height `z` on the axis. */
export function nearField(waves: Wave[], z: number, pose: Pose): (position: Position) => Complex[] {
  const back = inversePose(pose);
  return (position) => {
    const [x, y, height] = posed(position, back);
    const partsOf = (wave: Wave): Complex[] => {
      const { electric } = wave.near(Math.sqrt(x * x + y * y), height - z);
      return [electric.rho, electric.phi, electric.z];
    };
    return summed(waves, partsOf, Math.atan2(y, x), pose);
  };
}

/** Their far field, in the orders up to `highest`. */
export function farField(
  { workspace, k, step }: Setting,
  waves: Wave[],
  z: number,
  pose: Pose,
  highest: number,
): Harmonic[] {
  const directions = directionsAt(sampledAngles(step), highest);
  const [origin, back] = [posed([0, 0, z], pose), inversePose(pose)];
  const field = new Float64Array(VALUES_PER_POINT * directions.vectors.length);
  directions.vectors.forEach((direction, index) => {
    const [x, y, cos] = turned(direction, back.turn);
    const sin = Math.sqrt(x * x + y * y);
    const lead = polar(Math.SQRT1_2, k * inner(direction, origin));
    const partsOf = (wave: Wave): Complex[] => {
      const { rhcp, lhcp } = wave.far(Math.atan2(sin, cos));
      const alongTheta = multiply(add(rhcp, lhcp), lead);
      return [scale(alongTheta, cos), multiply(timesJ(subtract(lhcp, rhcp)), lead), scale(alongTheta, -sin)];
    };
    summed(waves, partsOf, Math.atan2(y, x), pose).forEach(({ re, im }, axis) => {
      field[VALUES_PER_POINT * index + 2 * axis] = re;
      field[VALUES_PER_POINT * index + 2 * axis + 1] = im;
    });
  });
  return toHarmonics(workspace, directions, field, evenBreaks(-highest, highest, 2 * highest).map(Math.round));
}
