// A rod is a body of revolution about its own axis, and is solved there.
import { type Axis, axesOf, distanceToAxis } from '../../geometry/contact';
import { distanceToPath, type Point, pointAlong, pointsOn, polyline, separation } from '../../geometry/curves';
import { cross, lengthOf, plus, type Position, times, turned } from '../../geometry/pose';
import { type Rods, sourcePath } from '../../geometry/structure';
import type { SymmetricMatrix } from '../../numeric/symmetric-matrix';
import { type Job, templateOf } from '../engine';
import { factorModes } from '../full-wave/body';
import { divideCurves, type Mesh, meshCurves, wallFor } from '../full-wave/mesh';
import type { Setting } from '../radiation';
import { Cloud, type Placement } from './cloud';
import { proxiesOf } from './proxies';
import { bandLimit, ordersUpTo, type Resolution, resolveRing } from './resolution';

export interface Rod {
  mesh: Mesh;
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
  return ([x, y, z]) => plus(plus(plus(start, aside, x), across, y), along, z);
}

/** From the rod's surface, at a point of its own section, to the nearest other part. */
function clearanceOf(job: Job, rods: Rods, rod: number): (point: Point) => number {
  const { source, sheets, rods: sets } = job.structure;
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
    return Math.max(nearest - rods.diameter / 2, LEAST_CLEARANCE * job.shortestWavelength);
  };
}

/** The rods of a set that the symmetry does not make copies of one another. They share their factors. */
export function factorRods(setting: Setting, job: Job, resolution: Resolution, rods: Rods, symmetry: number): Rod[] {
  const { shortestWavelength: wavelength, segmentsPerWavelength } = job;
  const fineness = { wavelength, segmentsPerWavelength, distanceToSource: () => Infinity };
  const template = templateOf(job).rods[job.structure.rods.indexOf(rods)];
  const division = divideCurves([polyline(sectionOf(template))], fineness, [rods.wall]);
  const mesh = meshCurves([polyline(sectionOf(rods))], division, [rods.wall && wallFor(job, rods.wall)]);
  const reach = bandLimit(resolution, rods.diameter / 2);
  const ringsByRod = Array.from({ length: rods.count / symmetry }, (_, rod) => {
    const clearance = clearanceOf(job, rods, rod);
    return proxiesOf(mesh.segments, resolution, clearance).map((proxy) => ({
      ...proxy,
      ...resolveRing(resolution, proxy.point[0], clearance(proxy.point), reach),
    }));
  });
  const orders = ordersUpTo(Math.max(...ringsByRod.flat().map(({ highest }) => highest)), 0, 1);
  const matrices = factorModes(setting, mesh, orders, () => undefined);
  return ringsByRod.map((rings, rod) => {
    const place = placementAlong(axesOf(rods)[rod], rods.azimuth + (2 * Math.PI * rod) / rods.count);
    const clouds = Array.from({ length: symmetry }, (_, copy) => {
      const turn: Position = [0, 0, (2 * Math.PI * copy) / symmetry];
      return new Cloud(setting, rings, orders, (position) => turned(place(position), turn));
    });
    return { mesh, orders, matrices, clouds };
  });
}
