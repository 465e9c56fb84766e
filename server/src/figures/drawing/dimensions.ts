/** What a drawing measures, and where on the sheet each measure stands. */
import { extent, greatest, least, max, sort } from 'd3-array';
import type { Report } from '../../model/report';
import type { ToleranceName } from '../../model/tolerances';
import { trimmed } from '../../model/wording';
import type { Point } from '../plot/types';
import { isSheet, meridianOf, type Assembly, type Body } from './assembly';

export interface Dimension {
  /** Diameters lie along x. */
  along: 'x' | 'z';
  /** The two points of the section that it measures between. */
  between: [Point, Point];
  /** The ends of its line, clear of the bodies. */
  line: [Point, Point];
  valueMm: number;
  toleranceMm?: number;
}

type Measure = Pick<Dimension, 'between' | 'toleranceMm'>;
/** On each side of the bodies, the nearest first. */
type Measures = Partial<Record<'above' | 'below' | 'left' | 'right', Measure[]>>;

/** A feed with more diameters or heights than this has only the outermost measured; the notes list every corner. */
const MOST_IN_A_STACK = 3;
/** Lengths that differ by less are one, in millimetres. */
const SAME = 0.005;

export const lengthText = (millimetres: number): string => trimmed(millimetres, 2).replace('-', '−');

export const dimensionText = ({ along, valueMm, toleranceMm }: Dimension): string =>
  `${along === 'x' ? 'Ø' : ''}${lengthText(valueMm)}${toleranceMm ? ` ±${toleranceMm}` : ''}`;

const toleranceOf = ({ tolerances }: Report, wanted: ToleranceName): number | undefined =>
  tolerances?.find(({ name }) => name === wanted)?.value;

const diameterAt = ([rho, z]: Point, toleranceMm?: number): Measure => ({
  between: [
    [-rho, z],
    [rho, z],
  ],
  toleranceMm,
});

const widestOf = (points: Point[]): Point => greatest(points, ([rho]) => rho) ?? [0, 0];

/** From the lowest point to the highest, each taken where it is furthest from the axis. */
function heightOf(points: Point[]): Measure {
  const fromTheRim = sort(points, ([rho]) => -rho);
  const [bottom = points[0], top = points[0]] = [least, greatest].map((pick) => pick(fromTheRim, ([, z]) => z));
  return { between: [bottom, top] };
}

/** The space between a drawing's rows of dimensions, to which its lettering is sized. */
export function pitchOf(bodies: Body[]): number {
  const points = bodies.flatMap(meridianOf);
  const [bottom = 0, top = 0] = extent(points, ([, z]) => z);
  return Math.max(widestOf(points)[0] / 10, (top - bottom) / 11);
}

function placed(measures: Measures, bodies: Body[]): Dimension[] {
  const points = bodies.flatMap(meridianOf);
  const heights = Object.values(measures).flatMap((stack) => stack.flatMap(({ between }) => between));
  const [bottom = 0, top = 0] = extent([...points, ...heights], ([, z]) => z);
  const [[radius], pitch] = [widestOf(points), pitchOf(bodies)];
  const stack = (side: keyof Measures, along: Dimension['along'], edge: number, step: number): Dimension[] => {
    const valueOf = ({ between: [from, to] }: Measure): number =>
      Math.abs(along === 'x' ? to[0] - from[0] : to[1] - from[1]);
    const all = sort(measures[side] ?? [], valueOf);
    const distinct = all.filter((measure, index) => valueOf(measure) - (index ? valueOf(all[index - 1]) : 0) > SAME);
    return distinct.map((measure, row) => {
      const at = edge + (row + 1) * step;
      const [from, to] = measure.between.map(([x, z]): Point => (along === 'x' ? [x, at] : [at, z]));
      return { ...measure, along, line: [from, to], valueMm: valueOf(measure) };
    });
  };
  return [
    ...stack('above', 'x', top, pitch),
    ...stack('below', 'x', bottom, -pitch),
    ...stack('left', 'z', -radius, -2 * pitch),
    ...stack('right', 'z', radius, 2 * pitch),
  ];
}

/** One point for each value that a coordinate takes, or only the outermost two if it takes many. */
function levelsOf(points: Point[], coordinate: 0 | 1): Point[] {
  const rising = sort(
    points,
    (point) => point[coordinate],
    (point) => -point[1 - coordinate],
  );
  const levels = rising.filter((point, index) => !index || point[coordinate] - rising[index - 1][coordinate] > SAME);
  return levels.length > MOST_IN_A_STACK ? [levels[0], levels[levels.length - 1]] : levels;
}

/** Of a feed or an antenna that stands on its datum, and of the metal about it. */
export function feedDimensions(report: Report, { bodies, phaseCenterMm, dipolesMm }: Assembly): Dimension[] {
  const toleranceMm = toleranceOf(report, 'dimensions');
  const [feed, others] = (['feed', 'other'] as const).map((role) => bodies.filter((body) => body.role === role));
  const corners = feed
    .filter(isSheet)
    .flatMap(meridianOf)
    .filter(([rho]) => rho > 0);
  const tips = feed.flatMap((body) => (isSheet(body) ? [] : meridianOf(body).slice(-1)));
  const fromDatum = (point: Point): Measure => ({ between: [[0, 0], point], toleranceMm });
  const measures: Measures = {
    above: [...tips, ...levelsOf(corners, 0)].map((point) => diameterAt(point, toleranceMm)),
    below: others.map((body) => diameterAt(widestOf(meridianOf(body)))),
    right: [...levelsOf(corners, 1), ...tips].map(fromDatum),
    left: [
      ...(dipolesMm === undefined ? [] : [fromDatum([0, dipolesMm])]),
      ...(phaseCenterMm === undefined ? [] : [{ ...fromDatum([0, phaseCenterMm]), toleranceMm: undefined }]),
      ...(others.length > 0 ? [heightOf(bodies.flatMap(meridianOf))] : []).map(({ between: [from, to] }): Measure => ({
        between: [
          [-from[0], from[1]],
          [-to[0], to[1]],
        ],
      })),
    ],
  };
  return placed(measures, bodies);
}

/** The reflector's size, the feed's size and its place over the vertex, and how far the other parts reach. */
export function assemblyDimensions(report: Report, assembly: Assembly): Dimension[] {
  const { bodies, phaseCenterMm, datum } = assembly;
  if (phaseCenterMm === undefined) return feedDimensions(report, assembly);
  const [reflector, feed, others] = (['reflector', 'feed', 'other'] as const).map((role) =>
    bodies.filter((body) => body.role === role).map(meridianOf),
  );
  const fromVertex = (z: number): Measure => ({
    between: [
      [0, 0],
      [0, z],
    ],
  });
  // What a builder can put a gauge on carries the tolerance: the metal, if there is any.
  const [gauged, ...nominal] = [...(datum ? [datum.zMm] : []), phaseCenterMm].map(fromVertex);
  const top = max(bodies.flatMap(meridianOf), ([, z]) => z) ?? 0;
  const measures: Measures = {
    above: feed.slice(0, 1).map((points) => diameterAt(widestOf(points), toleranceOf(report, 'dimensions'))),
    below: [...reflector, ...others].map((points) => diameterAt(widestOf(points))),
    left: [{ ...gauged, toleranceMm: toleranceOf(report, 'axial') }, ...nominal],
    right: [heightOf(reflector.flat()), ...(top >= phaseCenterMm ? [heightOf(bodies.flatMap(meridianOf))] : [])],
  };
  return placed(measures, bodies);
}
