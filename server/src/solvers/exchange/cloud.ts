// A surface of revolution as points in space, so that it can exchange fields with parts on any other axis.
import { plus, type Position } from '../../geometry/pose';
import type { Complex, ComplexArray } from '../../numeric/complex';
import type { Setting } from '../radiation';
import { PointSet, VALUES_PER_POINT } from './point-set';
import type { Proxy } from './proxies';
import type { RingResolution } from './resolution';
import { gatherHarmonic, spreadHarmonic } from './ring-moments';

export type CloudRing = Proxy & RingResolution;

/** Takes a point of the surface's own frame to where it really is. */
export type Placement = (position: Position) => Position;

/** In metres, for differences of a placement. */
const NUDGE = 1e-8;

const knownTurns = new Map<number, Float64Array>();

/** The cosine and sine of each of `count` equal steps around a circle. */
export function turnsOf(count: number): Float64Array {
  const turns =
    knownTurns.get(count) ??
    Float64Array.from({ length: 2 * count }, (_, i) => (i % 2 ? Math.sin : Math.cos)((2 * Math.PI * (i >> 1)) / count));
  knownTurns.set(count, turns);
  return turns;
}

export class Cloud {
  readonly points: PointSet;
  readonly positions: Position[] = [];
  /** At each point, what the placement makes of ρ̂, φ̂ and ẑ, times the point's share of the circle. */
  private readonly frames: Float64Array;
  /** Around one ring, and for one harmonic: along ρ, φ and z, then the charge. */
  private readonly around: Float64Array;
  private readonly harmonic = new Float64Array(VALUES_PER_POINT);

  constructor(
    private readonly setting: Setting,
    private readonly rings: CloudRing[],
    private readonly orders: number[],
    place: Placement,
  ) {
    const frames: number[] = [];
    for (const { point, count } of rings) {
      const turns = turnsOf(count);
      const weight = (2 * Math.PI) / count / NUDGE;
      for (let index = 0; index < count; index++) {
        const [cos, sin] = [turns[2 * index], turns[2 * index + 1]];
        const own: Position = [point[0] * cos, point[0] * sin, point[1]];
        const placed = place(own);
        this.positions.push(placed);
        // Carried along like this, a current keeps its charge however the surface is bent.
        const directions: Position[] = [
          [cos, sin, 0],
          [-sin, cos, 0],
          [0, 0, 1],
        ];
        for (const direction of directions) {
          const moved = place(plus(own, direction, NUDGE));
          frames.push(
            weight * (moved[0] - placed[0]),
            weight * (moved[1] - placed[1]),
            weight * (moved[2] - placed[2]),
          );
        }
      }
    }
    this.frames = Float64Array.from(frames);
    this.points = new PointSet(setting, this.positions);
    this.around = new Float64Array(VALUES_PER_POINT * Math.max(0, ...rings.map(({ count }) => count)));
  }

  /** Gives the points the currents and charges of these coefficients, one vector for each order. */
  carry(coefficients: ComplexArray[]): void {
    const { around, frames } = this;
    const moments = this.points.moments;
    let first = 0;
    for (const ring of this.rings) {
      around.fill(0);
      this.orders.forEach((order, index) => {
        if (Math.abs(order) > ring.highest) return;
        gatherHarmonic(this.harmonic.fill(0), ring.shares, order, coefficients[index]);
        this.turn(ring.count, order, true);
      });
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
    const { around, frames } = this;
    const potentials = this.points.potentials;
    let first = 0;
    for (const ring of this.rings) {
      const chargeWeight = (-2 * Math.PI) / ring.count / this.setting.k ** 2;
      for (let point = 0; point < ring.count; point++) {
        const from = VALUES_PER_POINT * (first + point);
        const to = VALUES_PER_POINT * point;
        for (let part = 0; part < 6; part++) {
          const frame = 9 * (first + point) + 3 * (part >> 1);
          const at = from + (part & 1);
          around[to + part] =
            frames[frame] * potentials[at] +
            frames[frame + 1] * potentials[at + 2] +
            frames[frame + 2] * potentials[at + 4];
        }
        for (let part = 6; part < 8; part++) around[to + part] = chargeWeight * potentials[from + part];
      }
      this.orders.forEach((order, index) => {
        if (Math.abs(order) > ring.highest) return;
        this.harmonic.fill(0);
        this.turn(ring.count, -order, false);
        spreadHarmonic(this.harmonic, ring.shares, order, lighting[index]);
      });
      first += ring.count;
    }
    potentials.fill(0);
  }

  /** One term of a Fourier series: the harmonic times exp(j·order·φ) added around the ring, or the reverse. */
  private turn(count: number, order: number, isOutward: boolean): void {
    const { around, harmonic } = this;
    const turns = turnsOf(count);
    const [from, to] = isOutward ? [harmonic, around] : [around, harmonic];
    const stride = ((order % count) + count) % count;
    for (
      let point = 0, step = 0;
      point < count;
      point++, step = step + stride < count ? step + stride : step + stride - count
    ) {
      const cos = turns[2 * step];
      const sin = turns[2 * step + 1];
      const read = isOutward ? 0 : VALUES_PER_POINT * point;
      const write = isOutward ? VALUES_PER_POINT * point : 0;
      for (let part = 0; part < VALUES_PER_POINT; part += 2) {
        to[write + part] += cos * from[read + part] - sin * from[read + part + 1];
        to[write + part + 1] += sin * from[read + part] + cos * from[read + part + 1];
      }
    }
  }
}
