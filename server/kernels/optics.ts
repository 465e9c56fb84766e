// The radiation integral of physical optics and its adjoint, two rings at a time.
import { toPhasors } from './phasor';
import { cubic, INTERVAL_BYTES } from './ring-sums';
import { addTo, laneSums, plusProduct, scaled } from './simd';

// A pair of rings: ρ, z, then the real and the imaginary parts of the weights of J(m−1), J(m) and J(m+1).
const PAIR_BYTES: usize = 128;
// A direction: cos θ and sin θ.
const DIRECTION_BYTES: usize = 16;
// For one direction and one pair: the three Bessel values, and cos and sin of kz cos θ.
const BESSEL_BYTES: usize = 48;
const PHASOR_BYTES: usize = 32;

/** Fills `bessel` for each direction and pair. `intervalsPerMetre` is k over the step of the table of cubics. */
export function tabulateRings(
  rings: usize,
  pairs: i32,
  directions: usize,
  count: i32,
  table: usize,
  intervalsPerMetre: f64,
  bessel: usize,
): void {
  for (let direction = 0; direction < count; direction++) {
    const across = intervalsPerMetre * load<f64>(directions + DIRECTION_BYTES * direction, 8);
    for (let ring = rings; ring < rings + PAIR_BYTES * pairs; ring += PAIR_BYTES, bessel += BESSEL_BYTES) {
      const first = across * load<f64>(ring);
      const second = across * load<f64>(ring, 8);
      const a = table + INTERVAL_BYTES * <i32>first;
      const b = table + INTERVAL_BYTES * <i32>second;
      const x = f64x2.splat(first - Math.floor(first));
      const y = f64x2.splat(second - Math.floor(second));
      const lowerA = cubic(a, x);
      const lowerB = cubic(b, y);
      v128.store(bessel, v128.shuffle<f64>(lowerA, lowerB, 0, 2));
      v128.store(bessel, v128.shuffle<f64>(lowerA, lowerB, 1, 3), 16);
      v128.store(bessel, v128.shuffle<f64>(cubic(a + 16, x), cubic(b + 16, y), 0, 2), 32);
    }
  }
}

function storeHands(out: usize, below: v128, axial: v128, above: v128, cosTheta: v128, sinTheta: v128): void {
  const shared = f64x2.sub(f64x2.mul(f64x2.add(above, below), cosTheta), f64x2.mul(axial, sinTheta));
  v128.store(out, f64x2.add(shared, f64x2.sub(above, below)));
  v128.store(out, f64x2.sub(shared, f64x2.sub(above, below)), 16);
}

function timesJ(value: v128): v128 {
  return f64x2(-f64x2.extract_lane(value, 1), f64x2.extract_lane(value, 0));
}

/**
 * With Sₙ = Σ weight · Jₙ · exp(jkz cos θ), the hands are (S₊ + S₋) cos θ − S₀ sin θ ± (S₊ − S₋). For each direction,
 * `out` gets the right and the left hand at θ, and then at π − θ. `phasors` is kept for `pullOnRings`.
 */
