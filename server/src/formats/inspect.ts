import type { FileHints } from '../model/spec';
import { toDecibels } from '../model/units';
import { counted } from '../model/wording';
import { largest, smallest } from './arrays';
import { gigahertz } from './frequency';
import type { Pattern } from './pattern';
import { findPeak, type Peak } from './peak';
import { readPatternFile } from './read-pattern';
import { fullestAzimuths, meanOverAzimuth, meanOverSphere, spansSphere, toRings } from './rings';

/** What `isoflux inspect --json` prints. */
export interface Inspection {
  format: string;
  format_title: string;
  patterns: PatternSummary[];
  notes: string[];
}

export interface PatternSummary {
  frequency_hz: number | null;
  /** Total power as the file states it: dB of the file's own unit unless `calibrated`. */
  peak_dbi: number;
  calibrated: boolean;
  /** By integration, where the file covers enough of the sphere. */
  directivity_dbi: number | null;
  peak_theta_deg: number;
  peak_phi_deg: number;
  polarization: Peak['polarization'];
  axial_ratio_db: number | null;
  has_phase: boolean;
  samples: number;
  theta_range_deg: [number, number];
  phi_range_deg: [number, number];
}

const round = (value: number): number => Math.round(value * 1000) / 1000 + 0;
const rangeOf = (angles: Float64Array): [number, number] => [round(smallest(angles)), round(largest(angles))];

function directivityDbi(pattern: Pattern): number | null {
  const rings = toRings(pattern, [pattern.power]);
  const { cover } = fullestAzimuths(rings);
  if (!spansSphere(rings) || cover === 'plane' || cover === 'sector') return null;
  const means = rings.map((ring) => meanOverAzimuth(ring));
  const mean = meanOverSphere(rings, means);
  return mean > 1e-9 * largest(pattern.power) ? round(toDecibels(largest(pattern.power) / mean)) : null;
}

function summarise(pattern: Pattern): PatternSummary {
  const { index, polarization, axialRatioDb } = findPeak(pattern);
  return {
    frequency_hz: pattern.frequency ?? null,
    peak_dbi: round(toDecibels(pattern.power[index])),
    calibrated: pattern.scale === 'dbi',
    directivity_dbi: directivityDbi(pattern),
    peak_theta_deg: round(pattern.theta[index]),
    peak_phi_deg: round(pattern.phi[index]),
    polarization,
    axial_ratio_db: axialRatioDb === undefined ? null : round(axialRatioDb),
    has_phase: pattern.field !== undefined || pattern.phase !== undefined,
    samples: pattern.power.length,
    theta_range_deg: rangeOf(pattern.theta),
    phi_range_deg: rangeOf(pattern.phi),
  };
}

/** Says what a pattern file holds. Throws a `FormatError`. */
export function inspectPatternFile(bytes: Uint8Array, hints: FileHints = {}): Inspection {
  const { format, patterns, notes } = readPatternFile(bytes, hints);
  return { format: format.name, format_title: format.title, patterns: patterns.map(summarise), notes };
}

function describePattern(pattern: PatternSummary): string[] {
  const span = ([low, high]: [number, number]): string => (low === high ? `${low}°` : `${low}° to ${high}°`);
  const level = `${pattern.peak_dbi.toFixed(2)} ${pattern.calibrated ? 'dBi' : 'dB (relative)'}`;
  const { polarization, axial_ratio_db: axialRatio, directivity_dbi: directivity } = pattern;
  const isCircular = polarization.endsWith('cp') && axialRatio !== null;
  return [
    '',
    pattern.frequency_hz === null ? 'Frequency not stated' : gigahertz(pattern.frequency_hz),
    `  samples       ${pattern.samples}, ${pattern.has_phase ? 'with' : 'without'} phase`,
    `  angles        θ ${span(pattern.theta_range_deg)}, φ ${span(pattern.phi_range_deg)}`,
    `  peak          ${level} at θ ${pattern.peak_theta_deg}°, φ ${pattern.peak_phi_deg}°`,
    `  directivity   ${directivity === null ? 'unknown: too little of the sphere' : `${directivity.toFixed(2)} dBi`}`,
    `  polarization  ${polarization}${isCircular ? `, axial ratio ${axialRatio.toFixed(2)} dB` : ''}`,
  ];
}

export function describeInspection({ format_title: title, patterns, notes }: Inspection): string {
  const heading = `${title}, ${counted(patterns.length, 'pattern')}`;
  return [heading, ...notes, ...patterns.flatMap(describePattern)].join('\n');
}
