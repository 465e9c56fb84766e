// ∂(Zx)/∂c for the matrix of fill.ts, with the currents x held and c running over the coordinates of the mesh.
// A coordinate moves a belt's ends, and changes its shares; server/src/solvers/derivatives/motion.ts tabulates both.
import {
  BATCH_BYTES,
  BATCH_LANES,
  BATCH_WEIGHT,
  BELT_BYTES,
  FIRST_PARTNER,
  HIGHEST_MODE,
  nearestSquared,
  PARTNERS_END,
  placeBatch,
  POINTS,
  ruleFor,
  spread,
  UNKNOWNS,
  whole,
} from './belts';
import { lessTimes, plusTimes, summedLanes, times } from './lanes';
import { greenOf, ringGreens, TO_SLOPES } from './ring-green';

// Whatever is linear along a belt is two floats: its value at the start, and its rise.
// A belt's motion: how many coordinates move it, then for each its column and the change of ρ and of z.
const MOTION_BYTES: usize = 128;
const COORDINATE_BYTES: usize = 20;
const MOST_COORDINATES = 5;
// A belt's state in one order: for each of the four terms the shares of its three functions, and then its complex
// current. The changes of that state with each coordinate follow it.
const STATE_BYTES: usize = 160;
const TERM_BYTES: usize = 40;
const CURRENT: usize = 24;
// For each order: its size, the address of the belts' states, and that of the result.
const ORDER_BYTES: usize = 12;

// A side of the pair, at the four points: t, then the change of nearest² and of spread with each coordinate.
const SIDE_BYTES: usize = 16 + 32 * MOST_COORDINATES;
const SIDES = memory.data(2 * 176, 16);
// For each term: the shares of the target's functions, then the source's weighted potential.
const LIT_BYTES: usize = 80;
const LIT = memory.data(4 * 80, 16);
// For each of the target's functions, the change of its voltage with nearest², and then with spread.
const SLOPES = memory.data(3 * 64, 16);
const POTENTIAL_SLOPES = memory.data(4 * 64, 16);
const CHANGES = memory.data(4 * 32, 16);
const GREEN_OF_TERM = memory.data(16, 16);

function linear(at: usize, t: v128): v128 {
  return plusTimes(v128.load32_splat(at), v128.load32_splat(at, 4), t);
}

function storeProduct(out: usize, factor: usize, re: v128, im: v128): void {
  v128.store(out, lessTimes(f32x4.mul(v128.load(factor), re), v128.load(factor, 16), im));
  v128.store(out, plusTimes(f32x4.mul(v128.load(factor), im), v128.load(factor, 16), re), 16);
}

/** Σ over the four terms of one function's share times a value that lies `stride` apart from term to term. */
function tested(share: usize, values: usize, stride: usize): v128 {
  const first = plusTimes(
    f32x4.mul(v128.load(share), v128.load(values)),
    v128.load(share, LIT_BYTES),
    v128.load(values + stride),
  );
  const third = f32x4.mul(v128.load(share, 2 * LIT_BYTES), v128.load(values + 2 * stride));
  return f32x4.add(first, plusTimes(third, v128.load(share, 3 * LIT_BYTES), v128.load(values + 3 * stride)));
}

function placeSide(side: usize, motion: usize, t: v128, otherRho: v128, sign: f32): void {
  v128.store(side, t);
  for (let index: usize = 0; index < <usize>load<i32>(motion); index++) {
    const coordinate = motion + 4 + COORDINATE_BYTES * index;
    const outward = linear(coordinate + 4, t);
    const apart = plusTimes(
      f32x4.mul(outward, v128.load(POINTS, 32)),
      linear(coordinate + 12, t),
      v128.load(POINTS, 48),
    );
    v128.store(side + 32 * index, times(apart, 2 * sign), 16);
    v128.store(side + 32 * index, times(f32x4.mul(outward, otherRho), 4), 32);
  }
}

/** Adds to a function's entry what is given, and what the coordinate does by moving the points. */
function addEntry(entry: usize, slopes: usize, moved: usize, re: v128, im: v128): void {
  const byNearest = v128.load(moved, 16);
  const bySpread = v128.load(moved, 32);
  re = plusTimes(plusTimes(re, byNearest, v128.load(slopes)), bySpread, v128.load(slopes, 32));
  im = plusTimes(plusTimes(im, byNearest, v128.load(slopes, 16)), bySpread, v128.load(slopes, 48));
  v128.store64_lane(entry, f32x4.add(v128.load64_zero(entry), summedLanes(re, im)), 0);
}

/** Fills LIT and SLOPES. */
function light(target: usize, t: v128, source: usize, u: v128, weight: v128): void {
  for (let term: usize = 0; term < 4; term++) {
    const lit = LIT + LIT_BYTES * term;
    const shares = target + TERM_BYTES * term;
    const re = f32x4.mul(linear(source + TERM_BYTES * term + CURRENT, u), weight);
    const im = f32x4.mul(linear(source + TERM_BYTES * term + CURRENT + 8, u), weight);
    const green = <usize>load<u32>(GREEN_OF_TERM + 4 * term);
    v128.store(lit, linear(shares, t));
    v128.store(lit, linear(shares + 8, t), 16);
    v128.store(lit, linear(shares + 16, t), 32);
    storeProduct(lit + 48, green, re, im);
    storeProduct(POTENTIAL_SLOPES + 64 * term, green + TO_SLOPES, re, im);
    storeProduct(POTENTIAL_SLOPES + 64 * term + 32, green + 2 * TO_SLOPES, re, im);
  }
  for (let p: usize = 0; p < 3; p++) {
    v128.store(SLOPES + 64 * p, tested(LIT + 16 * p, POTENTIAL_SLOPES, 64));
    v128.store(SLOPES + 64 * p, tested(LIT + 16 * p, POTENTIAL_SLOPES + 16, 64), 16);
    v128.store(SLOPES + 64 * p, tested(LIT + 16 * p, POTENTIAL_SLOPES + 32, 64), 32);
    v128.store(SLOPES + 64 * p, tested(LIT + 16 * p, POTENTIAL_SLOPES + 48, 64), 48);
  }
}

