import type { Antenna } from '../antennas/types';
import type { BandPattern, PatternReader } from '../fields/band-pattern';
import type { Reading, Side } from '../fields/extremes';
import type { Solution } from '../fields/types';
import type { Bound } from '../model/bounds';
import type { Comparison, Requirement, Spec } from '../model/spec';
import type { Tracked } from '../numeric/tracked';
import type { AngleGrid, Trial } from './trial';

/** An antenna, and all that is known of it but its pattern. */
export interface Build {
  spec: Spec;
  antenna: Antenna;
  /** By rising frequency. Read only their impedances: a search has no fields that follow its changes. */
  solutions: Solution[];
  /** The illuminator by itself, across the band. */
  alone?: Solution[];
  /** Huygens' method gives one hand only, and only the forward half. */
  isScalar: boolean;
}

/** What a verdict is read from. */
export interface Subject<Pattern extends PatternReader = BandPattern> extends Build {
  /** The antenna's, in the wanted hand. */
  pattern: Pattern;
}

/** A reading in the metric's unit. A mask has a limit of its own at each angle. */
export interface Measurement extends Reading {
  limit?: number;
  /** Of the satellite, from the station concerned. */
  elevation?: number;
}

/** Why a metric cannot be judged, as the end of a sentence that names the cure. */
export class Unknown {
  constructor(readonly reason: string) {}
}

export const NO_REFLECTOR = new Unknown('it needs a reflector.');

export type Qualifiers = Partial<Pick<Requirement, 'anglesDeg' | 'overCoverage' | 'condition'>>;

/** A floor or a ceiling on gain, over the angle from nadir. */
export interface GainCurve {
  comparison: Comparison;
  /** Its two ends and any corners between them, rising, in radians. */
  angles: number[];
  /** Leaves out a mismatch, which is not known before solving. */
  limitDbi(theta: number, frequency: number): number;
}

export type Samples = (trial: Trial) => Tracked[];

/** A metric's value for one spec. Make it with the functions of `forms/`, which know how to read it in every way. */
export interface Quantity {
  /** For the verdict: the lowest or highest value over the band and over azimuth, found between samples. */
  extreme(subject: Subject<PatternReader>, side: Side): Measurement | Unknown;
  /** For a search: numbers whose least (on the `low` side) or most is that value, less a mask's own limit. */
  samples(grid: AngleGrid, side: Side): Samples;
  /** For a search: margins in dB that must stay positive, or the value jumps past its limit. */
  guards?(grid: AngleGrid, side: Side, limit: number): Samples;
  /** The angles that it names, which a search samples exactly. */
  angles: number[];
  /** Before solving: what a bound on it asks of the gain, if it asks that at particular angles. */
  gainCurve?(bound: Required<Bound>): GainCurve | undefined;
}

/** How a search weighs a metric, in the metric's own unit. */
export interface Weighing {
  /** The margin to aim for, well beyond the solver's error. */
  reserve: number;
  /** A change that matters as much as 1 dB of gain. */
  scale: number;
  /** If its limit is out of reach: the decibels of the objective that one `scale` nearer to it is worth. */
  pull: number;
}

export interface Metric {
  /** As it opens a sentence. */
  label: string;
  /** No support, other metal or error of roundness changes it. */
  ignoresParts?: true;
  /** It compares gains with one another, so a pattern on any scale gives it. */
  ignoresLevel?: true;
  define(spec: Spec, qualifiers: Qualifiers): Quantity | Unknown;
  /** What else keeps it from being judged, once the antenna and the method are known. */
  unknownFor?(build: Build): Unknown | undefined;
  /** What settles it before a profile is searched, if anything does. */
  settledBy?: 'illuminator' | 'rimRadius' | 'rimAngle';
  /** Whether it reads `Build.alone`, which a search over the illuminator's dimensions then has to solve. */
  readsAlone?: boolean;
  /** Where it differs from that of a gain. */
  weighing?(spec: Spec, qualifiers: Qualifiers): Partial<Weighing>;
}
