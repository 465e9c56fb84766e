import type { Solution } from '../fields/types';
import type { Point } from '../geometry/curves';
import type { Position } from '../geometry/pose';
import type { Profile } from '../geometry/profile';
import type { PointSource, Structure } from '../geometry/structure';
import type { Finding } from '../model/finding';
import type { Hand, IlluminatorSpec } from '../model/spec';
import type { Build } from './build';

/** The line that feeds an illuminator. */
export interface Terminals {
  lineImpedance: number;
  matching: 'none' | 'quarter_wave';
  /** Of a `quarter_wave` section that is already cut. */
  matchingFrequency?: number;
  matchingImpedance?: number;
  /** Of a waveguide, whose wave impedance is `lineImpedance` / √(1 − (cutOff/f)²). */
  cutOff?: number;
}

/** What the file of an antenna shows. A reason ends a sentence. */
export interface PatternCover {
  /** For each of its patterns, the ranges of the angle from nadir that it samples. */
  angles: [low: number, high: number][][];
  /** Of those patterns, if it states them. */
  frequencies: number[];
  /** Why it does not stand for the whole band, if so. */
  bandGap?: string;
  /** Why its levels are not gains, if so. */
  levelUnknown?: string;
  /** Those that it gives. None if it does not tell them apart. */
  hands: Hand[];
  /** It has the phases and the sphere that it takes to light other metal. */
  isWholeField: boolean;
  isOnePlane: boolean;
}

export interface Illuminator {
  kind: IlluminatorSpec['kind'];
  /** Of what it holds beyond its spec, such as a file's content: a cache key needs both. */
  digest?: string;
  /** The hand that it really radiates. */
  hand: Hand;
  diameter?: number;
  /** The field of the spec that gives it a `diameter`. */
  diameterField: string;
  /** From its axis to where it is 10 dB down at the centre frequency; absent if that is not before 90°. */
  tenDbAngle?: number;
  phaseCenter?: number;
  /** Why its cross-polar field is not known (a file of levels alone). No axial ratio can then be judged. */
  crossPolarUnknown?: string;
  /** Of a file that is the whole antenna. */
  cover?: PatternCover;
  /** Its source and metal for full wave, about the phase centre and looking along −z. Absent if it is only a pattern. */
  body?: Structure;
  /** Of a pattern file: the frequencies at which it has data, rising. */
  sampledAt?: number[];
  /** Present if its solutions have an impedance. */
  terminals?: Terminals;
  /** Its metal about the phase centre, z along the antenna's axis: the cavity's half section, and its wire. */
  outline: Point[];
  wire: Position[];
  /** How many copies of the wire are spaced evenly about the axis, if more than one. */
  arms?: number;
  wireDiameter?: number;
  findings: Finding[];
  /** Alone, in its own frame (beam at θ = 0), phase referred to its phase centre. */
  solve(frequency: number): Promise<Solution>;
  pointSource(frequency: number): Promise<PointSource>;
}

export interface Reflector {
  profile: Profile;
  /** From the vertex to the illuminator's phase centre. */
  distance: number;
}

/** Made by `assemble`. */
export interface Antenna {
  illuminator: Illuminator;
  /** As it is drawn. */
  reflector?: Reflector;
  /** The errors that it was assembled with, and the reflector that they leave, if that is not the drawn one. */
  build?: Build;
  built?: Reflector;
  /** How much further along z the illuminator is than drawn. */
  lift?: number;
  /** Everything but the illuminator, in the antenna's frame. */
  parts: Omit<Structure, 'source'>;
}
