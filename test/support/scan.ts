/** Points of a known surface as a scanner would give them, in millimetres. */
import { randomLcg, randomNormal } from 'd3-random';
import { plus, turned, type Position } from '../../server/src/geometry/pose';

/** z = Σ cₙ ρⁿ⁺¹ in centimetres, as `reflector polynomial` has it. */
const polynomial = (coefficients: number[]) => (rho: number) =>
  10 * coefficients.reduce((sum, coefficient, n) => sum + coefficient * (rho / 10) ** (n + 1), 0);

/** The paper's 60 cm reflector. */
export const PAPER_DISH = { radius: 302.9, profile: polynomial([-0.006, -0.0478, 0.003244, -9.13e-5, 9.62e-7]) };

/** That of test/reference/oval-dish.isoflux. */
export const OVAL_DISH = {
  radius: 151,
  profile: polynomial([-0.006, -0.0956, 0.012976, -0.0007304, 1.5392e-5]),
  warp: (x: number, y: number) => (1.5 * (x * x - y * y)) / 151 ** 2,
};

export interface Scan {
  radius: number;
  profile: (rho: number) => number;
  warp?: (x: number, y: number) => number;
  count?: number;
  /** Otherwise the points are strewn evenly over the disc. */
  spokes?: number;
  /** The standard deviation of each coordinate. */
  noise?: number;
  /** The reflector is turned about this vector by its length, and its vertex then moved. */
  turn?: Position;
  vertex?: Position;
  /** This many more points are strewn through a box about it. */
  strays?: number;
  isSeen?: (x: number, y: number) => boolean;
  /** More points, in the reflector's frame. */
  others?: Position[];
  seed?: number;
}

export const TURN: Position = [0.03, -0.05, 0];
export const VERTEX: Position = [412.3, -250.7, 88];

export function scanPoints(scan: Scan): Position[] {
  const { radius, profile, warp, count = 2000, spokes, noise = 0.05, turn = TURN, vertex = VERTEX, isSeen } = scan;
  const even = randomLcg(scan.seed ?? 1);
  const error = randomNormal.source(even)(0, noise);
  const onSurface = Array.from({ length: count }, (_, index): Position => {
    const rho = radius * (spokes ? Math.floor(index / spokes) / (count / spokes - 1) : Math.sqrt(even()));
    const phi = 2 * Math.PI * (spokes ? index / spokes : even());
    const [x, y] = [rho * Math.cos(phi), rho * Math.sin(phi)];
    return [x, y, profile(rho) + (warp?.(x, y) ?? 0)];
  }).filter(([x, y]) => isSeen?.(x, y) ?? true);
  const strays = Array.from(
    { length: scan.strays ?? 0 },
    () => [3, 3, 1].map((side) => side * radius * (even() - 0.5)) as Position,
  );
  return [...onSurface, ...strays, ...(scan.others ?? [])].map((point) =>
    plus(plus(turned(point, turn), vertex), [error(), error(), error()]),
  );
}

export const scanCsv = (scan: Scan): string =>
  `x_mm,y_mm,z_mm\n${scanPoints(scan)
    .map((point) => point.map((value) => value.toFixed(4)).join())
    .join('\n')}\n`;
