/** Bodies as they appear in the plane through the axis, seen from −y. */
import type { Point } from '../plot/types';
import { isSheet, meridianOf, type Body, type Strand } from './assembly';

export const isStraight = ({ pathMm }: Strand): boolean => pathMm.length === 2;

/** As a draughtsman shows a spoke: turned into the plane, on the side that it is nearer to. */
function alignedRod(rod: Strand): Point[] {
  const [[fromRho, fromZ], [toRho, toZ]] = meridianOf(rod);
  const side = rod.pathMm[0][0] + rod.pathMm[1][0] < -1e-6 ? -1 : 1;
  const scale = rod.diameterMm / 2 / Math.hypot(toRho - fromRho, toZ - fromZ);
  const corner = (rho: number, z: number, edge: number): Point => [
    side * (rho + edge * scale * (toZ - fromZ)),
    z - edge * scale * (toRho - fromRho),
  ];
  const first = corner(fromRho, fromZ, 1);
  return [first, corner(toRho, toZ, 1), corner(toRho, toZ, -1), corner(fromRho, fromZ, -1), first];
}

/** A sheet's two halves, a rod's outline, or a wire's centre line. */
export function linesOf(body: Body): Point[][] {
  if (isSheet(body)) return [body.outlineMm, body.outlineMm.map(([rho, z]) => [-rho, z])];
  return [isStraight(body) ? alignedRod(body) : body.pathMm.map(([x, , z]) => [x, z])];
}

/** Without the rods that another would hide. */
export function inSight(bodies: Body[]): Body[] {
  const views = bodies.map((body) =>
    JSON.stringify(
      linesOf(body)[0]
        .flat()
        .map((length) => Math.round(1e3 * length)),
    ),
  );
  return bodies.filter((_, index) => views.indexOf(views[index]) === index);
}
