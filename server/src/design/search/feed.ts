import { turnAround } from '../../fields/far-field';
import type { FarField, Harmonic } from '../../fields/types';
import { add, complex, scale, subtract, type Complex, type ComplexArray } from '../../numeric/complex';

/** An illuminator's far field in the antenna's frame, without the harmonics that are too weak to steer a search. */
export function feedOf(alone: FarField, leastShare: number): FarField {
  const field = turnAround(alone);
  const powers = field.harmonics.map(({ rhcp, lhcp }) =>
    rhcp.re.reduce((sum, re, i) => {
      const gain = re ** 2 + rhcp.im[i] ** 2 + lhcp.re[i] ** 2 + lhcp.im[i] ** 2;
      return sum + gain * Math.sin(i * field.step);
    }, 0),
  );
  const strongest = Math.max(...powers);
  return { ...field, harmonics: field.harmonics.filter((_, index) => powers[index] >= leastShare * strongest) };
}

/** The left hand plus and minus the right. */
export interface FeedSample {
  sum: Complex;
  difference: Complex;
}

const combined = (left: Complex, right: Complex): FeedSample => ({
  sum: add(left, right),
  difference: subtract(left, right),
});

const intervalOf = ({ rhcp }: Harmonic, position: number): number => Math.min(Math.floor(position), rhcp.re.length - 2);

const riseOf = ({ re, im }: ComplexArray, index: number): Complex =>
  complex(re[index + 1] - re[index], im[index + 1] - im[index]);

/** Linear between samples, so that `feedRateAt` is its exact derivative. */
export function feedAt(harmonic: Harmonic, step: number, theta: number): FeedSample {
  const index = intervalOf(harmonic, theta / step);
  const share = theta / step - index;
  const between = ({ re, im }: ComplexArray): Complex =>
    complex(re[index] + share * (re[index + 1] - re[index]), im[index] + share * (im[index + 1] - im[index]));
  return combined(between(harmonic.lhcp), between(harmonic.rhcp));
}

/** By θ. */
export function feedRateAt(harmonic: Harmonic, step: number, theta: number): FeedSample {
  const index = intervalOf(harmonic, theta / step);
  return combined(scale(riseOf(harmonic.lhcp, index), 1 / step), scale(riseOf(harmonic.rhcp, index), 1 / step));
}
