/** Piece i spans breaks[i] to breaks[i + 1], and is Σ pieces[i][n] (x − breaks[i])ⁿ. The end pieces extend outward. */
export interface PiecewisePolynomial {
  breaks: number[];
  pieces: number[][];
}

function pieceIndex({ breaks, pieces }: PiecewisePolynomial, x: number): number {
  let low = 0;
  let high = pieces.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (breaks[middle] <= x) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The curve's value at x, or its derivative of the given order. */
export function evaluate(curve: PiecewisePolynomial, x: number, derivative = 0): number {
  const index = pieceIndex(curve, x);
  const coefficients = curve.pieces[index];
  const offset = x - curve.breaks[index];
  let sum = 0;
  for (let power = coefficients.length - 1; power >= derivative; power--) {
    let coefficient = coefficients[power];
    for (let step = 0; step < derivative; step++) coefficient *= power - step;
    sum = sum * offset + coefficient;
  }
  return sum;
}
