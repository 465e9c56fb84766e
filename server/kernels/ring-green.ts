import { toPhasors } from './phasor';
import { COMPLEX_BYTES, laneSums, plusProduct } from './simd';

export let wavenumber: f64 = 0;
export let orderCount: i32 = 0;
let rules: usize = 0;
let scratch: usize = 0;

/**
 * `directory[n]` points at a rule that follows n radians of phase: its even point count (padded to 16 bytes),
 * then sin²(φ/2), the weights, and weight·cos(order·φ) for each order.
 */
export function useAzimuthRules(k: f64, directory: usize, orders: i32, work: usize): void {
  wavenumber = k;
  rules = directory;
  orderCount = orders;
  scratch = work;
}

/** ∫₀^π dφ/R, the elliptic integral K, by the arithmetic-geometric mean of the least and greatest R. */
function staticIntegral(nearest: f64, farthest: f64): f64 {
  let geometric = nearest;
  let arithmetic = farthest;
  while (arithmetic - geometric > 1e-5 * arithmetic) {
    const product = arithmetic * geometric;
    arithmetic = 0.5 * (arithmetic + geometric);
    geometric = Math.sqrt(product);
  }
  return (2 * Math.PI) / (arithmetic + geometric);
}

/** gₙ = ∫₀^π cos(nφ) exp(−jkR)/R dφ between two distinct coaxial rings, for each order, into `out`. */
export function ringGreen(rhoA: f64, rhoB: f64, dz: f64, out: usize): void {
  const nearest2 = (rhoA - rhoB) * (rhoA - rhoB) + dz * dz;
  const spread = 4 * rhoA * rhoB;
  const nearest = Math.sqrt(nearest2);
  const farthest = Math.sqrt(nearest2 + spread);
  const rule = <usize>load<u32>(rules + 4 * <usize>(<i32>(wavenumber * (farthest - nearest))));
  const count = load<f64>(rule);
  const bytes = <usize>(8 * <i32>count);
  const nodes = rule + 16;

  let sampledStatic = f64x2.splat(0);
  for (let at: usize = 0; at < bytes; at += 16) {
    const distance = f64x2.sqrt(plusProduct(f64x2.splat(nearest2), f64x2.splat(spread), v128.load(nodes + at)));
    const inverse = f64x2.div(f64x2.splat(1), distance);
    v128.store(scratch + 2 * at, f64x2.mul(distance, f64x2.splat(-wavenumber)));
    v128.store(scratch + 2 * at, inverse, 16);
    sampledStatic = plusProduct(sampledStatic, inverse, v128.load(nodes + bytes + at));
  }
  toPhasors(scratch, scratch + 2 * bytes);

  // For close rings the peak of 1/R at φ = 0 slips between the points, so its exact integral replaces their sum.
  let missed: f64 = 0;
  if (count * count * nearest < 50 * farthest) {
    missed = staticIntegral(nearest, farthest) - f64x2.extract_lane(laneSums(sampledStatic, sampledStatic), 0);
  }

  for (let order = 0; order < orderCount; order++) {
    const weights = nodes + <usize>(order + 2) * bytes;
    let re = f64x2(missed, 0);
    let im = f64x2.splat(0);
    for (let at: usize = 0; at < bytes; at += 16) {
      const weight = v128.load(weights + at);
      re = plusProduct(re, weight, v128.load(scratch + 2 * at));
      im = plusProduct(im, weight, v128.load(scratch + 2 * at, 16));
    }
    v128.store(out + <usize>order * COMPLEX_BYTES, laneSums(re, im));
  }
}
