/** Quantities as the command line and the editor's input boxes take them. */
import { parseQuantity } from '../language';
import { HostError } from '../runtime/failure';

type Dimension = Parameters<typeof parseQuantity>[1];

export const usageError = (message: string): HostError => new HostError('bad-usage', message);

/** The language refuses a flag with a `RangeError`. */
export function asUsage<Value>(name: string | undefined, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof RangeError ? usageError(name ? `${name}: ${error.message}` : error.message) : error;
  }
}

/** In SI, and above zero. `name` says what the quantity is, for the message. */
export function positiveQuantity(name: string, text: string, dimension: Dimension, defaultUnit?: string): number {
  return asUsage(name, () => {
    const value = parseQuantity(text.trim(), dimension, defaultUnit);
    if (value > 0) return value;
    throw new RangeError(`"${text.trim()}" must be more than zero.`);
  });
}

export function positiveQuantities(name: string, list: string, dimension: Dimension, defaultUnit?: string): number[] {
  return list.split(',').map((item) => positiveQuantity(name, item, dimension, defaultUnit));
}
