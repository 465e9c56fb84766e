/**
 * Maximises a weighted sum of least values within bounds, by sequential quadratic programming in a trust region, with
 * a damped BFGS curvature and a second-order correction (Fletcher's Sℓ₁QP). A reward with a cap is a constraint under
 * an exact penalty. Its caller drives it step by step, so that many can wait on a solver at once.
 */
import { bestStep, leastOf, scoreOf, type Group, type LinearGroup, type Step } from './minimax-step';
import { dot } from './minimize';

export type GradientOf = (group: number, index: number) => Float64Array;

export interface Evaluated {
  groups: Group[];
  /** Costs several evaluations, so it is asked only of points that are kept. */
  differentiate(): Promise<GradientOf>;
}

/** Scale the variables so that the values bend noticeably over one unit. */
export interface MinimaxProblem<Point extends Evaluated> {
  bounds: [low: number, high: number][];
  /** Nothing where the function is not defined. */
  evaluate(x: number[]): Promise<Point | undefined>;
  /** A cheaper test for such places, by which a step slides along their edge. */
  allows(x: number[]): Promise<boolean>;
}

const FIRST_RADIUS = 0.5;
const LARGEST_RADIUS = 4;
const SMALLEST_RADIUS = 1e-3;
/** Of the lowest values in a group, how many a step heeds, and how far above its least or its cap. */
const MOST_HEEDED = 600;
const HEEDED_WITHIN = 4;
/** Shares of the promised rise: to keep a step at all, to correct it first, and to widen the region. */
const RISE = { kept: 0.02, corrected: 0.4, widening: 0.6 };
const MOST_REFUSALS = 6;

const identity = (size: number): number[][] =>
  Array.from({ length: size }, (_, row) => Array.from({ length: size }, (_, column) => Number(row === column)));

function lowestIndices({ rewards, values }: Group, most: number): number[] {
  const ceiling = leastOf(values, rewards[0].cap) + HEEDED_WITHIN;
  const indices = [...values.keys()].filter((index) => values[index] < ceiling);
  if (indices.length <= most) return indices;
  const lowest = indices.sort((a, b) => values[a] - values[b]).slice(0, most);
  return lowest.sort((a, b) => a - b);
}

/** B ← B − Bs sᵀB/sᵀBs + y yᵀ/sᵀy, with y drawn toward Bs as far as keeps B positive definite (Powell). */
function updateCurvature(matrix: number[][], step: number[], change: number[]): void {
  const image = matrix.map((row) => dot(row, step));
  const [expected, found] = [dot(step, image), dot(step, change)];
  if (!(expected > 0) || !Number.isFinite(found)) return;
  const share = found >= 0.2 * expected ? 1 : (0.8 * expected) / (expected - found);
  const damped = change.map((value, n) => share * value + (1 - share) * image[n]);
  const along = dot(step, damped);
  matrix.forEach((row, i) => {
    for (let j = 0; j < row.length; j++) row[j] += (damped[i] * damped[j]) / along - (image[i] * image[j]) / expected;
  });
}

interface Model {
  /** Which of each group's values are in `groups`. */
  heeded: number[][];
  groups: LinearGroup[];
  gradientOf: GradientOf;
}

export class Minimax<Point extends Evaluated> {
  /** What the latest step expected to gain. */
  promise = Infinity;
  private radius = FIRST_RADIUS;
  private curvature: number[][];
  private model?: Model;
  /** The step that led here, from which the curvature has yet to learn. */
  private arrival?: { from: Point; model: Model; step: Step };

  constructor(
    private problem: MinimaxProblem<Point>,
    public x: number[],
    public point: Point,
  ) {
    this.curvature = identity(x.length);
  }

  get score(): number {
    return scoreOf(this.point.groups);
  }

  get isStuck(): boolean {
    return this.radius < SMALLEST_RADIUS;
  }

  /** Goes on with a like problem, such as the same on a finer mesh, from its value here. The curvature carries over. */
  turnTo(problem: MinimaxProblem<Point>, point: Point): void {
    [this.problem, this.point, this.model, this.arrival] = [problem, point, undefined, undefined];
    this.radius = Math.max(this.radius, FIRST_RADIUS / 4);
    this.promise = Infinity;
  }

