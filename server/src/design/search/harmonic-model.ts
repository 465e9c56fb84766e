/**
 * Physical optics made for searching: few angles, rings at fixed radii so that Bessel functions are looked up once,
 * and an adjoint. The feed is taken as a spherical wave. Conventions are those of antenna/solvers/radiation.ts.
 */
import type { FarField, Harmonic } from '../../fields/types';
import type { Hand } from '../../model/spec';
import { wavenumber } from '../../model/units';
import {
  add,
  complex,
  complexArray,
  multiply,
  polar,
  scale,
  setElement,
  subtract,
  timesJ,
  type Complex,
  type ComplexArray,
} from '../../numeric/complex';
import type { Rule } from '../../numeric/quadrature';
import { feedAt, feedRateAt, type FeedSample } from './feed';
import { tabulateBessel, turnPhasors } from './tables';

/** Heights and slopes at the rings, or the derivatives of a cost by them. */
export interface Surface {
  heights: Float64Array;
  slopes: Float64Array;
}

/** At each of the model's angles: fields, or the T in d(cost) = Re Σ T d(field). */
export type Hands = Record<Hand, ComplexArray>;

export const emptyHands = (count: number): Hands => ({ rhcp: complexArray(count), lhcp: complexArray(count) });

export interface Layout {
  distance: number;
  rings: Rule;
  angles: number[];
}

/** A ring's weights of J(m+1), J(m) and J(m−1). */
type Weights = [Complex, Complex, Complex];

/** The ray that lights a ring, with C = jkρ dρ exp(−jkr)/4r and L = cos ψ + z′ sin ψ. */
interface Lighting {
  range: number;
  cos: number;
  sin: number;
  /** π − ψ */
  theta: number;
  slope: number;
  common: Complex;
  lit: number;
  feed: FeedSample;
}

/** One azimuthal harmonic at one frequency. */
export class HarmonicModel {
  private readonly k: number;
  private readonly powersOfJ: Complex[];
  private readonly bessel: Float64Array;
  private readonly direct: Hands;
  private readonly phasors: ComplexArray;
  /** Of the surface last radiated; `weights` holds six numbers a ring. */
  private lighting: Lighting[] = [];
  private readonly weights: Float64Array;
  private readonly byWeight: Float64Array;
  private readonly field: Hands;

  constructor(
    private readonly feed: FarField,
    readonly harmonic: Harmonic,
    private readonly layout: Layout,
  ) {
    const { distance, rings, angles } = layout;
    const orders = [1, 0, -1].map((shift) => Math.abs(harmonic.order + shift));
    this.k = wavenumber(feed.frequency);
    this.powersOfJ = orders.map((order) => polar(1, (order * Math.PI) / 2));
    this.bessel = tabulateBessel(orders, this.k, angles, rings.nodes);
    this.weights = new Float64Array(6 * rings.nodes.length);
    this.byWeight = new Float64Array(6 * rings.nodes.length);
    this.field = emptyHands(angles.length);
    this.phasors = complexArray(rings.nodes.length);
    this.direct = emptyHands(angles.length);
    angles.forEach((theta, index) => {
      const { sum, difference } = feedAt(harmonic, feed.step, theta);
      const lead = polar(0.5, this.k * distance * Math.cos(theta));
      setElement(this.direct.rhcp, index, multiply(subtract(sum, difference), lead));
      setElement(this.direct.lhcp, index, multiply(add(sum, difference), lead));
    });
  }

  /** With S = Σ weight · J · exp(jkz cos θ), the hands are S₊ (cos θ ± 1) − S₀ sin θ + S₋ (cos θ ∓ 1) and the feed's. */
  radiate(surface: Surface): Hands {
    const { bessel, weights, phasors, direct } = this;
    const { rings, angles } = this.layout;
    const count = rings.nodes.length;
    this.lighting = rings.nodes.map((_, ring) => this.light(surface, ring));
    this.lighting.forEach(({ common, feed, lit, slope }, ring) => {
      const ofRing = this.ringWeights(common, feed.sum, scale(feed.difference, lit), scale(feed.sum, slope));
      for (let lane = 0; lane < 3; lane++) {
        weights[6 * ring + 2 * lane] = ofRing[lane].re;
        weights[6 * ring + 2 * lane + 1] = ofRing[lane].im;
      }
    });
    const { rhcp, lhcp } = this.field;
    for (let angle = 0; angle < angles.length; angle++) {
      const cos = Math.cos(angles[angle]);
      const sin = Math.sin(angles[angle]);
      turnPhasors(phasors, surface.heights, this.k * cos);
      // What the hands share, and what they take with opposite signs.
      let evenRe = 0;
      let evenIm = 0;
      let oddRe = 0;
      let oddIm = 0;
      for (let ring = 0, j = 3 * angle * count, w = 0; ring < count; ring++, j += 3, w += 6) {
        const plusRe = weights[w] * bessel[j];
        const plusIm = weights[w + 1] * bessel[j];
        const minusRe = weights[w + 4] * bessel[j + 2];
        const minusIm = weights[w + 5] * bessel[j + 2];
        const sharedRe = (plusRe + minusRe) * cos - weights[w + 2] * bessel[j + 1] * sin;
        const sharedIm = (plusIm + minusIm) * cos - weights[w + 3] * bessel[j + 1] * sin;
        const re = phasors.re[ring];
        const im = phasors.im[ring];
        evenRe += sharedRe * re - sharedIm * im;
        evenIm += sharedRe * im + sharedIm * re;
        oddRe += (plusRe - minusRe) * re - (plusIm - minusIm) * im;
        oddIm += (plusRe - minusRe) * im + (plusIm - minusIm) * re;
      }
      rhcp.re[angle] = evenRe + oddRe + direct.rhcp.re[angle];
      rhcp.im[angle] = evenIm + oddIm + direct.rhcp.im[angle];
      lhcp.re[angle] = evenRe - oddRe + direct.lhcp.re[angle];
      lhcp.im[angle] = evenIm - oddIm + direct.lhcp.im[angle];
    }
    return this.field;
  }

