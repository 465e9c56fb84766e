/** The result of solving a spec: plain JSON data, with no NaN or infinity. Gains are floored at −200 dBi. */
import type { ComparisonReport } from './comparison';
import type { Finding } from './finding';
import type { FreeResult } from './free';
import type { LinkBudget } from './link-budget';
import type { MetricName } from './metrics';
import type { ModelSummary, PartReport } from './parts';
import type { Hand, IlluminatorSpec, Method, ReflectorSpec, Requirement } from './spec';
import type { SurfaceReport } from './surface';
import type { StatedTolerance, YieldReport } from './tolerances';

export const GAIN_FLOOR_DBI = -200;

export interface Report {
  name?: string;
  /** Every written requirement is met. */
  ok: boolean;
  /**
   * Only in a report that another will replace. `verdict`: it is provisional, and nothing may show it as a pass.
   * `figures`: the verdict stands, and only `otherMethods` is still to come.
   */
  pending?: 'verdict' | 'figures';
  method: Method;
  /** The pattern is a file's or a formula's own, and `method` had nothing to solve. */
  asGiven?: true;
  frequencyHz: number;
  bandwidthHz: number;
  /** How many frequencies were solved; `patterns` may list more, which lie between them. */
  solvedFrequencies?: number;
  wantedHand: Hand;
  findings: Finding[];
  /** In the order of the spec's requirements. */
  requirements: Verdict[];
  /** What each metric that applies comes to over the band, required or not. */
  summary: MetricSpan[];
  /** Full wave only: the estimated mesh error of gains within 15 dB of the peak. */
  gainErrorDb?: number;
  /** Of the reflector. Without one, `illuminator` is the whole antenna. */
  geometry?: Geometry;
  /** Of a reflector from a file of points. */
  surface?: SurfaceReport;
  /** By rising frequency; the centre and both edges are always there. */
  patterns: AntennaPattern[];
  /** The same geometry by the other methods, at the centre frequency. */
  otherMethods: { method: Method; pattern: PatternSamples }[];
  illuminator: IlluminatorReport;
  /** Supports and other metal, as they are drawn. */
  parts: PartReport[];
  model: ModelSummary;
  /** As the spec gives them, for the drawing. */
  tolerances?: StatedTolerance[];
  yield?: YieldReport;
  coverage?: Coverage;
  pass?: Pass;
  linkBudget?: LinkBudget;
  comparisons: ComparisonReport[];
  /** Where the search left each free value, in the order of the text. */
  free?: FreeResult[];
  /** The specs that `compare` blocks name, each solved as it is written. */
  designs?: LabelledReport[];
  /** For figures only, and only of a pattern that varies with azimuth: at the centre and the edges of the band. */
  azimuthCuts?: AzimuthCuts[];
}

/** The z of the illuminator's phase centre. Without a reflector, z = 0 is the antenna's base. */
export const phaseCenterHeightMm = ({ geometry, illuminator }: Report): number =>
  geometry?.distanceMm ?? illuminator.phaseCenterMm ?? 0;

export interface LabelledReport {
  label: string;
  report: Report;
}

/** The forward half of a pattern in evenly spaced half planes, from φ = 0. Gains are by azimuth, then by angle. */
export interface AzimuthCuts {
  frequencyHz: number;
  azimuthDeg: number[];
  thetaDeg: number[];
  rhcpDbi: number[][];
  lhcpDbi: number[][];
}

export interface Verdict extends Requirement {
  status: 'met' | 'failed' | 'unchecked';
  /** The worst over band and azimuth; null when unchecked. */
  value: number | Hand | null;
  unit: string;
  /** Negative when failed. */
  margin: number | null;
  marginUnit: string;
  frequencyHz: number | null;
  /** Where the worst value lies, for metrics that span angles. */
  angleDeg?: number;
  /** For the link's metrics: where the station concerned sees the satellite. */
  elevationDeg?: number;
  /** What it comes to when a feed with no body is given a stand-in for one. Only if it is met without. */
  standIn?: Pick<Verdict, 'status' | 'value' | 'margin' | 'frequencyHz' | 'angleDeg'>;
  /** The estimated numerical error of the margin. */
  uncertainty?: number;
  /** One sentence: the value, the limit, the gap and the frequency, or why it is unchecked. */
  message: string;
}

export interface MetricSpan {
  metric: MetricName;
  unit: string;
  low: number;
  high: number;
}

