// Borders each mode's matrix with the rings' ports; server/kernels/fill.ts gives the reactions.
import { type Point, pointAlong, separation } from '../../geometry/curves';
import { gaussLegendre, type Rule } from '../../numeric/quadrature';
import type { SymmetricMatrix } from '../../numeric/symmetric-matrix';
import { widestRing } from '../full-wave/body';
import { faceElements } from '../full-wave/elements';
import type { Mesh, Segment } from '../full-wave/mesh';
import { pointsForGap } from '../full-wave/pair-rules';
import { prepareRingGreen, type RingGreen } from '../full-wave/ring-green';
import type { Setting } from '../radiation';
import { aroundPort, axialPort, chargePort } from './ports';

const ruleToward = ({ start, end, length }: Segment, ring: Point): Rule =>
  gaussLegendre(pointsForGap(separation(pointAlong(start, end, 0.5), ring) / length - 0.5));

/** ∫ g dt and ∫ g t dt along a segment, seen from a ring: real and imaginary parts of each order in turn. */
function segmentMoments(green: RingGreen, segment: Segment, ring: Point, moments: Float64Array[]): void {
  const { start, end } = segment;
  const [plain, sloped] = moments;
  plain.fill(0);
  sloped.fill(0);
  const { nodes, weights } = ruleToward(segment, ring);
  for (let point = 0; point < nodes.length; point++) {
    const [rho, z] = pointAlong(start, end, nodes[point]);
    const values = green(rho, ring[0], z - ring[1]);
    for (let index = 0; index < plain.length; index++) {
      plain[index] += weights[point] * values[index];
      sloped[index] += weights[point] * nodes[point] * values[index];
    }
  }
}

/** Adds weight · (g₍ₘ₋₁₎·below + gₘ·own + g₍ₘ₊₁₎·above) to an entry. */
function addOrders(
  matrix: SymmetricMatrix,
  row: number,
  column: number,
  greens: Float64Array,
  mode: number,
  below: number,
  own: number,
  above: number,
): void {
  if (column < 0) return;
  const lower = 2 * Math.abs(mode - 1);
  const re = below * greens[lower] + own * greens[2 * mode] + above * greens[2 * mode + 2];
  const im = below * greens[lower + 1] + own * greens[2 * mode + 1] + above * greens[2 * mode + 3];
  matrix.add(row, column, re, im);
}

/**
 * The rings react with the body, and with minus their own images in the plane z = `base`: the wire's matrix already
 * holds the endless plane's answer in every mode, and here the body's own takes its place.
 */
export function addRingReactions(
  setting: Setting,
  modes: { mode: number; matrix: SymmetricMatrix }[],
  mesh: Mesh,
  rings: Point[],
  base: number,
): void {
  const highestOrder = modes[modes.length - 1].mode + 1;
  const green = prepareRingGreen(setting, widestRing(mesh), 0, highestOrder);
  const potential = 1 / setting.k ** 2;
  const [plain, sloped, shaped] = [0, 1, 2].map(() => new Float64Array(2 * (highestOrder + 1)));
  const shape = (atStart: number, atEnd: number): void => {
    for (let i = 0; i < shaped.length; i++) shaped[i] = atStart * plain[i] + (atEnd - atStart) * sloped[i];
  };

  rings.forEach((ring, index) => {
    const [axial, around, charge] = [axialPort, aroundPort, chargePort].map((port) => mesh.unknowns + port(index));
    for (const segment of mesh.segments) {
      const { start, end, unknowns } = segment;
      segmentMoments(green, segment, ring, [plain, sloped]);
      for (let half = 0; half < 2; half++) {
        shape(1 - half, half);
        const outward = (end[0] - start[0]) / 2;
        for (const { mode, matrix } of modes) {
          addOrders(matrix, axial, unknowns[half], shaped, mode, 0, end[1] - start[1], 0);
          addOrders(matrix, around, unknowns[half], shaped, mode, outward, 0, -outward);
          addOrders(matrix, charge, unknowns[half], plain, mode, 0, (1 - 2 * half) * potential, 0);
        }
      }
      shape(start[0], end[0]);
      for (const { mode, matrix } of modes) {
        addOrders(matrix, around, unknowns[2], shaped, mode, 0.5, 0, 0.5);
        addOrders(matrix, charge, unknowns[2], plain, mode, 0, mode * potential, 0);
      }
      if (!segment.dielectric) continue;
      for (const { point, shares } of faceElements(segment, ruleToward(segment, ring))) {
        const greens = green(point[0], ring[0], point[1] - ring[1]);
        for (const share of shares) {
          modes.forEach(({ mode, matrix }) => {
            addOrders(matrix, axial, share.unknown, greens, mode, 0, share.z, 0);
            addOrders(matrix, around, share.unknown, greens, mode, share.rho / 2, 0, -share.rho / 2);
            addOrders(matrix, charge, share.unknown, greens, mode, 0, -share.charge * potential, 0);
          });
        }
      }
    }

    rings.slice(0, index + 1).forEach(([rho, z], other) => {
      const image = green(ring[0], rho, ring[1] + z - 2 * base);
      modes.forEach(({ mode, matrix }) => {
        addOrders(matrix, axial, mesh.unknowns + axialPort(other), image, mode, 0, -1, 0);
        addOrders(matrix, around, mesh.unknowns + aroundPort(other), image, mode, 0.5, 0, 0.5);
        addOrders(matrix, charge, mesh.unknowns + chargePort(other), image, mode, 0, -potential, 0);
      });
    });
  });
}
