/**
 * Physical optics made for searching: few angles, rings at fixed radii so that Bessel functions are looked up once,
 * and an adjoint. It takes the feed's main harmonic as a spherical wave. A right-hand feed is the mirror image of a
 * left-hand one, so the hands are just `co` (the feed's own before reflection, the other after) and `cross`.
 */
import { wavenumber } from '../../../model/units';
import { besselOrders } from '../../../numeric/bessel';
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
} from '../../../numeric/complex';
import type { Rule } from '../../../numeric/quadrature';
import { feedAt, type Feed } from './feed';

/** Heights and slopes at the rings, or the derivatives of a cost by them. */
export interface Surface {
  heights: Float64Array;
  slopes: Float64Array;
}

/** At each of the model's angles: fields, or the T in d(cost) = Re Σ T d(field). */
export interface Hands {
  co: ComplexArray;
  cross: ComplexArray;
}

export const emptyHands = (count: number): Hands => ({ co: complexArray(count), cross: complexArray(count) });

const BESSEL_STEP = 1 / 32;
const besselSamples: number[] = [];

/** J₀, J₁ and J₂ of kρ sin θ for each angle and ring in turn, good to 1e-4. */
function tabulateBessel(k: number, angles: number[], radii: number[]): Float64Array {
  const needed = Math.floor((k * radii[radii.length - 1]) / BESSEL_STEP) + 2;
  for (let node = besselSamples.length / 3; node < needed; node++) {
    besselSamples.push(...besselOrders(2, node * BESSEL_STEP));
  }
  const table = new Float64Array(3 * angles.length * radii.length);
  let next = 0;
  for (const theta of angles) {
    const across = (k * Math.sin(theta)) / BESSEL_STEP;
    for (const rho of radii) {
      const node = Math.floor(rho * across);
      const share = rho * across - node;
      for (let index = 3 * node; index < 3 * node + 3; index++) {
        table[next++] = besselSamples[index] + share * (besselSamples[index + 3] - besselSamples[index]);
      }
    }
  }
  return table;
}

/** One turn of exp(jx). With a first-order step between entries it is good to 1e-6, at a fifth of the cost. */
const TURN = 2048;
const TURN_STEP = (2 * Math.PI) / TURN;
const COSINES = Float64Array.from({ length: TURN }, (_, index) => Math.cos(index * TURN_STEP));
const SINES = Float64Array.from({ length: TURN }, (_, index) => Math.sin(index * TURN_STEP));

/** A ring's weights of J₀, J₁ and J₂. */
type Weights = [Complex, Complex, Complex];

/** With u and v the sum and difference of the feed's hands: C (u + vL), 2jC z′u and C (vL − u). */
function ringWeights(common: Complex, sum: Complex, litDifference: Complex, slopedSum: Complex): Weights {
  return [
    multiply(common, add(sum, litDifference)),
    multiply(common, timesJ(slopedSum, 2)),
    multiply(common, subtract(litDifference, sum)),
  ];
}

/** One frequency. */
export class PatternModel {
  private readonly k: number;
  private readonly bessel: Float64Array;
  private readonly direct: Hands;
  /** Six numbers a ring: its `Weights` for the surface last radiated. */
  private readonly weights: Float64Array;
  private readonly phasors: ComplexArray;

  constructor(
    private readonly feed: Feed,
    private readonly distance: number,
    private readonly rings: Rule,
    private readonly angles: number[],
  ) {
    this.k = wavenumber(feed.frequency);
    this.bessel = tabulateBessel(this.k, angles, rings.nodes);
    this.weights = new Float64Array(6 * rings.nodes.length);
    this.phasors = complexArray(rings.nodes.length);
    this.direct = emptyHands(angles.length);
    angles.forEach((theta, index) => {
      const { sum, difference } = feedAt(feed, Math.PI - theta);
      const lead = polar(0.5, this.k * distance * Math.cos(theta));
      setElement(this.direct.co, index, multiply(subtract(sum, difference), lead));
      setElement(this.direct.cross, index, multiply(add(sum, difference), lead));
    });
  }

  /** With Sₙ = Σ weightₙ Jₙ exp(jkz cos θ), each hand is S₀ (cos θ ± 1) − S₁ sin θ + S₂ (cos θ ∓ 1) plus the feed's. */
  radiate(surface: Surface): Hands {
    const { bessel, weights, phasors, direct } = this;
    const count = this.rings.nodes.length;
    for (let ring = 0; ring < count; ring++) {
      const { common, feed, lit, slope } = this.light(surface, ring);
      const ofRing = ringWeights(common, feed.sum, scale(feed.difference, lit), scale(feed.sum, slope));
      for (let order = 0; order < 3; order++) {
        weights[6 * ring + 2 * order] = ofRing[order].re;
        weights[6 * ring + 2 * order + 1] = ofRing[order].im;
      }
    }
    const field = emptyHands(this.angles.length);
    this.angles.forEach((theta, angle) => {
      const cos = Math.cos(theta);
      const sin = Math.sin(theta);
      this.turnPhasors(surface.heights, cos);
      let coRe = 0, coIm = 0, crossRe = 0, crossIm = 0; // prettier-ignore
      for (let ring = 0, j = 3 * angle * count, w = 0; ring < count; ring++, j += 3, w += 6) {
        const j0 = bessel[j], j1 = bessel[j + 1] * sin, j2 = bessel[j + 2]; // prettier-ignore
        const evenRe = (weights[w] * j0 + weights[w + 4] * j2) * cos - weights[w + 2] * j1;
        const evenIm = (weights[w + 1] * j0 + weights[w + 5] * j2) * cos - weights[w + 3] * j1;
        const oddRe = weights[w] * j0 - weights[w + 4] * j2;
        const oddIm = weights[w + 1] * j0 - weights[w + 5] * j2;
        const re = phasors.re[ring], im = phasors.im[ring]; // prettier-ignore
        coRe += (evenRe + oddRe) * re - (evenIm + oddIm) * im;
        coIm += (evenRe + oddRe) * im + (evenIm + oddIm) * re;
        crossRe += (evenRe - oddRe) * re - (evenIm - oddIm) * im;
        crossIm += (evenRe - oddRe) * im + (evenIm - oddIm) * re;
      }
      field.co.re[angle] = coRe + direct.co.re[angle];
      field.co.im[angle] = coIm + direct.co.im[angle];
      field.cross.re[angle] = crossRe + direct.cross.re[angle];
      field.cross.im[angle] = crossIm + direct.cross.im[angle];
    });
    return field;
  }

