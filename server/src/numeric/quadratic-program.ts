/**
 * Goldfarb and Idnani's dual method (1983). It is written out here because it can go on from its last optimum when
 * constraints are added, which the `quadprog` package cannot: `npm run bench quadratic-program` times the two.
 */
import { CholeskyDecomposition, inverse, Matrix } from 'ml-matrix';

/** normal · x ≥ floor */
export interface Inequality {
  normal: Float64Array;
  floor: number;
}

interface Held extends Inequality {
  length: number;
  multiplier: number;
  isActive: boolean;
}

/** A constraint counts as met within this distance of its plane. */
const ON_THE_PLANE = 1e-11;
/** Of a normal's squared length: with less than this outside the span of the active ones, it depends on them. */
const DEPENDENT = 1e-22;
/** Rounding can make the method cycle. It needs a few changes of the active set for each variable. */
const MOST_CHANGES_PER_VARIABLE = 200;

/** Apart from `dot`, which sees every kind of array: with that, a search's steps take 2.7 times as long. */
export function dotOfDoubles(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += a[index] * b[index];
  return sum;
}

function rotate(a: Float64Array, b: Float64Array, cos: number, sin: number): void {
  for (let index = 0; index < a.length; index++) {
    const first = a[index];
    a[index] = cos * first + sin * b[index];
    b[index] = cos * b[index] - sin * first;
  }
}

/** Maximises linear · x − ½ xᵀ quadratic x. */
export class QuadraticProgram {
  readonly x: Float64Array;
  private readonly held: Held[] = [];
  private readonly active: Held[] = [];
  /** Row by row, the upper triangle that gives the active normals in the first vectors of `basis`. */
  private readonly triangle: Float64Array[];
  /** The normal that is being taken in: in `basis`, and its first part in the active normals. */
  private readonly inBasis: Float64Array;
  private readonly inActive: Float64Array;

  /** `basis` is orthonormal under the quadratic form. */
  private constructor(
    private readonly basis: Float64Array[],
    linear: Float64Array,
  ) {
    const vector = (): Float64Array => new Float64Array(linear.length);
    [this.x, this.inBasis, this.inActive, this.triangle] = [vector(), vector(), vector(), basis.map(vector)];
    for (const direction of basis) this.move(direction, dotOfDoubles(direction, linear));
  }

  /** Nothing unless `quadratic` is symmetric and positive definite. */
  static of(quadratic: number[][], linear: number[]): QuadraticProgram | undefined {
    const matrix = new Matrix(quadratic);
    const factors = matrix.isSymmetric() ? new CholeskyDecomposition(matrix) : undefined;
    if (!factors?.isPositiveDefinite()) return undefined;
    const basis = inverse(factors.lowerTriangularMatrix).to2DArray();
    return new QuadraticProgram(
      basis.map((row) => Float64Array.from(row)),
      Float64Array.from(linear),
    );
  }

  /** In the order in which the constraints were added. */
  get multipliers(): number[] {
    return this.held.map(({ multiplier }) => multiplier);
  }

  /** Moves `x` to the optimum under these constraints too. Says whether there is one. */
  add(constraints: Inequality[]): boolean {
    for (const { normal, floor } of constraints) {
      this.held.push({
        normal,
        floor,
        length: Math.sqrt(dotOfDoubles(normal, normal)),
        multiplier: 0,
        isActive: false,
      });
    }
    for (let left = MOST_CHANGES_PER_VARIABLE * this.x.length; left > 0; left--) {
      const broken = this.mostBroken();
      if (!broken) return this.x.every(Number.isFinite);
      if (!this.meet(broken)) return false;
    }
    return false;
  }

  private move(direction: Float64Array, distance: number): void {
    for (let index = 0; index < direction.length; index++) this.x[index] += distance * direction[index];
  }

  private mostBroken(): Held | undefined {
    let worst: Held | undefined;
    let deepest = ON_THE_PLANE;
    for (const one of this.held) {
      const depth = one.isActive ? 0 : (one.floor - dotOfDoubles(one.normal, this.x)) / one.length;
      if (depth <= deepest) continue;
      worst = one;
      deepest = depth;
    }
    return worst;
  }

  /** Raises the constraint's multiplier until it holds, letting go of each active one whose own comes to zero first. */
  private meet(constraint: Held): boolean {
    const { active, basis, inBasis, inActive } = this;
    for (;;) {
      const freedom = this.resolve(constraint.normal);
      let toRelease = Infinity;
      let released = -1;
      for (let index = 0; index < active.length; index++) {
        if (!(inActive[index] > 0 && active[index].multiplier < toRelease * inActive[index])) continue;
        toRelease = active[index].multiplier / inActive[index];
        released = index;
      }
      const toMeet = freedom > 0 ? (constraint.floor - dotOfDoubles(constraint.normal, this.x)) / freedom : Infinity;
      const rise = Math.min(toMeet, toRelease);
      if (!Number.isFinite(rise)) return false;
      for (let index = active.length; freedom > 0 && index < basis.length; index++)
        this.move(basis[index], rise * inBasis[index]);
      active.forEach((one, index) => (one.multiplier -= rise * inActive[index]));
      constraint.multiplier += rise;
      if (toMeet <= toRelease) break;
      this.release(released);
    }
    this.activate(constraint);
    return true;
  }

  /** Fills `inBasis` and `inActive`, and returns the squared length of what the active normals do not span. */
  private resolve(normal: Float64Array): number {
    const { active, basis, triangle, inBasis, inActive } = this;
    let freedom = 0;
    for (let row = basis.length - 1; row >= 0; row--) {
      let rest = (inBasis[row] = dotOfDoubles(basis[row], normal));
      if (row >= active.length) freedom += rest * rest;
      else {
        for (let column = row + 1; column < active.length; column++) rest -= triangle[row][column] * inActive[column];
        inActive[row] = rest / triangle[row][row];
      }
    }
    return freedom > DEPENDENT * dotOfDoubles(inBasis, inBasis) ? freedom : 0;
  }

  private activate(constraint: Held): void {
    const { active, basis, triangle, inBasis } = this;
    for (let row = basis.length - 1; row > active.length; row--) {
      if (inBasis[row] === 0) continue;
      const length = Math.sqrt(inBasis[row - 1] * inBasis[row - 1] + inBasis[row] * inBasis[row]);
      rotate(basis[row - 1], basis[row], inBasis[row - 1] / length, inBasis[row] / length);
      inBasis[row - 1] = length;
    }
    triangle.forEach((values, row) => (values[active.length] = row <= active.length ? inBasis[row] : 0));
    constraint.isActive = true;
    active.push(constraint);
  }

  private release(index: number): void {
    const { active, basis, triangle } = this;
    Object.assign(active.splice(index, 1)[0], { multiplier: 0, isActive: false });
    for (const values of triangle) values.copyWithin(index, index + 1, active.length + 1);
    for (let row = index; row < active.length; row++) {
      const [upper, lower] = [triangle[row][row], triangle[row + 1][row]];
      const length = Math.sqrt(upper * upper + lower * lower);
      for (const rows of [triangle, basis]) rotate(rows[row], rows[row + 1], upper / length, lower / length);
    }
  }
}
