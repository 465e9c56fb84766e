// What each way of feeding a structure gives the solver.
import type { Harmonic } from '../../fields/types';
import type { Wave } from '../../fields/waves';
import type { Source } from '../../geometry/structure';
import type { Complex, ComplexArray } from '../../numeric/complex';
import type { SymmetricMatrix } from '../../numeric/symmetric-matrix';
import type { Job } from '../engine';
import type { Setting } from '../radiation';
import type { ModeLimits, OnProgress } from './body';
import type { Mesh } from './mesh';

export interface Currents {
  /** The mesh's unknowns, and after them those of its ports, for each order that was asked for. */
  coefficients: ComplexArray[];
  /** Ohms at the source's terminals, if it has any. */
  impedance?: Complex;
}

/** Solves on factors that are kept. `lighting` holds, for each order, a further incident field as `tested` gives it. */
export type Respond = (lighting?: ComplexArray[]) => Currents;

export interface Factors {
  orders: number[];
  /** One for each order, and after those any others that the source needs. */
  matrices: SymmetricMatrix[];
}

/** The source together with every sheet on the axis. */
export interface Drive {
  mesh: Mesh;
  /** The harmonics that the source excites by itself. */
  orders: number[];
  /** What it sends out that is not among the currents. */
  waves: Wave[];
  /** Whether those are already at the level of unit power. Otherwise gain counts the power that leaves the source. */
  hasUnitPower: boolean;
  /** Fills and factors the matrices of these orders, which include its own. */
  factor(orders: number[], onProgress: OnProgress, limits?: ModeLimits): Factors;
  /** They may be those of a slightly different structure, if the lighting makes up for the difference. */
  respondWith(factors: Factors): Respond;
}

export type DriveMaker<Of extends Source> = (setting: Setting, job: Job, source: Of) => Drive;

/** The coaxial currents, and what must be added to their far field. */
export interface AllCurrents extends Currents {
  orders: number[];
  added: Harmonic[];
  /** By the rods. */
  absorbed: number;
}

export interface Variation {
  job: Job;
  drive: Drive;
}

export interface Solved extends AllCurrents {
  /** Returns the way to each one's currents, to first order, from the factors that gave these. */
  prepareVariations(varied: Variation[], onProgress: OnProgress): (variation: Variation) => AllCurrents;
}
