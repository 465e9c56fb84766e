import { complex, type Complex, type ComplexArray, tabulate } from './complex';
import type { Address, Workspace } from './kernels';

/** Rows factored in one call: few enough to stay in the cache, and to let a caller cancel. */
const ROW_BLOCK = 32;

/**
 * A complex symmetric matrix whose first unknowns can be eliminated, leaving their Schur complement in the rest.
 * To solve Ax = b, border A with b, eliminate A's unknowns, and complete the solution from the value −1.
 */
export class SymmetricMatrix {
  readonly address: Address;
  private pivots = 0;

  constructor(
    private readonly workspace: Workspace,
    readonly size: number,
  ) {
    this.address = workspace.allocate(size * (size + 1));
  }

  private index(row: number, column: number): number {
    return this.address / 8 + (row >= column ? row * (row + 1) + 2 * column : column * (column + 1) + 2 * row);
  }

  get(row: number, column: number): Complex {
    const index = this.index(row, column);
    return complex(this.workspace.doubles[index], this.workspace.doubles[index + 1]);
  }

  /** An entry and its mirror image are one number. */
  add(row: number, column: number, re: number, im: number): void {
    const index = this.index(row, column);
    this.workspace.doubles[index] += re;
    this.workspace.doubles[index + 1] += im;
  }

  eliminate(pivots: number, onProgress?: (fraction: number) => void): void {
    const inversePivots = this.workspace.allocate(2 * this.size);
    for (let first = 0; first < this.size; first += ROW_BLOCK) {
      onProgress?.((first / this.size) ** 3);
      const last = Math.min(first + ROW_BLOCK, this.size);
      this.workspace.kernels.eliminateRows(this.address, first, last, pivots, inversePivots);
    }
    this.pivots = pivots;
  }

  /** The rows and columns from `first` on, in full, one row after another. */
  trailingBlock(first: number): ComplexArray {
    const width = this.size - first;
    return tabulate(width * width, (index) => this.get(first + Math.floor(index / width), first + (index % width)));
  }

  /** All the unknowns, from those that were not eliminated, such that the eliminated rows of Ax are zero. */
  complete(remaining: Complex[]): ComplexArray {
    const address = this.workspace.allocate(2 * this.size);
    const values = this.workspace.doubles.subarray(address / 8);
    values.set(
      remaining.flatMap(({ re, im }) => [re, im]),
      2 * this.pivots,
    );
    this.workspace.kernels.backSubstitute(this.address, this.size, this.pivots, address);
    return tabulate(this.size, (index) => complex(values[2 * index], values[2 * index + 1]));
  }

  /** x of Ax = b, where the last row holds b. */
  solveBordered(onProgress?: (fraction: number) => void): ComplexArray {
    this.eliminate(this.size - 1, onProgress);
    return this.complete([complex(-1)]);
  }
}