  /** The adjoint of the last `radiate`: adds to `gradient` what the sensitivities of the fields mean for each ring. */
  pullBack(surface: Surface, { co, cross }: Hands, gradient: Surface): void {
    const { bessel, weights, phasors } = this;
    const count = this.rings.nodes.length;
    const byWeight = new Float64Array(6 * count);
    this.angles.forEach((theta, angle) => {
      if (co.re[angle] === 0 && co.im[angle] === 0 && cross.re[angle] === 0 && cross.im[angle] === 0) return;
      const cos = Math.cos(theta);
      this.turnPhasors(surface.heights, cos);
      const shares = [cos + 1, cos - 1, -Math.sin(theta), -Math.sin(theta), cos - 1, cos + 1];
      for (let order = 0; order < 3; order++) {
        const sumRe = co.re[angle] * shares[2 * order] + cross.re[angle] * shares[2 * order + 1];
        const sumIm = co.im[angle] * shares[2 * order] + cross.im[angle] * shares[2 * order + 1];
        for (let ring = 0, j = 3 * angle * count + order, w = 2 * order; ring < count; ring++, j += 3, w += 6) {
          const re = (sumRe * phasors.re[ring] - sumIm * phasors.im[ring]) * bessel[j];
          const im = (sumRe * phasors.im[ring] + sumIm * phasors.re[ring]) * bessel[j];
          byWeight[w] += re;
          byWeight[w + 1] += im;
          gradient.heights[ring] -= this.k * cos * (re * weights[w + 1] + im * weights[w]);
        }
      }
    });
    for (let ring = 0; ring < count; ring++) {
      const effect = (change: Weights): number =>
        change.reduce(
          (sum, { re, im }, n) => sum + re * byWeight[6 * ring + 2 * n] - im * byWeight[6 * ring + 2 * n + 1],
          0,
        );
      const { byHeight, bySlope } = this.weightDerivatives(surface, ring);
      gradient.heights[ring] += effect(byHeight);
      gradient.slopes[ring] += effect(bySlope);
    }
  }

  /** The ray that lights a ring, with C = jkρ dρ exp(−jkr)/4r and L = cos ψ + z′ sin ψ. */
  private light({ heights, slopes }: Surface, ring: number): Lighting {
    const rho = this.rings.nodes[ring];
    const drop = this.distance - heights[ring];
    const range = Math.sqrt(rho * rho + drop * drop);
    const common = timesJ(polar((this.k * rho * this.rings.weights[ring]) / (4 * range), -this.k * range));
    const [cos, sin, slope] = [drop / range, rho / range, slopes[ring]];
    return { range, cos, sin, slope, common, lit: cos + slope * sin, feed: feedAt(this.feed, Math.atan2(rho, drop)) };
  }

  /** Raising a ring shortens its ray by cos ψ dz and turns it by sin ψ dz / r. */
  private weightDerivatives(surface: Surface, ring: number): { byHeight: Weights; bySlope: Weights } {
    const { range, cos, sin, slope, common, lit, feed } = this.light(surface, ring);
    const turn = sin / range;
    const growth = complex(cos / range, this.k * cos);
    const sum = add(multiply(feed.sum, growth), scale(feed.sumRate, turn));
    const difference = add(multiply(feed.difference, growth), scale(feed.differenceRate, turn));
    const litDifference = add(scale(difference, lit), scale(feed.difference, (slope * cos - sin) * turn));
    return {
      byHeight: ringWeights(common, sum, litDifference, scale(sum, slope)),
      bySlope: ringWeights(common, complex(0), scale(feed.difference, sin), feed.sum),
    };
  }

  /** exp(jkz cos θ) at every ring. */
  private turnPhasors(heights: Float64Array, cos: number): void {
    const { re, im } = this.phasors;
    const rate = (this.k * cos) / TURN_STEP;
    for (let ring = 0; ring < re.length; ring++) {
      const position = rate * heights[ring];
      const nearest = Math.floor(position + 0.5);
      const rest = (position - nearest) * TURN_STEP;
      const index = nearest & (TURN - 1);
      re[ring] = COSINES[index] - rest * SINES[index];
      im[ring] = SINES[index] + rest * COSINES[index];
    }
  }
}

interface Lighting {
  range: number;
  cos: number;
  sin: number;
  slope: number;
  common: Complex;
  lit: number;
  feed: ReturnType<typeof feedAt>;
}
