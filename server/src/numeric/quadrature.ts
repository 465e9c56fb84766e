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
