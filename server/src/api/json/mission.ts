import type { BudgetMoment, LinkBudget } from '../../model/link-budget';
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

function momentJson(moment: BudgetMoment): Json.BudgetMoment {
  return {
    frequency_hz: moment.frequencyHz,
    elevation_deg: moment.elevationDeg,
    nadir_angle_deg: moment.nadirAngleDeg,
    off_axis_deg: moment.offAxisDeg,
    range_km: moment.rangeKm,
    transmitter_dbw: moment.transmitterDbw,
    losses_db: moment.lossesDb,
    mismatch_db: moment.mismatchDb,
    gain_dbi: moment.gainDbi,
    pointing_loss_db: moment.pointingLossDb,
    eirp_dbw: moment.eirpDbw,
    path_loss_db: moment.pathLossDb,
    atmosphere_db: moment.atmosphereDb,
    polarization_loss_db: moment.polarizationLossDb,
    station_g_over_t_db: moment.stationGOverTDb,
    boltzmann_db: moment.boltzmannDb,
    c_over_n0_db_hz: moment.cOverN0DbHz,
    data_rate_db_hz: moment.dataRateDbHz,
    eb_n0_db: moment.ebN0Db,
    required_eb_n0_db: moment.requiredEbN0Db,
    margin_db: moment.marginDb,
  };
}

export const linkBudgetJson = ({ weakest, overhead }: LinkBudget): Json.LinkBudget => ({
  weakest: momentJson(weakest),
  overhead: momentJson(overhead),
});
