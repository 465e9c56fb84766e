/**
 * A pattern as a Fourier series in φ that passes through every sample. A feed's `expandPattern` keeps the few orders
 * that a reflector is solved for; an antenna that is judged as it stands must keep each hole that its file shows.
 */
import { HANDS, type Hand } from '../model/spec';
import { toRadians } from '../model/units';
import { complex, complexArray, multiply, polar, type Complex, type ComplexArray } from '../numeric/complex';
import { interpolateLinear } from '../numeric/local-cubic';
import type { Expansion, Term } from './expansion';
import { AXIAL_ORDER } from './field';
import type { Pattern } from './pattern';
import { fullestAzimuths, meanOverSphere, spansSphere, toRings, type Azimuths, type Ring } from './rings';

/** Of the peak's field: the most that the orders which are dropped add up to. It is 0.03 dB, 20 dB down. */
const NEGLIGIBLE = 3e-4;
const MOST_AZIMUTHS = 720;
/** Between fewer azimuths a field's phase may turn too far to follow, so only its size is interpolated. */
const FEWEST_FOR_PHASE = 12;
/** A step in θ of more than this many usual ones, and than this many degrees, is a gap in the samples. */
const GAP = { steps: 3, degrees: 10 };

export interface FullSeries extends Expansion {
  /** In radians, the ranges of θ in which the file shows every azimuth, or the one plane that it has. */
  sampled: [low: number, high: number][];
  /** Whether the terms have the file's phases. */
  isCoherent: boolean;
}

const gapsOf = ({ phi }: Azimuths): number[] => phi.map((angle, i) => (phi[i + 1] ?? phi[0] + 360) - angle);

/** As many even steps as land on every azimuth of a usual grid. */
const evenCount = (azimuths: Azimuths): number =>
  Math.min(Math.round(360 / Math.min(...gapsOf(azimuths))), MOST_AZIMUTHS);

/** One hand around a ring at even steps from its first azimuth, without the turn that circular polarisation gives it. */
function evenSamples({ azimuths, values }: Ring, hand: Hand, isCoherent: boolean): Complex[] {
  const { phi } = azimuths;
  const [re, im] = values.slice(2 * HANDS.indexOf(hand));
  const given = phi.map((angle, i) =>
    multiply(complex(re[i], im[i]), polar(1, isCoherent ? -AXIAL_ORDER[hand] * toRadians(angle) : 0)),
  );
  const around = [...phi, phi[0] + 360];
  const parts = (['re', 'im'] as const).map((part) => [...given, given[0]].map((value) => value[part]));
  const count = evenCount(azimuths);
  return Array.from({ length: count }, (_, step) => {
    const [real, imaginary] = parts.map((part) => interpolateLinear(around, part, phi[0] + (360 * step) / count));
    return complex(real, imaginary);
  });
}

/** cₘ = (1/N) Σ fₙ exp(−jmφₙ) for m from −⌊N/2⌋ up. The two ends of an even N are one term, and take half each. */
function fourierSeries(samples: Complex[], firstAzimuth: number): Complex[] {
  const count = samples.length;
  const turns = samples.map((_, step) => polar(1, (-2 * Math.PI * step) / count));
  const highest = count >> 1;
  return Array.from({ length: 2 * highest + 1 }, (_, index) => {
    const order = index - highest;
    const sum = complex(0);
    for (let step = 0; step < count; step++) {
      const turn = turns[((order + count) * step) % count];
      sum.re += samples[step].re * turn.re - samples[step].im * turn.im;
      sum.im += samples[step].re * turn.im + samples[step].im * turn.re;
    }
    const share = 2 * Math.abs(order) === count ? 0.5 : 1;
    return multiply(sum, polar(share / count, -order * toRadians(firstAzimuth)));
  });
}