/** The entry of the belt's function p, in the column of one of its or its partner's coordinates. */
function entryOf(result: usize, motion: usize, index: usize, belt: usize, p: usize): usize {
  return result + load<u32>(motion + 4 + COORDINATE_BYTES * index) + 8 * (whole(belt, UNKNOWNS + p) + 1);
}

function moveTarget(belt: usize, state: usize, motion: usize, side: usize, result: usize): void {
  const t = v128.load(side);
  for (let index: usize = 0; index < <usize>load<i32>(motion); index++) {
    for (let p: usize = 0; p < 3; p++) {
      const shares = state + STATE_BYTES * (index + 1) + 8 * p;
      let re = f32x4.splat(0);
      let im = re;
      for (let term: usize = 0; term < 4; term++) {
        const share = linear(shares + TERM_BYTES * term, t);
        re = plusTimes(re, share, v128.load(LIT + LIT_BYTES * term, 48));
        im = plusTimes(im, share, v128.load(LIT + LIT_BYTES * term, 64));
      }
      addEntry(entryOf(result, motion, index, belt, p), SLOPES + 64 * p, side + 32 * index, re, im);
    }
  }
}

function moveSource(target: usize, state: usize, motion: usize, side: usize, weight: v128, result: usize): void {
  const u = v128.load(side);
  for (let index: usize = 0; index < <usize>load<i32>(motion); index++) {
    for (let term: usize = 0; term < 4; term++) {
      const current = state + STATE_BYTES * (index + 1) + TERM_BYTES * term + CURRENT;
      const green = <usize>load<u32>(GREEN_OF_TERM + 4 * term);
      storeProduct(
        CHANGES + 32 * term,
        green,
        f32x4.mul(linear(current, u), weight),
        f32x4.mul(linear(current + 8, u), weight),
      );
    }
    for (let p: usize = 0; p < 3; p++) {
      const re = tested(LIT + 16 * p, CHANGES, 32);
      const im = tested(LIT + 16 * p, CHANGES + 16, 32);
      addEntry(entryOf(result, motion, index, target, p), SLOPES + 64 * p, side + 32 * index, re, im);
    }
  }
}

/**
 * Adds what a belt and its partners do to one another, for each of the orders, whose sizes rise. A column of a result
 * is complex floats: one that takes what belongs to no unknown, and then one for each unknown.
 */
export function fillMotionRow(belts: usize, motions: usize, row: i32, rules: usize, orders: usize, count: i32): void {
  const a = belts + BELT_BYTES * row;
  const motionA = motions + MOTION_BYTES * row;
  for (let column = whole(a, FIRST_PARTNER); column < whole(a, PARTNERS_END); column++) {
    const b = belts + BELT_BYTES * column;
    const motionB = motions + MOTION_BYTES * column;
    const highest = min(whole(a, HIGHEST_MODE), whole(b, HIGHEST_MODE));
    let last = orders + ORDER_BYTES * (count - 1);
    while (last >= orders && load<i32>(last) > highest) last -= ORDER_BYTES;
    if (last < orders || load<i32>(motionA) + load<i32>(motionB) == 0) continue;
    const rule = ruleFor(a, b, rules);
    for (let batch = <usize>load<u32>(rule); batch < <usize>load<u32>(rule, 4); batch += BATCH_BYTES) {
      const t = v128.load(batch, BATCH_LANES);
      const u = v128.load(batch, BATCH_LANES + 16);
      const weight = v128.load(batch, BATCH_WEIGHT);
      placeBatch(a, b, batch);
      ringGreens(nearestSquared(), spread(), load<i32>(last) + 1, true);
      placeSide(SIDES, motionA, t, v128.load(POINTS, 16), 1);
      placeSide(SIDES + SIDE_BYTES, motionB, u, v128.load(POINTS), -1);
      for (let order = orders; order <= last; order += ORDER_BYTES) {
        const mode = load<i32>(order);
        const stateA = <usize>load<u32>(order, 4) + STATE_BYTES * (MOST_COORDINATES + 1) * row;
        const stateB = <usize>load<u32>(order, 4) + STATE_BYTES * (MOST_COORDINATES + 1) * column;
        const result = load<u32>(order, 8);
        v128.store(
          GREEN_OF_TERM,
          i32x4(<i32>greenOf(mode - 1), <i32>greenOf(mode + 1), <i32>greenOf(mode), <i32>greenOf(mode)),
        );
        light(stateA, t, stateB, u, weight);
        moveTarget(a, stateA, motionA, SIDES, result);
        moveSource(a, stateB, motionB, SIDES + SIDE_BYTES, weight, result);
        light(stateB, u, stateA, t, weight);
        moveTarget(b, stateB, motionB, SIDES + SIDE_BYTES, result);
        moveSource(b, stateA, motionA, SIDES, weight, result);
      }
    }
  }
}

/** Adds `factor` times a column of complex floats to as many complex doubles. */
export function addColumn(column: usize, length: i32, factor: f64, sums: usize): void {
  for (let index: usize = 0; index < <usize>length; index++) {
    const value = f64x2.promote_low_f32x4(v128.load64_zero(column + 8 * index));
    v128.store(sums + 16 * index, f64x2.add(v128.load(sums + 16 * index), f64x2.mul(value, f64x2.splat(factor))));
  }
}
