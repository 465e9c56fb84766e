import { power } from './power';

export const SPEED_OF_LIGHT = 299_792_458;
/** Ohms. */
export const FREE_SPACE_IMPEDANCE = 376.730313;

export const wavelength = (frequency: number): number => SPEED_OF_LIGHT / frequency;
export const wavenumber = (frequency: number): number => (2 * Math.PI * frequency) / SPEED_OF_LIGHT;
export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;
export const toDegrees = (radians: number): number => (radians * 180) / Math.PI;
/** Of a power ratio; an exact null comes out as −200 dB. */
export const toDecibels = (power: number): number => 10 * Math.log10(Math.max(power, 1e-20));
export const fromDecibels = (decibels: number): number => power(10, decibels / 10);
