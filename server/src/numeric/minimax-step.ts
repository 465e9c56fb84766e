/** The quadratic program of one step of `Minimax`. */
import { dot } from './minimize';
import { dotOfDoubles, type Inequality, QuadraticProgram } from './quadratic-program';

/** Adds weight × min(cap, the least of a group's values) to what is maximised. */
export interface Reward {
  weight: number;
  cap: number;
}

export interface Group {
  /** By falling cap. */
  rewards: Reward[];
  values: number[];
}

/** Some of a group's values, with their gradients. */
export interface LinearGroup extends Group {
  gradients: Float64Array[];
  /** The values that have bound earlier steps from here. Each step starts from them, and adds its own. */
  binding: Set<number>;
}

export interface Step {
  change: number[];
  /** The rise that the model expects. */
  promise: number;
  /** For each value of each group, its share in the result: the Lagrange multipliers. */
  multipliers: number[][];
}

/** Σ slopesₙ · xₙ ≥ floor, the slopes being those of the step and then those of some levels. */
interface Row {
  slopes?: Float64Array;
  others: [variable: number, slope: number][];
  floor: number;
  /** It is left out until it is broken. */
  isSpare?: boolean;
}

/** The solver needs curvature in every variable, so each reward's level gets this much. It shifts no optimum. */
const LEVEL_CURVATURE = 1e-3;

/** In the units of the values: a row that is broken by less changes no step that matters. */
const NEGLIGIBLE = 2e-4;

export const leastOf = (values: number[], cap: number): number => values.reduce((low, one) => Math.min(low, one), cap);

export const scoreOf = (groups: Group[]): number =>
  groups
    .flatMap(({ rewards, values }) => rewards.map(({ weight, cap }) => weight * leastOf(values, cap)))
    .reduce((sum, part) => sum + part, 0);

/** The first level stays under every value, each later one under the one before, and all under their caps. */
function rowsOf({ rewards, values, gradients, binding }: LinearGroup, firstLevel: number): Row[] {
  const levels = rewards.map(({ cap }) => leastOf(values, cap));
  const rows = values.map((value, index): Row => {
    const isSpare = value > levels[0] && !binding.has(index);
    return { slopes: gradients[index], others: [[firstLevel, -1]], floor: levels[0] - value, isSpare };
  });
  rewards.forEach(({ cap }, index) => {
    const own: Row['others'] = [[firstLevel + index, -1]];
    if (Number.isFinite(cap)) rows.push({ others: own, floor: levels[index] - cap });
    if (index > 0)
      rows.push({ others: [...own, [firstLevel + index - 1, 1]], floor: levels[index] - levels[index - 1] });
  });
  return rows;
}

interface Optimum {
  x: Float64Array;
  multipliers: number[];
}

function inequalityOf({ slopes, others, floor }: Row, size: number): Inequality {
  const normal = new Float64Array(size);
  if (slopes) normal.set(slopes);
  for (const [n, slope] of others) normal[n] = slope;
  return { normal, floor };
}

function slackOf({ slopes, others, floor }: Row, x: Float64Array): number {
  let sum = (slopes ? dotOfDoubles(slopes, x) : 0) - floor;
  for (const [n, slope] of others) sum += slope * x[n];
  return sum;
}

/**
 * Maximises linear · x − ½ xᵀ quadratic x from few rows: those that are broken join until none is. Most rows are
 * neighbours of one that binds, so only the deepest of each run joins.
 */
function solveByAddingRows(quadratic: number[][], linear: number[], rows: Row[]): Optimum | undefined {
  const program = QuadraticProgram.of(quadratic, linear);
  if (!program) return undefined;
  const heeded: number[] = [];
  let joining = [...rows.keys()].filter((row) => !rows[row].isSpare);
  while (joining.length > 0) {
    if (!program.add(joining.map((row) => inequalityOf(rows[row], linear.length)))) return undefined;
    heeded.push(...joining);
    const slacks = rows.map((row) => slackOf(row, program.x));
    for (const row of heeded) slacks[row] = Infinity;
    joining = [...rows.keys()].filter(
      (row) => slacks[row] < -NEGLIGIBLE && !(slacks[row - 1] < slacks[row] || slacks[row + 1] < slacks[row]),
    );
  }
  const multipliers = rows.map(() => 0);
  program.multipliers.forEach((multiplier, at) => (multipliers[heeded[at]] = multiplier));
  return { x: program.x, multipliers };
}

/** The d within `limits` that maximises Σ weight · min(cap, valueᵢ + gradientᵢ · d) − ½ dᵀ curvature d. */
export function bestStep(groups: LinearGroup[], curvature: number[][], limits: [number, number][]): Step | undefined {
  // The variables are d, then how far each reward's level rises.
  const linear = limits.map(() => 0);
  const rows = limits.flatMap(([low, high], n): Row[] => [
    { others: [[n, 1]], floor: low },
    { others: [[n, -1]], floor: -high },
  ]);
  const firstRows = groups.map((group) => {
    const first = rows.length;
    rows.push(...rowsOf(group, linear.length));
    linear.push(...group.rewards.map(({ weight }) => weight));
    return first;
  });
  const quadratic = linear.map((_, row) =>
    linear.map((_, column) => curvature[row]?.[column] ?? Number(row === column) * LEVEL_CURVATURE),
  );
  const solved = solveByAddingRows(quadratic, linear, rows);
  if (!solved) return undefined;

  const change = limits.map(([low, high], n) => Math.max(low, Math.min(solved.x[n], high)));
  const moved = groups.map(({ rewards, values, gradients }) => ({
    rewards,
    values: values.map((value, index) => value + dot(gradients[index], change)),
  }));
  const image = curvature.map((row) => dot(row, change));
  const multipliers = groups.map(({ values }, at) =>
    solved.multipliers.slice(firstRows[at], firstRows[at] + values.length),
  );
  multipliers.forEach((own, at) => own.forEach((multiplier, index) => multiplier > 0 && groups[at].binding.add(index)));
  return {
    change,
    promise: scoreOf(moved) - scoreOf(groups) - dot(change, image) / 2,
    multipliers,
  };
}
