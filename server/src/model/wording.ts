import { toDegrees } from './units';

/** Lengths and angles as the messages about geometry show them. */
export const millimetres = (metres: number): string => `${Number((metres * 1000).toPrecision(4))} mm`;
export const degrees = (radians: number): string => `${Number(toDegrees(radians).toFixed(1))}°`;
