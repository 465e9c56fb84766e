/** A drawing's tolerances, and what they do to the verdict. */

/** By their names in the language, each with the unit in which it is shown and that unit in SI. */
export const TOLERANCE_UNITS = {
  lateral: { unit: 'mm', size: 1e-3 },
  axial: { unit: 'mm', size: 1e-3 },
  tilt: { unit: 'deg', size: Math.PI / 180 },
  ovality: { unit: 'mm', size: 1e-3 },
  scale: { unit: '%', size: 0.01 },
  dimensions: { unit: 'mm', size: 1e-3 },
  surface_rms: { unit: 'mm', size: 1e-3 },
} as const;

export type ToleranceName = keyof typeof TOLERANCE_UNITS;

export interface Tolerances {
  /** In SI, and each above zero. All but the surface's rms are ± limits. */
  limits: Partial<Record<ToleranceName, number>>;
  /** The d at which the surface's error is correlated by 1/e. */
  surfaceCorrelation: number;
}

/** A tolerance as a drawing states it, in `unit`. */
export interface StatedTolerance {
  name: ToleranceName | 'surface_correlation';
  value: number;
  unit: string;
}

/** The share of builds that a spread leaves out at either end. */
export const SPREAD_TAIL = 0.05;

/** How one requirement fares over the builds. Values are in its unit, and margins in that of its margin. */
export interface Spread {
  /** Among the spec's requirements. */
  requirement: number;
  /** In per cent. */
  met: number;
  /** The margins of all builds, rising. */
  margins: number[];
  /** The values between which nine builds in ten lie. Absent for a hand and for a mask. */
  values?: [low: number, high: number];
  /** How much margin each tolerance takes by itself from one build in twenty, the costliest first. */
  costs: { tolerance: ToleranceName; margin: number }[];
  /** The most by which the fast model's margin missed that of a real solve. */
  modelError: number;
}

export interface YieldReport {
  builds: number;
  /** In per cent: the share of builds that meet every other requirement, and its 95 % interval. */
  value: number;
  interval: [low: number, high: number];
  /** The points of that share which the mesh's error could take away. */
  uncertainty: number;
  /** How many builds were also solved in full, and the most by which the fast model missed their gains near the peak. */
  solvedInFull: number;
  modelErrorDb: number;
  spreads: Spread[];
  /** The least and the most gain of the wanted hand, over the builds, the band and azimuth. */
  envelope: { thetaDeg: number[]; lowDbi: number[]; highDbi: number[] };
  /** Where a required yield is missed: the limits to change, in SI, so that it holds. */
  tightened?: Tolerances['limits'];
}
