export interface Evaluation {
  value: number;
  gradient: number[];
}

export interface Minimum extends Evaluation {
  x: number[];
}

export interface MinimizeOptions {
  /** The most calls of the function; counting these, not time, keeps the result the same on every machine. */
  evaluations: number;
  /** No coordinate moves further than this in one step. */
  longestStep: number;
  /** Stop once a run of steps gains less than this. */
  tolerance: number;
}

const SUFFICIENT_DECREASE = 1e-4;
const SUFFICIENT_FLATTENING = 0.9;
const MOST_TRIALS_PER_STEP = 12;
const STALLED_STEPS = 5;

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += a[index] * b[index];
  return sum;
}

/**
 * BFGS with a weak Wolfe line search by bisection, a pairing that also copes with kinks such as those of a minimax
 * (Lewis and Overton, 2013). The result is never worse than the start.
 */
export function minimize(f: (x: number[]) => Evaluation, start: number[], options: MinimizeOptions): Minimum {
  let remaining = options.evaluations;
  const at = (x: number[]): Minimum => (remaining--, { x, ...f(x) });

  function searchLine(from: Minimum, direction: number[]): Minimum | undefined {
    const slope = dot(from.gradient, direction);
    const longest = options.longestStep / Math.max(...direction.map(Math.abs));
    let [short, long, length] = [0, Infinity, Math.min(1, longest)];
    let accepted: Minimum | undefined;
    for (let trial = 0; slope < 0 && trial < MOST_TRIALS_PER_STEP && remaining > 0; trial++) {
      const point = at(from.x.map((value, index) => value + length * direction[index]));
      if (point.value <= from.value + SUFFICIENT_DECREASE * length * slope) {
        accepted = point;
        if (length >= longest || dot(point.gradient, direction) >= SUFFICIENT_FLATTENING * slope) break;
        short = length;
      } else long = length;
      length = long === Infinity ? Math.min(3 * length, longest) : short + (long - short) / (short === 0 ? 4 : 2);
    }
    return accepted;
  }

  let current = at(start);
  const inverseHessian = start.map((_, row) => start.map((_, column): number => (row === column ? 1 : 0)));
  const history = [current.value];
  for (;;) {
    const { x, gradient } = current;
    const next = searchLine(
      current,
      inverseHessian.map((row) => -dot(row, gradient)),
    );
    if (!next) return current;
    updateInverseHessian(
      inverseHessian,
      next.x.map((value, index) => value - x[index]),
      next.gradient.map((value, index) => value - gradient[index]),
    );
    current = next;
    history.push(current.value);
    if ((history.at(-1 - STALLED_STEPS) ?? Infinity) - current.value < options.tolerance) return current;
  }
}

/** H ← (I − s yᵀ/sᵀy) H (I − y sᵀ/sᵀy) + s sᵀ/sᵀy, for the step s and the change y in the gradient. */
function updateInverseHessian(matrix: number[][], step: number[], change: number[]): void {
  const curvature = dot(step, change);
  if (!(curvature > 0)) return;
  const image = matrix.map((row) => dot(row, change));
  const stretch = 1 + dot(change, image) / curvature;
  matrix.forEach((row, i) => {
    for (let j = 0; j < row.length; j++) {
      row[j] += (stretch * step[i] * step[j] - image[i] * step[j] - step[i] * image[j]) / curvature;
    }
  });
}
