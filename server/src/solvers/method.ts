import { LIMITS } from '../model/limits';
import type { Method, Spec } from '../model/spec';
import { wavelength } from '../model/units';
import { highestFrequency } from '../mission/band';

export const METHOD_NAMES: Record<Method, string> = {
  huygens: "Huygens' method",
  physical_optics: 'physical optics',
  full_wave: 'full wave',
};

/** At the top of the band. */
export const wavelengthsAcross = (spec: Spec, radius: number): number =>
  (2 * radius) / wavelength(highestFrequency(spec));

/** The method that judges a reflector of this radius. */
export function chooseMethod(spec: Spec, radius: number): Method {
  if (spec.method !== 'auto') return spec.method;
  return wavelengthsAcross(spec, radius) <= LIMITS.autoFullWaveWavelengthsAcross ? 'full_wave' : 'physical_optics';
}
