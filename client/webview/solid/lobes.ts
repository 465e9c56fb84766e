import { gainPoints, nearest } from '../../../server/src/figures/charts/common';
import type { Point } from '../../../server/src/figures/plot/types';
import type { Report } from '../../../server/src/model/report';

/** From the peak down to the centre of the lobes. */
export const LOBE_DEPTH_DB = 25;
/** Weakest first. Lightness rises all the way, so the order needs no colour vision. */
export const LOBE_COLOURS = ['#3d2c8d', '#2a6fb5', '#1fa39a', '#84cf55', '#f7e23b'];

export interface Lobes {
  gains: Point[];
  peakDbi: number;
}

export function lobesOf(report: Report, frequencyHz: number): Lobes {
  const gains = gainPoints(nearest(report.patterns, frequencyHz), report.wantedHand);
  return { gains, peakDbi: gains.reduce((peak, [, gain]) => Math.max(peak, gain), -Infinity) };
}
