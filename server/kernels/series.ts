// A cosine or a sine series in θ, fixed by an even number N of samples at (i + ½)π/N. Terms go two at a time, an even
// and an odd one, by Chebyshev's recurrence; they differ in how they mirror about π/2, which halves the work.
import { addTo, plusProduct, scaled } from './simd';

/** The terms n and n + 1, as lanes, for n = 0 or for n = −2. `angle` points at cos θ and sin θ. */
function firstTerms(angle: usize, isSine: bool, isBefore: bool): v128 {
  const cos = load<f64>(angle);
  const sin = load<f64>(angle, 8);
  if (isSine) return isBefore ? f64x2(-2 * sin * cos, -sin) : f64x2(0, sin);
  return f64x2(isBefore ? 2 * cos * cos - 1 : 1, cos);
}

function twiceCosineOfDouble(angle: usize): v128 {
  return f64x2.splat(4 * load<f64>(angle) * load<f64>(angle) - 2);
}

/** From `count` complex samples to as many coefficients, which must start at zero. */
export function fitSeries(samples: usize, count: i32, angles: usize, isSine: bool, coefficients: usize): void {
  for (let index = 0; 2 * index < count; index++) {
    const angle = angles + 16 * index;
    const sample = scaled(v128.load(samples + 16 * index), 2.0 / count);
    const mirrored = scaled(v128.load(samples + 16 * (count - 1 - index)), (isSine ? -2.0 : 2.0) / count);
    const forEven = f64x2.add(sample, mirrored);
    const forOdd = f64x2.sub(sample, mirrored);
    const step = twiceCosineOfDouble(angle);
    let before = firstTerms(angle, isSine, true);
    let terms = firstTerms(angle, isSine, false);
    for (let at = coefficients; at < coefficients + 16 * count; at += 32) {
      addTo(at, f64x2.mul(forEven, v128.shuffle<f64>(terms, terms, 0, 0)));
      addTo(at + 16, f64x2.mul(forOdd, v128.shuffle<f64>(terms, terms, 1, 1)));
      const next = f64x2.sub(f64x2.mul(step, terms), before);
      before = terms;
      terms = next;
    }
  }
  v128.store(coefficients, scaled(v128.load(coefficients), 0.5));
}

/** At `last` + 1 angles from 0 to π: all the real parts, then all the imaginary ones. */
export function sumSeries(coefficients: usize, count: i32, angles: usize, last: i32, isSine: bool, out: usize): void {
  const imaginary = out + 8 * (last + 1);
  for (let index = 0; 2 * index <= last; index++) {
    const angle = angles + 16 * index;
    const step = twiceCosineOfDouble(angle);
    let before = firstTerms(angle, isSine, true);
    let terms = firstTerms(angle, isSine, false);
    let even = f64x2.splat(0);
    let odd = even;
    for (let at = coefficients; at < coefficients + 16 * count; at += 32) {
      even = plusProduct(even, v128.load(at), v128.shuffle<f64>(terms, terms, 0, 0));
      odd = plusProduct(odd, v128.load(at, 16), v128.shuffle<f64>(terms, terms, 1, 1));
      const next = f64x2.sub(f64x2.mul(step, terms), before);
      before = terms;
      terms = next;
    }
    const mirrored = isSine ? f64x2.sub(odd, even) : f64x2.sub(even, odd);
    v128.store64_lane(out + 8 * (last - index), mirrored, 0);
    v128.store64_lane(imaginary + 8 * (last - index), mirrored, 1);
    v128.store64_lane(out + 8 * index, f64x2.add(even, odd), 0);
    v128.store64_lane(imaginary + 8 * index, f64x2.add(even, odd), 1);
  }
}
