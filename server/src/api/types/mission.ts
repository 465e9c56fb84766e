export interface Coverage {
  edge_angle_deg: number;
  edge_range_km: number;
  /** The isoflux gain of an antenna that wastes nothing: its theoretical limit. */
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

/** One moment of a pass, item by item, at its worst frequency, azimuth and attitude. Losses are positive. */
export interface BudgetMoment {
  frequency_hz: number;
  elevation_deg: number;
  /** Of the station from nadir, and from the antenna's axis: they differ by up to the pointing error. */
  nadir_angle_deg: number;
  off_axis_deg: number;
  range_km: number;
  transmitter_dbw: number;
  losses_db: number;
  mismatch_db: number;
  /** In the wanted hand, toward the station with no pointing error. */
  gain_dbi: number;
  pointing_loss_db: number;
  eirp_dbw: number;
  path_loss_db: number;
  atmosphere_db: number;
  polarization_loss_db: number;
  station_g_over_t_db: number;
  /** 10 log k, which is negative. */
  boltzmann_db: number;
  c_over_n0_db_hz: number;
  data_rate_db_hz: number;
  eb_n0_db: number;
  required_eb_n0_db: number;
  margin_db: number;
}

export interface LinkBudget {
  /** Its margin is `link_margin`. */
  weakest: BudgetMoment;
  overhead: BudgetMoment;
}
