/** The link budget as a table, for the terminal, the preview and the review page alike. */
import type { BudgetMoment, LinkBudget } from '../../model/link-budget';
import { fixed } from '../wording';

export interface BudgetRow {
  label: string;
  unit: string;
  /** At the weakest moment, and overhead. */
  cells: [string, string];
  /** `total` is the sum of the terms since the total before it, and of that one. */
  role: 'where' | 'term' | 'total';
}

type Item = [
  label: string,
  unit: string,
  role: BudgetRow['role'],
  digits: number,
  read: (moment: BudgetMoment) => number,
];

/** Each term has the sign with which it adds. */
const ITEMS: Item[] = [
  ['Frequency', 'MHz', 'where', 1, (moment) => moment.frequencyHz / 1e6],
  ['Elevation', '°', 'where', 1, (moment) => moment.elevationDeg],
  ['Station from nadir', '°', 'where', 1, (moment) => moment.nadirAngleDeg],
  ['Station from the antenna’s axis', '°', 'where', 1, (moment) => moment.offAxisDeg],
  ['Slant range', 'km', 'where', 0, (moment) => moment.rangeKm],
  ['Transmitter power', 'dBW', 'term', 2, (moment) => moment.transmitterDbw],
  ['Stated losses', 'dB', 'term', 2, (moment) => -moment.lossesDb],
  ['Mismatch loss', 'dB', 'term', 2, (moment) => -moment.mismatchDb],
  ['Antenna gain', 'dBi', 'term', 2, (moment) => moment.gainDbi],
  ['Pointing loss', 'dB', 'term', 2, (moment) => -moment.pointingLossDb],
  ['EIRP', 'dBW', 'total', 2, (moment) => moment.eirpDbw],
  ['Free-space loss', 'dB', 'term', 2, (moment) => -moment.pathLossDb],
  ['Atmospheric loss', 'dB', 'term', 2, (moment) => -moment.atmosphereDb],
  ['Polarization loss', 'dB', 'term', 2, (moment) => -moment.polarizationLossDb],
  ['Station G/T', 'dB/K', 'term', 2, (moment) => moment.stationGOverTDb],
  ['Boltzmann’s constant', 'dBW/K/Hz', 'term', 2, (moment) => -moment.boltzmannDb],
  ['C/N₀', 'dB·Hz', 'total', 2, (moment) => moment.cOverN0DbHz],
  ['Data rate', 'dB·Hz', 'term', 2, (moment) => -moment.dataRateDbHz],
  ['Eb/N₀', 'dB', 'total', 2, (moment) => moment.ebN0Db],
  ['Required Eb/N₀', 'dB', 'term', 2, (moment) => -moment.requiredEbN0Db],
  ['Link margin', 'dB', 'total', 2, (moment) => moment.marginDb],
];

export const BUDGET_COLUMNS = ['Weakest', 'Overhead'];

export const budgetRows = ({ weakest, overhead }: LinkBudget): BudgetRow[] =>
  ITEMS.map(([label, unit, role, digits, read]) => ({
    label,
    unit,
    role,
    cells: [fixed(read(weakest), digits), fixed(read(overhead), digits)],
  }));
