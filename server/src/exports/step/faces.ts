/** The faces of a skin, each bounded by the circles of two rings and a seam between them. */
import { pairs } from 'd3-array';
import { inner, lengthOf, plus, times, type Position } from '../../geometry/pose';
import { heightAt, type Profile } from '../../geometry/profile';
import { evaluate } from '../../numeric/piecewise';
import { cubicSpline } from '../../numeric/spline';
import { besideCentre, turned, type Ring, type Skin } from '../solids/rings';
import { addDirection, addPlacement, addPoint, list, logical, real, type AddEntity } from './entities';

/** A ring as it is written. One of no radius has no circle. */
interface Rim {
  ring: Ring;
  point: string;
  vertex: string;
  circle?: string;
}

/** In millimetres: a line that rises or spreads by less makes a plane or a cylinder. */
const NEGLIGIBLE = 1e-7;
/** A circle as four rational quadratic arcs: the corners of the square about it, and the middles of its sides. */
const SQUARE = [
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
  [0, -1],
  [1, -1],
  [1, 0],
];

function addRim(add: AddEntity, ring: Ring): Rim {
  const point = addPoint(add, besideCentre(ring, 1, 0));
  const vertex = add(`VERTEX_POINT('',${point})`);
  if (ring.radius === 0) return { ring, point, vertex };
  const curve = add(`CIRCLE('',${addPlacement(add, ring)},${real(ring.radius)})`);
  return { ring, point, vertex, circle: add(`EDGE_CURVE('',${vertex},${vertex},${curve},.T.)`) };
}

type Use = [edge: string | undefined, isForward: boolean];

function addFace(add: AddEntity, surface: string, facesAsItsSurface: boolean, loops: Use[][], name = "''"): string {
  const bounds = loops.flatMap((loop, index) => {
    const edges = loop.flatMap(([edge, isForward]) =>
      edge ? add(`ORIENTED_EDGE('',*,*,${edge},${logical(isForward)})`) : [],
    );
    if (edges.length === 0) return [];
    return add(`${index === 0 ? 'FACE_OUTER_BOUND' : 'FACE_BOUND'}('',${add(`EDGE_LOOP('',${list(edges)})`)},.T.)`);
  });
  return add(`ADVANCED_FACE(${name},${list(bounds)},${surface},${logical(facesAsItsSurface)})`);
}

function seamedLoop(add: AddEntity, from: Rim, to: Rim, curve: string): Use[] {
  const seam = add(`EDGE_CURVE('',${from.vertex},${to.vertex},${curve},.T.)`);
  return [
    [seam, true],
    [to.circle, true],
    [seam, false],
    [from.circle, false],
  ];
}

/** A plane, a cylinder or a cone, as CAD wants them for mating and machining. */
function addRuledFace(add: AddEntity, from: Rim, to: Rim): string {
  const rise = inner(plus(to.ring.centre, from.ring.centre, -1), from.ring.axis);
  const spread = to.ring.radius - from.ring.radius;
  const wider = spread > 0 ? to.ring : from.ring;
  if (Math.abs(rise) < NEGLIGIBLE) {
    const loops: Use[][] = [[[to.circle, true]], [[from.circle, false]]];
    return addFace(add, add(`PLANE('',${addPlacement(add, wider)})`), spread > 0, spread > 0 ? loops : loops.reverse());
  }
  // A cone widens along its own axis.
  const opening = { ...wider, axis: times(wider.axis, rise * spread < 0 ? -1 : 1) };
  const surface = add(
    Math.abs(spread) < NEGLIGIBLE
      ? `CYLINDRICAL_SURFACE('',${addPlacement(add, wider)},${real(wider.radius)})`
      : `CONICAL_SURFACE('',${addPlacement(add, opening)},${real(wider.radius)},${real(Math.atan(Math.abs(spread / rise)))})`,
  );
  const slant = plus(times(wider.axis, rise), wider.start, spread);
  const vector = add(`VECTOR('',${addDirection(add, times(slant, 1 / lengthOf(slant)))},1.)`);
  return addFace(add, surface, rise < 0, [seamedLoop(add, from, to, add(`LINE('',${from.point},${vector})`))]);
}

