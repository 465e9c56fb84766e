/**
 * A spec as plain data, defaults filled in. Quantities are SI (m, Hz, rad, W) unless the name carries a unit.
 * It holds no positions in the text, so equal specs are equal JSON and can key a cache.
 */
import type { ChokeRingsSpec, HornSpec } from './horn';
import type { Freedom } from './free';
import type { MetricName } from './metrics';
import type { AsBuiltSpec, MetalSpec, SupportSpec } from './parts';
import type { Tolerances } from './tolerances';

export type Hand = 'lhcp' | 'rhcp';
export const HANDS: readonly Hand[] = ['rhcp', 'lhcp'];
export const METHODS = ['huygens', 'physical_optics', 'full_wave'] as const;
export type Method = (typeof METHODS)[number];
export type MethodChoice = Method | 'auto';

export function oppositeHand(hand: Hand): Hand {
  return hand === 'lhcp' ? 'rhcp' : 'lhcp';
}

export interface Spec {
  name?: string;
  frequency: number;
  /** The whole width of the band, centred on `frequency`; 0 for one frequency. */
  bandwidth: number;
  /** Without a reflector it is the whole antenna, as `antenna KIND` describes it. */
  illuminator: IlluminatorSpec;
  reflector?: ReflectorSpec;
  supports?: SupportSpec[];
  metal?: MetalSpec[];
  asBuilt?: AsBuiltSpec;
  tolerances?: Tolerances;
  requirements: Requirement[];
  method: MethodChoice;
  orbit?: OrbitSpec;
  link?: LinkSpec;
  comparisons: ComparisonSpec[];
  /** Present if `design` is written, or a dimension is free. */
  design?: DesignSpec;
  /** The dimensions left to the search. The rest of the Spec holds them at their start. */
  free?: Freedom;
}

export type SpecWithReflector = Spec & { reflector: ReflectorSpec };

export const hasReflector = (spec: Spec): spec is SpecWithReflector => spec.reflector !== undefined;

/** A cup with a cone on its rim. Depth 0 is a bare plate; with no cone, the mouth is the cup's own diameter. */
export interface Cavity {
  diameter: number;
  depth: number;
  mouthDiameter: number;
  flareLength: number;
}

export interface BeamSpec {
  kind: 'ideal' | 'gaussian';
  hand: Hand;
  beamwidth: number;
  taperDb: number;
  diameter?: number;
}

export interface DipolesSpec {
  kind: 'dipoles';
  hand: Hand;
  /** Above the base plate; 0 with no cavity. */
  height: number;
  cavity?: Cavity;
  phaseCenter?: number;
}

export interface HelixSpec {
  kind: 'helix' | 'quadrifilar';
  hand: Hand;
  turns: number;
  helixDiameter: number;
  pitchAngle: number;
  wireDiameter: number;
  lead: number;
  lineImpedance: number;
  matching: 'none' | 'quarter_wave';
  matchingFrequency?: number;
  matchingImpedance?: number;
  cavity: Cavity;
  phaseCenter?: number;
}

