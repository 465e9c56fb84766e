// Pairs of belts, and the points at which they are integrated; server/src/solvers/full-wave/belts.ts lays a belt out.
import { narrowed, plusTimes } from './lanes';
import { plusProduct } from './simd';

export const BELT_BYTES: usize = 512;
const ANCHOR = 4;
const LENGTH = 8;
export const HIGHEST_MODE = 9;
export const FIRST_PARTNER = 10;
export const PARTNERS_END = 11;
export const UNKNOWNS: usize = 12;
const BLUR = 15;
export const SHARES: usize = 128;
export const SHARE_BYTES: usize = 192;

// A rule is a list of batches, each of four points: t and t′ as doubles, and as lanes t, t′, the weight, and the weight
// times (1 − t)(1 − t′), (1 − t)t′, t(1 − t′) and tt′.
export const BATCH_BYTES: usize = 176;
export const BATCH_LANES: usize = 64;
export const BATCH_WEIGHT: usize = 96;

/** Of the latest batch: ρ on each belt, and by how much the first is further out and higher. */
export const POINTS = memory.data(64, 16);

/** Of the latest pair: a distance that its points always keep. */
let blur: f32 = 0;

function field(belt: usize, index: usize): f64 {
  return load<f64>(belt + 8 * index);
}

export function whole(belt: usize, index: usize): i32 {
  return i32x4.extract_lane(i32x4.trunc_sat_f64x2_s_zero(v128.load64_splat(belt + 8 * index)), 0);
}

function endOf(belt: usize, end: usize): v128 {
  return v128.load(belt + 8 * ANCHOR + 16 * end);
}

function meet(a: usize, endA: usize, b: usize, endB: usize): bool {
  return i64x2.all_true(f64x2.eq(endOf(a, endA), endOf(b, endB)));
}

/** Which of four Gauss rules a belt needs, given the gap to the other. */
function closeness(gap: f64, length: f64): i32 {
  return gap > 1.9 * length || length == 0 ? 0 : gap > 0.9 * length ? 1 : gap > 0.4 * length ? 2 : 3;
}

/**
 * Rule 0 is half of a belt with itself, 1 is for two belts on one segment, 2–5 are for a shared end, and 6–21 are
 * products of Gauss rules. The list holds where each starts and ends.
 */
export function ruleFor(a: usize, b: usize, rules: usize): usize {
  blur = 0;
  if (a == b) return rules;
  const twice = f64x2.sub(f64x2.add(endOf(a, 0), endOf(a, 1)), f64x2.add(endOf(b, 0), endOf(b, 1)));
  const squares = f64x2.mul(twice, twice);
  const lengthA = field(a, LENGTH);
  const lengthB = field(b, LENGTH);
  const gap = 0.5 * (Math.sqrt(f64x2.extract_lane(squares, 0) + f64x2.extract_lane(squares, 1)) - lengthA - lengthB);
  if (gap < 1e-6 * lengthA) {
    if (meet(a, 0, b, 0) && meet(a, 1, b, 1)) return rules + 8;
    for (let ends = 0; ends < 4; ends++) if (meet(a, ends >> 1, b, ends & 1)) return rules + 8 * (2 + ends);
  }
  if (gap < 0.4 * min(lengthA, lengthB)) blur = <f32>(max(field(a, BLUR), field(b, BLUR)) * max(lengthA, lengthB));
  return rules + 8 * (6 + 4 * closeness(gap, lengthA) + closeness(gap, lengthB));
}

/** One coordinate, at two values of t. */
function along(coordinate: usize, t: v128): v128 {
  const start = v128.load64_splat(coordinate);
  return plusProduct(start, f64x2.sub(v128.load64_splat(coordinate, 16), start), t);
}

/** Differences are taken in double precision, since the points of a belt with itself all but coincide. */
export function placeBatch(a: usize, b: usize, batch: usize): void {
  const t = v128.load(batch);
  const laterT = v128.load(batch, 16);
  const u = v128.load(batch, 32);
  const laterU = v128.load(batch, 48);
  const rhoA = along(a, t);
  const laterRhoA = along(a, laterT);
  const rhoB = along(b, u);
  const laterRhoB = along(b, laterU);
  const dz = f64x2.sub(along(a + 8, t), along(b + 8, u));
  v128.store(POINTS, narrowed(rhoA, laterRhoA));
  v128.store(POINTS, narrowed(rhoB, laterRhoB), 16);
  v128.store(POINTS, narrowed(f64x2.sub(rhoA, rhoB), f64x2.sub(laterRhoA, laterRhoB)), 32);
  v128.store(POINTS, narrowed(dz, f64x2.sub(along(a + 8, laterT), along(b + 8, laterU))), 48);
}

export function nearestSquared(): v128 {
  const dRho = v128.load(POINTS, 32);
  const dz = v128.load(POINTS, 48);
  return plusTimes(plusTimes(f32x4.splat(blur * blur), dRho, dRho), dz, dz);
}

export function spread(): v128 {
  return f32x4.mul(f32x4.mul(v128.load(POINTS), v128.load(POINTS, 16)), f32x4.splat(4));
}
