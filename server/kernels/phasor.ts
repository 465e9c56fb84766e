import { plusProduct } from './simd';

// Adding 1.5·2⁵² rounds to a whole number, and leaves that number's parity in the lowest bit.
// Taylor series follow; on ±π/2 they are good to 6e-8. Loading these is faster than building them in a loop.
const TERMS = memory.data<f64>([
  6755399441055744.0,
  1.0 / Math.PI,
  Math.PI,
  1.0,
  -1.0 / 2,
  1.0 / 24,
  -1.0 / 720,
  1.0 / 40320,
  -1.0 / 3628800,
  1.0 / 479001600,
  -1.0 / 6,
  1.0 / 120,
  -1.0 / 5040,
  1.0 / 362880,
  -1.0 / 39916800,
]);

function term(index: usize): v128 {
  return v128.load64_splat(TERMS + index * 8);
}

/** Replaces the pairs (angle, size) of 32 bytes each, from `start` to `end`, by (size·cos angle, size·sin angle). */
export function toPhasors(start: usize, end: usize): void {
  for (let at = start; at < end; at += 32) {
    const angle = v128.load(at);
    const halfTurns = plusProduct(term(0), angle, term(1));
    const size = v128.xor(v128.load(at, 16), i64x2.shl(halfTurns, 63));
    const x = f64x2.sub(angle, f64x2.mul(f64x2.sub(halfTurns, term(0)), term(2)));
    const x2 = f64x2.mul(x, x);
    const x4 = f64x2.mul(x2, x2);

    let cos = plusProduct(plusProduct(term(7), term(8), x2), term(9), x4);
    cos = plusProduct(plusProduct(term(5), term(6), x2), cos, x4);
    cos = plusProduct(plusProduct(term(3), term(4), x2), cos, x4);
    let sin = plusProduct(term(13), term(14), x2);
    sin = plusProduct(plusProduct(term(11), term(12), x2), sin, x4);
    sin = plusProduct(plusProduct(term(3), term(10), x2), sin, x4);

    v128.store(at, f64x2.mul(cos, size));
    v128.store(at, f64x2.mul(sin, f64x2.mul(x, size)), 16);
  }
}
