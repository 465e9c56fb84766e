export const COMPLEX_BYTES: usize = 16;

export function scaled(value: v128, factor: f64): v128 {
  return f64x2.mul(value, f64x2.splat(factor));
}

/** sum + a·b, lane by lane. */
export function plusProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

export function swapped(value: v128): v128 {
  return v128.shuffle<f64>(value, value, 1, 0);
}

/** (a₀ + a₁, b₀ + b₁) */
export function laneSums(a: v128, b: v128): v128 {
  return f64x2.add(v128.shuffle<f64>(a, b, 0, 2), v128.shuffle<f64>(a, b, 1, 3));
}

/** The complex product, or a sum of them, from the lane products a·b and a·swapped(b). */
export function finishProduct(straight: v128, crossed: v128): v128 {
  return laneSums(f64x2.mul(straight, f64x2(1, -1)), crossed);
}

export function complexProduct(a: v128, b: v128): v128 {
  return finishProduct(f64x2.mul(a, b), f64x2.mul(a, swapped(b)));
}

export function addTo(address: usize, value: v128): void {
  v128.store(address, f64x2.add(v128.load(address), value));
}

export function subtractFrom(address: usize, value: v128): void {
  v128.store(address, f64x2.sub(v128.load(address), value));
}

/** Where a row starts in a symmetric matrix that is stored as its lower triangle. */
export function rowStart(matrix: usize, row: i32): usize {
  return matrix + ((<usize>row * <usize>(row + 1)) >> 1) * COMPLEX_BYTES;
}
