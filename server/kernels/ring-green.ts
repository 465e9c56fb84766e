// gₙ = ∫₀^π cos(nφ) exp(−jkR)/R dφ between coaxial rings, where R² = nearest² + spread·sin²(φ/2), four pairs at once.
import { largestLane, lessTimes, plusTimes, reciprocal, storePhasors, summedLanes, times } from './lanes';

export const MAX_ORDERS = 256;
/** Four real parts, then four imaginary ones. */
export const ORDER_BYTES: usize = 32;
/** From gₙ to ∂gₙ/∂nearest², and from there to ∂gₙ/∂spread. */
export const TO_SLOPES: usize = ORDER_BYTES * MAX_ORDERS;
export const GREENS = memory.data(3 * 32 * MAX_ORDERS, 16);

// A node of a rule stands for φ and π − φ: sin²(φ/2) at each, and their weight.
const NODE_BYTES: usize = 12;
// For each node, the integrand at φ plus that at π − φ, which serves the even orders, and then their difference.
const FOLDED_BYTES: usize = 64;
const MISSED = memory.data(48, 16);

export let wavenumber: f64 = 0;
export let lowestOrder: i32 = 0;
let rules: usize = 0;
let phases: i32 = 0;
let scratch: usize = 0;

/**
 * `directory` has a row for each order from the lowest, whose entry n points at a rule that follows n radians of phase
 * up to that order. A rule holds its count of nodes, the nodes, and then weight·cos(order·φ) for each order.
 */
export function useAzimuthRules(k: f64, directory: usize, rowLength: i32, lowest: i32, work: usize): void {
  wavenumber = k;
  rules = directory;
  phases = rowLength;
  lowestOrder = lowest;
  scratch = work;
}

export function greenOf(order: i32): usize {
  return GREENS + ORDER_BYTES * (abs(order) - lowestOrder);
}

function fold(at: usize): void {
  const re = v128.load(at);
  const im = v128.load(at, 16);
  const mirroredRe = v128.load(at, 32);
  const mirroredIm = v128.load(at, 48);
  v128.store(at, f32x4.add(re, mirroredRe));
  v128.store(at, f32x4.add(im, mirroredIm), 16);
  v128.store(at, f32x4.sub(re, mirroredRe), 32);
  v128.store(at, f32x4.sub(im, mirroredIm), 48);
}

/** ∂/∂R² of exp(−jkR)/R is that times −(1/R² + jk/R)/2. Returns 1/R³. */
function storeSlopes(at: usize, stride: usize, inverse: v128, sine2: v128): v128 {
  const square = f32x4.mul(inverse, inverse);
  const real = times(square, -0.5);
  const imaginary = times(inverse, <f32>(-0.5 * wavenumber));
  const re = lessTimes(f32x4.mul(v128.load(at), real), v128.load(at, 16), imaginary);
  const im = plusTimes(f32x4.mul(v128.load(at, 16), real), v128.load(at), imaginary);
  v128.store(at + stride, re);
  v128.store(at + stride, im, 16);
  v128.store(at + 2 * stride, f32x4.mul(re, sine2));
  v128.store(at + 2 * stride, f32x4.mul(im, sine2), 16);
  return f32x4.mul(square, inverse);
}

/**
 * For close rings the peak of 1/R at φ = 0 slips between the nodes, so its exact integral replaces their sum. That is
 * π over the arithmetic-geometric mean of the least and greatest R; the same steps give ∫ sin²(φ/2)/R³ and ∫ 1/R³.
 */
function replacePeak(nearest2: v128, spread: v128, isClose: v128): void {
  const farthest2 = f32x4.add(nearest2, spread);
  let geometric = f32x4.sqrt(nearest2);
  let arithmetic = f32x4.sqrt(farthest2);
  let gaps = times(spread, 0.5);
  for (let weight: f32 = 0.25; ; weight *= 2) {
    const gap = f32x4.sub(arithmetic, geometric);
    const product = f32x4.mul(arithmetic, geometric);
    gaps = plusTimes(gaps, gap, times(gap, weight));
    arithmetic = times(f32x4.add(arithmetic, geometric), 0.5);
    if (!v128.any_true(f32x4.gt(gap, times(arithmetic, 5e-4)))) break;
    geometric = f32x4.sqrt(product);
  }
  const whole = times(reciprocal(arithmetic), <f32>Math.PI);
  const spreadPart = f32x4.div(f32x4.mul(whole, gaps), farthest2);
  const byNearest = f32x4.sub(f32x4.div(f32x4.sub(whole, spreadPart), nearest2), v128.load(MISSED, 16));
  const bySpread = f32x4.sub(f32x4.div(spreadPart, spread), v128.load(MISSED, 32));
  v128.store(MISSED, v128.and(isClose, f32x4.sub(whole, v128.load(MISSED))));
  v128.store(MISSED, v128.and(isClose, times(byNearest, -0.5)), 16);
  v128.store(MISSED, v128.and(isClose, times(bySpread, -0.5)), 32);
}

