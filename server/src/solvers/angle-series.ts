// Through the pole, a harmonic of a far field is even in θ if its order is odd, and odd if it is even. So it is a cosine
// or a sine series, and one of few terms: far fewer angles fix it than a pattern has samples.
import { type ComplexArray, complexArray } from '../numeric/complex';
import type { Setting } from './radiation';

const knownAngles = new Map<string, Float64Array>();

/** The cosine and sine of `count` angles, a step apart. */
function anglesFrom(first: number, step: number, count: number): Float64Array {
  const key = `${first} ${step} ${count}`;
  const angles =
    knownAngles.get(key) ??
    Float64Array.from({ length: 2 * count }, (_, i) => (i % 2 ? Math.sin : Math.cos)(first + (i >> 1) * step));
  knownAngles.set(key, angles);
  return angles;
}

/** The cosine and sine of each angle at which the far field is sampled. */
export const sampledAngles = (step: number): Float64Array => anglesFrom(0, step, Math.round(Math.PI / step) + 1);

/**
 * The cosine and sine of the N angles (i + ½)π/N that fix the field of sources within `reach` of the origin. With a
 * `margin` of 6, what they miss is under 2e-7 of it; with 3, under 1e-3.
 */
export function seriesAngles(k: number, reach: number, margin: number): Float64Array {
  const count = 4 * Math.ceil((k * reach + margin * Math.cbrt(k * reach)) / 4 + 1);
  return anglesFrom(Math.PI / (2 * count), Math.PI / count, count);
}

/** From a value at each of the `seriesAngles`, real and imaginary parts in turn, to the samples of a far field. */
export function resample(
  { workspace, step }: Setting,
  angles: Float64Array,
  values: Float64Array,
  isSine: boolean,
): ComplexArray {
  const [count, last] = [angles.length / 2, Math.round(Math.PI / step)];
  return workspace.briefly(() => {
    const [coefficients, out] = [workspace.allocate(2 * count), workspace.allocate(2 * (last + 1))];
    workspace.kernels.fitSeries(workspace.store(values), count, workspace.store(angles), isSine, coefficients);
    workspace.kernels.sumSeries(coefficients, count, workspace.store(sampledAngles(step)), last, isSine, out);
    const samples = complexArray(last + 1);
    samples.re.set(workspace.doubles.subarray(out / 8, out / 8 + last + 1));
    samples.im.set(workspace.doubles.subarray(out / 8 + last + 1, out / 8 + 2 * (last + 1)));
    return samples;
  });
}
