/** The antenna as meshes: built in millimetres in its own frame, then stood with nadir up and scaled to fit. */
import { extent, max, pairs, range } from 'd3-array';
import {
  Box3,
  CatmullRomCurve3,
  CylinderGeometry,
  DoubleSide,
  Group,
  LatheGeometry,
  LineSegments,
  Mesh,
  MeshLambertMaterial,
  Quaternion,
  SphereGeometry,
  TubeGeometry,
  Vector2,
  Vector3,
  type BufferGeometry,
  type Material,
  type Object3D,
} from 'three';
import {
  assemblyOf,
  isSheet,
  meridianOf,
  type Body,
  type Position,
} from '../../../server/src/figures/drawing/assembly';
import { atBearing } from '../../../server/src/figures/plot/sample';
import type { Point } from '../../../server/src/figures/plot/types';
import type { Report } from '../../../server/src/model/report';
import { lobeMesh, type Lobes } from './lobes';
import { axes, rulers, segments } from './rulers';

const AROUND = 72;
const COLOURS = { reflector: '#a9b1ba', feed: '#d9772f', other: '#7d8794', dielectric: '#d8c27a', rib: '#6b737c' };
const UP = new Vector3(0, 1, 0);

function materialOf({ material, role }: Pick<Body, 'material' | 'role'>): Material {
  const look =
    material === 'metal' ? { color: COLOURS[role] } : { color: COLOURS.dielectric, transparent: true, opacity: 0.45 };
  return new MeshLambertMaterial({ ...look, side: DoubleSide });
}

/** three turns a section about y. */
const revolved = (section: Point[]): BufferGeometry =>
  new LatheGeometry(
    section.map(([rho, z]) => new Vector2(rho, z)),
    AROUND,
  ).rotateX(Math.PI / 2);

function shapesOf(body: Body, size: number): BufferGeometry[] {
  // A piece to each line keeps the corners sharp.
  if (isSheet(body)) return (body.role === 'reflector' ? [body.outlineMm] : pairs(body.outlineMm)).map(revolved);
  const path = body.pathMm.map((point) => new Vector3(...point));
  const radius = Math.max(body.diameterMm / 2, 0.002 * size);
  if (path.length > 2) return [new TubeGeometry(new CatmullRomCurve3(path), 2 * path.length, radius, 8)];
  const along = path[1].clone().sub(path[0]);
  const rod = new CylinderGeometry(radius, radius, along.length(), 16).translate(0, along.length() / 2, 0);
  return [rod.applyQuaternion(new Quaternion().setFromUnitVectors(UP, along.normalize())).translate(...body.pathMm[0])];
}

/** Radial lines, without which a smooth, shallow surface looks flat. They float just above it, to be drawn whole. */
function ribs(section: Point[], size: number): LineSegments {
  const ends = range(0, 360, 15).flatMap((azimuth) =>
    pairs(section)
      .flat()
      .map(([rho, z]): Position => [...atBearing(rho, azimuth), z + 0.002 * size]),
  );
  return segments(ends, COLOURS.rib);
}

function metalOf(bodies: Body[], spot: number | undefined, size: number): Object3D[] {
  const ball = (z: number): Mesh =>
    new Mesh(new SphereGeometry(0.012 * size).translate(0, 0, z), materialOf({ material: 'metal', role: 'feed' }));
  return [
    ...bodies.flatMap((body) => shapesOf(body, size).map((shape) => new Mesh(shape, materialOf(body)))),
    ...bodies.flatMap((body) => (body.role === 'reflector' ? ribs(meridianOf(body), size) : [])),
    ...(spot === undefined ? [] : [ball(spot)]),
  ];
}

const boundsOf = (object: Object3D): Box3 => new Box3().setFromObject(object);

export function buildModel(report: Report, lobes?: Lobes): Group {
  const { bodies, phaseCenterMm, dipolesMm } = assemblyOf(report);
  const spot = dipolesMm ?? phaseCenterMm;
  const points: Point[] = [[0, spot ?? 0], ...bodies.flatMap(meridianOf)];
  const [radius, [bottom = 0, top = 0]] = [max(points, ([rho]) => rho) ?? 0, extent(points, ([, z]) => z)];
  const size = Math.max(radius, (top - bottom) / 1.5) || 1;
  // A far field has no place of its own, so it floats over the antenna, where it cuts through nothing.
  const pattern = lobes ? [lobeMesh(lobes, size).translateZ(top + 0.35 * size)] : [];
  const highest = Math.max(top, ...pattern.map((mesh) => boundsOf(mesh).max.z)) + 0.25 * size;
  const scales = bodies.length > 0 ? rulers(radius, [bottom, top], size) : [];
  const model = new Group().add(...metalOf(bodies, spot, size), ...pattern, ...axes(1.3 * size, highest), ...scales);
  const scale = 1 / Math.max(1.35 * size, (highest - bottom) / 1.9);
  model.rotateX(-Math.PI / 2).scale.setScalar(scale);
  model.position.y = (-scale * (bottom + highest)) / 2;
  return model;
}

/** three frees nothing on the graphics card by itself, and a label leaves the page only when it is removed. */
export function disposeModel(model: Group): void {
  for (const part of model.children) {
    if (!(part instanceof Mesh || part instanceof LineSegments)) continue;
    const { geometry, material } = part as Mesh<BufferGeometry, Material>;
    geometry.dispose();
    material.dispose();
  }
  model.clear().removeFromParent();
}
