/** A pattern as a Fourier series in φ, which is how the solvers take an illuminator. */
import { Matrix, solve } from 'ml-matrix';
import { HANDS, oppositeHand, type Hand } from '../model/spec';
import { toRadians } from '../model/units';
import {
  add,
  complex,
  complexArray,
  divide,
  multiply,
  polar,
  scale,
  setElement,
  squaredMagnitude,
  subtract,
  timesJ,
  type Complex,
  type ComplexArray,
} from '../numeric/complex';
import { AXIAL_ORDER } from './field';
import type { Pattern } from './pattern';
import {
  meanOverAzimuth,
  type Azimuths,
  fullestAzimuths,
  meanOverSphere,
  spansSphere,
  toRings,
  weightedMean,
  type AzimuthCover,
  type Ring,
} from './rings';

/** Each order costs a solution of its own. A helix needs 3, and a rectangular horn 5. */
const HIGHEST_ORDER = 5;

/** The part of the field that turns as exp(j·order·φ), at each θ, and its mean over the sphere. */
export interface Term extends Record<Hand, ComplexArray> {
  order: number;
  power: number;
}

export interface Expansion {
  /** Radians, rising. */
  theta: number[];
  terms: Term[];
  /** The power that no term holds. */
  rest: number;
  cover: AzimuthCover;
  spansSphere: boolean;
}

/** One ring: the value of each order in each hand, and the mean power that they leave out. */
interface RingFit {
  values: { order: number; hand: Hand; value: Complex }[];
  rest: number;
}

const samplesOf = ({ azimuths: { phi }, values }: Ring, hand: Hand): Complex[] => {
  const [re, im] = values.slice(2 * HANDS.indexOf(hand));
  return phi.map((_, index) => complex(re[index], im[index]));
};

/** The least-squares fit of cos mφ and sin mφ. On even azimuths it is the discrete Fourier transform. */
function seriesFitter({ phi, cover, widestGap, weights }: Azimuths): (ring: Ring) => RingFit {
  const highest = Math.min(HIGHEST_ORDER, Math.ceil(180 / widestGap - 1e-3) - 1);
  // Part of a ring cannot tell the orders apart, so it is taken for that of a body of revolution.
  const orders = cover === 'full' ? Array.from({ length: highest + 1 }, (_, order) => order) : [1];
  const basis = orders.flatMap((order) =>
    (order === 0 ? [Math.cos] : [Math.cos, Math.sin]).map((wave) => phi.map((angle) => wave(order * toRadians(angle)))),
  );
  const weighted = new Matrix(basis).mulRowVector(weights);
  const overlaps = weighted.mmul(new Matrix(basis).transpose());
  const [gram, projection] = [overlaps, solve(overlaps, weighted, true)].map((matrix) => matrix.to2DArray());

  return (ring) => {
    let rest = 0;
    const coefficients = ring.values.map((samples) => {
      const fitted = projection.map((row) => weightedMean(row, samples));
      // What a least-squares fit misses is orthogonal to it, so the two powers add up to that of the samples.
      for (let i = 0; i < samples.length; i++) rest += weights[i] * samples[i] * samples[i];
      gram.forEach((row, term) => (rest -= fitted[term] * weightedMean(row, fitted)));
      return fitted;
    });
    const values = HANDS.flatMap((hand, index) => {
      const queue = basis.map((_, term) => complex(coefficients[2 * index][term], coefficients[2 * index + 1][term]));
      return orders.flatMap((order) => {
        const [cosine, sine] = queue.splice(0, order === 0 ? 1 : 2);
        if (order === 0) return { order, hand, value: cosine };
        // a cos mφ + b sin mφ = ½(a − jb) exp(jmφ) + ½(a + jb) exp(−jmφ)
        return [1, -1].map((sign) => ({
          order: sign * order,
          hand,
          value: scale(add(cosine, timesJ(sine, -sign)), 0.5),
        }));
      });
    });
    return { values, rest: Math.max(0, rest) };
  };
}

/**
 * One plane cannot tell the orders +1 and −1 apart. The weaker hand's share on the axis can only be a beam of its
 * own, and is given the main beam's shape; what it has beyond that belongs to the main beam.
 */
