import type { PiecewisePolynomial } from './piecewise';

/** The piecewise cubic with the given values and slopes at rising `knots`. */
export function hermiteSpline(knots: number[], values: number[], slopes: number[]): PiecewisePolynomial {
  const pieces = knots.slice(1).map((end, index) => {
    const width = end - knots[index];
    const chord = (values[index + 1] - values[index]) / width;
    const [left, right] = [slopes[index], slopes[index + 1]];
    return [values[index], left, (3 * chord - 2 * left - right) / width, (left + right - 2 * chord) / width ** 2];
  });
  return { breaks: knots, pieces };
}

/** The not-a-knot cubic spline through two or more points. It assumes nothing at its ends, so any cubic is exact. */
export function cubicSpline(knots: number[], values: number[]): PiecewisePolynomial {
  const widths = knots.slice(1).map((end, index) => end - knots[index]);
  const chords = widths.map((width, index) => (values[index + 1] - values[index]) / width);
  return hermiteSpline(knots, values, splineSlopes(widths, chords));
}

type TridiagonalRow = [below: number, diagonal: number, above: number, rightSide: number];

function splineSlopes(widths: number[], chords: number[]): number[] {
  const last = widths.length - 1;
  if (last === 0) return [chords[0], chords[0]];
  if (last === 1) {
    const bend = (chords[1] - chords[0]) / (widths[0] + widths[1]);
    return [chords[0] - bend * widths[0], chords[0] + bend * widths[0], chords[1] + bend * widths[1]];
  }
  // The third derivative is continuous between the outermost piece and its neighbour.
  const endRow = (outer: number, inner: number): TridiagonalRow => {
    const span = widths[outer] + widths[inner];
    const moment = (widths[outer] + 2 * span) * widths[inner] * chords[outer] + widths[outer] ** 2 * chords[inner];
    return [span, widths[inner], span, moment / span];
  };
  // The second derivative is continuous at each inner knot.
  const innerRows = widths.slice(1).map((right, index): TridiagonalRow => {
    const left = widths[index];
    return [right, 2 * (left + right), left, 3 * (right * chords[index] + left * chords[index + 1])];
  });
  return solveTridiagonal([endRow(0, 1), ...innerRows, endRow(last, last - 1)]);
}

/** The Thomas algorithm. The first row's `below` and the last row's `above` are ignored. */
function solveTridiagonal(rows: TridiagonalRow[]): number[] {
  const ratios: number[] = [];
  const solution: number[] = [];
  rows.forEach(([below, diagonal, above, rightSide], index) => {
    const pivot = index === 0 ? diagonal : diagonal - below * ratios[index - 1];
    ratios.push(above / pivot);
    solution.push((index === 0 ? rightSide : rightSide - below * solution[index - 1]) / pivot);
  });
  for (let index = rows.length - 2; index >= 0; index--) solution[index] -= ratios[index] * solution[index + 1];
  return solution;
}
