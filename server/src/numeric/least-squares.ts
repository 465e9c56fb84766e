import { Matrix, QrDecomposition } from 'ml-matrix';

/** The x that brings Σ rows[i][n] x[n] closest to targets[i]. The columns must be independent. */
export function leastSquares(rows: number[][], targets: number[]): number[] {
  return new QrDecomposition(new Matrix(rows)).solve(Matrix.columnVector(targets)).to1DArray();
}
