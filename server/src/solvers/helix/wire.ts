// The thin wire over an endless ground plane. Unknown i is the triangle of current that peaks at node i;
// the first is the half triangle on the base plate, and the tip has none.
import { type Coil, coilLength, wirePointAt } from '../../geometry/coil';
import { evenBreaks, gaussLegendre } from '../../numeric/quadrature';
import { cornerRule, type Node, pointsForGap, product, selfRule } from '../full-wave/pair-rules';
import type { ArmMatrix } from './arms';

/** The wire carries a travelling wave over many wavelengths, so it needs a finer mesh than a surface does. */
const FINER_THAN_SURFACE = 2;
/** Charge piles up at the tip, so the last segment is cut again at these shares of its length from there. */
const TIP_PIECES = [1 / 3, 1 / 9];
const SELF_RULE = selfRule(16);
const NEXT_RULE = cornerRule(0, 1);
const ON_PLATE_RULE = cornerRule(0, 0);

/**
 * The feed's voltage is spread evenly over this length from the plate, about the reach of a coaxial aperture.
 * Across a gap of no length, the capacitance would grow without bound as the mesh is refined.
 */
export const feedGap = (helix: Coil): number => Math.min(helix.lead, 4 * helix.wireDiameter);

/** The nodes, as lengths along the wire. Gap, lead and coil each have as many pieces as the `template`'s. */
export function divideWire(helix: Coil, template: Coil, wavelength: number, segmentsPerWavelength: number): number[] {
  const longest = Math.min(wavelength, 4 * template.helixDiameter) / (FINER_THAN_SURFACE * segmentsPerWavelength);
  const tip = helix.lead + coilLength(helix);
  const stretch = (from: number, to: number, inTemplate: number): number[] =>
    evenBreaks(from, to, Math.max(1, Math.ceil(inTemplate / longest))).slice(1);
  const gap = feedGap(helix);
  const aboveGap = helix.lead - gap > longest / 100 ? stretch(gap, helix.lead, template.lead - feedGap(template)) : [];
  const nodes = [0, ...stretch(0, gap, feedGap(template)), ...aboveGap];
  nodes[nodes.length - 1] = helix.lead;
  nodes.push(...stretch(helix.lead, tip, coilLength(template)));
  const last = tip - nodes[nodes.length - 2];
  nodes.splice(-1, 0, ...TIP_PIECES.map((share) => tip - share * last));
  return nodes;
}

/** ∫ T ds over the feed gap, for one volt across it. */
export function feedVoltages(helix: Coil, nodes: number[]): number[] {
  const gapEnd = nodes.findLast((node, index) => index === 0 || (node + nodes[index - 1]) / 2 < feedGap(helix)) ?? 0;
  const within = (index: number): number => Math.min(nodes[Math.max(index, 0)], gapEnd);
  return nodes.slice(0, -1).map((_, index) => (within(index + 1) - within(index - 1)) / (2 * gapEnd));
}

/** The mean of 1/R between two rings of the wire's surface, `distance` apart: exact, however short the segments. */
function staticKernel(distance: number, radius: number): number {
  if (distance > 12 * radius) return 1 / Math.sqrt(distance * distance + 2 * radius * radius);
  let geometric = distance;
  let arithmetic = Math.sqrt(distance * distance + 4 * radius * radius);
  while (arithmetic - geometric > 1e-4 * arithmetic) {
    const squared = geometric * arithmetic;
    arithmetic = (geometric + arithmetic) / 2;
    geometric = Math.sqrt(squared);
  }
  return 2 / (geometric + arithmetic);
}

/** Position and unit tangent, with heights measured from the plate. */
interface Sample {
  x: number;
  y: number;
  height: number;
  alongX: number;
  alongY: number;
  rising: number;
}

interface Piece {
  length: number;
  at(t: number): Sample;
  middle: Sample;
  /** At the two Gauss points that serve for most pairs. */
  gauss: Sample[];
}

interface Wire {
  /** Of the first arm, which is tested, and of the arm that acts on it. */
  pieces: Piece[];
  others: Piece[];
  radius: number;
  k: number;
}

function pieceBetween(helix: Coil, from: number, to: number, turn: number): Piece {
  const at = (t: number): Sample => {
    const { azimuth, height, around, rising } = wirePointAt(helix, from + t * (to - from));
    const [cos, sin] = [Math.cos(azimuth + turn), Math.sin(azimuth + turn)];
    const radius = helix.helixDiameter / 2;
    return { x: radius * cos, y: radius * sin, height, alongX: -around * sin, alongY: around * cos, rising };
  };
  return { length: to - from, at, middle: at(0.5), gauss: gaussLegendre(2).nodes.map(at) };
}

