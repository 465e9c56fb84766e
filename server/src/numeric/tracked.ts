/** Reverse-mode differentiation at its smallest: a number that can pass a derivative back to what it was made from. */
export interface Tracked {
  value: number;
  /** Adds `weight` × this number to the sum whose gradient is being gathered. */
  pull(weight: number): void;
}

export const constant = (value: number): Tracked => ({ value, pull: () => undefined });

/** A function's value, with its partial derivative by each input. */
export function derived(value: number, ...partials: [derivative: number, input: Tracked][]): Tracked {
  return { value, pull: (weight) => partials.forEach(([derivative, input]) => input.pull(weight * derivative)) };
}

export const affine = (input: Tracked, factor: number, offset = 0): Tracked => ({
  value: factor * input.value + offset,
  pull: (weight) => input.pull(weight * factor),
});

export const minus = (a: Tracked, b: Tracked): Tracked => derived(a.value - b.value, [1, a], [-1, b]);

/** `flatMap`, which in V8 takes several times as long. */
export function collect<Item>(items: readonly Item[], read: (item: Item) => Tracked[]): Tracked[] {
  const all: Tracked[] = [];
  for (const item of items) for (const one of read(item)) all.push(one);
  return all;
}

export const least = (inputs: Tracked[]): Tracked => inputs.reduce((a, b) => (b.value < a.value ? b : a));
export const most = (inputs: Tracked[]): Tracked => inputs.reduce((a, b) => (b.value > a.value ? b : a));

export const mean = (inputs: Tracked[]): Tracked => ({
  value: inputs.reduce((sum, { value }) => sum + value, 0) / inputs.length,
  pull: (weight) => inputs.forEach((input) => input.pull(weight / inputs.length)),
});

/** A share this small moves no gradient, and skipping it saves most of the work of pulling. */
const NEGLIGIBLE_SHARE = 1e-5;

/** −ln Σ exp(−sharpness · x) / sharpness: smooth, and below the least by at most ln(count) / sharpness. */
export function softLeast(inputs: Tracked[], sharpness: number): Tracked {
  const floor = least(inputs).value;
  const shares = inputs.map(({ value }) => Math.exp(sharpness * (floor - value)));
  const total = shares.reduce((sum, share) => sum + share);
  return {
    value: floor - Math.log(total) / sharpness,
    pull: (weight) =>
      shares.forEach((share, index) => share > NEGLIGIBLE_SHARE && inputs[index].pull((weight * share) / total)),
  };
}

/** The parabola through values at −1, 0 and 1, at `position`. */
export function parabolaAt([before, middle, after]: Tracked[], position: Tracked): Tracked {
  const t = position.value;
  const rise = (after.value - before.value) / 2;
  const bend = after.value - 2 * middle.value + before.value;
  return derived(
    middle.value + t * rise + (t * t * bend) / 2,
    [(t * (t - 1)) / 2, before],
    [1 - t * t, middle],
    [(t * (t + 1)) / 2, after],
    [rise + t * bend, position],
  );
}

/** Where that parabola is highest, given that the middle value is the largest. */
export function parabolaTop([before, middle, after]: Tracked[]): Tracked {
  const drop = 2 * middle.value - before.value - after.value;
  if (!(drop > 0)) return constant(0);
  const t = (after.value - before.value) / (2 * drop);
  return derived(t, [(t - 0.5) / drop, before], [(-2 * t) / drop, middle], [(t + 0.5) / drop, after]);
}