/** The real and imaginary parts of each hand. A hand that the file lacks is zero. */
function channelsOf(pattern: Pattern, unknownHand: Hand, isCoherent: boolean): Float64Array[] {
  const { field, power, copolar = power, hands = { [unknownHand]: copolar } } = pattern;
  const nothing = new Float64Array(power.length);
  return HANDS.flatMap((hand) =>
    field && isCoherent ? [field[hand].re, field[hand].im] : [hands[hand]?.map(Math.sqrt) ?? nothing, nothing],
  );
}

function sampledAngles(rings: Ring[]): FullSeries['sampled'] {
  const wanted = fullestAzimuths(rings).cover === 'plane' ? 'plane' : 'full';
  const steps = rings.slice(1).map(({ theta }, index) => theta - rings[index].theta);
  const widest = Math.max(GAP.degrees, GAP.steps * (steps.toSorted((a, b) => a - b)[steps.length >> 1] ?? 0));
  const isWhole = rings.map(({ theta, azimuths }) => theta % 180 === 0 || azimuths.cover === wanted);
  const ranges: FullSeries['sampled'] = [];
  rings.forEach(({ theta }, index) => {
    if (!isWhole[index]) return;
    if (isWhole[index - 1] && steps[index - 1] <= widest) ranges[ranges.length - 1][1] = toRadians(theta);
    else ranges.push([toRadians(theta), toRadians(theta)]);
  });
  return ranges;
}

function termsOf(rings: Ring[], isCoherent: boolean): Term[] {
  const byOrder = new Map<number, Record<Hand, ComplexArray>>();
  rings.forEach((ring, index) => {
    for (const hand of HANDS) {
      fourierSeries(evenSamples(ring, hand, isCoherent), ring.azimuths.phi[0]).forEach(({ re, im }, place, all) => {
        const order = place - (all.length >> 1) + AXIAL_ORDER[hand];
        const term = byOrder.get(order) ?? { rhcp: complexArray(rings.length), lhcp: complexArray(rings.length) };
        byOrder.set(order, term);
        [term[hand].re[index], term[hand].im[index]] = [re, im];
      });
    }
  });
  return [...byOrder].map(([order, term]) => {
    const powers = rings.map((_, i) =>
      HANDS.reduce((sum, hand) => sum + term[hand].re[i] ** 2 + term[hand].im[i] ** 2, 0),
    );
    return { order, ...term, power: meanOverSphere(rings, powers) };
  });
}

const heightOf = (term: Term): number =>
  Math.max(
    ...HANDS.map((hand) => term[hand].re.reduce((most, re, i) => Math.max(most, Math.hypot(re, term[hand].im[i])), 0)),
  );

/** Without the weakest, which are only the rounding of the file's numbers. */
function significantTerms(terms: Term[]): Term[] {
  const byHeight = terms.map((term) => ({ term, height: heightOf(term) })).sort((a, b) => a.height - b.height);
  let allowed = (NEGLIGIBLE * byHeight[byHeight.length - 1].height) ** 2;
  return byHeight.flatMap(({ term, height }) => ((allowed -= height ** 2) > 0 ? [] : term));
}

/** A file that does not tell the hands apart is taken to radiate `unknownHand`. `needsPhase` keeps any that it has. */
export function fullSeries(pattern: Pattern, unknownHand: Hand, needsPhase: boolean): FullSeries {
  const ringsOf = (isCoherent: boolean): Ring[] =>
    toRings(pattern, channelsOf(pattern, unknownHand, isCoherent), isCoherent ? -1 : 1);
  const given = ringsOf(pattern.field !== undefined);
  const { phi, cover, widestGap } = fullestAzimuths(given);
  const followsPhase = phi.length === 1 || widestGap <= 360 / FEWEST_FOR_PHASE + 0.01;
  const isCoherent = pattern.field !== undefined && (needsPhase || followsPhase);
  const rings = pattern.field && !isCoherent ? ringsOf(false) : given;
  return {
    theta: rings.map(({ theta }) => toRadians(theta)),
    terms: significantTerms(termsOf(rings, isCoherent)),
    rest: 0,
    cover,
    spansSphere: spansSphere(rings),
    sampled: sampledAngles(rings),
    isCoherent,
  };
}
