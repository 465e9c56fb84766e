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

/** Over the span of the first. */
export function sumOfCurves(first: PiecewisePolynomial, second: PiecewisePolynomial): PiecewisePolynomial {
  const [start, end] = [first.breaks[0], first.breaks[first.breaks.length - 1]];
  const inside = second.breaks.slice(1, -1).filter((x) => x > start && x < end);
  const breaks = [...new Set([...first.breaks, ...inside])].sort((a, b) => a - b);
  const pieces = breaks.slice(0, -1).map((x) => {
    const length = Math.max(...[first, second].map((curve) => curve.pieces[pieceIndex(curve, x)].length));
    let factorial = 1;
    return Array.from({ length }, (_, n) => (evaluate(first, x, n) + evaluate(second, x, n)) / (factorial *= n || 1));
  });
  return { breaks, pieces };
}