export interface Geometry {
  kind: ReflectorSpec['kind'];
  diameterMm: number;
  depthMm: number;
  distanceMm: number;
  /** Dense enough that a spline through them is the profile that was solved. */
  rhoMm: number[];
  zMm: number[];
  /** Equally spaced rays from the phase centre: where each lands, and its angle from nadir as it leaves. */
  rays: { rhoMm: number; zMm: number; exitDeg: number }[];
  polynomial: PolynomialFit;
  /** How a searched profile was found, in a sentence. */
  designNote?: string;
}

/** z = a x + b x² + … + e x⁵, with x and z in cm as in the paper, rounded as it is to be printed. */
export interface PolynomialFit {
  coefficients: number[];
  radiusCm: number;
  maxErrorMm: number;
  /** The printed polynomial may stand in for the profile. */
  fits: boolean;
}

/** Gain averaged in power over azimuth. */
export interface PatternSamples {
  frequencyHz: number;
  thetaDeg: number[];
  rhcpDbi: number[];
  lhcpDbi: number[];
  /** The least and most over azimuth of the wanted hand (for an illuminator, its own), if not symmetric. */
  spread?: { minDbi: number[]; maxDbi: number[] };
}

export interface AntennaPattern extends PatternSamples {
  peakAngleDeg: number;
  peakGainDbi: number;
  nadirGainDbi: number;
  /** At the peak, the worst over azimuth. Null where the other hand is unknown: by Huygens, or from levels alone. */
  axialRatioDb: number | null;
  /** The polarisation ellipse at the peak: its major axis from θ̂ toward φ̂, and its sense. */
  tiltDeg: number;
  hand: Hand;
}

export interface IlluminatorReport {
  kind: IlluminatorSpec['kind'];
  hand: Hand;
  diameterMm?: number;
  /** Between the −10 dB points; absent if the pattern never falls so far. */
  beamwidthDeg?: number;
  phaseCenterMm?: number;
  /** On its axis, at the centre frequency; null for a pattern file of levels alone. */
  axialRatioDb: number | null;
  /** Metal, in the antenna's frame: the cavity's half section, and the helix's wire or the dipoles' position. */
  outlineMm: [rho: number, z: number][];
  wireMm: [x: number, y: number, z: number][];
  wireDiameterMm?: number;
  /** How many copies of the wire are spaced evenly about the axis, if more than one. */
  arms?: number;
  /** Angles are from its own axis. */
  patterns: PatternSamples[];
  /** How a searched antenna with no reflector was found, in a sentence. */
  designNote?: string;
  match?: MatchSample[];
  /** Of the line that `match` is against. Absent for a waveguide, whose impedance changes with frequency. */
  lineOhm?: number;
  /** The quarter-wave section, as it was written or cut. */
  transformer?: { impedanceOhm: number; frequencyHz: number };
}

/** The impedance is the port's own. The rest is what the line sees, ahead of any matching section. */
export interface MatchSample {
  frequencyHz: number;
  resistanceOhm: number;
  reactanceOhm: number;
  vswr: number;
  returnLossDb: number;
  reflection: [re: number, im: number];
}

export interface Coverage {
  edgeAngleDeg: number;
  edgeRangeKm: number;
  /** The theoretical maximum of the isoflux gain. */
  limitDbi: number;
  achievedDbi: number;
  /** The ideal curve from nadir to the edge, 0 dB at the edge: add `limitDbi` or `achievedDbi` to draw it. */
  thetaDeg: number[];
  idealDb: number[];
}

/** An overhead pass, at the worst frequency and azimuth of each moment. Time 0 is overhead. */
export interface Pass {
  timeS: number[];
  elevationDeg: number[];
  /** dB(W/m²) in the limit's reference bandwidth; of the whole carrier if `fluxBandwidthHz` is absent. */
  fluxDb: number[];
  fluxBandwidthHz?: number;
  fluxLimitDb?: number[];
  linkMarginDb?: number[];
}

/** The paper's design tables, for any band and illuminator. */
export interface DesignTable {
  frequencyHz: number;
  bandwidthHz: number;
  method: Method;
  rows: DesignRow[];
}

export interface DesignRow {
  distanceMm: number;
  targetPeakDeg: number;
  /** Absent when the row could not be designed; `problems` says why. */
  result?: { peakAngleDeg: number; peakGainDbi: number; nadirDeltaDb: number; polynomial: PolynomialFit };
  problems: string[];
}
