import { toPhasors } from './phasor';
import { plusProduct } from './simd';

// A ring: ρ, z, and three complex weights.
const RING_BYTES: usize = 64;
// An interval of the Bessel table: a cubic's four coefficients, each for three orders and one of padding.
export const INTERVAL_BYTES: usize = 128;

export function cubic(coefficients: usize, x: v128): v128 {
  const upper = plusProduct(v128.load(coefficients, 64), v128.load(coefficients, 96), x);
  return plusProduct(v128.load(coefficients), plusProduct(v128.load(coefficients, 32), upper, x), x);
}

function storeBothWays(out: usize, cosine: v128, sine: v128): void {
  const jSine = f64x2(-f64x2.extract_lane(sine, 1), f64x2.extract_lane(sine, 0));
  v128.store(out, f64x2.add(cosine, jSine));
  v128.store(out, f64x2.sub(cosine, jSine), 48);
}

/**
 * Σ weightᵢ Jᵢ(kρ sin θ) exp(±jkz cos θ) over the rings, for the table's three orders: six complex sums, as θ and
 * π − θ share their Bessel values. `intervalsPerMetre` is k sin θ over the table's step; `kz` is k cos θ.
 */
export function ringSums(
  rings: usize,
  count: i32,
  table: usize,
  intervalsPerMetre: f64,
  kz: f64,
  scratch: usize,
  out: usize,
): void {
  for (let index: usize = 0; index < <usize>count; index++) {
    const slot = scratch + 32 * (index >> 1) + 8 * (index & 1);
    store<f64>(slot, kz * load<f64>(rings + RING_BYTES * index, 8));
    store<f64>(slot, 1, 16);
  }
  toPhasors(scratch, scratch + 16 * count);

  let cosine0 = f64x2.splat(0);
  let cosine1 = cosine0;
  let cosine2 = cosine0;
  let sine0 = cosine0;
  let sine1 = cosine0;
  let sine2 = cosine0;
  for (let index: usize = 0; index < <usize>count; index++) {
    const ring = rings + RING_BYTES * index;
    const position = intervalsPerMetre * load<f64>(ring);
    const whole = Math.floor(position);
    const interval = table + INTERVAL_BYTES * <i32>whole;
    const firstTwo = cubic(interval, f64x2.splat(position - whole));
    const third = cubic(interval + 16, f64x2.splat(position - whole));
    const slot = scratch + 32 * (index >> 1) + 8 * (index & 1);
    const cos = v128.load64_splat(slot);
    const sin = v128.load64_splat(slot, 16);

    let term = f64x2.mul(v128.load(ring, 16), v128.shuffle<f64>(firstTwo, firstTwo, 0, 0));
    cosine0 = plusProduct(cosine0, term, cos);
    sine0 = plusProduct(sine0, term, sin);
    term = f64x2.mul(v128.load(ring, 32), v128.shuffle<f64>(firstTwo, firstTwo, 1, 1));
    cosine1 = plusProduct(cosine1, term, cos);
    sine1 = plusProduct(sine1, term, sin);
    term = f64x2.mul(v128.load(ring, 48), v128.shuffle<f64>(third, third, 0, 0));
    cosine2 = plusProduct(cosine2, term, cos);
    sine2 = plusProduct(sine2, term, sin);
  }
  storeBothWays(out, cosine0, sine0);
  storeBothWays(out + 16, cosine1, sine1);
  storeBothWays(out + 32, cosine2, sine2);
}
