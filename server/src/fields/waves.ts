// Fields are in units where η = 1 and |rE|² is gain, and are given in the half plane φ = 0 of the antenna's frame.
import type { PointSource } from '../geometry/structure';
import { power } from '../model/power';
import type { Hand } from '../model/spec';
import {
  add,
  complex,
  type Complex,
  divide,
  exponential,
  multiply,
  polar,
  scale,
  squareRoot,
  subtract,
  timesJ,
} from '../numeric/complex';
import { evenBreaks, integrate, panelRule } from '../numeric/quadrature';
import { fieldAt, turnAround } from './far-field';

export interface Vector {
  rho: Complex;
  phi: Complex;
  z: Complex;
}

export interface Fields {
  electric: Vector;
  magnetic: Vector;
}

/** One azimuthal harmonic of a point source. Positions are measured from that source. */
export interface Wave {
  order: number;
  near(rho: number, dz: number): Fields;
  far(theta: number): Record<Hand, Complex>;
}

export type Beam = Exclude<PointSource, { form: 'sampled' }>;

const ZERO = complex(0);

const gaussianShape = (kb: number, cosine: number): number => ((1 + cosine) / 2) * Math.exp(kb * (cosine - 1));

/** f(ψ), scaled so that f² is gain: ½ ∫ f² sin ψ dψ = 1. */
export function beamAmplitude(beam: Beam): (psi: number) => number {
  if (beam.form === 'cosine') {
    const onAxis = Math.sqrt(2 * (2 * beam.exponent + 1));
    return (psi) => (psi < Math.PI / 2 ? onAxis * power(Math.cos(psi), beam.exponent) : 0);
  }
  // Beyond 1 − cos ψ = 20/kb the power is under 1e-17 of the axis's.
  const lit = panelRule(evenBreaks(Math.max(-1, 1 - 20 / beam.kb), 1, 8), 8);
  const onAxis = Math.sqrt(2 / integrate((cosine) => gaussianShape(beam.kb, cosine) ** 2, lit));
  return (psi) => onAxis * gaussianShape(beam.kb, Math.cos(psi));
}

/** Looking along −z, a left-hand source turns as exp(−jφ). */
export const orderOfHand = (hand: Hand): number => (hand === 'lhcp' ? -1 : 1);

function fromSpherical(theta: number, alongTheta: Complex, alongPhi: Complex): Vector {
  return { rho: scale(alongTheta, Math.cos(theta)), phi: alongPhi, z: scale(alongTheta, -Math.sin(theta)) };
}

/** A far-field pattern taken to hold at every distance. */
function sphericalWave(k: number, order: number, far: Wave['far']): Wave {
  const near = (rho: number, dz: number): Fields => {
    const distance = Math.hypot(rho, dz);
    const theta = Math.atan2(rho, dz);
    const { rhcp, lhcp } = far(theta);
    const spreading = polar(Math.SQRT1_2 / distance, -k * distance);
    const alongTheta = multiply(add(rhcp, lhcp), spreading);
    const alongPhi = multiply(timesJ(subtract(lhcp, rhcp)), spreading);
    return {
      electric: fromSpherical(theta, alongTheta, alongPhi),
      magnetic: fromSpherical(theta, scale(alongPhi, -1), alongTheta),
    };
  };
  return { order, near, far };
}

/**
 * The exact fields of crossed short dipoles p = x̂ + j·order·ŷ, at an axial offset that may be complex:
 * E = A [(1 − u − u²) p − (1 − 3u − 3u²)(p·R̂) R̂] and H = A (1 − u) R̂ × p, where u stands for j/kR and u² for 1/(kR)²,
 * and A = exp(logSize − jkR)/R.
 */
