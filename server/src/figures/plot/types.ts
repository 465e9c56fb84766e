/** What a figure shows, in the units of its axes. One chart serves any size and zoom. */

export type Point = [x: number, y: number];
/** As a point's y, it lifts the pen. */
export const GAP = NaN;
export type Range = [low: number, high: number];

/** Colours on paper. The preview gives each `ink-NAME` class a theme colour instead. */
export const INKS = {
  text: '#1f2328',
  muted: '#656d76',
  grid: '#d9dee3',
  paper: '#ffffff',
  first: '#0b61b5',
  second: '#c2500a',
  third: '#7d3fb3',
  ideal: '#0a7a66',
  limit: '#7a6400',
  failed: '#c8102e',
} as const;
export type Ink = keyof typeof INKS;

export const DASHES = {
  solid: undefined,
  dashed: '6 3',
  dotted: '1.5 3',
  dashDot: '8 3 1.5 3',
  long: '13 4',
  dashDotDot: '8 3 1.5 3 1.5 3',
} as const;

export interface Pen {
  ink: Ink;
  dash?: keyof typeof DASHES;
  width?: number;
}

interface Named {
  /** In the legend. */
  label?: string;
  /** The label of another layer, with which this one is hidden. */
  partOf?: string;
}

/** Data, by rising x. It is in the legend and the readout. */
export interface Curve extends Pen, Named {
  kind: 'curve';
  label: string;
  points: Point[];
  dots?: boolean;
}

/** Anything else that is drawn with a pen. An infinite coordinate reaches the edge of the plot. */
export interface Line extends Pen, Named {
  kind: 'line';
  points: Point[];
  /** Hatching marks the side on which a limit is broken. */
  forbids?: Side;
  arrow?: boolean;
}

export type Side = 'above' | 'below' | 'left' | 'right';

export interface Area extends Named {
  kind: 'area';
  ink: Ink;
  /** Around its outline. */
  points: Point[];
}

/** Words beside a place, which a symbol may pin. */
export interface Mark {
  kind: 'mark';
  ink: Ink;
  at: Point;
  text?: string;
  symbol?: 'dot' | 'cross' | 'diamond';
  /** The text goes straight above or below the place, if there is room. */
  centred?: boolean;
}

export type Layer = Curve | Line | Area | Mark;

export interface Axis {
  label: string;
  unit: string;
  range: Range;
  /** Decimals in the readout. */
  digits: number;
}

/** A quantity over a disc, drawn in bands of colour. Azimuth runs anticlockwise from the right. */
export interface DiscMap {
  /** Its `range` is that of the colours, and values beyond it take those of its ends. */
  value: Axis;
  /** `diverging` is for a quantity with a sign, and a range centred on zero. */
  palette: 'rising' | 'diverging';
  /** Rising, in the unit of the plot's x axis. */
  radii: number[];
  /** Evenly spaced over a whole turn. */
  azimuthDeg: number[];
  /** By azimuth, then by radius. `GAP` where there is none. */
  values: number[][];
}

export interface Plot {
  /**
   * `polar`: x is the angle clockwise from the top, y the radius. `to-scale`: a unit is as long on both axes.
   * `disc`: to scale too, with rings and spokes for a grid. `smith`: a disc of reflection coefficients.
   */
  projection: 'cartesian' | 'polar' | 'to-scale' | 'disc' | 'smith';
  x: Axis;
  y: Axis;
  /** Lies under the layers. */
  map?: DiscMap;
  /** Later ones are drawn on top. */
  layers: Layer[];
  /** Labels of layers that are left in the legend only. */
  hidden?: string[];
  /** Even a lone curve gets a legend, since the axis does not say what it is. */
  namesLoneCurve?: boolean;
  /** Of the plotting area, in pixels. */
  maxHeight?: number;
}

export interface Chart {
  plots: Plot[];
  /** Sentences that go under the plots. */
  notes: string[];
}

export const shownLayers = ({ layers, hidden = [] }: Plot): Layer[] =>
  layers.filter((layer) => layer.kind === 'mark' || !hidden.includes(layer.label ?? layer.partOf ?? ''));

export const curvesOf = (plot: Plot): Curve[] => shownLayers(plot).filter((layer) => layer.kind === 'curve');