/** `side` is 1 for the wire itself and −1 for its image in the plate. */
function distanceBetween(a: Sample, b: Sample, side: number): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.height - side * b.height) ** 2);
}

const FAR_RULE = product(2, 2);

function ruleFor({ pieces, others }: Wire, row: number, column: number, side: number): Node[] {
  if (others === pieces && side > 0 && row - column <= 1) return row === column ? SELF_RULE : NEXT_RULE;
  if (others === pieces && row === 0) return ON_PLATE_RULE;
  const a = pieces[row];
  const b = others[column];
  const longer = Math.max(a.length, b.length);
  const points = pointsForGap((distanceBetween(a.middle, b.middle, side) - (a.length + b.length) / 2) / longer);
  return points === 2 ? FAR_RULE : product(points, points);
}

/**
 * Adds to `block` Z/jkη = ∬ (T T t̂·t̂′ − T′T′/k²) exp(−jkR)/4πR ds ds′: the real and imaginary parts for the half
 * triangles (1 − t, 1 − t′), (1 − t, t′), (t, 1 − t′) and (t, t′).
 */
function integratePair(wire: Wire, row: number, column: number, side: number, block: Float64Array): void {
  const { radius, k } = wire;
  const a = wire.pieces[row];
  const b = wire.others[column];
  const rule = ruleFor(wire, row, column, side);
  // Each entry is added with its mirror image, so a rule over the whole of a diagonal square counts twice.
  const share = (row === column && rule !== SELF_RULE ? 0.5 : 1) / (4 * Math.PI);
  for (let point = 0; point < rule.length; point++) {
    const t = rule[point][0];
    const u = rule[point][1];
    const p = rule === FAR_RULE ? a.gauss[point >> 1] : a.at(t);
    const q = rule === FAR_RULE ? b.gauss[point & 1] : b.at(u);
    const distance = Math.max(distanceBetween(p, q, side), 1e-12 * a.length);
    const weight = share * rule[point][2];
    const re = weight * (staticKernel(distance, radius) + (Math.cos(k * distance) - 1) / distance);
    const im = (-weight * Math.sin(k * distance)) / distance;
    // An image reverses the charge, and the current along the plate.
    const parallel = a.length * b.length * (side * (p.alongX * q.alongX + p.alongY * q.alongY) + p.rising * q.rising);
    for (let pair = 0; pair < 4; pair++) {
      const currents = parallel * (pair & 2 ? t : 1 - t) * (pair & 1 ? u : 1 - u);
      const factor = currents - (pair === 0 || pair === 3 ? side : -side) / (k * k);
      block[2 * pair] += factor * re;
      block[2 * pair + 1] += factor * im;
    }
  }
}

/** What one arm and its image do to the first arm, when its current leads by `phase`. */
function addArm(matrix: ArmMatrix, wire: Wire, firstOfCoil: number, phase: number): void {
  const count = wire.pieces.length;
  // Equal pieces of the coil are screwed copies of one another, so their reaction depends only on how far apart they are.
  const endOfEqual = count - TIP_PIECES.length - 1;
  const byOffset: Float64Array[] = [];
  const block = new Float64Array(8);
  const [cos, sin] = [Math.cos(phase), Math.sin(phase)].map((part) => (Math.abs(part) < 1e-9 ? 0 : part));

  for (let row = 0; row < count; row++) {
    for (let column = 0; column <= row; column++) {
      if (column > firstOfCoil && row < endOfEqual) block.set(byOffset[row - column]);
      else integratePair(wire, row, column, 1, block.fill(0));
      if (column === firstOfCoil) byOffset.push(block.slice());
      integratePair(wire, row, column, -1, block);
      for (let pair = 0; pair < 4; pair++) {
        const i = row + (pair >> 1);
        const j = column + (pair & 1);
        if (Math.max(i, j) >= count) continue;
        const even = i === j ? 2 * cos : cos;
        if (cos !== 0) matrix.addSymmetric(i, j, even * block[2 * pair], even * block[2 * pair + 1]);
        if (sin !== 0) matrix.addSkew(i, j, sin * block[2 * pair], sin * block[2 * pair + 1]);
      }
    }
  }
}

/** The first arm's reactions with every arm, itself among them, and with their images. */
export function addWireReactions(matrix: ArmMatrix, helix: Coil, nodes: number[], k: number): void {
  const turns = evenBreaks(0, 2 * Math.PI, matrix.arms).slice(0, -1);
  const arms = turns.map((turn) => nodes.slice(1).map((to, index) => pieceBetween(helix, nodes[index], to, turn)));
  arms.forEach((others, arm) => {
    const wire = { pieces: arms[0], others, radius: helix.wireDiameter / 2, k };
    addArm(matrix, wire, nodes.indexOf(helix.lead), matrix.sequence * turns[arm]);
  });
}