function dipoleFields(k: number, order: number, rho: number, dz: Complex, logSize = 0): Fields {
  const distance = squareRoot(add(complex(rho * rho), multiply(dz, dz)));
  const size = divide(exponential(add(complex(logSize), timesJ(distance, -k))), distance);
  const induction = divide(complex(0, 1 / k), distance);
  const nearTerms = subtract(induction, multiply(induction, induction));
  const sine = divide(complex(rho), distance);
  const cosine = divide(dz, distance);

  const alongMoment = multiply(size, subtract(complex(1), nearTerms));
  const alongRay = multiply(multiply(size, sine), subtract(scale(nearTerms, 3), complex(1)));
  const around = multiply(size, subtract(complex(1), induction));
  return {
    electric: {
      rho: add(alongMoment, multiply(alongRay, sine)),
      phi: timesJ(alongMoment, order),
      z: multiply(alongRay, cosine),
    },
    magnetic: {
      rho: timesJ(multiply(around, cosine), -order),
      phi: multiply(around, cosine),
      z: timesJ(multiply(around, sine), order),
    },
  };
}

/** a + j·factor·b */
function plusTurned(a: Vector, b: Vector, factor: number): Vector {
  return {
    rho: add(a.rho, timesJ(b.rho, factor)),
    phi: add(a.phi, timesJ(b.phi, factor)),
    z: add(a.z, timesJ(b.z, factor)),
  };
}

/** A Huygens source, the dipoles and their magnetic twins j·order·p, moved by the imaginary distance b. */
function gaussianFields(k: number, order: number, kb: number, amplitude: number): Wave['near'] {
  const logSize = Math.log(amplitude / (2 * Math.SQRT2)) - kb;
  return (rho, dz) => {
    const { electric, magnetic } = dipoleFields(k, order, rho, complex(dz, -kb / k), logSize);
    return { electric: plusTurned(electric, magnetic, -order), magnetic: plusTurned(magnetic, electric, order) };
  };
}

/** Crossed short currents, at an arbitrary level. Far off, Eθ = cos θ and Eφ = j·order. */
export function crossedCurrents(k: number, hand: Hand): Wave {
  const order = orderOfHand(hand);
  return {
    order,
    near: (rho, dz) => dipoleFields(k, order, rho, complex(dz)),
    far: (theta) => ({
      rhcp: complex((Math.cos(theta) - order) * Math.SQRT1_2),
      lhcp: complex((Math.cos(theta) + order) * Math.SQRT1_2),
    }),
  };
}

/** Half a turn about x, which in the half plane φ = 0 reverses φ̂ and ẑ, and so θ̂ and the order. */
export function turnedWave(wave: Wave): Wave {
  const turn = ({ rho, phi, z }: Vector): Vector => ({ rho, phi: scale(phi, -1), z: scale(z, -1) });
  return {
    order: 0 - wave.order,
    near(rho, dz) {
      const { electric, magnetic } = wave.near(rho, -dz);
      return { electric: turn(electric), magnetic: turn(magnetic) };
    },
    far(theta) {
      const { rhcp, lhcp } = wave.far(Math.PI - theta);
      return { rhcp: scale(rhcp, -1), lhcp: scale(lhcp, -1) };
    },
  };
}

export function wavesOf(source: PointSource, k: number): Wave[] {
  if (source.form === 'sampled') {
    const { step, harmonics } = turnAround({ ...source, frequency: 0 });
    return harmonics.map(({ order, rhcp, lhcp }) =>
      sphericalWave(k, order, (theta) => fieldAt({ step, rhcp, lhcp }, theta)),
    );
  }
  const amplitudeAt = beamAmplitude(source);
  const wave = sphericalWave(k, orderOfHand(source.hand), (theta) => {
    const value = complex(-amplitudeAt(Math.PI - theta));
    return source.hand === 'lhcp' ? { lhcp: value, rhcp: ZERO } : { lhcp: ZERO, rhcp: value };
  });
  return [
    source.form === 'cosine' ? wave : { ...wave, near: gaussianFields(k, wave.order, source.kb, amplitudeAt(0)) },
  ];
}
