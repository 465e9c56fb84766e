/** How a search weighs the metrics that are not plain gains. */
import type { Spec } from '../model/spec';
import { wavelength } from '../model/units';
import type { Weighing } from './types';

export const LIKE_A_GAIN: Weighing = { reserve: 0.2, scale: 1, pull: 3 };

/** Nadir gain is an interference of vertex and rim, so errors weigh more there. */
export const atNadir = (): Partial<Weighing> => ({ reserve: 0.5 });

/** Millimetres that matter as much as a decibel. */
export const lengthScale = (spec: Spec): number => 80 * wavelength(spec.frequency);
