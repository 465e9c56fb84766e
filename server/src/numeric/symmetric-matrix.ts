import { complex, type Complex, type ComplexArray, complexArray, tabulate } from './complex';
import type { Address, Workspace } from './kernels';
import { power } from '../model/power';

/** Rows factored in one call: few enough to stay in the cache, and to let a caller cancel. */
const ROW_BLOCK = 32;

/**
 * A complex symmetric matrix whose first unknowns can be eliminated, leaving their Schur complement in the rest.
 * The factors then serve any number of right-hand sides.
 */
export class SymmetricMatrix {
  readonly address: Address;
  /** Of the row of each unknown, for the kernels: −1 if it has none, as the entry before the first is. */
  readonly rows: Address;
  private readonly rowOf: Int32Array;
  private readonly kept: number[] = [];
  private readonly inversePivots: Address;
  private readonly vector: Address;
  private pivots = 0;

  /** An unknown that `isZero` takes no room, and its equation is left out. It must be among those eliminated. */
  constructor(
    private readonly workspace: Workspace,
    readonly size: number,
    isZero: (unknown: number) => boolean = () => false,
  ) {
    const rows = Int32Array.from({ length: size + 1 }, (_, i) =>
      i === 0 || isZero(i - 1) ? -1 : this.kept.push(i - 1) - 1,
    );
    const count = this.kept.length;
    this.rowOf = rows.subarray(1);
    this.rows = workspace.storeAddresses(rows) + 4;
    this.address = workspace.allocate(count * (count + 1));
    this.inversePivots = workspace.allocate(2 * count);
    this.vector = workspace.allocate(2 * count);
  }

  /** −1 if either unknown has no row. */
  private index(first: number, second: number): number {
    const row = Math.max(this.rowOf[first], this.rowOf[second]);
    const column = Math.min(this.rowOf[first], this.rowOf[second]);
    return column < 0 ? -1 : this.address / 8 + row * (row + 1) + 2 * column;
  }

  get(row: number, column: number): Complex {
    const index = this.index(row, column);
    return index < 0 ? complex(0) : complex(this.workspace.doubles[index], this.workspace.doubles[index + 1]);
  }

  /** An entry and its mirror image are one number. */
  add(row: number, column: number, re: number, im: number): void {
    const index = this.index(row, column);
    if (index < 0) return;
    this.workspace.doubles[index] += re;
    this.workspace.doubles[index + 1] += im;
  }

  eliminate(unknowns: number, onProgress?: (fraction: number) => void): void {
    const count = this.kept.length;
    this.pivots = count - (this.size - unknowns);
    for (let first = 0; first < count; first += ROW_BLOCK) {
      onProgress?.(power(first / count, 3));
      const last = Math.min(first + ROW_BLOCK, count);
      this.workspace.kernels.eliminateRows(this.address, first, last, this.pivots, this.inversePivots);
    }
  }

  /** The rows and columns from `first` on, in full, one row after another. */
  trailingBlock(first: number): ComplexArray {
    const width = this.size - first;
    return tabulate(width * width, (index) => this.get(first + Math.floor(index / width), first + (index % width)));
  }

  /** Eliminates the same unknowns from a right-hand side. Its trailing part is then that of the Schur complement. */
  reduce(rightSide: ComplexArray): ComplexArray {
    this.write(rightSide);
    this.workspace.kernels.forwardSubstitute(
      this.address,
      this.kept.length,
      this.pivots,
      this.inversePivots,
      this.vector,
    );
    return this.read();
  }

  /** All the unknowns, from those that were not eliminated, such that the eliminated rows hold. Without `reduced`, b = 0. */
  complete(remaining: Complex[], reduced?: ComplexArray): ComplexArray {
    this.write(reduced ?? complexArray(0));
    this.workspace.doubles.set(
      remaining.flatMap(({ re, im }) => [re, im]),
      this.vector / 8 + 2 * this.pivots,
    );
    this.workspace.kernels.backSubstitute(this.address, this.kept.length, this.pivots, this.vector);
    return this.read();
  }

  /** x of Ax = b, once every unknown is eliminated. */
  solve(rightSide: ComplexArray): ComplexArray {
    const { kernels } = this.workspace;
    this.write(rightSide);
    kernels.forwardSubstitute(this.address, this.pivots, this.pivots, this.inversePivots, this.vector);
    kernels.backSubstitute(this.address, this.pivots, this.pivots, this.vector);
    return this.read();
  }

  /** A short array is padded with zeros, and a long one cut. */
  private write({ re, im }: ComplexArray): void {
    const { kept } = this;
    const values = this.workspace.doubles.subarray(this.vector / 8, this.vector / 8 + 2 * kept.length).fill(0);
    for (let row = 0; row < kept.length && kept[row] < re.length; row++) {
      values[2 * row] = re[kept[row]];
      values[2 * row + 1] = im[kept[row]];
    }
  }

  private read(): ComplexArray {
    const { kept } = this;
    const values = this.workspace.doubles.subarray(this.vector / 8);
    const { re, im } = complexArray(this.size);
    for (let row = 0; row < kept.length; row++) {
      re[kept[row]] = values[2 * row];
      im[kept[row]] = values[2 * row + 1];
    }
    return { re, im };
  }
}