  /** Tries one step, and says whether it was kept. */
  async advance(): Promise<boolean> {
    const model = (this.model ??= await this.linearize());
    const limits = this.problem.bounds.map(([low, high], n): [number, number] => [
      Math.max(low - this.x[n], -this.radius),
      Math.min(high - this.x[n], this.radius),
    ]);
    let step = await this.allowedStep(model, limits);
    if (!step) this.curvature = identity(this.x.length);
    const promise = (this.promise = step?.promise ?? Infinity);
    if (!step || !(promise > 0)) return this.narrow(this.radius);

    const riseAt = (point?: Point): number => (point ? (scoreOf(point.groups) - this.score) / promise : -Infinity);
    let point = await this.problem.evaluate(this.moved(step.change));
    const corrected = point && riseAt(point) < RISE.corrected && this.correct(model, step, point, limits);
    if (corrected) {
      const second = await this.problem.evaluate(this.moved(corrected.change));
      if (riseAt(second) > riseAt(point)) [point, step] = [second, corrected];
    }
    const [rise, length] = [riseAt(point), Math.max(...step.change.map(Math.abs))];
    if (!point || !(rise > RISE.kept)) return this.narrow(length);

    if (rise > RISE.widening) this.radius = Math.min(Math.max(this.radius, 2 * length), LARGEST_RADIUS);
    else if (rise < RISE.corrected / 2) this.radius = length / 2;
    this.arrival = { from: this.point, model, step };
    [this.x, this.point, this.model] = [this.moved(step.change), point, undefined];
    return true;
  }

  private narrow(length: number): false {
    this.radius = Math.min(this.radius, length) / 3;
    return false;
  }

  private moved(change: number[]): number[] {
    return this.problem.bounds.map(([low, high], n) => Math.max(low, Math.min(this.x[n] + change[n], high)));
  }

  private isAllowed(change: number[]): Promise<boolean> {
    return this.problem.allows(this.moved(change));
  }

  /** The best step within `limits`, which close in on each variable that takes it where it may not go. */
  private async allowedStep({ groups }: Model, limits: [number, number][]): Promise<Step | undefined> {
    for (let refusals = 0; ; refusals++) {
      const step = bestStep(groups, this.curvature, limits);
      if (!step || refusals === MOST_REFUSALS || (await this.isAllowed(step.change))) return step;
      const { change } = step;
      const alone = await Promise.all(
        change.map((_, n) => this.isAllowed(change.map((one, m) => (m === n ? one : 0)))),
      );
      const blamed = alone.includes(false)
        ? alone.map((isAllowed) => !isAllowed)
        : await Promise.all(change.map((_, n) => this.isAllowed(change.with(n, 0))));
      if (!blamed.includes(true)) return step;
      const share = refusals < MOST_REFUSALS / 2 ? 1 / 3 : 0;
      change.forEach((value, n) => blamed[n] && (limits[n][value < 0 ? 0 : 1] = share * value));
    }
  }

  /** The step again, heeding what fell lowest at the first try, and with each value shifted by what the model missed. */
  private correct(model: Model, { change }: Step, tried: Point, limits: [number, number][]): Step | undefined {
    const groups = model.groups.map((group, which) => {
      const [before, after] = [this.point.groups[which].values, tried.groups[which].values];
      if (after.length !== before.length) return group;
      const heeded = model.heeded[which];
      for (const index of lowestIndices(tried.groups[which], MOST_HEEDED / 4)) {
        if (heeded.includes(index)) continue;
        heeded.push(index);
        group.values.push(before[index]);
        group.gradients.push(model.gradientOf(which, index));
      }
      return { ...group, values: heeded.map((index, row) => after[index] - dot(group.gradients[row], change)) };
    });
    return bestStep(groups, this.curvature, limits);
  }

  private async linearize(): Promise<Model> {
    const { point, arrival } = this;
    const gradientOf = await point.differentiate();
    if (arrival) {
      // The fall in the gradient of the Lagrangian. Values match by their place, if a group has as many as before.
      const fall = this.x.map(() => 0);
      arrival.step.multipliers.forEach((multipliers, which) => {
        if (point.groups[which].values.length !== arrival.from.groups[which].values.length) return;
        multipliers.forEach((multiplier, row) => {
          if (multiplier <= 0) return;
          const now = gradientOf(which, arrival.model.heeded[which][row]);
          arrival.model.groups[which].gradients[row].forEach(
            (before, n) => (fall[n] += multiplier * (before - now[n])),
          );
        });
      });
      updateCurvature(this.curvature, arrival.step.change, fall);
    }
    const heeded = point.groups.map((group) => lowestIndices(group, MOST_HEEDED));
    const groups = point.groups.map((group, which) => ({
      ...group,
      values: heeded[which].map((index) => group.values[index]),
      gradients: heeded[which].map((index) => gradientOf(which, index)),
      binding: new Set<number>(),
    }));
    return { heeded, groups, gradientOf };
  }
}
