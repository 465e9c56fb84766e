// The mesh's unknowns as rings of current and charge, which is how they radiate and how a field is tested on them.
import { type Point, pointAlong } from '../../geometry/curves';
import type { Rule } from '../../numeric/quadrature';
import type { PortRing, Segment } from './mesh';

/** What one unknown puts on a ring, per radian: ρJ dt by components, and ρ∇·J dt = charge + |m|·chargePerMode. */
export interface Share {
  unknown: number;
  rho: number;
  z: number;
  /** Along ±jφ̂, by the sign of the order. */
  around: number;
  charge: number;
  chargePerMode: number;
}

export interface Element {
  point: Point;
  /** Along its segment, from 0 to 1. */
  t: number;
  /** Off the segment along its normal: a wall's charges lie on its faces. */
  offset: number;
  shares: Share[];
}

const share = (unknown: number, rho: number, z: number, around: number, charge: number, chargePerMode = 0): Share => ({
  unknown,
  rho,
  z,
  around,
  charge,
  chargePerMode,
});

const isCarried = ({ unknown }: Share): boolean => unknown >= 0;

export function pointOff({ start, end, length }: Segment, t: number, offset: number): Point {
  const [rho, z] = pointAlong(start, end, t);
  return [rho + (offset * (end[1] - start[1])) / length, z - (offset * (end[0] - start[0])) / length];
}

/** The currents in the surface. */
function surfaceElements(segment: Segment, { nodes, weights }: Rule): Element[] {
  const { start, end, unknowns } = segment;
  const [dRho, dz] = [end[0] - start[0], end[1] - start[1]];
  return nodes.map((t, index) => {
    const point = pointAlong(start, end, t);
    const [weight, first, second] = [weights[index], weights[index] * (1 - t), weights[index] * t];
    const shares = [
      share(unknowns[0], first * dRho, first * dz, 0, -weight),
      share(unknowns[1], second * dRho, second * dz, 0, weight),
      share(unknowns[2], 0, 0, weight * point[0], 0, -weight),
    ];
    return { point, t, offset: 0, shares: shares.filter(isCarried) };
  });
}

/** The current across a wall, half on each face, with the charge that it leaves there. None for metal. */
export function faceElements(segment: Segment, { nodes, weights }: Rule): Element[] {
  const { start, end, length, dielectric } = segment;
  if (!dielectric) return [];
  const { thickness } = dielectric.wall;
  return nodes.flatMap((t, index) =>
    [1, -1].map((side) => {
      const shares = dielectric.across.map((unknown, half) => {
        const size = weights[index] * (half ? t : 1 - t);
        const charge = (-side * size * length) / thickness;
        return share(unknown, (size * (end[1] - start[1])) / 2, (size * (start[0] - end[0])) / 2, 0, charge);
      });
      const offset = (side * thickness) / 2;
      return { point: pointOff(segment, t, offset), t, offset, shares: shares.filter(isCarried) };
    }),
  );
}

export const elementsOf = (segment: Segment, rule: Rule): Element[] =>
  segment.dielectric
    ? [...surfaceElements(segment, rule), ...faceElements(segment, rule)]
    : surfaceElements(segment, rule);

export const portElement = ({ point, unknowns: [axial, around, charge] }: PortRing): Element => ({
  point,
  t: 0,
  offset: 0,
  shares: [share(axial, 0, 1, 0, 0), share(around, 0, 0, 1, 0), share(charge, 0, 0, 0, 1)],
});
