/**
 * An error turns the phase of the field in each direction, which no metric sees. In a sum of changes that turn would
 * leak into the gain, as |1 + jα|² = 1 + α². So it is taken out of each change before they are added.
 */
import { multiplyField, sampleCount } from '../../fields/far-field';
import { sumOfFields } from '../../fields/sums';
import type { FarField } from '../../fields/types';
import { HANDS } from '../../model/spec';
import { complex, type Complex, type ComplexArray, complexArray, elementAt, polar } from '../../numeric/complex';

/** A gain, as a ratio. Where the field is weaker its phase means little, and is left alone. */
const FAINT = 0.05;

/** At each angle, Σ conj(base) · field over both hands, between harmonics that are `gap` apart. */
function overlap(base: FarField, field: FarField, gap: number): ComplexArray {
  const sum = complexArray(sampleCount(base));
  for (const own of base.harmonics) {
    const other = field.harmonics.find(({ order }) => order === own.order + gap);
    for (const hand of other ? HANDS : []) {
      const [a, b] = [own[hand], (other ?? own)[hand]];
      for (let index = 0; index < sum.re.length; index++) {
        sum.re[index] += a.re[index] * b.re[index] + a.im[index] * b.im[index];
        sum.im[index] += a.re[index] * b.im[index] - a.im[index] * b.re[index];
      }
    }
  }
  return sum;
}

const timesSamples = (field: FarField, factorAt: (index: number) => Complex): FarField =>
  multiplyField(field, (theta) => factorAt(Math.round(theta / field.step)));

/** A whole field of the same symmetry, turned back to the phase of the base. */
export function inPhaseWith(base: FarField, field: FarField): FarField {
  const { re, im } = overlap(base, field, 0);
  return timesSamples(field, (index) => polar(1, -Math.atan2(im[index], re[index] + FAINT)));
}

/** A small change of the given azimuthal order, less jα · base; and at each angle the mean of α² over azimuth. */
export function lessCommonPhase(
  base: FarField,
  change: FarField,
  order: number,
): { change: FarField; meanSquare: number[] } {
  const powers = overlap(base, base, 0).re;
  const meanSquare = Array.from(powers, () => 0);
  const turns = [...new Set([order, -order])].map((gap): [FarField, Complex] => {
    const [ahead, behind] = [overlap(base, change, gap), overlap(base, change, -gap)];
    const turned = timesSamples(base, (index) => {
      const [a, b, divisor] = [elementAt(ahead, index), elementAt(behind, index), 2 * (powers[index] + FAINT)];
      const turn = complex((a.re - b.re) / divisor, (a.im + b.im) / divisor);
      meanSquare[index] += turn.re * turn.re + turn.im * turn.im;
      return turn;
    });
    return [{ ...turned, harmonics: turned.harmonics.map((one) => ({ ...one, order: one.order + gap })) }, complex(-1)];
  });
  return { change: sumOfFields([[change, complex(1)], ...turns]), meanSquare };
}

/** What a mean square turn, once it is taken out, gives back to the field: α²/2 · base. */
export const givenBack = (base: FarField, meanSquare: number[]): FarField =>
  timesSamples(base, (index) => complex(meanSquare[index] / 2));
