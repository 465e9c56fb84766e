/** Two complex components, in any basis that files use, to a `Pattern`. The time factor is exp(+jωt). */
import { HANDS, type Hand } from '../model/spec';
import { fromDecibels, toRadians } from '../model/units';
import { complexArray, type ComplexArray } from '../numeric/complex';
import { largest, smallest, sumOf } from './arrays';
import { signedAngle, type Directions, type Pattern } from './pattern';

/** `circular` is RHCP then LHCP, with a phase reference that only the data can tell. */
export type Basis = 'spherical' | 'ludwig3' | 'circular-ludwig3' | 'circular';
export type Components = [ComplexArray, ComplexArray];
type Field = Record<Hand, ComplexArray>;

/** On the axis, each hand of a beam turns as exp(j·order·φ). */
export const AXIAL_ORDER: Record<Hand, number> = { rhcp: -1, lhcp: 1 };

export function powerOf({ re, im }: ComplexArray): Float64Array {
  const power = new Float64Array(re.length);
  for (let i = 0; i < re.length; i++) power[i] = re[i] * re[i] + im[i] * im[i];
  return power;
}

export function fromPolar(magnitude: Float64Array, radians: Float64Array): ComplexArray {
  return {
    re: magnitude.map((value, i) => value * Math.cos(radians[i])),
    im: magnitude.map((value, i) => value * Math.sin(radians[i])),
  };
}

/** (a ± jb)/√2 */
function toCircular([a, b]: Components): Field {
  const [rhcp, lhcp] = HANDS.map(() => complexArray(a.re.length));
  for (let i = 0; i < a.re.length; i++) {
    rhcp.re[i] = (a.re[i] - b.im[i]) * Math.SQRT1_2;
    rhcp.im[i] = (a.im[i] + b.re[i]) * Math.SQRT1_2;
    lhcp.re[i] = (a.re[i] + b.im[i]) * Math.SQRT1_2;
    lhcp.im[i] = (a.im[i] - b.re[i]) * Math.SQRT1_2;
  }
  return { rhcp, lhcp };
}

/** From Ludwig's third basis to θ̂, φ̂, which is turned by φ against it. */
function toSphericalReference(field: Field, phi: Float64Array): Field {
  const turned = { rhcp: complexArray(phi.length), lhcp: complexArray(phi.length) };
  for (const hand of HANDS) {
    const { re, im } = field[hand];
    for (let i = 0; i < phi.length; i++) {
      const cos = Math.cos(toRadians(phi[i]));
      const sin = AXIAL_ORDER[hand] * Math.sin(toRadians(phi[i]));
      turned[hand].re[i] = re[i] * cos - im[i] * sin;
      turned[hand].im[i] = re[i] * sin + im[i] * cos;
    }
  }
  return turned;
}

/**
 * Nearest the axis, a field in Ludwig's third basis is the same at every φ, and a spherical one turns once. This
 * measures how well the samples there agree with a number of turns.
 */
function axialCoherence(field: Field, { theta, phi }: Directions): (turns: number) => number {
  const nearest = smallest(theta.map(Math.abs));
  return (turns) => {
    let total = 0;
    for (const hand of HANDS) {
      const { re, im } = field[hand];
      let [sumRe, sumIm] = [0, 0];
      for (let i = 0; i < theta.length; i++) {
        if (Math.abs(theta[i]) !== nearest) continue;
        const angle = -turns * AXIAL_ORDER[hand] * toRadians(phi[i]);
        sumRe += re[i] * Math.cos(angle) - im[i] * Math.sin(angle);
        sumIm += re[i] * Math.sin(angle) + im[i] * Math.cos(angle);
      }
      total += sumRe * sumRe + sumIm * sumIm;
    }
    return total;
  };
}

function hasLudwigReference(field: Field, directions: Directions): boolean {
  const coherence = axialCoherence(field, directions);
  return coherence(0) > 1.001 * coherence(1);
}

/** What two linear probes measured: Eθ and Eφ, the reverse, or Ludwig's x and y. Absent where the samples do not tell. */
export function findProbeBasis(
  components: Components,
  directions: Directions,
): 'spherical' | 'reversed' | 'ludwig3' | undefined {
  const coherence = axialCoherence(toCircular(components), directions);
  const ranked = (['reversed', 'ludwig3', 'spherical'] as const)
    .map((basis, index) => ({ basis, agreement: coherence(index - 1) }))
    .sort((a, b) => b.agreement - a.agreement);
  return ranked[0].agreement > 1.2 * ranked[1].agreement ? ranked[0].basis : undefined;
}

/** Some ranges reverse θ̂ and φ̂ where a cut crosses the axis. The field itself is continuous, so a jump shows it. */
function mendJumpAtAxis(field: Field, { theta, phi }: Directions): void {
  if (smallest(theta) >= 0) return;
  const parts = HANDS.flatMap((hand) => [field[hand].re, field[hand].im]);
  const onAxis = new Map<number, number>();
  theta.forEach((angle, i) => angle === 0 && onAxis.set(phi[i], i));
  for (const side of [1, -1]) {
    const nearest = smallest(theta.map((angle) => (side * angle > 0 ? side * angle : Infinity)));
    let [overlap, power] = [0, 0];
    theta.forEach((angle, i) => {
      const axial = side * angle === nearest ? onAxis.get(phi[i]) : undefined;
      if (axial === undefined) return;
      for (const part of parts) {
        overlap += 2 * part[i] * part[axial];
        power += part[i] ** 2 + part[axial] ** 2;
      }
    });
    if (overlap >= -0.8 * power) continue;
    for (const part of parts) theta.forEach((angle, i) => side * angle > 0 && (part[i] = -part[i]));
  }
}

/** What makes the squared components gain: a factor, the stated peak, or nothing. */
export type Calibration = { gainFactor: number } | { peakDbi: number } | 'relative';

export function fieldPattern(
  grid: Directions,
  basis: Basis,
  components: Components,
  calibration: Calibration,
  frequency?: number,
): Pattern {
  const directions = { theta: grid.theta.map(signedAngle), phi: grid.phi };
  const given = basis.startsWith('circular') ? { rhcp: components[0], lhcp: components[1] } : toCircular(components);
  const isLudwig = basis === 'circular' ? hasLudwigReference(given, directions) : basis !== 'spherical';
  const field = isLudwig ? toSphericalReference(given, directions.phi) : given;
  mendJumpAtAxis(field, directions);

  if (calibration !== 'relative') {
    const peak = (): number => largest(sumOf(powerOf(field.rhcp), powerOf(field.lhcp))) || 1;
    const factor = Math.sqrt(
      'gainFactor' in calibration ? calibration.gainFactor : fromDecibels(calibration.peakDbi) / peak(),
    );
    for (const part of HANDS.flatMap((hand) => [field[hand].re, field[hand].im])) {
      for (let i = 0; i < part.length; i++) part[i] *= factor;
    }
  }
  const hands = { rhcp: powerOf(field.rhcp), lhcp: powerOf(field.lhcp) };
  const scale = calibration === 'relative' ? 'relative' : 'dbi';
  return { ...directions, frequency, scale, power: sumOf(hands.rhcp, hands.lhcp), field, hands };
}

/** From four columns: Re and Im of one component, then of the other. */
export const toComponents = ([aRe, aIm, bRe, bIm]: Float64Array[]): Components => [
  { re: aRe, im: aIm },
  { re: bRe, im: bIm },
];
