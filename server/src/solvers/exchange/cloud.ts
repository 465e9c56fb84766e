// A surface of revolution as points in space, so that it can exchange fields with parts on any other axis.
import type { Position } from '../../geometry/pose';
import type { Complex, ComplexArray } from '../../numeric/complex';
import type { Setting } from '../radiation';
import { aroundRing, harmonicsOfRing, turnsOf } from './fourier';
import { PointSet, VALUES_PER_POINT } from './point-set';
import type { CloudRing } from './proxies';
import { gatherHarmonic, spreadHarmonic } from './ring-moments';

/** Takes a point of the surface's own frame to where it really is. */
export type Placement = (position: Position) => Position;

/** In metres, for differences of a placement. */
const NUDGE = 1e-8;

export class Cloud {
  readonly points: PointSet;
  private readonly positions: Position[] = [];
  /** At each point, what the placement makes of ρ̂, φ̂ and ẑ, times the point's share of the circle. */
  private readonly frames: Float64Array;
  /** Along ρ, φ and z, then the charge: around one ring, or for each of its harmonics. */
  private readonly values: Float64Array;
  private readonly harmonic = new Float64Array(VALUES_PER_POINT);

  /** The `orders` are evenly spaced. */
  constructor(
    private readonly setting: Setting,
    private readonly rings: CloudRing[],
    private readonly orders: number[],
    place: Placement = (position) => position,
  ) {
    this.frames = new Float64Array(9 * rings.reduce((sum, { count }) => sum + count, 0));
    for (const { point, count } of rings) {
      const turns = turnsOf(count);
      const weight = (2 * Math.PI) / count / NUDGE;
      for (let index = 0; index < count; index++) {
        const cos = turns[2 * index];
        const sin = turns[2 * index + 1];
        const placed = place([point[0] * cos, point[0] * sin, point[1]]);
        // Carried along like this, a current keeps its charge however the surface is bent.
        for (let direction = 0; direction < 3; direction++) {
          const outward = point[0] + (direction === 0 ? NUDGE : 0);
          const aside = direction === 1 ? NUDGE : 0;
          const moved = place([
            outward * cos - aside * sin,
            outward * sin + aside * cos,
            point[1] + (direction === 2 ? NUDGE : 0),
          ]);
          const frame = 9 * this.positions.length + 3 * direction;
          for (let axis = 0; axis < 3; axis++) this.frames[frame + axis] = weight * (moved[axis] - placed[axis]);
        }
        this.positions.push(placed);
      }
    }
    this.points = new PointSet(setting, this.positions);
    this.values = new Float64Array(VALUES_PER_POINT * Math.max(orders.length, ...rings.map(({ count }) => count)));
  }

  /** Gives the points the currents and charges of these coefficients, one vector for each order. */
  carry(coefficients: ComplexArray[]): void {
    const { values, frames, harmonic } = this;
    let first = 0;
    for (const ring of this.rings) {
      const { orders, lowest } = this.ordersOf(ring);
      orders.forEach((order, index) => {
        gatherHarmonic(harmonic.fill(0), ring.shares, order, coefficients[lowest + index]);
        values.set(harmonic, VALUES_PER_POINT * index);
      });
      const around = aroundRing(
        this.setting.workspace,
        values.subarray(0, VALUES_PER_POINT * orders.length),
        orders,
        ring.count,
      );
      const { moments } = this.points;
      for (let point = 0; point < ring.count; point++) {
        const from = VALUES_PER_POINT * point;
        const to = VALUES_PER_POINT * (first + point);
        for (let part = 0; part < 6; part++) {
          const frame = 9 * (first + point) + (part >> 1);
          const at = from + (part & 1);
          moments[to + part] =
            frames[frame] * around[at] + frames[frame + 3] * around[at + 2] + frames[frame + 6] * around[at + 4];
        }
        for (let part = 6; part < 8; part++) moments[to + part] = (2 * Math.PI * around[from + part]) / ring.count;
      }
      first += ring.count;
    }
  }

  /** Adds an incident electric field, as the vector potential that would make it: E = −jkA/4π. */
  addField(fieldAt: (position: Position) => Complex[], factor: number): void {
    const potentials = this.points.potentials;
    const size = (4 * Math.PI * factor) / this.setting.k;
    this.positions.forEach((position, point) =>
      fieldAt(position).forEach(({ re, im }, axis) => {
        potentials[VALUES_PER_POINT * point + 2 * axis] -= size * im;
        potentials[VALUES_PER_POINT * point + 2 * axis + 1] += size * re;
      }),
    );
  }

  /** Adds V/jk = −∫ (J·A − qΦ/k²)/4π to each order's vector, and clears the potentials. */
  test(lighting: ComplexArray[]): void {
    const { values, frames, harmonic } = this;
    let first = 0;
    for (const ring of this.rings) {
      const { potentials } = this.points;
      const chargeWeight = (-2 * Math.PI) / ring.count / this.setting.k ** 2;
      for (let point = 0; point < ring.count; point++) {
        const from = VALUES_PER_POINT * (first + point);
        const to = VALUES_PER_POINT * point;
        for (let part = 0; part < 6; part++) {
          const frame = 9 * (first + point) + 3 * (part >> 1);
          const at = from + (part & 1);
          values[to + part] =
            frames[frame] * potentials[at] +
            frames[frame + 1] * potentials[at + 2] +
            frames[frame + 2] * potentials[at + 4];
        }
        for (let part = 6; part < 8; part++) values[to + part] = chargeWeight * potentials[from + part];
      }
      const { orders, lowest } = this.ordersOf(ring);
      const sums = harmonicsOfRing(this.setting.workspace, values.subarray(0, VALUES_PER_POINT * ring.count), orders);
      orders.forEach((order, index) => {
        for (let part = 0; part < VALUES_PER_POINT; part++) harmonic[part] = sums[VALUES_PER_POINT * index + part];
        spreadHarmonic(harmonic, ring.shares, order, lighting[lowest + index]);
      });
      first += ring.count;
    }
    this.points.potentials.fill(0);
  }

  /** Those that a ring carries, and where the first of them is among all. */
  private ordersOf({ highest }: CloudRing): { orders: number[]; lowest: number } {
    const isCarried = (order: number): boolean => Math.abs(order) <= highest;
    return { orders: this.orders.filter(isCarried), lowest: this.orders.findIndex(isCarried) };
  }
}
