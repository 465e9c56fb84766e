import type { FileHints, Hand } from '../model/spec';
import { FREE_SPACE_IMPEDANCE } from '../model/units';
import type { ComplexArray } from '../numeric/complex';
import { cutShort } from './error';

/** The direction of each sample, in degrees. A negative θ lies across the axis, at φ + 180°. */
export interface Directions {
  theta: Float64Array;
  phi: Float64Array;
}

/** One frequency of a pattern file, sample by sample, with θ from −180° to 180°. */
export interface Pattern extends Directions {
  frequency?: number;
  /** `dbi` when `power` is gain or directivity; otherwise only its shape has meaning. */
  scale: 'dbi' | 'relative';
  /** Where the levels are directivity: the share of the power fed that the file says is radiated, or else 1. */
  efficiency?: number;
  /** Of both polarisations together, as far as the file has them. */
  power: Float64Array;
  /** (Eθ ± jEφ)/√2, whose squares add up to `power`. θ̂ and φ̂ carry on smoothly into negative θ. */
  field?: Record<Hand, ComplexArray>;
  /** The power in each hand that the file tells apart. */
  hands?: Partial<Record<Hand, Float64Array>>;
  /** For a file with neither `field` nor `hands`: the co-polar share of `power`, where it has a cross-polar one. */
  copolar?: Float64Array;
  /** For a file without `field`: the phase of the main polarisation, in radians. */
  phase?: Float64Array;
}

export interface PatternFile {
  patterns: Pattern[];
  /** What was assumed or left out in reading it, a sentence each. */
  notes?: string[];
}

export interface PatternFormat {
  name: string;
  title: string;
  /** By the start of the text, and by all of it where the start does not tell. */
  recognises(start: string, text: string): boolean;
  read(text: string, hints: FileHints): PatternFile;
}

/** gain = 2π |rE|² / (η P), for fields in peak volts and P in watts. */
export const gainPerSquaredVolt = (power: number): number => (2 * Math.PI) / (FREE_SPACE_IMPEDANCE * power);

/** An angle in degrees, brought into −180° … 180°. */
export const signedAngle = (degrees: number): number =>
  Math.abs(degrees) <= 180 ? degrees : degrees - 360 * Math.round(degrees / 360);

/** Half a turn about the x axis. It reverses both θ̂ and φ̂, which leaves each hand as it is. */
export const turnedRound = (pattern: Pattern): Pattern => ({
  ...pattern,
  theta: pattern.theta.map((angle) => signedAngle(180 - angle)),
  phi: pattern.phi.map((angle) => (360 - angle) % 360),
});

/** For a file that announces no counts: its last sweep is shorter than the equal sweeps before it. */
export function refuseUnfinishedSweep({ theta, phi }: Directions, line: number): void {
  const slow = theta[0] === theta[1] ? theta : phi;
  const sweeps = [1];
  for (let index = 1; index < slow.length; index++) {
    if (slow[index] === slow[index - 1]) sweeps[sweeps.length - 1]++;
    else sweeps.push(1);
  }
  const last = sweeps.pop() ?? 0;
  if (sweeps.length >= 2 && sweeps[0] >= 4 && last < sweeps[0] && sweeps.every((length) => length === sweeps[0])) {
    throw cutShort(`its last sweep has ${last} rows, and the others have ${sweeps[0]}`, line);
  }
}
