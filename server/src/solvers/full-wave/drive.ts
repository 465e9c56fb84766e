// What each way of feeding a structure gives the solver.
import type { Wave } from '../../fields/waves';
import type { Source } from '../../geometry/structure';
import type { Complex, ComplexArray } from '../../numeric/complex';
import type { Job } from '../engine';
import type { Setting } from '../radiation';
import type { OnProgress } from './body';
import type { Mesh } from './mesh';

export interface Currents {
  /** The mesh's unknowns, and after them those of its ports, for each order that was asked for. */
  coefficients: ComplexArray[];
  /** Ohms at the source's terminals, if it has any. */
  impedance?: Complex;
}

/** Solves on factors that are kept. `lighting` holds, for each order, a further incident field as `tested` gives it. */
export type Respond = (lighting?: ComplexArray[]) => Currents;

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
  factor(orders: number[], onProgress: OnProgress): Respond;
}

export type DriveMaker<Of extends Source> = (setting: Setting, job: Job, source: Of) => Drive;