function sumOrders(weights: usize, count: usize, highest: i32, folded: usize, missed: v128, out: usize): void {
  for (let order = lowestOrder; order <= highest; order++, out += ORDER_BYTES) {
    let re = missed;
    let im = f32x4.splat(0);
    const end = weights + 4 * count;
    for (let at = folded + 32 * (order & 1); weights < end; weights += 4, at += FOLDED_BYTES) {
      const weight = v128.load32_splat(weights);
      re = plusTimes(re, weight, v128.load(at));
      im = plusTimes(im, weight, v128.load(at, 16));
    }
    v128.store(out, re);
    v128.store(out, im, 16);
  }
}

/** Leaves the orders up to `highest` in GREENS. The rings must be distinct. */
export function ringGreens(nearest2: v128, spread: v128, highest: i32, withSlopes: bool): void {
  const nearest = f32x4.sqrt(nearest2);
  const farthest = f32x4.sqrt(f32x4.add(nearest2, spread));
  const phase = <i32>(<f32>wavenumber * largestLane(f32x4.sub(farthest, nearest)));
  const rule = <usize>load<u32>(rules + 4 * (phases * (highest - lowestOrder) + min(phase, phases - 1)));
  const count = <usize>(<i32>load<f32>(rule));
  const weights = rule + 4 + NODE_BYTES * count;
  const stride = FOLDED_BYTES * count;
  const perMetre = f32x4.splat(<f32>(-wavenumber / Math.PI));

  let sampled = f32x4.splat(0);
  let sampledCube = sampled;
  let sampledSine = sampled;
  for (let node = rule + 4, at = scratch; node < weights; node += NODE_BYTES, at += FOLDED_BYTES) {
    const sine2 = v128.load32_splat(node);
    const mirroredSine2 = v128.load32_splat(node, 4);
    const weight = v128.load32_splat(node, 8);
    const distance = f32x4.sqrt(plusTimes(nearest2, spread, sine2));
    const mirroredDistance = f32x4.sqrt(plusTimes(nearest2, spread, mirroredSine2));
    const inverse = reciprocal(distance);
    const mirroredInverse = reciprocal(mirroredDistance);
    inline.always(storePhasors(at, f32x4.mul(distance, perMetre), inverse));
    inline.always(storePhasors(at + 32, f32x4.mul(mirroredDistance, perMetre), mirroredInverse));
    sampled = plusTimes(sampled, weight, f32x4.add(inverse, mirroredInverse));
    if (withSlopes) {
      const cube = storeSlopes(at, stride, inverse, sine2);
      const mirroredCube = storeSlopes(at + 32, stride, mirroredInverse, mirroredSine2);
      sampledCube = plusTimes(sampledCube, weight, f32x4.add(cube, mirroredCube));
      sampledSine = plusTimes(sampledSine, weight, plusTimes(f32x4.mul(cube, sine2), mirroredCube, mirroredSine2));
      fold(at + stride);
      fold(at + 2 * stride);
    }
    fold(at);
  }

  const isClose = f32x4.lt(times(nearest, 4 * <f32>count * <f32>count), times(farthest, 50));
  v128.store(MISSED, v128.and(isClose, sampled));
  v128.store(MISSED, v128.and(isClose, sampledCube), 16);
  v128.store(MISSED, v128.and(isClose, sampledSine), 32);
  if (v128.any_true(isClose)) replacePeak(nearest2, spread, isClose);
  for (let kind: usize = 0; kind < <usize>(withSlopes ? 3 : 1); kind++) {
    sumOrders(
      weights,
      count,
      highest,
      scratch + kind * stride,
      v128.load(MISSED + 16 * kind),
      GREENS + kind * TO_SLOPES,
    );
  }
}

/** For one pair of rings: the orders up to `highest` as complex doubles. */
export function ringGreen(rhoA: f64, rhoB: f64, dz: f64, highest: i32, out: usize): void {
  const nearest2 = (rhoA - rhoB) * (rhoA - rhoB) + dz * dz;
  ringGreens(f32x4.splat(<f32>nearest2), f32x4.splat(<f32>(4 * rhoA * rhoB)), highest, false);
  for (let order = lowestOrder; order <= highest; order++, out += 16) {
    const fourTimes = summedLanes(v128.load(greenOf(order)), v128.load(greenOf(order), 16));
    v128.store(out, f64x2.promote_low_f32x4(times(fourTimes, 0.25)));
  }
}
