/** The antenna as meshes, in units of its own size, with +z (nadir) up. */
import { pairs, range } from 'd3-array';
import {
  BufferGeometry,
  CatmullRomCurve3,
  Color,
  DoubleSide,
  Float32BufferAttribute,
  Group,
  LatheGeometry,
  Line,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshLambertMaterial,
  SphereGeometry,
  TubeGeometry,
  Vector2,
  Vector3,
  type Material,
} from 'three';
import { clamp } from '../../../server/src/figures/plot/frame';
import { pointsOf } from '../../../server/src/figures/plot/sample';
import type { Point } from '../../../server/src/figures/plot/types';
import { phaseCenterHeightMm, type Report } from '../../../server/src/model/report';
import { toRadians } from '../../../server/src/model/units';
import { LOBE_COLOURS, LOBE_DEPTH_DB, type Lobes } from './lobes';

const AROUND = 72;
const [ALUMINIUM, RIB, COPPER] = ['#a9b1ba', '#6b737c', '#d9772f'];
/** Of the reflector's radius or the distance, whichever is more. */
const PEAK_RADIUS = 1.25;

const metal = (color: string): Material => new MeshLambertMaterial({ color, side: DoubleSide });
const revolved = (section: Point[], from?: number, through?: number): BufferGeometry =>
  new LatheGeometry(
    section.map(([rho, z]) => new Vector2(rho, z)),
    AROUND,
    from,
    through,
  );

export function buildModel(report: Report, lobes?: Lobes): Group {
  const { geometry, illuminator } = report;
  const profile = geometry && pointsOf(geometry.rhoMm, geometry.zMm);
  const size = geometry
    ? Math.max(geometry.diameterMm / 2, geometry.distanceMm)
    : Math.max(1, ...[...illuminator.outlineMm, ...illuminator.wireMm].flat().map(Math.abs));
  const model = new Group().add(
    ...(profile ? [new Mesh(revolved(profile), metal(ALUMINIUM)), ribs(profile, size)] : []),
    ...illuminatorMeshes(report, size),
    ...(lobes ? lobeMeshes(lobes, PEAK_RADIUS * size) : []),
  );
  model.scale.setScalar(1 / size);
  return model;
}

/** Radial lines, without which a smooth, shallow surface looks flat. They float just above it, to be drawn whole. */
function ribs(section: Point[], size: number): LineSegments {
  const ends = range(0, 2 * Math.PI, Math.PI / 12).flatMap((azimuth) =>
    pairs(section)
      .flat()
      .map(([rho, z]) => new Vector3(rho * Math.sin(azimuth), z + 0.002 * size, rho * Math.cos(azimuth))),
  );
  return new LineSegments(new BufferGeometry().setFromPoints(ends), new LineBasicMaterial({ color: RIB }));
}

function illuminatorMeshes(report: Report, size: number): Mesh[] {
  const { outlineMm, wireMm, diameterMm } = report.illuminator;
  const distanceMm = phaseCenterHeightMm(report);
  const centre = new Mesh(new SphereGeometry(0.008 * size).translate(0, distanceMm, 0), metal(COPPER));
  const disc: Point[] = diameterMm === undefined ? [] : pointsOf([0, diameterMm / 2], [distanceMm, distanceMm]);
  const section = outlineMm.length > 0 ? outlineMm : disc;
  const body = section.length > 0 ? [new Mesh(revolved(section), metal(COPPER))] : [];
  if (wireMm.length < 2) return [...body, centre];
  // three has y up. This is a rotation, not a swap of axes, which would reverse the helix.
  const wire = new CatmullRomCurve3(wireMm.map(([x, y, z]) => new Vector3(x, z, -y)));
  return [...body, new Mesh(new TubeGeometry(wire, 2 * wireMm.length, 0.003 * size, 6), metal(COPPER))];
}

/** Half of the pattern, so that the antenna shows through the cut. Radius and colour both follow the gain in dB. */
function lobeMeshes({ gains, peakDbi }: Lobes, peakRadius: number): (Mesh | Line)[] {
  const shares = gains.map(([, gain]) => clamp(1 + (gain - peakDbi) / LOBE_DEPTH_DB, [0, 1]));
  const section = gains.map(([angle], index): Point => {
    const radius = peakRadius * shares[index];
    return [radius * Math.sin(toRadians(angle)), radius * Math.cos(toRadians(angle))];
  });
  const surface = revolved(section, Math.PI / 2, Math.PI);
  const meridian = shares.flatMap((share) => colourAt(share).toArray());
  const colours = Array.from({ length: AROUND + 1 }, () => meridian).flat();
  surface.setAttribute('color', new Float32BufferAttribute(colours, 3));
  const edges = [1, -1].map((side) => {
    const edge = new BufferGeometry().setFromPoints(section.map(([rho, z]) => new Vector3(side * rho, z, 0)));
    return new Line(edge, new LineBasicMaterial({ color: LOBE_COLOURS[1] }));
  });
  return [new Mesh(surface, new MeshLambertMaterial({ vertexColors: true, side: DoubleSide })), ...edges];
}

function colourAt(share: number): Color {
  const place = share * (LOBE_COLOURS.length - 1);
  const index = Math.min(Math.floor(place), LOBE_COLOURS.length - 2);
  return new Color(LOBE_COLOURS[index]).lerp(new Color(LOBE_COLOURS[index + 1]), place - index);
}

/** three frees nothing on the graphics card by itself. */
export function disposeModel(model: Group): void {
  for (const part of model.children as Mesh<BufferGeometry, Material>[]) {
    part.geometry.dispose();
    part.material.dispose();
  }
  model.removeFromParent();
}
