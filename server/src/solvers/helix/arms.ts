// N equal arms, evenly spaced, are solved as one. In sequence q, arm n carries the first arm's current times
// exp(2πjqn/N), and meets only the azimuthal orders q + iN. Its matrix is S + jK, with S symmetric and K skew;
// that of −q is S − jK. The symmetric matrix [[S, K], [−K, S]] serves both.
import { add, type ComplexArray, elementAt, tabulate, timesJ } from '../../numeric/complex';
import type { Workspace } from '../../numeric/kernels';
import { SymmetricMatrix } from '../../numeric/symmetric-matrix';

/** The sequence that an order belongs to, from above −N/2 up to N/2. */
export function sequenceOf(order: number, arms: number): number {
  const remainder = ((order % arms) + arms) % arms;
  return 2 * remainder > arms ? remainder - arms : remainder;
}

/** One arm's matrix in the sequences ±`sequence`. */
export class ArmMatrix {
  /** False where a sequence is its own opposite, as it is for a single arm. */
  readonly hasSkew: boolean;
  private readonly matrix: SymmetricMatrix;

  constructor(
    workspace: Workspace,
    readonly size: number,
    readonly arms: number,
    readonly sequence: number,
  ) {
    this.hasSkew = (2 * sequence) % arms !== 0;
    this.matrix = new SymmetricMatrix(workspace, this.hasSkew ? 2 * size : size);
  }

  /** To an entry of S, and so to its mirror image. */
  addSymmetric(row: number, column: number, re: number, im: number): void {
    this.matrix.add(row, column, re, im);
    if (this.hasSkew) this.matrix.add(this.size + row, this.size + column, re, im);
  }

  /** To an entry of K, and from its mirror image. */
  addSkew(row: number, column: number, re: number, im: number): void {
    this.matrix.add(this.size + row, column, -re, -im);
    this.matrix.add(this.size + column, row, re, im);
  }

  factor(): void {
    this.matrix.eliminate(this.matrix.size);
  }

  /** The first arm's currents in a sequence: x ∓ jy, where [x, y] answers [voltages, 0]. */
  solve(voltages: ComplexArray, sequence: number): ComplexArray {
    const solution = this.matrix.solve(voltages);
    if (!this.hasSkew) return solution;
    return tabulate(this.size, (i) =>
      add(elementAt(solution, i), timesJ(elementAt(solution, this.size + i), -Math.sign(sequence))),
    );
  }
}
