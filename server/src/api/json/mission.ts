import type { Coverage, Pass } from '../../model/report';
import type * as Json from '../types';
import type { Detail } from './outcome';

export function coverageJson(coverage: Coverage, detail: Detail): Json.Coverage {
  return {
    edge_angle_deg: coverage.edgeAngleDeg,
    edge_range_km: coverage.edgeRangeKm,
    limit_dbi: coverage.limitDbi,
    achieved_dbi: coverage.achievedDbi,
    ...(detail === 'samples' && { theta_deg: coverage.thetaDeg, ideal_db: coverage.idealDb }),
  };
}

export function passJson(pass: Pass): Json.Pass {
  return {
    time_s: pass.timeS,
    elevation_deg: pass.elevationDeg,
    flux_db: pass.fluxDb,
    flux_bandwidth_hz: pass.fluxBandwidthHz,
    flux_limit_db: pass.fluxLimitDb,
    link_margin_db: pass.linkMarginDb,
  };
}
