export interface Coverage {
  edge_angle_deg: number;
  edge_range_km: number;
  /** The isoflux gain that no antenna can pass. */
  limit_dbi: number;
  achieved_dbi: number;
  /** The ideal curve, 0 dB at the edge. Only `solve` gives it. */
  theta_deg?: number[];
  ideal_db?: number[];
}

/** An overhead pass. Time 0 is overhead. */
export interface Pass {
  time_s: number[];
  elevation_deg: number[];
  /** dB(W/m²) in `flux_bandwidth_hz`, or else of the whole carrier. */
  flux_db: number[];
  flux_bandwidth_hz?: number;
  flux_limit_db?: number[];
  link_margin_db?: number[];
}
