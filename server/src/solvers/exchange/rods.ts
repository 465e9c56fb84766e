// A rod is a body of revolution about its own axis, and is solved there.
import { type Axis, axesOf, distanceToAxis } from '../../geometry/contact';
import { distanceToPath, type Point, pointAlong, pointsOn, polyline, separation } from '../../geometry/curves';
import { cross, lengthOf, plus, type Position, times } from '../../geometry/pose';
import { type Rods, sourcePath, type Structure } from '../../geometry/structure';
import type { SymmetricMatrix } from '../../numeric/symmetric-matrix';
import { type Job, templateOf } from '../engine';
import { factorModes, type ModeLimits } from '../full-wave/body';
import { divideCurves, type Mesh, meshCurves, wallFor } from '../full-wave/mesh';
import type { Setting } from '../radiation';
import { Cloud, type Placement } from './cloud';
import { ringsAlong } from './proxies';
import { bandLimit, ordersUpTo, resolutionOf } from './resolution';

export interface Rod {
  /** Which of the structure's sets of rods it belongs to. */
  set: number;
  mesh: Mesh;
  limits: ModeLimits;
  orders: number[];
  /** Factored, one for each order. */
  matrices: SymmetricMatrix[];
  /** Its own first, then those of the rods that are copies of it, each a turn of the symmetry further on. */
  clouds: Cloud[];
}

/** In wavelengths: nearer parts are sampled as if they were this far off. */
export const LEAST_CLEARANCE = 1 / 25;

/** Metal is a closed cylinder, and a dielectric is the middle of its tube's wall. */
function sectionOf({ ends, diameter, wall }: Rods): Point[] {
  const length = separation(...ends);
  const side = [0, length].map((z): Point => [(diameter - (wall?.thickness ?? 0)) / 2, z]);
  return wall ? side : [[0, 0], ...side, [0, length]];
}

function placementAlong([start, end]: Axis, azimuth: number): Placement {
  const along = times(plus(end, start, -1), 1 / lengthOf(plus(end, start, -1)));
  const across: Position = [-Math.sin(azimuth), Math.cos(azimuth), 0];
  const aside = cross(across, along);
  const placed = (own: Position, axis: number): number =>
    start[axis] + own[0] * aside[axis] + own[1] * across[axis] + own[2] * along[axis];
  return (own) => [placed(own, 0), placed(own, 1), placed(own, 2)];
}

/** From the rod's surface, at a point of its own section, to the nearest other part. */
function clearanceOf(structure: Structure, rods: Rods, rod: number, wavelength: number): (point: Point) => number {
  const { source, sheets, rods: sets } = structure;
  const paths = [sourcePath(source), ...sheets.map(({ section }) => pointsOn(section, 48))];
  const [start, end] = axesOf(rods)[rod];
  const others = sets.flatMap((set) =>
    axesOf(set).flatMap((axis, index) => (set === rods && index === rod ? [] : [{ axis, radius: set.diameter / 2 }])),
  );
  return ([, z]) => {
    const t = z / separation(...rods.ends);
    const position = plus(start, plus(end, start, -1), t);
    const nearest = Math.min(
      ...paths.map((path) => distanceToPath(path, pointAlong(...rods.ends, t))),
      ...others.map(({ axis, radius }) => distanceToAxis(axis, position) - radius),
    );
    return Math.max(nearest - rods.diameter / 2, LEAST_CLEARANCE * wavelength);
  };
}

function meshOf(job: Job, rods: Rods, template: Rods): Mesh {
  const { shortestWavelength: wavelength, segmentsPerWavelength } = job;
  const fineness = { wavelength, segmentsPerWavelength, distanceToSource: () => Infinity };
  const division = divideCurves([polyline(sectionOf(template))], fineness, [rods.wall]);
  return meshCurves([polyline(sectionOf(rods))], division, [rods.wall && wallFor(job, rods.wall)]);
}

/** About its own axis, for any rod of one of the structure's sets. */
export const rodMesh = (job: Job, set: number): Mesh => meshOf(job, job.structure.rods[set], templateOf(job).rods[set]);

/** The rods of a set that the symmetry does not make copies of one another. They share their factors, or take those given. */
export function factorRods(setting: Setting, job: Job, set: number, symmetry: number, factored?: Rod): Rod[] {
  const [resolution, template] = [resolutionOf(job), templateOf(job)];
  const [rods, like] = [job.structure.rods[set], template.rods[set]];
  const mesh = rodMesh(job, set);
  const { segments } = rods === like ? mesh : meshOf(job, like, like);
  const reach = bandLimit(resolution, like.diameter / 2);
  const byRod = Array.from({ length: rods.count / symmetry }, (_, rod) =>
    ringsAlong(mesh.segments, segments, resolution, clearanceOf(template, like, rod, resolution.wavelength), reach),
  );
  const highest = Math.max(...byRod.flatMap(({ rings }) => rings.map((ring) => ring.highest)));
  const limits = segments.map((_, index) => Math.max(...byRod.map((one) => one.limits[index])));
  const orders = ordersUpTo(highest, 0, 1);
  const matrices = factored?.matrices ?? factorModes(setting, mesh, orders, () => undefined, { limits });
  return byRod.map(({ rings }, rod) => {
    const clouds = Array.from({ length: symmetry }, (_, copy) => {
      const which = rod + (copy * rods.count) / symmetry;
      const place = placementAlong(axesOf(rods)[which], rods.azimuth + (2 * Math.PI * which) / rods.count);
      return new Cloud(setting, rings, orders, place);
    });
    return { set, mesh, limits, orders, matrices, clouds };
  });
}
