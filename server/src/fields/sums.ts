/** Far fields of one frequency, put on the same angles and added. */
import { type Complex, type ComplexArray, complexArray, sumOfArrays, tabulate } from '../numeric/complex';
import { interpolateComplex } from '../numeric/interpolation';
import { sampleCount } from './far-field';
import type { FarField, Harmonic } from './types';

/** At `count` angles from nadir. Past the field's last sample it keeps that value. */
export function resampled(field: FarField, step: number, count: number): FarField {
  const last = sampleCount(field) - 1;
  const again = (samples: ComplexArray): ComplexArray =>
    tabulate(count, (index) => interpolateComplex(samples, Math.min((index * step) / field.step, last)));
  const harmonics = field.harmonics.map(({ order, rhcp, lhcp }) => ({ order, rhcp: again(rhcp), lhcp: again(lhcp) }));
  return { ...field, step, harmonics };
}

/** Each times its factor. They share their angles, and need not have the same harmonics. */
export function sumOfFields(terms: [FarField, Complex][]): FarField {
  const sums = new Map<number, Harmonic>();
  const none = complexArray(0);
  for (const [{ harmonics }, factor] of terms) {
    for (const { order, rhcp, lhcp } of harmonics) {
      const sum = sums.get(order) ?? { rhcp: none, lhcp: none };
      sums.set(order, { order, rhcp: sumOfArrays(sum.rhcp, rhcp, factor), lhcp: sumOfArrays(sum.lhcp, lhcp, factor) });
    }
  }
  return { ...terms[0][0], harmonics: [...sums.values()] };
}
