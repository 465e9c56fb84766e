const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Golden-section search for the top of a function that has one peak between `low` and `high`. */
export function maximize(
  f: (x: number) => number,
  low: number,
  high: number,
  tolerance: number,
): { x: number; value: number } {
  let left = high - GOLDEN * (high - low);
  let right = low + GOLDEN * (high - low);
  let leftValue = f(left);
  let rightValue = f(right);
  while (high - low > tolerance) {
    if (leftValue >= rightValue) {
      high = right;
      right = left;
      rightValue = leftValue;
      left = high - GOLDEN * (high - low);
      leftValue = f(left);
    } else {
      low = left;
      left = right;
      leftValue = rightValue;
      right = low + GOLDEN * (high - low);
      rightValue = f(right);
    }
  }
  return leftValue >= rightValue ? { x: left, value: leftValue } : { x: right, value: rightValue };
}

/** Bisection, for a function that changes sign between `low` and `high`. */
export function findRoot(f: (x: number) => number, low: number, high: number, tolerance: number): number {
  // Either end may be the root itself, where the sign says nothing.
  const startsPositive = f(low) > f(high);
  for (let halvings = Math.log2((high - low) / tolerance); halvings > 0; halvings--) {
    const middle = (low + high) / 2;
    if (f(middle) > 0 === startsPositive) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
