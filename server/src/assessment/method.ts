import { SpecError, type SpecPath } from '../model/finding';
import { LIMITS } from '../model/limits';
import type { Method, Spec } from '../model/spec';
import { wavelength } from '../model/units';
import { highestFrequency } from './band';
import { showFrequency, showLength, significant } from './wording';

/** Below this it is no reflector, and the likely cause is a wrong unit. */
const FEWEST_WAVELENGTHS_ACROSS = 0.25;

/** At the top of the band. */
export const wavelengthsAcross = (spec: Spec, radius: number): number =>
  (2 * radius) / wavelength(highestFrequency(spec));

/** The field that sets the reflector's size. */
export function sizeField({ reflector }: Spec): SpecPath {
  if (reflector.kind === 'points') return 'points' in reflector.source ? 'reflector.points' : 'reflector.path';
  if (reflector.kind === 'table' || reflector.diameter === undefined) return 'reflector.distance';
  return reflector.kind === 'polynomial' ? 'reflector.radius' : 'reflector.diameter';
}

/** The method that judges a reflector of this radius. Throws a `SpecError` if the size is past its limits. */
export function chooseMethod(spec: Spec, radius: number): Method {
  const across = wavelengthsAcross(spec, radius);
  const refusal = (code: string, reason: string): SpecError =>
    new SpecError(
      code,
      sizeField(spec),
      `A reflector of ${showLength(2 * radius)} is ${significant(across, 4)} wavelengths across at ` +
        `${showFrequency(highestFrequency(spec))}, ${reason}`,
    );
  if (across < FEWEST_WAVELENGTHS_ACROSS) {
    throw refusal('reflector-too-small', 'too small to shape a beam. Check the units of its size and of `frequency`.');
  }
  if (across > LIMITS.wavelengthsAcross) {
    throw refusal(
      'reflector-too-large',
      `and the limit is ${LIMITS.wavelengthsAcross}. Check the units of its size and of \`frequency\`.`,
    );
  }
  if (spec.method === 'full_wave' && across > LIMITS.fullWaveWavelengthsAcross) {
    throw refusal(
      'reflector-too-large',
      `and the limit for full wave is ${LIMITS.fullWaveWavelengthsAcross}. Use \`method: physical_optics\`.`,
    );
  }
  if (spec.method !== 'auto') return spec.method;
  return across <= LIMITS.autoFullWaveWavelengthsAcross ? 'full_wave' : 'physical_optics';
}
