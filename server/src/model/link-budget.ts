/** One moment of a pass, item by item, at its worst frequency, azimuth and attitude. Losses are positive. */
export interface BudgetMoment {
  frequencyHz: number;
  elevationDeg: number;
  /** Of the station from nadir, and from the antenna's axis: they differ by up to the pointing error. */
  nadirAngleDeg: number;
  offAxisDeg: number;
  rangeKm: number;
  transmitterDbw: number;
  lossesDb: number;
  mismatchDb: number;
  /** In the wanted hand, toward the station with no pointing error. */
  gainDbi: number;
  pointingLossDb: number;
  eirpDbw: number;
  pathLossDb: number;
  atmosphereDb: number;
  polarizationLossDb: number;
  stationGOverTDb: number;
  /** 10 log k, which is negative. */
  boltzmannDb: number;
  cOverN0DbHz: number;
  dataRateDbHz: number;
  ebN0Db: number;
  requiredEbN0Db: number;
  marginDb: number;
}

export interface LinkBudget {
  /** Its margin is `link_margin`. */
  weakest: BudgetMoment;
  overhead: BudgetMoment;
}
