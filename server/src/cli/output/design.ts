/** What `solve` shows beyond `check`: the geometry and the patterns. */
import { max, min, range, ticks } from 'd3-array';
import { surfaceNotes } from '../../figures/parts/surface';
import { bandText, fixed, frequencyText, polynomialReach, quantity, spanName } from '../../figures/wording';
import { BUDGET_COLUMNS, budgetRows } from '../../figures/parts/budget-rows';
import { alignColumns } from '../../api/columns';
import type { AntennaPattern, Geometry, Report } from '../../model/report';
import { printable, type Colours } from '../terminal';
import { antennaLines, matchTable } from './antenna';
import { renderPlot } from './plot';

const COLUMNS = 68;
const PATTERN_DEPTH_DB = 30;

function profilePlot({ rhoMm, zMm, diameterMm }: Geometry): string[] {
  const radius = diameterMm / 2;
  const [lowest, highest] = [min(zMm) ?? 0, max(zMm) ?? 0];
  const air = Math.max((highest - lowest) / 10, radius / 100);
  return renderPlot({
    x: [...rhoMm.map((rho) => -rho).reverse(), ...rhoMm],
    y: [...zMm.toReversed(), ...zMm],
    xRange: [-radius, radius],
    yRange: [lowest - air, highest + air],
    xTicks: ticks(-radius, radius, 6),
    columns: COLUMNS,
    rows: 7,
  });
}

function patternPlot(pattern: AntennaPattern, gains: number[]): string[] {
  const top = 5 * Math.ceil(pattern.peakGainDbi / 5);
  return renderPlot({
    x: pattern.thetaDeg,
    y: gains,
    xRange: [0, 90],
    yRange: [top - PATTERN_DEPTH_DB, top],
    xTicks: range(0, 91, 15),
    columns: COLUMNS,
    rows: 13,
  });
}

function geometryLines({ kind, diameterMm, depthMm, distanceMm, polynomial, designNote }: Geometry): string[] {
  const { coefficients, fits } = polynomial;
  const [diameter, depth, distance] = [diameterMm, depthMm, distanceMm].map((length) => quantity(length, 'mm'));
  return [
    `Reflector (${kind}): ${diameter} across, ${depth} deep, ${distance} from the illuminator`,
    ...(designNote ? [printable(designNote)] : []),
    ...(fits ? [`Polynomial in cm, ${polynomialReach(polynomial)}: [${coefficients.join(', ')}]`] : []),
  ];
}

function patternTable(patterns: AntennaPattern[]): string[] {
  const rows = patterns.map(({ frequencyHz, peakGainDbi, peakAngleDeg, nadirGainDbi }) => [
    frequencyText(frequencyHz),
    quantity(peakGainDbi, 'dBi', 2),
    quantity(peakAngleDeg, 'deg'),
    quantity(nadirGainDbi, 'dBi', 2),
  ]);
  const heading = patterns[0].spread ? 'Mean over azimuth' : 'Frequency';
  return alignColumns([[heading, 'Peak gain', 'Peak angle', 'Nadir gain'], ...rows], 'lrrr');
}

function summaryTable(report: Report): string[] {
  const rows = report.summary.map(({ metric, unit, low, high }) => [
    spanName(metric),
    fixed(low, 2),
    fixed(high, 2),
    unit,
  ]);
  return alignColumns([[bandText(report), 'Least', 'Most'], ...rows], 'lrrl');
}

function budgetTable({ linkBudget }: Report): string[] {
  if (!linkBudget) return [];
  const rows = budgetRows(linkBudget).map(({ label, role, cells, unit }) => [
    role === 'total' ? `= ${label}` : `  ${label}`,
    ...cells,
    unit,
  ]);
  return alignColumns([['Link budget', ...BUDGET_COLUMNS], ...rows], 'lrrl');
}

function comparisonTable({ comparisons }: Report): string[] {
  if (comparisons.length === 0) return [];
  const rows = comparisons.map(
    ({ label, frequencyHz, peakGainDifferenceDb, peakAngleDifferenceDeg, rmsDifferenceDb }) => [
      printable(label),
      frequencyText(frequencyHz),
      peakGainDifferenceDb === null ? '–' : quantity(peakGainDifferenceDb, 'dB', 2),
      quantity(peakAngleDifferenceDeg, 'deg'),
      quantity(rmsDifferenceDb, 'dB', 2),
    ],
  );
  return alignColumns([['File less prediction, worst side', 'At', 'Peak gain', 'Peak angle', 'rms'], ...rows], 'llrrr');
}

export function designLines(report: Report, colours: Colours): string[] {
  const { name, geometry, patterns, wantedHand, frequencyHz } = report;
  const offCentre = (pattern: AntennaPattern): number => Math.abs(pattern.frequencyHz - frequencyHz);
  const centre = patterns.reduce((best, pattern) => (offCentre(pattern) < offCentre(best) ? pattern : best));
  const gainTitle = `${wantedHand.toUpperCase()} gain in dBi at ${frequencyText(frequencyHz)}, against degrees from nadir`;
  const sections = [
    name ? [printable(name)] : [],
    geometry ? geometryLines(geometry) : antennaLines(report),
    report.surface ? ['Measured surface', ...surfaceNotes(report.surface)] : [],
    geometry ? ['Profile in mm, not to scale; nadir is up', ...profilePlot(geometry)] : [],
    [gainTitle, ...patternPlot(centre, centre[`${wantedHand}Dbi`])],
    patternTable(patterns),
    matchTable(report),
    summaryTable(report),
    budgetTable(report),
    comparisonTable(report),
  ];
  return sections.flatMap(([title, ...lines]) => (title === undefined ? [] : [colours.bold(title), ...lines, '']));
}
