export interface Complex {
  re: number;
  im: number;
}

export interface ComplexArray {
  re: Float64Array;
  im: Float64Array;
}

export const complex = (re: number, im = 0): Complex => ({ re, im });
export const polar = (magnitude: number, phase: number): Complex =>
  complex(magnitude * Math.cos(phase), magnitude * Math.sin(phase));
export const add = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im);
export const subtract = (a: Complex, b: Complex): Complex => complex(a.re - b.re, a.im - b.im);
export const multiply = (a: Complex, b: Complex): Complex =>
  complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
export const scale = (a: Complex, factor: number): Complex => complex(a.re * factor, a.im * factor);
export const conjugate = (a: Complex): Complex => complex(a.re, -a.im);
/** a · j · factor */
export const timesJ = (a: Complex, factor = 1): Complex => complex(-a.im * factor, a.re * factor);
export const squaredMagnitude = (a: Complex): number => a.re * a.re + a.im * a.im;
export const magnitude = (a: Complex): number => Math.sqrt(squaredMagnitude(a));
export const phase = (a: Complex): number => Math.atan2(a.im, a.re);
export const divide = (a: Complex, b: Complex): Complex => scale(multiply(a, conjugate(b)), 1 / squaredMagnitude(b));
export const exponential = (a: Complex): Complex => polar(Math.exp(a.re), a.im);

/** The root whose real part is not negative. Every point of a near field needs one, so it does without angles. */
export function squareRoot(a: Complex): Complex {
  const larger = Math.sqrt((magnitude(a) + Math.abs(a.re)) / 2);
  const smaller = larger > 0 ? Math.abs(a.im) / (2 * larger) : 0;
  const sign = a.im < 0 || Object.is(a.im, -0) ? -1 : 1;
  return a.re >= 0 ? complex(larger, sign * smaller) : complex(smaller, sign * larger);
}

/** Both halves share one buffer, since making a buffer costs more than filling it. */
export function complexArray(length: number): ComplexArray {
  const buffer = new ArrayBuffer(16 * length);
  return { re: new Float64Array(buffer, 0, length), im: new Float64Array(buffer, 8 * length, length) };
}

export const elementAt = (array: ComplexArray, index: number): Complex => complex(array.re[index], array.im[index]);

export function setElement(array: ComplexArray, index: number, value: Complex): void {
  array.re[index] = value.re;
  array.im[index] = value.im;
}

export function tabulate(length: number, valueAt: (index: number) => Complex): ComplexArray {
  const array = complexArray(length);
  for (let index = 0; index < length; index++) setElement(array, index, valueAt(index));
  return array;
}

/** a + factor·b, as long as the longer of them. */
export function sumOfArrays(a: ComplexArray, b: ComplexArray, factor = complex(1)): ComplexArray {
  const { re, im } = complexArray(Math.max(a.re.length, b.re.length));
  re.set(a.re);
  im.set(a.im);
  for (let index = 0; index < b.re.length; index++) {
    re[index] += factor.re * b.re[index] - factor.im * b.im[index];
    im[index] += factor.re * b.im[index] + factor.im * b.re[index];
  }
  return { re, im };
}

/** Σ factorsₙ · arraysₙ over the first `length` elements. A pass is bound by its writing, so each takes two terms. */
export function weightedSum(arrays: ComplexArray[], factors: Complex[], length = arrays[0].re.length): ComplexArray {
  const sum = complexArray(length);
  const { re, im } = sum;
  for (let term = 0; term < arrays.length; term += 2) {
    const isPair = term + 1 < arrays.length;
    const { re: aRe, im: aIm } = arrays[term];
    const { re: bRe, im: bIm } = arrays[isPair ? term + 1 : term];
    const { re: p, im: q } = factors[term];
    const { re: r, im: s } = isPair ? factors[term + 1] : complex(0);
    for (let index = 0; index < length; index++) {
      re[index] += aRe[index] * p - aIm[index] * q + (bRe[index] * r - bIm[index] * s);
      im[index] += aRe[index] * q + aIm[index] * p + (bRe[index] * s + bIm[index] * r);
    }
  }
  return sum;
}
