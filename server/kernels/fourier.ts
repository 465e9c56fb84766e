// Between values around a ring and their harmonics. A value is four complex numbers in single precision.
import { plusTimes } from './lanes';

const VALUE_BYTES: usize = 32;

/** cosines + j·sines */
function joined(cosines: v128, sines: v128): v128 {
  return plusTimes(cosines, v128.shuffle<f32>(sines, sines, 1, 0, 3, 2), f32x4(-1, 1, -1, 1));
}

/**
 * out = Σᵢ values[i] · exp(2πj (first + i·stride)/period). `turns` holds the cosine and sine of each step around the
 * circle, and `first` and `stride` lie within the period.
 */
export function fourierSum(
  values: usize,
  count: i32,
  first: i32,
  stride: i32,
  turns: usize,
  period: i32,
  out: usize,
): void {
  let cosines = f32x4.splat(0);
  let sines = cosines;
  let laterCosines = cosines;
  let laterSines = cosines;
  for (let at = values, step = first; at < values + VALUE_BYTES * count; at += VALUE_BYTES) {
    const cos = v128.load32_splat(turns + 8 * step);
    const sin = v128.load32_splat(turns + 8 * step, 4);
    cosines = plusTimes(cosines, cos, v128.load(at));
    sines = plusTimes(sines, sin, v128.load(at));
    laterCosines = plusTimes(laterCosines, cos, v128.load(at, 16));
    laterSines = plusTimes(laterSines, sin, v128.load(at, 16));
    step += stride - period;
    step += period & (step >> 31);
  }
  v128.store(out, joined(cosines, sines));
  v128.store(out, joined(laterCosines, laterSines), 16);
}
