// The parts on the antenna's axis, as clouds: where the drawing puts them, and where a build that is out of true does.
// Their matrices stay those of the drawing, since a part that is moved or gently bent acts on itself as before.
import { distanceToPath, nearestAlong, type Point, pointsOn } from '../../geometry/curves';
import { plus, posed, type Position } from '../../geometry/pose';
import { type Sheet, sourcePath, type Structure } from '../../geometry/structure';
import { warpAround } from '../../geometry/warp';
import { gaussLegendre } from '../../numeric/quadrature';
import type { ModeLimits } from '../full-wave/body';
import { type Element, elementsOf, portElement } from '../full-wave/elements';
import type { Mesh } from '../full-wave/mesh';
import type { Placement } from './cloud';
import { type CloudRing, ringsAlong } from './proxies';
import { type Resolution, resolveRing } from './resolution';
import { LEAST_CLEARANCE } from './rods';

export interface CoaxialPart {
  mount: Sheet['mount'];
  rings: CloudRing[];
  limits: ModeLimits;
  /** Absent if it stays where it is drawn. */
  displace?: Placement;
}

/** In wavelengths. Parts that touch move together there, so the change in their reaction needs no finer points. */
const LEAST_CLEARANCE_FOR_CHANGES = 1 / 6;

export const moveAsOne = (a: Sheet['mount'], b: Sheet['mount']): boolean => a === b && a !== 'both';

export function displacementOf(
  { pose, warp }: Structure,
  { mount, section }: Pick<Sheet, 'mount' | 'section'>,
): Placement | undefined {
  const withSource: Placement | undefined = pose && ((position) => posed(position, pose));
  const withReflector: Placement | undefined =
    warp && (([x, y, z]) => [x, y, z + warpAround(warp, Math.sqrt(x * x + y * y))(Math.atan2(y, x))]);
  if (mount !== 'both') return mount && { source: withSource, reflector: withReflector }[mount];
  if (!withSource && !withReflector) return undefined;
  const [top, foot] = pointsOn(section, 1);
  return (position) => {
    const [x, y, z] = position;
    const [rho, t] = [Math.sqrt(x * x + y * y), nearestAlong(top, foot, [Math.sqrt(x * x + y * y), z])];
    const moveOf = ([endRho, endZ]: Point, move?: Placement): Position => {
      const end: Position = [(x * endRho) / rho, (y * endRho) / rho, endZ];
      return plus(move?.(end) ?? end, end, -1);
    };
    return plus(plus(position, moveOf(top, withSource), 1 - t), moveOf(foot, withReflector), t);
  };
}

/** The source's own currents, which lie on no sheet. */
const ownRings = ({ segments, ports }: Mesh): Element[] => [
  ...segments.filter(({ curve }) => curve < 0).flatMap((segment) => elementsOf(segment, gaussLegendre(2))),
  ...ports.map(portElement),
];

const partsOf = ({ sheets, source }: Structure): Pick<Sheet, 'mount' | 'section'>[] => [
  ...sheets,
  { mount: 'source', section: { corners: sourcePath(source) } },
];

/** From a point of one of those parts to the nearest rod, or to the nearest part that moves against it. */
function clearanceOf(structure: Structure, index: number, wavelength: number): (point: Point) => number {
  const all = partsOf(structure);
  const isTrue = !structure.pose && !structure.warp;
  const movedAgainst = isTrue ? [] : all.filter((other, i) => i !== index && !moveAsOne(other.mount, all[index].mount));
  const paths = movedAgainst.map(({ section }) => pointsOn(section, 48));
  return (point) =>
    Math.min(
      ...structure.rods.map(({ ends, diameter }) =>
        Math.max(distanceToPath(ends, point) - diameter / 2, LEAST_CLEARANCE * wavelength),
      ),
      ...paths.map((path) => Math.max(distanceToPath(path, point), LEAST_CLEARANCE_FOR_CHANGES * wavelength)),
    );
}

/** One for each sheet, and one for the source's own rings. Points around a ring come in multiples of the symmetry. */
export function coaxialParts(
  structure: Structure,
  mesh: Mesh,
  resolution: Resolution,
  reach: number,
  symmetry: number,
  template = structure,
): CoaxialPart[] {
  const like = mesh.template?.() ?? mesh;
  return partsOf(structure).map((part, curve) => {
    const clearance = clearanceOf(template, curve, resolution.wavelength);
    const [segments, ofTemplate] = [mesh, like].map((one) => one.segments.filter((segment) => segment.curve === curve));
    const resolved = (ring: Element): CloudRing => ({
      ...ring,
      ...resolveRing(resolution, ring.point[0], clearance(ring.point), reach),
    });
    const { rings, limits } =
      curve < structure.sheets.length
        ? ringsAlong(segments, ofTemplate, resolution, clearance, reach)
        : { rings: ownRings(mesh).map(resolved), limits: [] };
    return {
      mount: part.mount,
      rings: rings.map((ring) => ({ ...ring, count: symmetry * Math.ceil(ring.count / symmetry) })),
      limits,
      displace: displacementOf(structure, part),
    };
  });
}
