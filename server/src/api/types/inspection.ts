import type { Outcome } from './outcome';

export interface InspectedPattern {
  frequency_hz: number | null;
  /** Total power as the file states it; relative unless `calibrated`. */
  peak_dbi: number;
  calibrated: boolean;
  /** By integration, where the file covers enough of the sphere. */
  directivity_dbi: number | null;
  peak_theta_deg: number;
  peak_phi_deg: number;
  polarization: 'rhcp' | 'lhcp' | 'linear' | 'unknown';
  axial_ratio_db: number | null;
  has_phase: boolean;
  samples: number;
  theta_range_deg: [number, number];
  phi_range_deg: [number, number];
}

export interface Inspection extends Outcome {
  /** Null if the file could not be read; the diagnostics say why. */
  format: string | null;
  format_title?: string;
  patterns: InspectedPattern[];
  notes?: string[];
}

/** What a plain table leaves open, written as the flags of `isoflux inspect` are. */
export interface InspectHints {
  /** Such as `theta,skip,level`. */
  columns?: string;
  angleUnit?: 'deg' | 'rad';
  levelUnit?: 'dbi' | 'db' | 'power' | 'field';
  decimal?: 'point' | 'comma';
  /** Such as `8GHz,8.1GHz`. */
  frequencies?: string;
}
