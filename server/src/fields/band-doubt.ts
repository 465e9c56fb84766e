/**
 * Where the solved frequencies do not yet tell the field between them. The polynomial that verdicts are read from is
 * set against a rational function through the same fields. A resonance is a pole, which the rational function finds
 * from the faint tail that it leaves at frequencies far from it; the two agree only once the polynomial follows it too.
 */
import { Matrix, solve } from 'ml-matrix';
import { add, complex, type Complex, conjugate, multiply, scale, squaredMagnitude } from '../numeric/complex';
import { overlapOf, phasesInStep, weightsAt } from './between-frequencies';
import type { FarField } from './types';

/** The solved frequencies on each side of a step that its rational function runs through. */
const REACH = 4;
const PROBES_PER_STEP = 24;
/** Relative. Fields that are dependent to within this leave the weights free, and they stay the polynomial's. */
const NOISE = 1e-5;

export interface Doubt {
  /** Neighbouring solved frequencies. */
  step: [low: number, high: number];
  /** Where the two differ most. */
  frequency: number;
  /** By how much, rms over all directions, as a share of the field. */
  share: number;
}

/** The overlaps ⟨uᵢ, uⱼ⟩ of some fields. */
type Gram = Complex[][];

/** ⟨Σ aᵢuᵢ, Σ bⱼuⱼ⟩ */
function overlapOfSums(gram: Gram, a: Complex[], b: Complex[]): Complex {
  let sum = complex(0);
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < b.length; j++) sum = add(sum, multiply(conjugate(a[i]), multiply(gram[i][j], b[j])));
  }
  return sum;
}

/** The sine of the angle between two sums of fields, which no common factor or phase changes. */
function sineBetween(gram: Gram, a: Complex[], b: Complex[]): number {
  const sizes = overlapOfSums(gram, a, a).re * overlapOfSums(gram, b, b).re;
  return sizes > 0 ? Math.sqrt(Math.max(0, 1 - squaredMagnitude(overlapOfSums(gram, a, b)) / sizes)) : 0;
}

/**
 * Minimal rational interpolation (Pradovera): u(f) ∝ Σ qⱼuⱼ/(f − fⱼ), with the q that make Σ qⱼuⱼ least. They are
 * found as q = G⁻¹w, where w are the weights that make the same form a polynomial.
 */
function rationalWeights(gram: Gram, nodes: number[]): Complex[] {
  const span = nodes[nodes.length - 1] - nodes[0];
  const polynomial = nodes.map((node) =>
    nodes.reduce((w, other) => (other === node ? w : (w * span) / (node - other)), 1),
  );
  const floor = NOISE * NOISE * gram[0][0].re || 1;
  const real = gram.map((row, i) => row.map(({ re }, j) => re + (i === j ? floor : 0)));
  const rows = [
    ...gram.map((row, i) => [...real[i], ...row.map(({ im }) => -im)]),
    ...gram.map((row, i) => [...row.map(({ im }) => im), ...real[i]]),
  ];
  const q = solve(new Matrix(rows), Matrix.columnVector([...polynomial, ...nodes.map(() => 0)])).to1DArray();
  return nodes.map((_, j) => complex(q[j], q[j + nodes.length]));
}

/** How far two fields differ but for a common factor, rms over all directions, as a share of either. */
export function shareBetween(a: FarField, b: FarField): number {
  const gram = [a, b].map((row) => [a, b].map((column) => overlapOf(row, column)));
  return sineBetween(gram, [complex(1), complex(0)], [complex(0), complex(1)]);
}

/** One for each step between the fields, which are by rising frequency. */
export function doubtsBetween(fields: FarField[]): Doubt[] {
  const solved = fields.map(({ frequency }) => frequency);
  const phases = phasesInStep(fields);
  const overlap = (i: number, j: number): Complex =>
    multiply(multiply(conjugate(phases[i]), phases[j]), overlapOf(fields[i], fields[j]));

  return solved.slice(1).map((high, below) => {
    const low = solved[below];
    const first = Math.max(0, Math.min(below + 1 - REACH, solved.length - 2 * REACH));
    const nodes = solved.slice(first, first + 2 * REACH);
    const gram = nodes.map((_, i) => nodes.map((_, j) => overlap(first + i, first + j)));
    const weights = rationalWeights(gram, nodes);
    const doubt: Doubt = { step: [low, high], frequency: (low + high) / 2, share: 0 };
    for (let probe = 0.5; probe < PROBES_PER_STEP; probe++) {
      const frequency = low + ((high - low) * probe) / PROBES_PER_STEP;
      const rational = weights.map((weight, j) => scale(weight, (high - low) / (frequency - nodes[j])));
      const polynomial = nodes.map(() => complex(0));
      for (const { index, weight } of weightsAt(solved, frequency)) polynomial[index - first] = complex(weight);
      const share = sineBetween(gram, rational, polynomial);
      if (share > doubt.share) Object.assign(doubt, { frequency, share });
    }
    return doubt;
  });
}
