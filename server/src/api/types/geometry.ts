import type { Hand, Pattern } from './patterns';

/** z = a x + b x² + … + e x⁵, with x and z in cm. */
export interface Polynomial {
  coefficients: number[];
  radius_cm: number;
  max_error_mm: number;
  /** It may stand in for the profile. */
  fits: boolean;
}

export interface Geometry {
  kind: string;
  diameter_mm: number;
  depth_mm: number;
  distance_mm: number;
  /** The profile. Only `solve` gives it, and the rays. */
  rho_mm?: number[];
  z_mm?: number[];
  rays?: { rho_mm: number; z_mm: number; exit_deg: number }[];
  polynomial: Polynomial;
  design_note?: string;
}

export interface Match {
  frequency_hz: number;
  resistance_ohm: number;
  reactance_ohm: number;
  vswr: number;
  return_loss_db: number;
  /** On the line, ahead of any matching section. */
  reflection: [re: number, im: number];
}

export interface Illuminator {
  kind: string;
  hand: Hand;
  diameter_mm?: number;
  /** Between the −10 dB points. */
  beamwidth_deg?: number;
  phase_center_mm?: number;
  axial_ratio_db: number | null;
  /** Its metal, in the antenna's frame. Only `solve` gives it. */
  outline_mm?: [rho: number, z: number][];
  wire_mm?: [x: number, y: number, z: number][];
  /** Angles are from its own axis. */
  patterns: Pattern[];
  /** How a searched antenna with no reflector was found. */
  design_note?: string;
  match?: Match[];
}