export const COLUMN_ROLES = [
  ...(['theta', 'phi', 'frequency', 'level', 'cross', 'rhcp', 'lhcp'] as const),
  ...(['phase', 'rhcp_phase', 'lhcp_phase', 'rho', 'x', 'y', 'z', 'skip'] as const),
  ...(['elevation', 'polarization', 'e_theta', 'e_phi', 'e_x', 'e_y', 'e_theta_phase', 'e_phi_phase'] as const),
  ...(['e_x_phase', 'e_y_phase', 'e_theta_re', 'e_theta_im', 'e_phi_re', 'e_phi_im'] as const),
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** What a user may state about a data file that its content leaves open. */
export interface FileHints {
  columns?: ColumnRole[];
  angleUnit?: 'deg' | 'rad';
  levelUnit?: 'dbi' | 'dbd' | 'db' | 'db_down' | 'power' | 'field';
  decimal?: 'point' | 'comma';
  beamAlong?: 'plus_z' | 'minus_z';
  /** For each pattern in a file that states none. */
  frequencies?: number[];
}

export interface PatternFileSpec {
  kind: 'file';
  hand: Hand;
  path: string;
  hints: FileHints;
  /** `quadrature` adds a copy of a linear feed, turned by 90° and a quarter period, to make `hand`. */
  excitation: 'as_saved' | 'quadrature';
  /** `none` sets aside the loss that the file's gain states. */
  loss?: 'as_stated' | 'none';
  diameter?: number;
  phaseCenter?: number;
}

export interface Role {
  /** It is the whole antenna: it faces nadir, and nothing is measured from its phase centre. */
  standsAlone?: true;
}

export type IlluminatorSpec = (BeamSpec | DipolesSpec | HelixSpec | PatternFileSpec | HornSpec | ChokeRingsSpec) & Role;

/** At most one is given; with neither, the rim lies where the illuminator is 10 dB down. */
export interface Rim {
  diameter?: number;
  edgeAngle?: number;
}

export type Goal = 'isoflux_gain' | 'peak_gain' | 'margin';

export interface DesignSpec {
  maximize: Goal;
}

export type Facing = `${'plus' | 'minus'}_${'x' | 'y' | 'z'}`;

/** How a table of points becomes a surface. */
export interface PointsReading {
  hints: FileHints;
  metresPerUnit?: number;
  /** Where the lit face looks, in the file's frame. */
  faces?: Facing;
  diameter?: number;
  smoothing?: 'auto' | 'none';
}

/** `design` is the path of what the surface should be. */
export type PointsFile = PointsReading & { path: string; design?: string };

export type PointsSource = { points: [rho: number, z: number][] } | PointsFile;

export type ReflectorSpec = { distance: number } & (
  | ({ kind: 'shaped'; targetPeak?: number } & Rim)
  | ({ kind: 'rays'; exitAngles: number[] } & Rim)
  | { kind: 'table'; targetPeak: number }
  /** z = c₀ρ + c₁ρ² + …, already converted to metres. */
  | ({ kind: 'polynomial'; coefficients: number[] } & Rim)
  | { kind: 'points'; source: PointsSource }
  | ({ kind: 'flat' } & Rim)
  | ({ kind: 'parabolic'; focalLength: number } & Rim)
  | ({ kind: 'optimized'; maximize: Goal } & Rim)
);

export type ReflectorOfKind<Kind extends ReflectorSpec['kind']> = Extract<ReflectorSpec, { kind: Kind }>;

export type Comparison = '<' | '<=' | '>' | '>=';

/** Limits are in the metric's unit (`METRIC_UNITS`). */
export type Condition =
  | { kind: 'hand'; hand: Hand }
  | { kind: 'bound'; comparison: Comparison; limit: number }
  | { kind: 'range'; low: number; high: number }
  | { kind: 'mask'; comparison: Comparison; points: [angleDeg: number, gainDbi: number][] };

export interface Requirement {
  metric: MetricName;
  /** As written, without comments. */
  text: string;
  /** For `gain(…)` and `axial_ratio(…)`; one angle has equal ends. */
  anglesDeg?: [low: number, high: number];
  /** The angles were written as `coverage`, and are those of the orbit with no pointing error. */
  overCoverage?: true;
  condition: Condition;
}

export interface OrbitSpec {
  altitude: number;
  minElevation: number;
  /** How far the attitude may be off, in any direction. */
  pointingError?: number;
}

export interface LinkSpec {
  power: number;
  lossesDb: number;
  dataRate?: number;
  occupiedBandwidth?: number;
  stationGOverTDb?: number;
  requiredEbN0Db?: number;
  stationAxialRatioDb?: number;
  atmosphere?: { zenithDb: number } | { points: [elevationDeg: number, lossDb: number][] };
  /** dB(W/m²) in `pfdBandwidth` against the angle of arrival; piecewise linear, level beyond its ends. */
  pfdLimit?: [elevationDeg: number, limitDb: number][];
  pfdBandwidth: number;
}

export interface ComparisonSpec {
  label: string;
  path: string;
  hints: FileHints;
}
