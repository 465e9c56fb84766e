/** Minima of a function that is sampled finely enough to be convex from one sample to the next but one. */

export interface Minimum {
  x: number;
  value: number;
}

/** As a share of the grid's step. */
const X_TOLERANCE = 0.005;
/** A relative gain too small to search for; it keeps rounding noise on a level curve from costing anything. */
const NEGLIGIBLE = 1e-7;
const GOLDEN_STEP = (3 - Math.sqrt(5)) / 2;

function parabolaVertex(a: Minimum, b: Minimum, c: Minimum): number {
  const left = (a.x - b.x) * (a.value - c.value);
  const right = (a.x - c.x) * (a.value - b.value);
  return a.x - ((a.x - b.x) * left - (a.x - c.x) * right) / (2 * (left - right));
}

/** Brent's method, from three points of which the middle one is lowest. */
function descend(f: (x: number) => number, left: Minimum, middle: Minimum, right: Minimum, tolerance: number): Minimum {
  let [low, high] = [left.x, right.x];
  let [best, second, third] = left.value < right.value ? [middle, left, right] : [middle, right, left];
  let [step, earlierStep] = [high - low, high - low];
  while (Math.max(best.x - low, high - best.x) > 2 * tolerance) {
    const wideSide = (best.x - low > high - best.x ? low : high) - best.x;
    const vertex = parabolaVertex(best, second, third);
    const converging = vertex > low && vertex < high && Math.abs(vertex - best.x) < Math.abs(earlierStep) / 2;
    [earlierStep, step] = converging ? [step, vertex - best.x] : [wideSide, GOLDEN_STEP * wideSide];
    if (Math.abs(step) < tolerance) step = Math.sign(wideSide) * tolerance;
    const trial = { x: best.x + step, value: f(best.x + step) };
    const bound = trial.value < best.value ? best.x : trial.x;
    if (trial.value < best.value === step > 0) low = bound;
    else high = bound;
    if (trial.value < best.value) [best, second, third] = [trial, best, second];
    else if (trial.value < second.value) [second, third] = [trial, second];
    else if (trial.value < third.value) third = trial;
  }
  return best;
}

/** The least that a convex curve can come to beside a sample that is no higher than its neighbours. */
function floorBeside(xs: ArrayLike<number>, values: ArrayLike<number>, index: number): number {
  const extended = (from: number, through: number, to: number): number =>
    values[through] + ((values[through] - values[from]) * (xs[to] - xs[through])) / (xs[through] - xs[from]);
  if (xs.length < 3) return -Infinity;
  if (index === 0) return Math.min(values[0], extended(2, 1, 0));
  if (index === xs.length - 1) return Math.min(values[index], extended(index - 2, index - 1, index));
  return Math.min(extended(index - 1, index, index + 1), extended(index + 1, index, index - 1));
}

function minimumBeside(
  f: (x: number) => number,
  xs: ArrayLike<number>,
  values: ArrayLike<number>,
  index: number,
): Minimum {
  const sample = (at: number): Minimum => ({ x: xs[at], value: values[at] });
  const [before, after] = [Math.max(index - 1, 0), Math.min(index + 1, xs.length - 1)];
  const tolerance = (X_TOLERANCE * (xs[after] - xs[before])) / (after - before);
  if (before < index && index < after) return descend(f, sample(before), sample(index), sample(after), tolerance);
  const x = xs[index] + (index === 0 ? tolerance : -tolerance);
  const inside = { x, value: f(x) };
  return inside.value < values[index] ? descend(f, sample(before), inside, sample(after), tolerance) : sample(index);
}

/**
 * The lowest point of `f` from the first of `xs` to the last, found between samples, and after it every other local
 * minimum within the share `tie` of it. `values` holds f at `xs`. One NaN among them makes the answer NaN.
 */
export function lowestPoints(
  f: (x: number) => number,
  xs: ArrayLike<number>,
  values: ArrayLike<number>,
  tie = 0,
): Minimum[] {
  const last = xs.length - 1;
  const dips: number[] = [];
  for (let index = 0; index <= last; index++) {
    if (Number.isNaN(values[index])) return [{ x: NaN, value: NaN }];
    const falls = index === 0 || values[index] < values[index - 1];
    if (falls && (index === last || values[index] <= values[index + 1])) dips.push(index);
  }
  if (last === 0) return [{ x: xs[0], value: values[0] }];

  dips.sort((a, b) => values[a] - values[b]);
  const found: Minimum[] = [];
  let lowest = values[dips[0]];
  for (const index of dips) {
    const promising = floorBeside(xs, values, index) < lowest + (tie - NEGLIGIBLE) * Math.abs(lowest);
    const minimum = promising ? minimumBeside(f, xs, values, index) : { x: xs[index], value: values[index] };
    lowest = Math.min(lowest, minimum.value);
    found.push(minimum);
  }
  found.sort((a, b) => a.value - b.value);
  return found.filter(({ value }, rank) => rank === 0 || value < lowest + tie * Math.abs(lowest));
}
