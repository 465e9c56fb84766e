import type { MetricName } from '../model/metrics';
import { fluxRipple, isofluxGain } from './coverage';
import { gain, mask } from './gain';
import { edgeTaper, spillover } from './illumination';
import { linkMargin, pfdMargin } from './link';
import { vswr } from './match';
import { nadirDelta, nadirGain, peakAngle, peakGain } from './peak';
import { axialRatio, polarization } from './polarization';
import { blockage, depth, diameter } from './size';
import type { Metric } from './types';

export const METRICS: Record<MetricName, Metric> = {
  polarization,
  peak_angle: peakAngle,
  peak_gain: peakGain,
  nadir_gain: nadirGain,
  nadir_delta: nadirDelta,
  gain,
  mask,
  axial_ratio: axialRatio,
  blockage,
  diameter,
  depth,
  edge_taper: edgeTaper,
  spillover,
  vswr,
  isoflux_gain: isofluxGain,
  flux_ripple: fluxRipple,
  link_margin: linkMargin,
  pfd_margin: pfdMargin,
};
