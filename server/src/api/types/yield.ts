/** How one requirement fares over the builds. Nine in ten lie between each `low` and `high`. */
export interface Spread {
  met_percent: number;
  /** Absent for a hand and for a mask. */
  values?: { low: number; high: number };
  margin: { worst: number; low: number; median: number; high: number };
  /** The most by which the fast model's margin missed that of a real solve. */
  model_error: number;
  /** The margin that each tolerance takes by itself from one build in twenty, the costliest first. */
  costs: { tolerance: string; margin: number }[];
  /** Of every build, rising. Only `solve` gives them. */
  margins?: number[];
}

export interface Yield {
  builds: number;
  /** The share of builds that meet every requirement but `yield`. */
  percent: number;
  /** At 95 %, widened by the fast model's error. */
  interval_percent: [low: number, high: number];
  /** How many of the worst builds were solved in full, and the most by which the fast model missed a gain near the peak. */
  solved_in_full: number;
  model_error_db: number;
  /** The least and the most gain over builds, band and azimuth. Only `solve` gives it. */
  envelope?: { theta_deg: number[]; low_dbi: number[]; high_dbi: number[] };
}
