/**
 * base^exponent, to the same bits on every version of Node. V8 leaves `**` and `Math.pow` to a library that changed
 * after Node 20, and a search grows a difference in the last bit into other metal. Its exp and log did not change.
 */
export function power(base: number, exponent: number): number {
  if (!Number.isInteger(exponent)) return Math.exp(exponent * Math.log(base));
  let product = 1;
  for (let rest = Math.abs(exponent), square = base; rest > 0; rest = Math.floor(rest / 2), square *= square) {
    if (rest % 2 === 1) product *= square;
  }
  return exponent < 0 ? 1 / product : product;
}
