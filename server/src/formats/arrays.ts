/** Columns of up to millions of numbers. Plain loops are several times faster here than the arrays' own methods. */

/** Both pass over NaN. */
export function largest(values: ArrayLike<number>): number {
  let most = -Infinity;
  for (let i = 0; i < values.length; i++) if (values[i] > most) most = values[i];
  return most;
}

export function smallest(values: ArrayLike<number>): number {
  let least = Infinity;
  for (let i = 0; i < values.length; i++) if (values[i] < least) least = values[i];
  return least;
}

/** The value below which `share` of them lie. */
export const quantile = (values: ArrayLike<number>, share: number): number =>
  Float64Array.from(values).sort()[Math.ceil(share * (values.length - 1))];

export const varies = (values: Float64Array): boolean => largest(values) > smallest(values);

export function sumOf(a: Float64Array, b: Float64Array): Float64Array {
  const sum = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) sum[i] = a[i] + b[i];
  return sum;
}

export function concatenate(parts: Float64Array[]): Float64Array {
  if (parts.length === 1) return parts[0];
  const whole = new Float64Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** Runs of successive values, one after another. A single run is not copied. */
export function gather(values: Float64Array, runs: [start: number, end: number][]): Float64Array {
  if (runs.length === 1) return values.subarray(...runs[0]);
  const gathered = new Float64Array(runs.reduce((length, [start, end]) => length + end - start, 0));
  let next = 0;
  for (const [start, end] of runs) for (let i = start; i < end; i++) gathered[next++] = values[i];
  return gathered;
}

/** Columns that grow a row at a time. */
export class Columns {
  length = 0;
  private arrays: Float64Array[];

  constructor(width: number, capacity = 256) {
    const block = new Float64Array(width * capacity);
    this.arrays = Array.from({ length: width }, (_, column) =>
      block.subarray(column * capacity, (column + 1) * capacity),
    );
  }

  push(row: ArrayLike<number>): void {
    if (this.length === this.arrays[0].length) {
      this.arrays = this.arrays.map((array) => concatenate([array, new Float64Array(array.length)]));
    }
    for (let column = 0; column < this.arrays.length; column++) this.arrays[column][this.length] = row[column];
    this.length++;
  }

  values(): Float64Array[] {
    return this.arrays.map((array) => array.subarray(0, this.length));
  }
}