/** The cubic spline through points, as a B-spline: a control point is the spline's blossom at three successive knots. */
function controlPoints(stations: number[], points: Position[]): Position[] {
  const splines = [0, 1, 2].map((along) =>
    cubicSpline(
      stations,
      points.map((point) => point[along]),
    ),
  );
  const [first, last] = [stations[0], stations[stations.length - 1]];
  const knots = [first, first, ...stations, last, last];
  return knots.slice(2).map((after, index) => {
    const knot = knots[index + 1];
    const [back, ahead] = [knots[index] - knot, after - knot];
    const [x, y, z] = splines.map((spline) => {
      const [value, slope, bend] = [0, 1, 2].map((derivative) => evaluate(spline, knot, derivative));
      return value + (slope * (back + ahead)) / 3 + (bend * back * ahead) / 6;
    });
    return [x, y, z];
  });
}

const multiplicitiesOf = (stations: number[]): string =>
  list(stations.map((_, index) => (index === 0 || index === stations.length - 1 ? 4 : 1)));

const addSpline = (add: AddEntity, name: string, stations: number[], controls: string[]): string =>
  add(
    `B_SPLINE_CURVE_WITH_KNOTS('${name}',3,${list(controls)},.UNSPECIFIED.,.F.,.F.,` +
      `${multiplicitiesOf(stations)},${list(stations.map(real))},.UNSPECIFIED.)`,
  );

/** Cubic along the wire, and an exact circle at each ring. */
function addWireFace(add: AddEntity, from: Rim, to: Rim, rings: Ring[], stations: number[]): string {
  const rails = SQUARE.map(([along, across]) =>
    controlPoints(
      stations,
      rings.map((ring) => besideCentre(ring, along, across)),
    ).map((at) => addPoint(add, at)),
  );
  const net = list(rails[0].map((_, row) => list(rails.map((rail) => rail[row]))));
  const weights = list(rails[0].map(() => list(SQUARE.map((corner) => real(1 / Math.hypot(...corner))))));
  const surface = add(
    `(BOUNDED_SURFACE() B_SPLINE_SURFACE(3,2,${net},.UNSPECIFIED.,.F.,.T.,.F.) ` +
      `B_SPLINE_SURFACE_WITH_KNOTS(${multiplicitiesOf(stations)},(3,2,2,2,3),${list(stations.map(real))},` +
      `(0.,1.,2.,3.,4.),.UNSPECIFIED.) GEOMETRIC_REPRESENTATION_ITEM() RATIONAL_B_SPLINE_SURFACE(${weights}) ` +
      `REPRESENTATION_ITEM('') SURFACE())`,
  );
  return addFace(add, surface, true, [seamedLoop(add, from, to, addSpline(add, '', stations, rails[0]))]);
}

export function addSkin(add: AddEntity, { rings, stations }: Skin): string[] {
  if (stations) {
    const ends = [...rings.slice(0, 2), ...rings.slice(-2)].map((ring) => addRim(add, ring));
    const side = addWireFace(add, ends[1], ends[2], rings.slice(1, -1), stations);
    return [addRuledFace(add, ends[0], ends[1]), side, addRuledFace(add, ends[2], ends[3])];
  }
  // A section that closes on itself must end on the very edge that it starts from.
  const written = new Map<string, Rim>();
  const rims = rings.map((ring) => {
    const key = JSON.stringify(ring);
    const rim = written.get(key) ?? addRim(add, ring);
    written.set(key, rim);
    return rim;
  });
  return pairs(rims).flatMap(([from, to]) =>
    from !== to && (from.circle ?? to.circle) ? addRuledFace(add, from, to) : [],
  );
}

/** The lit face: the solved spline itself, turned about the axis. */
export function addReflectorFace(add: AddEntity, profile: Profile, name: string): string {
  const { breaks } = profile;
  const points = breaks.map((rho): Position => [rho, 0, heightAt(profile, rho)]);
  const curve = addSpline(
    add,
    'profile',
    breaks,
    controlPoints(breaks, points).map((at) => addPoint(add, at)),
  );
  const axis = add(`AXIS1_PLACEMENT('',${addPoint(add, [0, 0, 0])},${addDirection(add, [0, 0, 1])})`);
  const ends = turned([points[0], points[points.length - 1]].map(([rho, , z]) => [rho, z]));
  const [vertex, rim] = ends.map((ring) => addRim(add, ring));
  // The surface's own normal, φ̂ × ρ̂, points to −z; the face is turned to look at the illuminator.
  return addFace(
    add,
    add(`SURFACE_OF_REVOLUTION('',${curve},${axis})`),
    false,
    [seamedLoop(add, vertex, rim, curve)],
    name,
  );
}
