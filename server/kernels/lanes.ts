// Four numbers side by side in single precision, whose 1e-7 is far below the error of any quadrature here.

// Adding 1.5·2²³ rounds to a whole number, and leaves its parity in the lowest bit. Then come Taylor's terms of
// cos πx and sin πx, good to 5e-7 for x within ±½. Loading these is faster than building them in a loop.
const TERMS = memory.data<f32>([
  12582912.0, 1.0, -4.934802201, 4.058712126, -1.335262769, 0.2353306304, -0.02580689139, 3.141592654, -5.16771278,
  2.55016404, -0.5992645293, 0.08214588661, -0.007370430946,
]);

function term(index: usize): v128 {
  return v128.load32_splat(TERMS + 4 * index);
}

export function plusTimes(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b));
}

export function lessTimes(sum: v128, a: v128, b: v128): v128 {
  return f32x4.sub(sum, f32x4.mul(a, b));
}

export function times(value: v128, factor: f32): v128 {
  return f32x4.mul(value, f32x4.splat(factor));
}

export function reciprocal(value: v128): v128 {
  return f32x4.div(term(1), value);
}

/** Stores size·exp(jπ·halfTurns): four real parts, then four imaginary ones. */
export function storePhasors(at: usize, halfTurns: v128, size: v128): void {
  const whole = f32x4.add(halfTurns, term(0));
  const signed = v128.xor(size, i32x4.shl(whole, 31));
  const x = f32x4.sub(halfTurns, f32x4.sub(whole, term(0)));
  const x2 = f32x4.mul(x, x);
  const x4 = f32x4.mul(x2, x2);
  let cos = plusTimes(plusTimes(term(3), term(4), x2), plusTimes(term(5), term(6), x2), x4);
  cos = plusTimes(plusTimes(term(1), term(2), x2), cos, x4);
  let sin = plusTimes(plusTimes(term(9), term(10), x2), plusTimes(term(11), term(12), x2), x4);
  sin = plusTimes(plusTimes(term(7), term(8), x2), sin, x4);
  v128.store(at, f32x4.mul(cos, signed));
  v128.store(at, f32x4.mul(sin, f32x4.mul(x, signed)), 16);
}

/** Two pairs of doubles as four lanes. */
export function narrowed(first: v128, second: v128): v128 {
  return v128.shuffle<f64>(f32x4.demote_f64x2_zero(first), f32x4.demote_f64x2_zero(second), 0, 2);
}

/** The sum of the lanes of `re`, and that of `im`, in the first two lanes. */
export function summedLanes(re: v128, im: v128): v128 {
  const halves = f32x4.add(v128.shuffle<f32>(re, im, 0, 4, 1, 5), v128.shuffle<f32>(re, im, 2, 6, 3, 7));
  return f32x4.add(halves, v128.shuffle<f64>(halves, halves, 1, 1));
}

export function largestLane(value: v128): f32 {
  const pairs = f32x4.pmax(value, v128.shuffle<f32>(value, value, 2, 3, 0, 1));
  return f32x4.extract_lane(f32x4.pmax(pairs, v128.shuffle<f32>(pairs, pairs, 1, 0, 3, 2)), 0);
}
