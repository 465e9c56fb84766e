import { complex, type Complex, type ComplexArray, complexArray, tabulate } from './complex';
import type { Address, Workspace } from './kernels';

/** Rows factored in one call: few enough to stay in the cache, and to let a caller cancel. */
const ROW_BLOCK = 32;

/**
 * A complex symmetric matrix whose first unknowns can be eliminated, leaving their Schur complement in the rest.
 * The factors then serve any number of right-hand sides.
 */
export class SymmetricMatrix {
  readonly address: Address;
  private readonly inversePivots: Address;
  private readonly vector: Address;
  private pivots = 0;

  constructor(
    private readonly workspace: Workspace,
    readonly size: number,
  ) {
    this.address = workspace.allocate(size * (size + 1));
    this.inversePivots = workspace.allocate(2 * size);
    this.vector = workspace.allocate(2 * size);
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
    for (let first = 0; first < this.size; first += ROW_BLOCK) {
      onProgress?.((first / this.size) ** 3);
      const last = Math.min(first + ROW_BLOCK, this.size);
      this.workspace.kernels.eliminateRows(this.address, first, last, pivots, this.inversePivots);
    }
    this.pivots = pivots;
  }

  /** The rows and columns from `first` on, in full, one row after another. */
  trailingBlock(first: number): ComplexArray {
    const width = this.size - first;
    return tabulate(width * width, (index) => this.get(first + Math.floor(index / width), first + (index % width)));
  }

  /** Eliminates the same unknowns from a right-hand side. Its trailing part is then that of the Schur complement. */
  reduce(rightSide: ComplexArray): ComplexArray {
    this.write(rightSide);
    this.workspace.kernels.forwardSubstitute(this.address, this.size, this.pivots, this.inversePivots, this.vector);
    return this.read();
  }

  /** All the unknowns, from those that were not eliminated, such that the eliminated rows hold. Without `reduced`, b = 0. */
  complete(remaining: Complex[], reduced?: ComplexArray): ComplexArray {
    this.write(reduced ?? complexArray(0));
    this.workspace.doubles.set(
      remaining.flatMap(({ re, im }) => [re, im]),
      this.vector / 8 + 2 * this.pivots,
    );
    this.workspace.kernels.backSubstitute(this.address, this.size, this.pivots, this.vector);
    return this.read();
  }

  /** x of Ax = b, once every unknown is eliminated. */
  solve(rightSide: ComplexArray): ComplexArray {
    return this.complete([], this.reduce(rightSide));
  }

  /** A short array is padded with zeros, and a long one cut. */
  private write({ re, im }: ComplexArray): void {
    const values = this.workspace.doubles.subarray(this.vector / 8, this.vector / 8 + 2 * this.size).fill(0);
    for (let index = 0; index < Math.min(re.length, this.size); index++) {
      values[2 * index] = re[index];
      values[2 * index + 1] = im[index];
    }
  }

  private read(): ComplexArray {
    const values = this.workspace.doubles.subarray(this.vector / 8);
    const { re, im } = complexArray(this.size);
    for (let index = 0; index < this.size; index++) {
      re[index] = values[2 * index];
      im[index] = values[2 * index + 1];
    }
    return { re, im };
  }
}