  /** The adjoint of the last `radiate`: adds to `gradient` what the sensitivities of the fields mean for each ring. */
  pullBack(surface: Surface, { rhcp, lhcp }: Hands, gradient: Surface): void {
    const { bessel, weights, phasors } = this;
    const { rings, angles } = this.layout;
    const count = rings.nodes.length;
    const byWeight = this.byWeight.fill(0);
    for (let angle = 0; angle < angles.length; angle++) {
      if (rhcp.re[angle] === 0 && rhcp.im[angle] === 0 && lhcp.re[angle] === 0 && lhcp.im[angle] === 0) continue;
      const cos = Math.cos(angles[angle]);
      const sin = Math.sin(angles[angle]);
      const rate = this.k * cos;
      turnPhasors(phasors, surface.heights, rate);
      for (let lane = 0; lane < 3; lane++) {
        const shared = lane === 1 ? -sin : cos;
        const opposed = 1 - lane;
        const sumRe = rhcp.re[angle] * (shared + opposed) + lhcp.re[angle] * (shared - opposed);
        const sumIm = rhcp.im[angle] * (shared + opposed) + lhcp.im[angle] * (shared - opposed);
        for (let ring = 0, j = 3 * angle * count + lane, w = 2 * lane; ring < count; ring++, j += 3, w += 6) {
          const re = (sumRe * phasors.re[ring] - sumIm * phasors.im[ring]) * bessel[j];
          const im = (sumRe * phasors.im[ring] + sumIm * phasors.re[ring]) * bessel[j];
          byWeight[w] += re;
          byWeight[w + 1] += im;
          gradient.heights[ring] -= rate * (re * weights[w + 1] + im * weights[w]);
        }
      }
    }
    this.lighting.forEach((lighting, ring) => {
      const [byHeight, bySlope] = this.weightDerivatives(lighting);
      for (let lane = 0, w = 6 * ring; lane < 3; lane++, w += 2) {
        gradient.heights[ring] += byHeight[lane].re * byWeight[w] - byHeight[lane].im * byWeight[w + 1];
        gradient.slopes[ring] += bySlope[lane].re * byWeight[w] - bySlope[lane].im * byWeight[w + 1];
      }
    });
  }

  private light({ heights, slopes }: Surface, ring: number): Lighting {
    const { distance, rings } = this.layout;
    const rho = rings.nodes[ring];
    const drop = distance - heights[ring];
    const range = Math.sqrt(rho * rho + drop * drop);
    const common = timesJ(polar((this.k * rho * rings.weights[ring]) / (4 * range), -this.k * range));
    const cos = drop / range;
    const sin = rho / range;
    const theta = Math.atan2(rho, -drop);
    const slope = slopes[ring];
    const feed = feedAt(this.harmonic, this.feed.step, theta);
    return { range, cos, sin, theta, slope, common, lit: cos + slope * sin, feed };
  }

  /** With u and v the sum and difference of the feed's hands: C (u + vL), 2C z′u and C (u − vL), each times its jⁿ. */
  private ringWeights(common: Complex, sum: Complex, litDifference: Complex, slopedSum: Complex): Weights {
    const { powersOfJ } = this;
    return [
      multiply(multiply(common, powersOfJ[0]), add(sum, litDifference)),
      multiply(multiply(common, powersOfJ[1]), scale(slopedSum, 2)),
      multiply(multiply(common, powersOfJ[2]), subtract(sum, litDifference)),
    ];
  }

  /** By z and by z′. Raising a ring shortens its ray by cos ψ dz, and turns it outward by sin ψ dz / r. */
  private weightDerivatives({ range, cos, sin, theta, slope, common, lit, feed }: Lighting): Weights[] {
    const turn = sin / range;
    const growth = complex(cos / range, this.k * cos);
    const rate = feedRateAt(this.harmonic, this.feed.step, theta);
    const sum = add(multiply(feed.sum, growth), scale(rate.sum, -turn));
    const difference = add(multiply(feed.difference, growth), scale(rate.difference, -turn));
    const litDifference = add(scale(difference, lit), scale(feed.difference, (slope * cos - sin) * turn));
    return [
      this.ringWeights(common, sum, litDifference, scale(sum, slope)),
      this.ringWeights(common, complex(0), scale(feed.difference, sin), feed.sum),
    ];
  }
}
