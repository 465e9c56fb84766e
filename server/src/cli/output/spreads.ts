import { alignColumns } from '../../api/columns';
import { SPREAD_TITLES, spreadRows, yieldText } from '../../figures/parts/spreads';
import type { Report } from '../../model/report';
import type { Colours } from '../terminal';
import { shortened } from './verdict';

export function spreadLines(report: Report, colours: Colours): string[] {
  const builds = report.yield;
  if (!builds) return [];
  const cells = spreadRows(report, builds).map(([text, ...rest]) => [' ', shortened(text), ...rest]);
  const [header, ...rows] = alignColumns([[' ', ...SPREAD_TITLES], ...cells], 'llrrrl');
  const table = rows.map((row, index) => (builds.spreads[index].met < 100 ? colours.yellow(row) : row));
  return [...(rows.length > 0 ? [colours.dim(header), ...table] : []), yieldText(builds), ''];
}
