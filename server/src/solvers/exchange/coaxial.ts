// The parts on the antenna's axis, as clouds: where the drawing puts them, and where a build that is out of true does.
// Their matrices stay those of the drawing, since a part that is moved or gently bent acts on itself as before.
import { distanceToPath, nearestAlong, type Point, pointsOn } from '../../geometry/curves';
import { plus, posed, type Position } from '../../geometry/pose';
import { type Sheet, sourcePath, type Structure } from '../../geometry/structure';
import { warpAround } from '../../geometry/warp';
import { gaussLegendre } from '../../numeric/quadrature';
import { elementsOf, portElement } from '../full-wave/elements';
import type { Mesh } from '../full-wave/mesh';
import type { CloudRing, Placement } from './cloud';
import { proxiesOf, type Proxy } from './proxies';
import { type Resolution, resolveRing } from './resolution';
import { LEAST_CLEARANCE } from './rods';

export interface CoaxialPart {
  mount: Sheet['mount'];
  rings: CloudRing[];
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
const ownRings = ({ segments, ports }: Mesh): Proxy[] => [
  ...segments.filter(({ curve }) => curve < 0).flatMap((segment) => elementsOf(segment, gaussLegendre(2))),
  ...ports.map(portElement),
];

/** One for each sheet, and one for the source's own rings. Points around a ring come in multiples of the symmetry. */
export function coaxialParts(
  structure: Structure,
  mesh: Mesh,
  resolution: Resolution,
  reach: number,
  symmetry: number,
): CoaxialPart[] {
  const { wavelength } = resolution;
  const own = { mount: 'source' as const, section: { corners: sourcePath(structure.source) } };
  const all = [...structure.sheets, own];
  const isTrue = !structure.pose && !structure.warp;
  return all.map((part, curve) => {
    const movedAgainst = isTrue ? [] : all.filter((other) => other !== part && !moveAsOne(other.mount, part.mount));
    const paths = movedAgainst.map(({ section }) => pointsOn(section, 48));
    const clearance = (point: Point): number =>
      Math.min(
        ...structure.rods.map(({ ends, diameter }) =>
          Math.max(distanceToPath(ends, point) - diameter / 2, LEAST_CLEARANCE * wavelength),
        ),
        ...paths.map((path) => Math.max(distanceToPath(path, point), LEAST_CLEARANCE_FOR_CHANGES * wavelength)),
      );
    const segments = mesh.segments.filter((segment) => segment.curve === curve);
    const proxies = part === own ? ownRings(mesh) : proxiesOf(segments, resolution, clearance);
    const rings = proxies.map((proxy) => {
      const { highest, count } = resolveRing(resolution, proxy.point[0], clearance(proxy.point), reach);
      return { ...proxy, highest, count: symmetry * Math.ceil(count / symmetry) };
    });
    return { mount: part.mount, rings, displace: displacementOf(structure, part) };
  });
}
