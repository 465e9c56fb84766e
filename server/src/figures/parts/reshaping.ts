/** A search may answer a small edit with other metal, which a glance at the profile would not show. */
import { max, zip } from 'd3-array';
import type { Report } from '../../model/report';
import { significant } from '../../model/wording';
import { withUnit } from '../wording';

/** In millimetres: finer than a workshop cuts. */
const NOTABLE = 0.01;

const isSearched = ({ geometry, illuminator, free }: Report): boolean =>
  Boolean(geometry?.designNote ?? illuminator.designNote ?? free);

/** Each line of metal in the section, as its points. The samples of two profiles lie at like shares of their radii. */
const linesOf = ({ geometry, illuminator, parts }: Report): number[][][] => [
  geometry ? zip(geometry.rhoMm, geometry.zMm) : [],
  illuminator.outlineMm,
  illuminator.wireMm,
  ...parts.map((part) => ('outlineMm' in part ? part.outlineMm : [part.fromMm, part.toMm])),
];

/** The point that lies a share of the way through a list. */
function pointAt(points: number[][], share: number): number[] {
  const place = share * (points.length - 1);
  const [before, after] = [Math.floor(place), Math.ceil(place)].map((index) => points[index]);
  return before.map((value, axis) => value + (place % 1) * (after[axis] - value));
}

function movement(from: number[][], to: number[][]): number {
  if (from.length < 2 || to.length < 2) return 0;
  const moves = to.map((point, index) => {
    const was = pointAt(from, index / (to.length - 1));
    return Math.hypot(...point.map((value, axis) => value - was[axis]));
  });
  return max(moves) ?? 0;
}

/** Nothing unless both results are searched, and their metal differs. */
export function reshapingOf(previous: Report | undefined, report: Report): string | undefined {
  if (!previous || report.pending === 'verdict' || !isSearched(previous) || !isSearched(report)) return undefined;
  const most = max(zip(linesOf(previous), linesOf(report)), ([from, to]) => movement(from, to)) ?? 0;
  if (most < NOTABLE) return undefined;
  const moved = withUnit(significant(most, 2), 'mm');
  return `The search has reshaped the metal, by up to ${moved}. Freeze it to hold it still.`;
}
