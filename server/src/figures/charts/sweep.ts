/** Every margin against the value that is swept. */
import { groups, min, range } from 'd3-array';
import type { Judgement, Sweep } from '../../model/sweep';
import {
  basisOfSweep,
  describePassing,
  leadingGain,
  passingRuns,
  remarksOf,
  requirementLabels,
  requirementsOf,
} from '../parts/sweep';
import { coordinatesOf, levelAt, rangeOf, uprightAt } from '../plot/sample';
import { GAP, type Area, type Axis, type Chart, type Layer, type Pen, type Plot, type Point } from '../plot/types';
import { digitsFor, metricName } from '../wording';
import { dotted } from './band';
import { FIRST, overlayPen } from './common';

const PENS: Pen[] = [FIRST, { ink: 'second', dash: 'dashed', width: 1.8 }, overlayPen(0), overlayPen(1)];
const HEIGHTS = { oneCurve: 80, several: 140 };
const PASSING = 'All met';

export interface SweepMarks {
  /** The value in the spec. */
  written?: number;
  /** The slider's. */
  tried?: number;
}

interface Series {
  label: string;
  unit: string;
  points: Point[];
}

const shownUnit = (unit: string): string => ({ deg: '°', wavelength: 'λ' })[unit] ?? unit;

function abscissa({ axes: [{ place, unit, values }] }: Sweep): Axis {
  const [low, high] = [values[0], values[values.length - 1]];
  const room = 0.02 * (high - low);
  const digits = Math.max(0, 2 - Math.floor(Math.log10(high - low)));
  return { label: place, unit: shownUnit(unit), range: [low - room, high + room], digits };
}

/** A lone value that passes is given a sliver, so that it can be seen. */
function passingAreas(sweep: Sweep, x: Axis): Area[] {
  const sliver = 0.004 * (x.range[1] - x.range[0]);
  return passingRuns(sweep).map((run): Area => {
    const grown = run.length > 1 ? 0 : sliver;
    const [from, to] = [run[0].values[0] - grown, run[run.length - 1].values[0] + grown];
    return { kind: 'area', ink: 'ideal', partOf: PASSING, points: [...uprightAt(from), ...uprightAt(to).reverse()] };
  });
}

/** Margins in one unit share a plot, four at most, and the tightest come first. */
function marginGroups(series: Series[]): Series[][] {
  const lowest = ({ points }: Series): number => min(points, ([, margin]) => margin) ?? Infinity;
  const drawn = series.filter((each) => lowest(each) < Infinity);
  return groups(drawn, ({ unit }) => unit).flatMap(([, alike]) => {
    const sorted = alike.toSorted((a, b) => lowest(a) - lowest(b));
    return range(0, sorted.length, PENS.length).map((start) => sorted.slice(start, start + PENS.length));
  });
}

export function sweepChart(sweep: Sweep, { written, tried }: SweepMarks = {}): Chart {
  const x = abscissa(sweep);
  const pointsOf = (read: (judgement: Judgement) => number | null | undefined): Point[] =>
    sweep.rows.map(({ values, judgement }) => [values[0], (judgement && read(judgement)) ?? GAP]);

  function plotOf(label: string, series: Series[], limits: Layer[], isFirst: boolean): Plot {
    const upright = (at: number | undefined, name: string, pen: Pen): Layer[] =>
      at === undefined ? [] : [{ kind: 'line', ...pen, points: uprightAt(at), [isFirst ? 'label' : 'partOf']: name }];
    const layers = [
      ...passingAreas(sweep, x).map((area, index) => (isFirst && index === 0 ? { ...area, label: PASSING } : area)),
      ...limits,
      ...upright(written, 'In the spec', { ink: 'muted', dash: 'dotted', width: 1.6 }),
      ...upright(tried, 'Slider', { ink: 'text' }),
      ...series.map((each, index) => dotted(each.label, each.points, PENS[index])),
    ];
    const [{ unit }] = series;
    const y = {
      label,
      unit: shownUnit(unit),
      range: rangeOf(coordinatesOf(layers, 'y'), 0.5),
      digits: digitsFor(unit),
    };
    const maxHeight = series.length > 1 ? HEIGHTS.several : HEIGHTS.oneCurve;
    return { projection: 'cartesian', x, y, layers, maxHeight, namesLoneCurve: true };
  }

  const labels = requirementLabels(sweep);
  const margins = requirementsOf(sweep).map(({ marginUnit }, index) => ({
    label: labels[index],
    unit: marginUnit,
    points: pointsOf(({ requirements }) => requirements[index].margin),
  }));
  const zero: Layer = { kind: 'line', ink: 'limit', forbids: 'below', points: levelAt(0) };
  const plots = marginGroups(margins).map((series, index) => plotOf('Margin', series, [zero], index === 0));
  const gain = leadingGain(sweep);
  if (gain) {
    const points = pointsOf(({ summary }) => summary.find(({ metric }) => metric === gain)?.low);
    plots.push(plotOf('Gain', [{ label: `Least ${metricName(gain)}`, unit: 'dBi', points }], [], plots.length === 0));
  }
  const remarks = remarksOf(sweep).map(({ where, message }) => `${where}: ${message}`);
  return { plots, notes: [describePassing(sweep), ...remarks, basisOfSweep(sweep)] };
}
