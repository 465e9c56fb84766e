export interface Rule {
  nodes: number[];
  weights: number[];
}

/** Pₙ(x) and its derivative. */
function legendre(degree: number, x: number): [value: number, slope: number] {
  let previous = 1;
  let value = x;
  for (let n = 2; n <= degree; n++) {
    const next = ((2 * n - 1) * x * value - (n - 1) * previous) / n;
    previous = value;
    value = next;
  }
  return [value, (degree * (x * value - previous)) / (x * x - 1)];
}

const rules = new Map<number, Rule>();

/** The Gauss–Legendre rule on [0, 1], with rising nodes. */
export function gaussLegendre(count: number): Rule {
  const known = rules.get(count);
  if (known) return known;
  const rule: Rule = { nodes: [], weights: [] };
  for (let index = 0; index < count; index++) {
    let root = Math.cos((Math.PI * (index + 0.75)) / (count + 0.5));
    for (let iteration = 0; iteration < 4; iteration++) {
      const [value, slope] = legendre(count, root);
      root -= value / slope;
    }
    rule.nodes.push((1 - root) / 2);
    rule.weights.push(1 / ((1 - root * root) * legendre(count, root)[1] ** 2));
  }
  rules.set(count, rule);
  return rule;
}

const cosineRules = new Map<number, Float64Array>();

/** The weights of f(iπ/N) in ∫ f sin θ dθ from 0 to π, which is exact for a cosine series of up to N terms. */
export function clenshawCurtis(steps: number): Float64Array {
  const known = cosineRules.get(steps);
  if (known) return known;
  const cosines = Float64Array.from({ length: steps }, (_, index) => Math.cos((2 * Math.PI * index) / steps));
  const weights = Float64Array.from({ length: steps + 1 }, (_, node) => {
    let sum = 1;
    for (let n = 1; 2 * n <= steps; n++)
      sum -= ((2 * n === steps ? 1 : 2) * cosines[(n * node) % steps]) / (4 * n * n - 1);
    return ((node % steps === 0 ? 1 : 2) * sum) / steps;
  });
  cosineRules.set(steps, weights);
  return weights;
}

/** A Gauss rule of `count` points on each panel between neighbouring breaks. */
export function panelRule(breaks: number[], count: number): Rule {
  const { nodes, weights } = gaussLegendre(count);
  const rule: Rule = { nodes: [], weights: [] };
  for (let panel = 1; panel < breaks.length; panel++) {
    const width = breaks[panel] - breaks[panel - 1];
    for (let point = 0; point < count; point++) {
      rule.nodes.push(breaks[panel - 1] + width * nodes[point]);
      rule.weights.push(width * weights[point]);
    }
  }
  return rule;
}

export function evenBreaks(low: number, high: number, panels: number): number[] {
  return Array.from({ length: panels + 1 }, (_, index) => low + ((high - low) * index) / panels);
}

export function integrate(integrand: (x: number) => number, { nodes, weights }: Rule): number {
  return nodes.reduce((sum, node, index) => sum + weights[index] * integrand(node), 0);
}