function planeFitter(axis: Ring): (ring: Ring) => RingFit {
  const oddPart = (ring: Ring, hand: Hand): Complex => {
    const [near, across = scale(near, -1)] = samplesOf(ring, hand);
    return scale(subtract(near, across), 0.5);
  };
  const [right, left] = HANDS.map((hand) => squaredMagnitude(oddPart(axis, hand)));
  const main = right > left ? 'rhcp' : 'lhcp';
  const other = oppositeHand(main);
  const share = right + left > 0 ? divide(oddPart(axis, other), oddPart(axis, main)) : complex(0);

  return (ring) => {
    const [co, cross] = [oddPart(ring, main), oddPart(ring, other)];
    const term = (beam: Hand, hand: Hand, value: Complex): RingFit['values'][number] => {
      const order = AXIAL_ORDER[beam];
      return { order, hand, value: multiply(value, polar(1, -order * toRadians(ring.azimuths.phi[0]))) };
    };
    const ownBeam = multiply(share, co);
    const power = ring.values.flat().reduce((sum, value) => sum + value * value, 0) / ring.azimuths.phi.length;
    return {
      values: [term(main, main, co), term(main, other, subtract(cross, ownBeam)), term(other, other, ownBeam)],
      rest: Math.max(0, power - squaredMagnitude(co) - squaredMagnitude(cross)),
    };
  };
}

function fitField(pattern: Pattern, field: Record<Hand, ComplexArray>): { rings: Ring[]; fits: RingFit[] } {
  const channels = HANDS.flatMap((hand) => [field[hand].re, field[hand].im]);
  const rings = toRings(pattern, channels, -1);
  const fitters = new Map<Azimuths, (ring: Ring) => RingFit>();
  const fits = rings.map((ring) => {
    const fitter =
      fitters.get(ring.azimuths) ??
      (ring.azimuths.cover === 'plane' ? planeFitter(rings[0]) : seriesFitter(ring.azimuths));
    fitters.set(ring.azimuths, fitter);
    return fitter(ring);
  });
  return { rings, fits };
}

/** Each hand is a symmetric beam with the ring's mean amplitude, and the phase of its first half-plane. */
function fitLevels(pattern: Pattern, unknownHand: Hand): { rings: Ring[]; fits: RingFit[] } {
  const { power, copolar = power, phase } = pattern;
  const hands = pattern.hands ?? { [unknownHand]: copolar };
  const known = HANDS.filter((hand) => hands[hand]);
  const amplitudes = known.flatMap((hand) => hands[hand]?.map(Math.sqrt) ?? []);
  const rings = toRings(pattern, [power, ...amplitudes, ...(phase ? [phase.map(Math.cos), phase.map(Math.sin)] : [])]);
  const fits = rings.map((ring): RingFit => {
    const [cosine, sine] = ring.values.slice(-2);
    const turn = phase ? Math.atan2(sine[0], cosine[0]) : 0;
    const values = known.map((hand, index) => ({
      order: AXIAL_ORDER[hand],
      hand,
      value: polar(meanOverAzimuth(ring, index + 1), turn),
    }));
    const held = values.reduce((sum, { value }) => sum + squaredMagnitude(value), 0);
    return { values, rest: Math.max(0, meanOverAzimuth(ring) - held) };
  });
  return { rings, fits };
}

/** A file that does not tell the hands apart is taken to radiate `unknownHand`. */
export function expandPattern(pattern: Pattern, unknownHand: Hand): Expansion {
  const { rings, fits } = pattern.field ? fitField(pattern, pattern.field) : fitLevels(pattern, unknownHand);
  const terms = Array.from({ length: 2 * HIGHEST_ORDER + 1 }, (_, index): Term => {
    const order = index - HIGHEST_ORDER;
    const arrays = { rhcp: complexArray(rings.length), lhcp: complexArray(rings.length) };
    const powers = fits.map(({ values }, ring) => {
      const own = values.filter((entry) => entry.order === order);
      for (const { hand, value } of own) setElement(arrays[hand], ring, value);
      return own.reduce((sum, { value }) => sum + squaredMagnitude(value), 0);
    });
    return { order, ...arrays, power: meanOverSphere(rings, powers) };
  });
  const rests = fits.map(({ rest }) => rest);
  return {
    theta: rings.map(({ theta }) => toRadians(theta)),
    terms,
    rest: meanOverSphere(rings, rests),
    cover: fullestAzimuths(rings).cover,
    spansSphere: spansSphere(rings),
  };
}
