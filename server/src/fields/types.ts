import type { Complex, ComplexArray } from '../numeric/complex';

/** The part of a far field that turns as exp(j·order·φ), in both hands: (Eθ ± jEφ)/√2. Squared, it is gain. */
export interface Harmonic {
  order: number;
  rhcp: ComplexArray;
  lhcp: ComplexArray;
}

/** Sampled at θ = 0, step, 2·step, … to 180° (90° for Huygens), finely enough to interpolate. */
export interface FarField {
  frequency: number;
  step: number;
  harmonics: Harmonic[];
}

/** A far field in the antenna's frame, phase referred to the vertex; for an illuminator alone, see `Illuminator`. */
export interface Solution {
  field: FarField;
  /** Ohms at a helix's terminals. */
  impedance?: Complex;
  /** The share of the power that lossy parts take, on the scale of `radiatedPower`. Absent if there is none. */
  absorbed?: number;
  /** In a few words each, the parts of the structure that the method could not take. Absent if there are none. */
  omitted?: string[];
  /** One for each of its job's `variations`. */
  changes?: Change[];
}

/** What a slightly varied structure adds to each part of a solution, to first order. */
export type Change = Pick<Solution, 'field' | 'impedance' | 'absorbed'>;
