import type { Hand } from './patterns';
import type { Spread } from './yield';

export interface Requirement {
  metric: string;
  /** As written, without comments. */
  text: string;
  line: number;
  status: 'met' | 'failed' | 'unchecked';
  /** The worst over band and azimuth; null when unchecked. */
  value: number | Hand | null;
  unit: string;
  /** Negative when failed. */
  margin: number | null;
  margin_unit: string;
  frequency_hz: number | null;
  angle_deg?: number;
  /** For the link's metrics: where the station concerned sees the satellite. */
  elevation_deg?: number;
  /** It is read at the peak alone. */
  at_peak?: true;
  /** The estimated numerical error of the margin. */
  uncertainty?: number;
  /** The margin is smaller than that, so the status could be wrong. */
  within_error?: true;
  /** What a requirement that is met comes to when a feed with no body is given a stand-in for one. */
  stand_in?: Pick<Requirement, 'status' | 'value' | 'margin' | 'frequency_hz' | 'angle_deg'>;
  /** With `tolerances`. */
  spread?: Spread;
  message: string;
}

/** What a metric comes to over the band, required or not. */
export interface MetricSpan {
  metric: string;
  unit: string;
  low: number;
  high: number;
  at_peak?: true;
}
