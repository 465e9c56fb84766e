// LDLᵀ of a complex symmetric matrix, row by row. Only the first `pivots` unknowns are eliminated,
// which leaves their Schur complement in the rows and columns after them.
import { COMPLEX_BYTES, complexProduct, finishProduct, plusProduct, rowStart, subtractFrom, swapped } from './simd';

/** Subtracts from a row's entry the product of that row's first `bytes` and the finished row's. */
function reduceRow(row: usize, finished: usize, bytes: usize, entry: usize): void {
  let straight = f64x2.splat(0);
  let crossed = straight;
  for (let at: usize = 0; at < bytes; at += 16) {
    const factor = v128.load(finished + at);
    straight = plusProduct(straight, v128.load(row + at), factor);
    crossed = plusProduct(crossed, v128.load(row + at), swapped(factor));
  }
  subtractFrom(row + entry, finishProduct(straight, crossed));
}

/** The same for four rows at once, which share each load of the finished row. */
function reduceFourRows(matrix: usize, first: i32, finished: usize, bytes: usize, entry: usize): void {
  const row0 = rowStart(matrix, first);
  const row1 = rowStart(matrix, first + 1);
  const row2 = rowStart(matrix, first + 2);
  const row3 = rowStart(matrix, first + 3);
  let straight0 = f64x2.splat(0);
  let straight1 = straight0;
  let straight2 = straight0;
  let straight3 = straight0;
  let crossed0 = straight0;
  let crossed1 = straight0;
  let crossed2 = straight0;
  let crossed3 = straight0;
  for (let at: usize = 0; at < bytes; at += 16) {
    const factor = v128.load(finished + at);
    const turned = swapped(factor);
    let value = v128.load(row0 + at);
    straight0 = plusProduct(straight0, value, factor);
    crossed0 = plusProduct(crossed0, value, turned);
    value = v128.load(row1 + at);
    straight1 = plusProduct(straight1, value, factor);
    crossed1 = plusProduct(crossed1, value, turned);
    value = v128.load(row2 + at);
    straight2 = plusProduct(straight2, value, factor);
    crossed2 = plusProduct(crossed2, value, turned);
    value = v128.load(row3 + at);
    straight3 = plusProduct(straight3, value, factor);
    crossed3 = plusProduct(crossed3, value, turned);
  }
  subtractFrom(row0 + entry, finishProduct(straight0, crossed0));
  subtractFrom(row1 + entry, finishProduct(straight1, crossed1));
  subtractFrom(row2 + entry, finishProduct(straight2, crossed2));
  subtractFrom(row3 + entry, finishProduct(straight3, crossed3));
}

/** Turns a row of LD into one of L, and finds its own pivot. */
function finishRow(row: usize, index: i32, pivots: i32, inversePivots: usize): void {
  const diagonal = row + COMPLEX_BYTES * index;
  let pivot = v128.load(diagonal);
  for (let at: usize = 0; at < COMPLEX_BYTES * min(index, pivots); at += 16) {
    const reduced = v128.load(row + at);
    const factor = complexProduct(reduced, v128.load(inversePivots + at));
    v128.store(row + at, factor);
    pivot = f64x2.sub(pivot, complexProduct(reduced, factor));
  }
  v128.store(diagonal, pivot);
  const re = f64x2.extract_lane(pivot, 0);
  const im = f64x2.extract_lane(pivot, 1);
  v128.store(inversePivots + COMPLEX_BYTES * index, f64x2.div(f64x2(re, -im), f64x2.splat(re * re + im * im)));
}

/** Factors the rows from `first` up to `last`; all rows before them are done. */
export function eliminateRows(matrix: usize, first: i32, last: i32, pivots: i32, inversePivots: usize): void {
  for (let column = 0; column < last; column++) {
    const finished = rowStart(matrix, column);
    if (column >= first) finishRow(finished, column, pivots, inversePivots);
    const bytes = COMPLEX_BYTES * min(column, pivots);
    const entry = COMPLEX_BYTES * column;
    let row = max(first, column + 1);
    for (; row + 4 <= last; row += 4) reduceFourRows(matrix, row, finished, bytes, entry);
    for (; row < last; row++) reduceRow(rowStart(matrix, row), finished, bytes, entry);
  }
}

/** Turns a right-hand side b into D⁻¹L⁻¹b for the first `pivots`, and after them into that of the Schur complement. */
export function forwardSubstitute(matrix: usize, size: i32, pivots: i32, inversePivots: usize, values: usize): void {
  for (let index = 1; index < size; index++) {
    reduceRow(values, rowStart(matrix, index), COMPLEX_BYTES * min(index, pivots), COMPLEX_BYTES * index);
  }
  for (let at: usize = 0; at < COMPLEX_BYTES * pivots; at += 16) {
    v128.store(values + at, complexProduct(v128.load(values + at), v128.load(inversePivots + at)));
  }
}

/** Given the unknowns after the first `pivots`, and before them what `forwardSubstitute` left, finds the rest. */
export function backSubstitute(matrix: usize, size: i32, pivots: i32, values: usize): void {
  for (let index = size - 1; index > 0; index--) {
    const row = rowStart(matrix, index);
    const value = v128.load(values + COMPLEX_BYTES * index);
    for (let at: usize = 0; at < COMPLEX_BYTES * min(index, pivots); at += 16) {
      subtractFrom(values + at, complexProduct(v128.load(row + at), value));
    }
  }
}
