// What a thin dielectric wall adds to the matrix of fill.ts: the current across it, ρJ = N n̂ exp(jmφ), N a triangle.
// It carries charge from one face to the other, so its reaction with a surface current is, with g± seen from the faces,
//   ∬ [ N n̂·ρJ′ (g₊ + g₋)/2 + N (T′ − mP)(g₊ − g₋)/k²t ] dt dt′.
// With another such current it is ∬ (∇×J)·(∇×J′) g/k², and that curl is a surface current: mN/ρ along, (N/ρ)′ around.
import {
  currentsReaction,
  FAR_RULE,
  field,
  integrateMoments,
  MAX_ORDERS,
  MOMENT_BYTES,
  MOMENTS,
  ruleIndex,
  scatter,
  SEGMENT_BYTES,
  useMode,
  weighted,
} from './fill';
import { orderCount, wavenumber } from './ring-green';
import { scaled } from './simd';

// Beside each segment: its wall's thickness (0 for metal), the unknowns of its two half triangles N, and padding.
const WALL_BYTES: usize = 32;
const FACE = memory.data(64, 16);
const DIFFERENCES = memory.data(64 * MAX_ORDERS, 16);
/** The middle of both segments, which for a pair far apart is enough for so weak a term. */
const MIDPOINT_RULE = memory.data<f64>([1, 0.5, 0.5, 1]);

/** The segment moved along its normal, (dz, −dρ) over its length. */
function faceOf(segment: usize, offset: f64): usize {
  const step = f64x2(field(segment, 3) - field(segment, 1), field(segment, 0) - field(segment, 2));
  const shift = scaled(step, offset / field(segment, 4));
  v128.store(FACE, f64x2.add(v128.load(segment), shift));
  v128.store(FACE, f64x2.add(v128.load(segment, 16), shift), 16);
  return FACE;
}

/** Leaves the faces' mean moments in MOMENTS, and their difference in DIFFERENCES. */
function integrateFaces(a: usize, b: usize, rule: usize, thickness: f64, wallIsFirst: bool): void {
  const bytes = MOMENT_BYTES * orderCount;
  for (let side = 1; side >= -1; side -= 2) {
    if (wallIsFirst) integrateMoments(faceOf(a, 0.5 * side * thickness), b, rule);
    else integrateMoments(a, faceOf(b, 0.5 * side * thickness), rule);
    if (side < 0) break;
    for (let at: usize = 0; at < bytes; at += 16) v128.store(DIFFERENCES + at, v128.load(MOMENTS + at));
  }
  for (let at: usize = 0; at < bytes; at += 16) {
    const upper = v128.load(DIFFERENCES + at);
    const lower = v128.load(MOMENTS + at);
    v128.store(MOMENTS + at, scaled(f64x2.add(upper, lower), 0.5));
    v128.store(DIFFERENCES + at, f64x2.sub(upper, lower));
  }
}

/** Exchanges ∬ g·t and ∬ g·t′, which puts the second segment first. */
function transpose(moments: usize): void {
  for (let at = moments; at < moments + MOMENT_BYTES * orderCount; at += MOMENT_BYTES) {
    const first = v128.load(at, 16);
    v128.store(at, v128.load(at, 32), 16);
    v128.store(at, first, 32);
  }
}

function addSurfaceReactions(a: usize, wall: usize, b: usize, mode: i32, own: usize, matrix: usize): void {
  const normalRho = field(a, 3) - field(a, 1);
  const normalZ = field(a, 0) - field(a, 2);
  const potential = field(a, 4) / (field(wall, 0) * wavenumber * wavenumber);
  for (let p = 0; p < 2; p++) {
    const charges = weighted(DIFFERENCES + own - MOMENTS, 1 - p, 2 * p - 1, potential, 0);
    for (let q = 0; q < 3; q++) {
      const currents = currentsReaction(a, p, normalRho, normalZ, b, q, own);
      const value = f64x2.add(currents, scaled(charges, q == 2 ? -mode : 2 * q - 1));
      scatter(matrix, <i32>field(wall, 1 + p), <i32>field(b, 5 + q), value);
    }
  }
}

function addCurlReactions(a: usize, wallA: usize, b: usize, wallB: usize, mode: i32, own: usize, matrix: usize): void {
  const dRho = field(a, 2) - field(a, 0);
  const dz = field(a, 3) - field(a, 1);
  const bothAround = currentsReaction(a, 2, dRho, dz, b, 2, own);
  for (let p = 0; p < 2; p++) {
    const alongAround = scaled(currentsReaction(a, p, dRho, dz, b, 2, own), mode);
    for (let q = 0; q < 2; q++) {
      let value = scaled(currentsReaction(a, p, dRho, dz, b, q, own), mode * mode);
      value = f64x2.add(value, scaled(currentsReaction(a, 2, dRho, dz, b, q, own), (2 * p - 1) * mode));
      value = f64x2.add(value, scaled(f64x2.add(alongAround, scaled(bothAround, 2 * p - 1)), 2 * q - 1));
      const radii = field(a, 2 * p) * field(b, 2 * q);
      scatter(
        matrix,
        <i32>field(wallA, 1 + p),
        <i32>field(wallB, 1 + q),
        scaled(value, 1 / (radii * wavenumber * wavenumber)),
      );
    }
  }
}

/** As `fillRow`, for the currents across the walls. */
export function fillWallRow(
  segments: usize,
  walls: usize,
  row: i32,
  rules: usize,
  firstMode: i32,
  modes: i32,
  matrices: usize,
): void {
  const a = segments + SEGMENT_BYTES * row;
  const wallA = walls + WALL_BYTES * row;
  for (let column = 0; column <= row; column++) {
    const b = segments + SEGMENT_BYTES * column;
    const wallB = walls + WALL_BYTES * column;
    for (let turn = 0; turn < 2; turn++) {
      const isFirst = turn == 0;
      const wall = isFirst ? wallA : wallB;
      if (field(wall, 0) == 0) continue;
      const which = ruleIndex(a, b);
      const rule = which == FAR_RULE ? MIDPOINT_RULE : <usize>load<u32>(rules + 4 * which);
      integrateFaces(a, b, rule, field(wall, 0), isFirst);
      if (!isFirst) {
        transpose(MOMENTS);
        transpose(DIFFERENCES);
      }
      for (let index = 0; index < modes; index++) {
        const matrix = load<u32>(matrices + 4 * index);
        if (matrix == 0) continue;
        const mode = firstMode + index;
        const own = useMode(mode, max(firstMode - 1, 0));
        addSurfaceReactions(isFirst ? a : b, wall, isFirst ? b : a, mode, own, matrix);
        if (isFirst && field(wallB, 0) > 0) addCurlReactions(a, wallA, b, wallB, mode, own, matrix);
      }
    }
  }
}
