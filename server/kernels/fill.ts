// The Galerkin matrix of the electric-field equation on a body of revolution, without its factor jkη.
// With ρJ = (Mρ ρ̂ + jMφ φ̂ + Mz ẑ) exp(jmφ), the charge Q = ρ∇·J, and M± = (Mρ ± Mφ)/√2,
//   Z = ∬ [ M₊M₊ gₘ₋₁ + M₋M₋ gₘ₊₁ + MzMz gₘ − QQ gₘ/k² ] dt dt′.
// It is symmetric, so each pair of belts is met once.
import {
  BATCH_BYTES,
  BATCH_WEIGHT,
  BELT_BYTES,
  FIRST_PARTNER,
  HIGHEST_MODE,
  nearestSquared,
  PARTNERS_END,
  placeBatch,
  ruleFor,
  SHARE_BYTES,
  SHARES,
  spread,
  UNKNOWNS,
  whole,
} from './belts';
import { summedLanes } from './lanes';
import { greenOf, lowestOrder, MAX_ORDERS, ringGreens, wavenumber } from './ring-green';
import { addTo, COMPLEX_BYTES, plusProduct, rowStart } from './simd';

// For each order, ∬ g times (1 − t)(1 − t′), (1 − t)t′, t(1 − t′) and tt′. Every share is linear in t.
const MOMENT_BYTES: usize = 64;
const MOMENTS = memory.data(64 * MAX_ORDERS, 16);
// For each matrix: its mode, its address, and that of the row of each unknown.
const MATRIX_BYTES: usize = 12;
/** What each function of the second belt makes at each end of the first, for each of the four terms. */
const POTENTIALS = memory.data(3 * 128, 16);

function momentsOf(order: i32): usize {
  return MOMENTS + MOMENT_BYTES * (abs(order) - lowestOrder);
}

function addMoment(moment: usize, re: v128, im: v128, weight: v128): void {
  addTo(moment, f64x2.promote_low_f32x4(summedLanes(f32x4.mul(re, weight), f32x4.mul(im, weight))));
}

function integrateMoments(a: usize, b: usize, rule: usize, highest: i32): void {
  for (let at = MOMENTS; at < momentsOf(highest + 1); at += 16) v128.store(at, f64x2.splat(0));
  for (let batch = <usize>load<u32>(rule); batch < <usize>load<u32>(rule, 4); batch += BATCH_BYTES) {
    inline.always(placeBatch(a, b, batch));
    ringGreens(nearestSquared(), spread(), highest, false);
    for (let order = lowestOrder; order <= highest; order++) {
      const re = v128.load(greenOf(order));
      const im = v128.load(greenOf(order), 16);
      const moments = momentsOf(order);
      addMoment(moments, re, im, v128.load(batch + BATCH_WEIGHT, 16));
      addMoment(moments + 16, re, im, v128.load(batch + BATCH_WEIGHT, 32));
      addMoment(moments + 32, re, im, v128.load(batch + BATCH_WEIGHT, 48));
      addMoment(moments + 48, re, im, v128.load(batch + BATCH_WEIGHT, 64));
    }
  }
}

/** At the belt's start and at its end. */
function shareOf(shares: usize, mode: v128): v128 {
  return plusProduct(v128.load(shares), v128.load(shares, SHARE_BYTES), mode);
}

/** first·share at the start + second·share at the end */
function weighted(first: v128, second: v128, share: v128): v128 {
  const atStart = f64x2.mul(first, v128.shuffle<f64>(share, share, 0, 0));
  return plusProduct(atStart, second, v128.shuffle<f64>(share, share, 1, 1));
}

function storePotentials(out: usize, moments: usize, share: v128): void {
  v128.store(out, weighted(v128.load(moments), v128.load(moments, 16), share));
  v128.store(out, weighted(v128.load(moments, 32), v128.load(moments, 48), share), 16);
}

function reaction(potentials: usize, share: v128): v128 {
  return weighted(v128.load(potentials), v128.load(potentials, 16), share);
}

/** −1 for a function that carries nothing, as a half triangle at a free end does. */
function rowOf(belt: usize, index: usize, rows: usize): i32 {
  return load<i32>(rows + 4 * whole(belt, UNKNOWNS + index));
}

function assemble(a: usize, b: usize, mode: i32, matrix: usize, rows: usize): void {
  const modes = f64x2.splat(mode);
  const perCharge = f64x2.splat(-1 / (wavenumber * wavenumber));
  for (let q: usize = 0; q < 3; q++) {
    const shares = b + SHARES + 64 * q;
    const out = POTENTIALS + 128 * q;
    storePotentials(out, momentsOf(mode - 1), shareOf(shares, modes));
    storePotentials(out + 32, momentsOf(mode + 1), shareOf(shares + 16, modes));
    storePotentials(out + 64, momentsOf(mode), shareOf(shares + 32, modes));
    storePotentials(out + 96, momentsOf(mode), f64x2.mul(shareOf(shares + 48, modes), perCharge));
  }
  for (let p: usize = 0; p < 3; p++) {
    const row = rowOf(a, p, rows);
    if (row < 0) continue;
    const shares = a + SHARES + 64 * p;
    const plus = shareOf(shares, modes);
    const minus = shareOf(shares + 16, modes);
    const axial = shareOf(shares + 32, modes);
    const charge = shareOf(shares + 48, modes);
    for (let q: usize = 0; q < 3; q++) {
      const column = rowOf(b, q, rows);
      if (column < 0) continue;
      const at = POTENTIALS + 128 * q;
      const value = f64x2.add(
        f64x2.add(reaction(at, plus), reaction(at + 32, minus)),
        f64x2.add(reaction(at + 64, axial), reaction(at + 96, charge)),
      );
      // An entry and its mirror image are one number.
      const entry = rowStart(matrix, max(row, column)) + COMPLEX_BYTES * min(row, column);
      addTo(entry, row == column ? f64x2.add(value, value) : value);
    }
  }
}

/** Adds a belt's reactions with its partners to the matrices, whose modes rise. */
export function fillRow(belts: usize, row: i32, rules: usize, matrices: usize, count: i32): void {
  const a = belts + BELT_BYTES * row;
  const end = belts + BELT_BYTES * whole(a, PARTNERS_END);
  for (let b = belts + BELT_BYTES * whole(a, FIRST_PARTNER); b < end; b += BELT_BYTES) {
    const highest = min(whole(a, HIGHEST_MODE), whole(b, HIGHEST_MODE));
    let last = matrices + MATRIX_BYTES * (count - 1);
    while (last >= matrices && load<i32>(last) > highest) last -= MATRIX_BYTES;
    if (last < matrices) continue;
    integrateMoments(a, b, ruleFor(a, b, rules), load<i32>(last) + 1);
    for (let at = matrices; at <= last; at += MATRIX_BYTES) {
      assemble(a, b, load<i32>(at), load<u32>(at, 4), load<u32>(at, 8));
    }
  }
}
