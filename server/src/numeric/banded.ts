/** A symmetric matrix with `width` diagonals on and below its main one. Entry (i, j ≤ i) is at i·width + i − j. */
export interface Banded {
  width: number;
  entries: Float64Array;
}

export const banded = (size: number, width: number): Banded => ({ width, entries: new Float64Array(size * width) });

/** Adds weight·vvᵀ, for a vector whose entries start at row `first`. */
export function addOuterProduct({ width, entries }: Banded, first: number, vector: Float64Array, weight: number): void {
  for (let i = 0; i < vector.length; i++) {
    const [row, scaled] = [(first + i) * width + i, weight * vector[i]];
    for (let j = 0; j <= i; j++) entries[row - j] += scaled * vector[j];
  }
}

/** L of A = LLᵀ. It holds NaN unless A is positive definite. */
export function cholesky({ width, entries }: Banded): Banded {
  const lower = entries.slice();
  for (let i = 0; i * width < lower.length; i++) {
    const first = Math.max(0, i - width + 1);
    for (let j = first; j <= i; j++) {
      let sum = lower[i * width + i - j];
      for (let k = first; k < j; k++) sum -= lower[i * width + i - k] * lower[j * width + j - k];
      lower[i * width + i - j] = j < i ? sum / lower[j * width] : Math.sqrt(sum);
    }
  }
  return { width, entries: lower };
}

/** Of A, from its factor L. */
export function logDeterminant({ width, entries }: Banded): number {
  let sum = 0;
  for (let at = 0; at < entries.length; at += width) sum += 2 * Math.log(entries[at]);
  return sum;
}

/** x of LLᵀx = b. */
export function solveFactored({ width, entries }: Banded, rightSide: Float64Array): Float64Array {
  const x = rightSide.slice();
  for (let i = 0; i < x.length; i++) {
    for (let k = Math.max(0, i - width + 1); k < i; k++) x[i] -= entries[i * width + i - k] * x[k];
    x[i] /= entries[i * width];
  }
  for (let i = x.length - 1; i >= 0; i--) {
    for (let k = i + 1; k < Math.min(x.length, i + width); k++) x[i] -= entries[k * width + k - i] * x[k];
    x[i] /= entries[i * width];
  }
  return x;
}
