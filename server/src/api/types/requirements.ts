import type { Hand } from './patterns';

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
  /** The estimated numerical error of the margin. */
  uncertainty?: number;
  message: string;
}

/** What a metric comes to over the band, required or not. */
export interface MetricSpan {
  metric: string;
  unit: string;
  low: number;
  high: number;
}
