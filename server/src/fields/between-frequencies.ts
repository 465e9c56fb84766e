/** Far fields and impedances at frequencies between the solved ones. */
import type { FarField, Harmonic } from './types';
import {
  add,
  complex,
  conjugate,
  phase,
  polar,
  scale,
  type Complex,
  type ComplexArray,
  weightedSum,
} from '../numeric/complex';
import { lagrangeWeights } from '../numeric/interpolation';

/** The solved frequencies that the field between them is blended from. */
export const NODES = 6;

/** The weight of each of the nearest solved frequencies in the polynomial through them. */
export function weightsAt(solved: number[], frequency: number): { index: number; weight: number }[] {
  const below = solved.findLastIndex((node) => node <= frequency);
  const first = Math.max(0, Math.min(below + 1 - NODES / 2, solved.length - NODES));
  const weights = lagrangeWeights(solved.slice(first, first + NODES), frequency);
  return weights.map((weight, offset) => ({ index: first + offset, weight })).filter(({ weight }) => weight !== 0);
}

export const valueBetween = (solved: number[], values: Complex[], frequency: number): Complex =>
  weightsAt(solved, frequency).reduce((sum, { index, weight }) => add(sum, scale(values[index], weight)), complex(0));

const arraysOf = (field: FarField): ComplexArray[] => field.harmonics.flatMap(({ rhcp, lhcp }) => [rhcp, lhcp]);

const knownOverlaps = new WeakMap<FarField, WeakMap<FarField, Complex>>();

/** Σ conj(from) · to over all samples. Its phase is how far the pattern as a whole turns from one to the other. */
export function overlapOf(from: FarField, to: FarField): Complex {
  if (from.frequency > to.frequency) return conjugate(overlapOf(to, from));
  const withFrom = knownOverlaps.get(from) ?? new WeakMap<FarField, Complex>();
  const known = withFrom.get(to);
  if (known) return known;
  const sum = complex(0);
  const targets = arraysOf(to);
  arraysOf(from).forEach(({ re, im }, which) => {
    const target = targets[which];
    for (let index = 0; index < re.length; index++) {
      sum.re += re[index] * target.re[index] + im[index] * target.im[index];
      sum.im += re[index] * target.im[index] - im[index] * target.re[index];
    }
  });
  knownOverlaps.set(from, withFrom.set(to, sum));
  return sum;
}

/** The factors that take the mean delay out of fields that are listed by frequency. */
export function phasesInStep(fields: FarField[]): Complex[] {
  let turned = 0;
  return fields.map((field, index) => {
    if (index > 0) turned += phase(overlapOf(fields[index - 1], field));
    return polar(1, -turned);
  });
}

/** The share of one solved field in that at another frequency. */
export interface BlendTerm {
  index: number;
  factor: Complex;
}

/**
 * The mean delay is taken out first, which leaves only the slow beat between paths. It is measured from the fields
 * rather than from the geometry, because a pattern file may start each of its frequencies at any phase.
 */
export function blendOf(fields: FarField[]): (frequency: number) => BlendTerm[] {
  const solved = fields.map(({ frequency }) => frequency);
  const unwind = phasesInStep(fields);
  return (frequency) =>
    solved.includes(frequency)
      ? [{ index: solved.indexOf(frequency), factor: complex(1) }]
      : weightsAt(solved, frequency).map(({ index, weight }) => ({ index, factor: scale(unwind[index], weight) }));
}

/** The field at any frequency of the band, up to a phase common to all directions. */
export function fieldsBetween(fields: FarField[]): (frequency: number) => FarField {
  const blendAt = blendOf(fields);
  return (frequency) => {
    const solved = fields.find((field) => field.frequency === frequency);
    if (solved) return solved;
    const terms = blendAt(frequency);
    const blend = (arrayOf: (field: FarField) => ComplexArray): ComplexArray =>
      weightedSum(
        terms.map(({ index }) => arrayOf(fields[index])),
        terms.map(({ factor }) => factor),
      );
    const harmonics = fields[0].harmonics.map(({ order }, which): Harmonic => ({
      order,
      rhcp: blend((field) => field.harmonics[which].rhcp),
      lhcp: blend((field) => field.harmonics[which].lhcp),
    }));
    return { frequency, step: fields[0].step, harmonics };
  };
}