export function radiateRings(
  rings: usize,
  pairs: i32,
  directions: usize,
  count: i32,
  k: f64,
  bessel: usize,
  phasors: usize,
  out: usize,
): void {
  const end = rings + PAIR_BYTES * pairs;
  for (let direction = 0; direction < count; direction++, out += 64) {
    const cosTheta = v128.load64_splat(directions + DIRECTION_BYTES * direction);
    const sinTheta = v128.load64_splat(directions + DIRECTION_BYTES * direction, 8);
    const rate = f64x2.mul(cosTheta, f64x2.splat(k));
    let slot = phasors;
    for (let ring = rings; ring < end; ring += PAIR_BYTES, slot += PHASOR_BYTES) {
      v128.store(slot, f64x2.mul(rate, v128.load(ring, 16)));
      v128.store(slot, f64x2.splat(1), 16);
    }
    toPhasors(phasors, slot);

    // The sums with cos(kz cos θ) and with sin(kz cos θ) are kept apart, since π − θ only reverses the second.
    let belowCosRe = f64x2.splat(0);
    let belowCosIm = belowCosRe;
    let belowSinRe = belowCosRe;
    let belowSinIm = belowCosRe;
    let axialCosRe = belowCosRe;
    let axialCosIm = belowCosRe;
    let axialSinRe = belowCosRe;
    let axialSinIm = belowCosRe;
    let aboveCosRe = belowCosRe;
    let aboveCosIm = belowCosRe;
    let aboveSinRe = belowCosRe;
    let aboveSinIm = belowCosRe;
    for (let ring = rings; ring < end; ring += PAIR_BYTES, bessel += BESSEL_BYTES, phasors += PHASOR_BYTES) {
      let cos = f64x2.mul(v128.load(bessel), v128.load(phasors));
      let sin = f64x2.mul(v128.load(bessel), v128.load(phasors, 16));
      belowCosRe = plusProduct(belowCosRe, cos, v128.load(ring, 32));
      belowSinRe = plusProduct(belowSinRe, sin, v128.load(ring, 32));
      belowCosIm = plusProduct(belowCosIm, cos, v128.load(ring, 48));
      belowSinIm = plusProduct(belowSinIm, sin, v128.load(ring, 48));
      cos = f64x2.mul(v128.load(bessel, 16), v128.load(phasors));
      sin = f64x2.mul(v128.load(bessel, 16), v128.load(phasors, 16));
      axialCosRe = plusProduct(axialCosRe, cos, v128.load(ring, 64));
      axialSinRe = plusProduct(axialSinRe, sin, v128.load(ring, 64));
      axialCosIm = plusProduct(axialCosIm, cos, v128.load(ring, 80));
      axialSinIm = plusProduct(axialSinIm, sin, v128.load(ring, 80));
      cos = f64x2.mul(v128.load(bessel, 32), v128.load(phasors));
      sin = f64x2.mul(v128.load(bessel, 32), v128.load(phasors, 16));
      aboveCosRe = plusProduct(aboveCosRe, cos, v128.load(ring, 96));
      aboveSinRe = plusProduct(aboveSinRe, sin, v128.load(ring, 96));
      aboveCosIm = plusProduct(aboveCosIm, cos, v128.load(ring, 112));
      aboveSinIm = plusProduct(aboveSinIm, sin, v128.load(ring, 112));
    }
    const belowCos = laneSums(belowCosRe, belowCosIm);
    const axialCos = laneSums(axialCosRe, axialCosIm);
    const aboveCos = laneSums(aboveCosRe, aboveCosIm);
    const belowSin = timesJ(laneSums(belowSinRe, belowSinIm));
    const axialSin = timesJ(laneSums(axialSinRe, axialSinIm));
    const aboveSin = timesJ(laneSums(aboveSinRe, aboveSinIm));
    storeHands(
      out,
      f64x2.add(belowCos, belowSin),
      f64x2.add(axialCos, axialSin),
      f64x2.add(aboveCos, aboveSin),
      cosTheta,
      sinTheta,
    );
    storeHands(
      out + 32,
      f64x2.sub(belowCos, belowSin),
      f64x2.sub(axialCos, axialSin),
      f64x2.sub(aboveCos, aboveSin),
      f64x2.neg(cosTheta),
      sinTheta,
    );
  }
}

/** Adds T · J · phasor to the derivative by one weight, and returns Im(that · weight). */
function pullOnWeight(weight: usize, byWeight: usize, factor: v128, bessel: v128, phasor: usize): v128 {
  const factorRe = v128.shuffle<f64>(factor, factor, 0, 0);
  const factorIm = v128.shuffle<f64>(factor, factor, 1, 1);
  const cos = f64x2.mul(bessel, v128.load(phasor));
  const sin = f64x2.mul(bessel, v128.load(phasor, 16));
  const re = f64x2.sub(f64x2.mul(factorRe, cos), f64x2.mul(factorIm, sin));
  const im = plusProduct(f64x2.mul(factorRe, sin), factorIm, cos);
  addTo(byWeight, re);
  addTo(byWeight + 16, im);
  return plusProduct(f64x2.mul(re, v128.load(weight, 16)), im, v128.load(weight));
}

/**
 * The adjoint of the last `radiateRings`. `sensitivities` holds, for each direction, the T of each hand in
 * d(cost) = Re Σ T d(field). `byRings`, laid out like the rings, gathers the derivative by z and the T of each weight.
 */
export function pullOnRings(
  rings: usize,
  pairs: i32,
  directions: usize,
  count: i32,
  k: f64,
  bessel: usize,
  phasors: usize,
  sensitivities: usize,
  byRings: usize,
): void {
  for (let direction = 0; direction < count; direction++) {
    const right = v128.load(sensitivities + 32 * direction);
    const left = v128.load(sensitivities + 32 * direction, 16);
    if (!v128.any_true(v128.or(right, left))) continue;
    const cosTheta = load<f64>(directions + DIRECTION_BYTES * direction);
    const shared = scaled(f64x2.add(right, left), cosTheta);
    const below = f64x2.sub(shared, f64x2.sub(right, left));
    const above = f64x2.add(shared, f64x2.sub(right, left));
    const axial = scaled(f64x2.add(right, left), -load<f64>(directions + DIRECTION_BYTES * direction, 8));
    for (let pair = 0; pair < pairs; pair++) {
      const ring = rings + PAIR_BYTES * pair;
      const byRing = byRings + PAIR_BYTES * pair;
      const values = bessel + BESSEL_BYTES * (direction * pairs + pair);
      const phasor = phasors + PHASOR_BYTES * (direction * pairs + pair);
      let turning = pullOnWeight(ring + 32, byRing + 32, below, v128.load(values), phasor);
      turning = f64x2.add(turning, pullOnWeight(ring + 64, byRing + 64, axial, v128.load(values, 16), phasor));
      turning = f64x2.add(turning, pullOnWeight(ring + 96, byRing + 96, above, v128.load(values, 32), phasor));
      addTo(byRing + 16, scaled(turning, -k * cosTheta));
    }
  }
}
