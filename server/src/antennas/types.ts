import type { Finding } from '../model/finding';
import type { DipolesSpec, Hand, HelixSpec, IlluminatorSpec } from '../model/spec';
import type { FarField, Solution } from '../fields/types';
import type { Profile } from '../geometry/profile';

/** An illuminator without a body: a wave from its phase centre. A `pattern` is in its own frame, beam at θ = 0. */
export type PointSource =
  | { kind: 'ideal'; hand: Hand; exponent: number }
  | { kind: 'gaussian'; hand: Hand; kb: number }
  | { kind: 'pattern'; field: FarField };

/** An illuminator whose metal is part of a full-wave model. */
export type BodySource = (DipolesSpec | HelixSpec) & { phaseCenter: number };

export interface Illuminator {
  kind: IlluminatorSpec['kind'];
  /** The hand that it really radiates. */
  hand: Hand;
  diameter?: number;
  /** From its axis to where it is 10 dB down at the centre frequency; absent if that is not before 90°. */
  tenDbAngle?: number;
  phaseCenter?: number;
  /** Why its cross-polar field is not known (a file of levels alone). No axial ratio can then be judged. */
  crossPolarUnknown?: string;
  body?: BodySource;
  /** Its metal about the phase centre, z along the antenna's axis: the cavity's half section, and its wire. */
  outline: [rho: number, z: number][];
  wire: [x: number, y: number, z: number][];
  findings: Finding[];
  /** Alone, in its own frame (beam at θ = 0), phase referred to its phase centre. */
  solve(frequency: number): Promise<Solution>;
  pointSource(frequency: number): Promise<PointSource>;
}

export interface Antenna {
  profile: Profile;
  distance: number;
  illuminator: Illuminator;
}
