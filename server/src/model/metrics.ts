/** Every metric, with the unit in which its limits and values are held and reported. */
export const METRIC_UNITS = {
  polarization: '',
  peak_angle: 'deg',
  peak_gain: 'dBi',
  nadir_gain: 'dBi',
  nadir_delta: 'dB',
  gain: 'dBi',
  mask: 'dBi',
  axial_ratio: 'dB',
  blockage: '%',
  diameter: 'mm',
  depth: 'mm',
  edge_taper: 'dB',
  spillover: '%',
  vswr: '',
  isoflux_gain: 'dBi',
  flux_ripple: 'dB',
  link_margin: 'dB',
  pfd_margin: 'dB',
  yield: '%',
  xpd: 'dB',
  return_loss: 'dB',
} as const;

export type MetricName = keyof typeof METRIC_UNITS;

const READ_AT_PEAK: readonly string[] = ['polarization', 'axial_ratio', 'xpd'] satisfies MetricName[];

/** Such a figure says nothing of the rest of the coverage, so it is marked wherever it is shown. */
export const isReadAtPeak = ({ metric, anglesDeg }: { metric: string; anglesDeg?: unknown }): boolean =>
  READ_AT_PEAK.includes(metric) && !anglesDeg;
