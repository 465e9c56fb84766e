// Weighted sums of rows of single-precision numbers, from which the patterns of many builds are made.
// A row's length is a multiple of 32 numbers.

function plusTimes(sum: v128, weight: v128, at: usize): v128 {
  return f32x4.add(sum, f32x4.mul(weight, v128.load(at)));
}

/** out = start + Σ weights[i] · rows[i], where `rows` lists addresses. Eight sums at a time stay in registers. */
export function sumRows(out: usize, start: usize, rows: usize, weights: usize, count: i32, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 128) {
    let a = v128.load(start + at);
    let b = v128.load(start + at, 16);
    let c = v128.load(start + at, 32);
    let d = v128.load(start + at, 48);
    let e = v128.load(start + at, 64);
    let f = v128.load(start + at, 80);
    let g = v128.load(start + at, 96);
    let h = v128.load(start + at, 112);
    for (let index: usize = 0; index < <usize>count; index++) {
      const weight = v128.load32_splat(weights + 4 * index);
      const row = <usize>load<u32>(rows + 4 * index) + at;
      a = plusTimes(a, weight, row);
      b = plusTimes(b, weight, row + 16);
      c = plusTimes(c, weight, row + 32);
      d = plusTimes(d, weight, row + 48);
      e = plusTimes(e, weight, row + 64);
      f = plusTimes(f, weight, row + 80);
      g = plusTimes(g, weight, row + 96);
      h = plusTimes(h, weight, row + 112);
    }
    v128.store(out + at, a);
    v128.store(out + at, b, 16);
    v128.store(out + at, c, 32);
    v128.store(out + at, d, 48);
    v128.store(out + at, e, 64);
    v128.store(out + at, f, 80);
    v128.store(out + at, g, 96);
    v128.store(out + at, h, 112);
  }
}

/** |even + sign · odd|², where each row holds real parts in its first half and imaginary parts in its second. */
export function powerOfRows(out: usize, even: usize, odd: usize, sign: f32, bytes: usize): void {
  const half = bytes / 2;
  const weight = f32x4.splat(sign);
  for (let at: usize = 0; at < half; at += 16) {
    const re = plusTimes(v128.load(even + at), weight, odd + at);
    const im = plusTimes(v128.load(even + half + at), weight, odd + half + at);
    v128.store(out + at, f32x4.add(f32x4.mul(re, re), f32x4.mul(im, im)));
  }
}
