import type { MetricName } from '../model/metrics';
import { axialRatio } from './definitions/axial-ratio';
import { blockage } from './definitions/blockage';
import { depth } from './definitions/depth';
import { diameter } from './definitions/diameter';
import { edgeTaper } from './definitions/edge-taper';
import { fluxRipple } from './definitions/flux-ripple';
import { gain } from './definitions/gain';
import { isofluxGain } from './definitions/isoflux-gain';
import { linkMargin } from './definitions/link-margin';
import { mask } from './definitions/mask';
import { nadirDelta } from './definitions/nadir-delta';
import { nadirGain } from './definitions/nadir-gain';
import { peakAngle } from './definitions/peak-angle';
import { peakGain } from './definitions/peak-gain';
import { pfdMargin } from './definitions/pfd-margin';
import { polarization } from './definitions/polarization';
import { returnLoss } from './definitions/return-loss';
import { spillover } from './definitions/spillover';
import { vswr } from './definitions/vswr';
import { xpd } from './definitions/xpd';
import { yieldOfBuilds } from './definitions/yield';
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
  xpd,
  blockage,
  diameter,
  depth,
  edge_taper: edgeTaper,
  spillover,
  vswr,
  return_loss: returnLoss,
  isoflux_gain: isofluxGain,
  flux_ripple: fluxRipple,
  link_margin: linkMargin,
  pfd_margin: pfdMargin,
  yield: yieldOfBuilds,
};
