/** From here on, Hankel's expansion reaches 1e-15 before its terms begin to grow. */
const ASYMPTOTIC_FROM = 20;

function hankelExpansion(order: number, x: number): number {
  let even = 1;
  let odd = 0;
  let term = 1;
  for (let n = 1; Math.abs(term) > 1e-15; n++) {
    term *= (4 * order * order - (2 * n - 1) ** 2) / (8 * n * x);
    if (n % 2 === 1) odd += n % 4 === 1 ? term : -term;
    else even += n % 4 === 0 ? term : -term;
  }
  const phase = x - ((2 * order + 1) * Math.PI) / 4;
  return Math.sqrt(2 / (Math.PI * x)) * (even * Math.cos(phase) - odd * Math.sin(phase));
}

/** Stable while the order stays below x. */
function byUpwardRecurrence(highest: number, x: number): number[] {
  const values = [hankelExpansion(0, x), hankelExpansion(1, x)];
  for (let n = 1; n < highest; n++) values.push(((2 * n) / x) * values[n] - values[n - 1]);
  return values.slice(0, highest + 1);
}

/** Miller's method, on the ratios Jₙ/Jₙ₋₁ so that nothing overflows; J₀ + 2J₂ + 2J₄ + … = 1 sets the scale. */
function byDownwardRecurrence(highest: number, x: number): number[] {
  const ratios = new Array<number>(highest + 1).fill(1);
  let ratio = 0;
  let evenSum = 0;
  for (let n = Math.ceil(Math.max(highest, x)) + 30; n >= 1; n--) {
    ratio = x / (2 * n - x * ratio || Number.EPSILON);
    evenSum = ratio * (evenSum + (n % 2 === 0 ? 2 : 0));
    if (n <= highest) ratios[n] = ratio;
  }
  let value = 1 / (1 + evenSum);
  return ratios.map((factor) => (value *= factor));
}

/** J₀(x) to J_highest(x), for x ≥ 0. */
export function besselOrders(highest: number, x: number): number[] {
  return x > Math.max(ASYMPTOTIC_FROM, highest) ? byUpwardRecurrence(highest, x) : byDownwardRecurrence(highest, x);
}

/** For any whole order, and x ≥ 0. */
export function besselJ(order: number, x: number): number {
  const size = Math.abs(order);
  return besselOrders(size, x)[size] * (order < 0 && size % 2 === 1 ? -1 : 1);
}
