import { complex, type Complex, type ComplexArray, complexArray, scale, sumOfArrays } from './complex';

/** Σ conj(a)·b */
function innerProduct(a: ComplexArray, b: ComplexArray): Complex {
  const sum = complex(0);
  for (let index = 0; index < a.re.length; index++) {
    sum.re += a.re[index] * b.re[index] + a.im[index] * b.im[index];
    sum.im += a.re[index] * b.im[index] - a.im[index] * b.re[index];
  }
  return sum;
}

export const norm = (a: ComplexArray): number => Math.sqrt(innerProduct(a, a).re);
export const difference = (a: ComplexArray, b: ComplexArray): ComplexArray => sumOfArrays(a, b, complex(-1));

/** What a step changed: x − map(x), and map(x). */
interface Change {
  residual: ComplexArray;
  value: ComplexArray;
}

/** Takes from both halves the multiples of the earlier changes that leave the least residual. */
function lessEarlier(change: Change, earlier: Change[]): Change {
  return earlier.reduce(({ residual, value }, basis) => {
    const share = scale(innerProduct(basis.residual, residual), -1 / innerProduct(basis.residual, basis.residual).re);
    return { residual: sumOfArrays(residual, basis.residual, share), value: sumOfArrays(value, basis.value, share) };
  }, change);
}

/** A call with no x stands for one with zero. */
export type AffineMap = (x?: ComplexArray) => ComplexArray;

/** The argument and the result of the map's last call. */
export interface FixedPoint {
  x: ComplexArray;
  value: ComplexArray;
}

/**
 * Calls an affine `map` until x = map(x) to a relative tolerance, by Anderson's method, which for such a map is GMRES.
 * Undefined if the steps run out.
 */
export function settle(map: AffineMap, tolerance: number, mostSteps: number): FixedPoint | undefined {
  const earlier: Change[] = [];
  let x: ComplexArray | undefined;
  let last: Change | undefined;
  for (let step = 0; step < mostSteps; step++) {
    const value = map(x);
    const now = { residual: difference(value, x ?? complexArray(0)), value };
    if (!(norm(now.residual) > tolerance * norm(value))) return { x: x ?? complexArray(value.re.length), value };
    if (last) {
      const change = { residual: difference(now.residual, last.residual), value: difference(value, last.value) };
      earlier.push(lessEarlier(change, earlier));
    }
    last = now;
    x = lessEarlier(now, earlier).value;
  }
  return undefined;
}
