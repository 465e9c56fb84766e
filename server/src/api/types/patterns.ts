export type Hand = 'lhcp' | 'rhcp';
export type Method = 'huygens' | 'physical_optics' | 'full_wave';

/** Gain averaged in power over azimuth, and floored at −200 dBi. Only `solve` gives the samples. */
export interface Pattern {
  frequency_hz: number;
  theta_deg?: number[];
  rhcp_dbi?: number[];
  lhcp_dbi?: number[];
  /** The least and most over azimuth, if the antenna is not symmetric. */
  spread?: { min_dbi: number[]; max_dbi: number[] };
}

export interface AntennaPattern extends Pattern {
  peak_angle_deg: number;
  peak_gain_dbi: number;
  nadir_gain_dbi: number;
  /** At the peak, as are `tilt_deg` and `hand`. Null where the other hand is unknown. */
  axial_ratio_db: number | null;
  tilt_deg: number;
  hand: Hand;
}

/** Only `solve` gives the samples. θ is signed in a cut through nadir. */
export interface ComparedLevels {
  theta_deg?: number[];
  level_dbi?: number[];
  /** Of the unwanted hand, where the file has it. */
  other_hand_dbi?: number[];
}

/** One half-plane of a compared file. A side that ends before the predicted peak has no differences of the peak. */
export interface ComparedSide {
  phi_deg: number;
  peak_gain_difference_db: number | null;
  peak_angle_difference_deg: number | null;
  rms_difference_db: number;
}

/**
 * A `compare` block's file against the prediction. Each difference is the file less the prediction, on the side where
 * it is largest. Of several cuts, the levels are the mean in power.
 */
export interface Comparison extends ComparedLevels {
  label: string;
  frequency_hz: number;
  /** The file's levels are relative, and were shifted to the predicted peak. */
  normalized: boolean;
  peak_gain_difference_db: number | null;
  peak_angle_difference_deg: number;
  rms_difference_db: number;
  sides: ComparedSide[];
  /** Of a file with several cuts: the one whose side of positive θ has the largest rms difference. */
  worst_cut?: ComparedLevels & { phi_deg: number };
}
