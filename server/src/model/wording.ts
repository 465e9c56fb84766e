/** Quantities as messages and spec edits show them. */
import { toDegrees } from './units';

export const millimetres = (metres: number): string => `${Number((metres * 1000).toPrecision(4))} mm`;
export const degrees = (radians: number): string => `${Number(toDegrees(radians).toFixed(1))}°`;

/** At most this many decimals, with no trailing zeros and no negative zero. */
export const trimmed = (value: number, decimals: number): string => String(Number(value.toFixed(decimals)));

export const significant = (value: number, digits = 3): string => String(Number(value.toPrecision(digits)));

export function withUnit(number: string, unit: string): string {
  if (unit === 'deg') return `${number}°`;
  return unit ? `${number} ${unit}` : number;
}

export const showFrequency = (frequency: number): string =>
  frequency >= 1e9 ? `${significant(frequency / 1e9, 5)} GHz` : `${significant(frequency / 1e6, 5)} MHz`;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** `a, b and c`. Not by `Intl.ListFormat`, whose first use costs a cold start some 25 ms. */
export const listed = (items: string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join('');

/** A requirement's text within a message; a long mask is cut short. */
export const quoted = (text: string): string => `"${text.length > 48 ? `${text.slice(0, 45)}…` : text}"`;
