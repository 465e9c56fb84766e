/** Every body is a skin over a row of circles: about the antenna's axis, about a rod's own, or along a wire. */
import { cumsum, pairs } from 'd3-array';
import { isSheet, isSolid, type Body, type Strand } from '../../figures/drawing/assembly';
import type { Point } from '../../geometry/curves';
import { cross, inner, lengthOf, plus, times, type Position } from '../../geometry/pose';
import { evaluate } from '../../numeric/piecewise';
import { cubicSpline } from '../../numeric/spline';
import { clockwise, thickened } from './sections';

export interface Ring {
  centre: Position;
  radius: number;
  /** Unit vectors: the circle starts along `start`, and runs anticlockwise about `axis`. */
  axis: Position;
  start: Position;
}

/** Its outside is where t × φ̂ points, for t from one ring to the next and φ̂ around them. */
export interface Skin {
  rings: Ring[];
  isClosed: boolean;
  /** For a bent wire, whose first and last rings are the centres of its ends: how far along it the others lie. */
  stations?: number[];
}

/** The cosine of the sharpest turn that is taken for a bend of a wire, and not a corner. */
const SHARPEST_BEND = Math.cos(Math.PI / 9);

const unit = (vector: Position): Position => times(vector, 1 / lengthOf(vector));
const squareTo = (axis: Position, near: Position): Position => unit(plus(near, axis, -inner(axis, near)));
const anySquareTo = (axis: Position): Position => squareTo(axis, Math.abs(axis[0]) < 0.8 ? [1, 0, 0] : [0, 1, 0]);

/** So many radii along `start`, and so many a quarter turn on. */
export const besideCentre = ({ centre, radius, axis, start }: Ring, along: number, across: number): Position =>
  plus(plus(centre, start, radius * along), cross(axis, start), radius * across);

export const turned = (section: Point[], origin: Position = [0, 0, 0], axis: Position = [0, 0, 1]): Ring[] =>
  section.map(([radius, z]) => ({ centre: plus(origin, axis, z), radius, axis, start: anySquareTo(axis) }));

function rod([from, to]: Position[], { diameterMm, wallMm }: Strand): Skin {
  const along = plus(to, from, -1);
  const [length, outer] = [lengthOf(along), diameterMm / 2];
  const bore = wallMm === undefined ? 0 : outer - wallMm;
  const section: Point[] = [
    [bore, length],
    [outer, length],
    [outer, 0],
    [bore, 0],
  ];
  return { rings: turned(bore > 0 ? [...section, section[0]] : section, from, unit(along)), isClosed: true };
}

function bentWire(path: Position[], { diameterMm }: Strand): Skin {
  const stations = [0, ...cumsum(pairs(path, (from, to) => lengthOf(plus(to, from, -1))))];
  const [x, y, z] = [0, 1, 2].map((along) =>
    cubicSpline(
      stations,
      path.map((point) => point[along]),
    ),
  );
  const rings: Ring[] = [];
  stations.forEach((station, index) => {
    const axis = times(unit([evaluate(x, station, 1), evaluate(y, station, 1), evaluate(z, station, 1)]), -1);
    // Each starts as near as it can to the last, so that the skin is not twisted.
    const start = index === 0 ? anySquareTo(axis) : squareTo(axis, rings[index - 1].start);
    rings.push({ centre: path[index], radius: diameterMm / 2, axis, start });
  });
  const [first, last] = [rings[0], rings[rings.length - 1]].map((ring) => ({ ...ring, radius: 0 }));
  return { rings: [first, ...rings, last], isClosed: true, stations };
}

/** From corner to corner. */
function stretchesOf(path: Position[]): Position[][] {
  const steps = pairs(path).filter(([from, to]) => lengthOf(plus(to, from, -1)) > 0);
  const headings = steps.map(([from, to]) => unit(plus(to, from, -1)));
  const stretches: Position[][] = [];
  steps.forEach(([from, to], index) => {
    if (index === 0 || inner(headings[index - 1], headings[index]) < SHARPEST_BEND) stretches.push([from]);
    stretches[stretches.length - 1].push(to);
  });
  return stretches;
}

/** Of any body but the reflector. A metal sheet stays an open surface unless `growth` gives it depth to either side. */
export function skinsOf(body: Body, growth?: [left: number, right: number]): Skin[] {
  if (!isSheet(body)) return stretchesOf(body.pathMm).map((path) => (path.length === 2 ? rod : bentWire)(path, body));
  if (isSolid(body)) return [{ rings: turned(clockwise(body.outlineMm)), isClosed: true }];
  const depths = body.wallMm === undefined ? growth : [body.wallMm / 2, body.wallMm / 2];
  const section = depths ? thickened(body, depths[0], depths[1]) : body.outlineMm;
  return [{ rings: turned(section), isClosed: depths !== undefined }];
}
