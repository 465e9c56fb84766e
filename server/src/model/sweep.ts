/** A spec solved at many values of one or two of its quantities. */
import type { Finding } from './finding';
import type { Report } from './report';

export interface SweepAxis {
  /** As the user named it. */
  place: string;
  /** As a spec writes it; empty for a plain number. */
  unit: string;
  /** Rising. */
  values: number[];
  /** It counts things. */
  whole?: boolean;
}

/** As much of a report as a verdict needs. */
export type Judgement = Pick<Report, 'ok' | 'method' | 'requirements' | 'findings' | 'summary' | 'model' | 'free'>;

export interface SweepRow {
  /** One for each axis. */
  values: number[];
  /** Absent if the spec cannot be solved at these values. */
  judgement?: Judgement;
  /** Why not; or else what was found besides the requirements' own failures. */
  remarks: Pick<Finding, 'code' | 'severity' | 'at' | 'message'>[];
}

export interface Sweep {
  axes: SweepAxis[];
  /** `frozen`: as `freeze` leaves the spec. `redesigned`: each row designs anew. `written`: there is nothing to design. */
  design: 'frozen' | 'redesigned' | 'written';
  /** The last axis changes fastest. */
  rows: SweepRow[];
}

/** As a spec writes it. */
export const valueOnAxis = (value: number, { unit }: Pick<SweepAxis, 'unit'>): string =>
  unit === '' || unit === '°' ? `${value}${unit}` : `${value} ${unit}`;
