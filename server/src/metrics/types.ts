import type { Antenna } from '../antennas/types';
import type { Solution } from '../fields/types';
import type { Requirement, Spec } from '../model/spec';
import { toDecibels } from '../model/units';
import type { BandPattern } from '../fields/band-pattern';
import type { Reading, Side } from '../fields/extremes';

/** What a metric is read from. */
export interface Subject {
  spec: Spec;
  antenna: Antenna;
  solutions: Solution[];
  /** The antenna's, in the wanted hand. */
  pattern: BandPattern;
  /** The illuminator by itself, across the band. */
  alone?: Solution[];
}

/** A reading in the metric's unit. A mask has a limit of its own at each angle. */
export interface Measurement extends Reading {
  limit?: number;
}

/** Why a metric cannot be judged, as the end of a sentence that names the cure. */
export class Unknown {
  constructor(readonly reason: string) {}
}

export const NO_REFLECTOR = new Unknown('it needs a reflector.');

export type Qualifiers = Partial<Pick<Requirement, 'anglesDeg' | 'condition'>>;

export interface Metric {
  /** As it opens a sentence. */
  label: string;
  /** The lowest or highest value over the band and over azimuth. */
  extreme(subject: Subject, side: Side, qualifiers: Qualifiers): Measurement | Unknown;
}

export const inDecibels = (reading: Reading): Reading => ({ ...reading, value: toDecibels(reading.value) });

/** For a ratio that is searched upside down, so that a null in its denominator is a smooth minimum. */
export const decibelsDown = (reading: Reading): Reading => ({ ...reading, value: -toDecibels(reading.value) });
