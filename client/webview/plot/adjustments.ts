/** What the user has done to a figure, besides zooming. It outlasts a new result. */
import { readingsAt } from '../../../server/src/figures/plot/sample';
import type { Axis, Chart, Mark, Plot, Range } from '../../../server/src/figures/plot/types';
import { quantity } from '../../../server/src/figures/wording';
import { GAIN_FLOOR_DBI } from '../../../server/src/model/report';

export interface Adjustments {
  /** The labels of the curves that are hidden. */
  hidden?: string[];
  /** Places along the x axis. */
  markers?: number[];
  /** From the centre of a polar plot to its rim, or from one end of a map's colours to the other. */
  levels?: Range;
}

export const readingText = (value: number, { unit, digits }: Axis): string =>
  unit === 'dBi' && value <= GAIN_FLOOR_DBI ? 'null' : quantity(value, unit, digits);

/** The axis that `levels` replaces the range of, in a plot that has one. */
export const levelAxisOf = (plot: Plot): Axis | undefined => (plot.projection === 'polar' ? plot.y : plot.map?.value);

export const toggled = <Item>(items: Item[] = [], item: Item): Item[] =>
  items.includes(item) ? items.filter((other) => other !== item) : [...items, item];

function withLevels(plot: Plot, range?: Range): Plot {
  if (range && plot.projection === 'polar') return { ...plot, y: { ...plot.y, range } };
  return range && plot.map ? { ...plot, map: { ...plot.map, value: { ...plot.map.value, range } } } : plot;
}

const markerName = (index: number): string => `M${index + 1}`;

function withMarkers(plot: Plot, markers: number[]): Plot {
  const marks = markers.flatMap((x, index) =>
    readingsAt(plot, x)
      .slice(0, 1)
      .map(({ y }): Mark => ({ kind: 'mark', ink: 'text', symbol: 'diamond', at: [x, y], text: markerName(index) })),
  );
  return { ...plot, layers: [...plot.layers, ...marks] };
}

function markerNote(plots: Plot[], x: number, index: number): string {
  const readings = plots.flatMap((plot) =>
    readingsAt(plot, x).map(({ curve, y }) => `${curve.label} ${readingText(y, plot.y)}`),
  );
  return `${markerName(index)} at ${readingText(x, plots[0].x)}: ${readings.join(', ') || 'no curve'}.`;
}

export function adjusted(chart: Chart, { hidden, markers = [], levels }: Adjustments = {}): Chart {
  const plots = chart.plots.map((plot) => withMarkers(withLevels({ ...plot, hidden }, levels), markers));
  return { plots, notes: [...chart.notes, ...markers.map((x, index) => markerNote(plots, x, index))] };
}
