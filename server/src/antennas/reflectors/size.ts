import { millimetres } from '../../model/wording';
import { radiusOf, type Profile } from '../../geometry/profile';
import { depthOf } from '../../geometry/profile-survey';
import { SpecError, type SpecPath } from '../../model/finding';
import { LIMITS } from '../../model/limits';
import type { Spec, SpecWithReflector } from '../../model/spec';
import { wavelength } from '../../model/units';
import { highestFrequency } from '../../mission/band';

export const shortestWavelength = (spec: Spec): number => wavelength(highestFrequency(spec));

/** The radius of the largest reflector that any method takes. */
export const largestRadius = (spec: Spec): number => (LIMITS.wavelengthsAcross * shortestWavelength(spec)) / 2;

function refuse(spec: Spec, what: string, length: number, limit: number, at: SpecPath, cure: string): void {
  const wavelengths = length / shortestWavelength(spec);
  if (wavelengths <= limit) return;
  const size = Number.isFinite(length)
    ? `${millimetres(length)}, or ${Number(wavelengths.toPrecision(4))} wavelengths at the top of the band`
    : 'too large to compute';
  throw new SpecError('reflector-too-large', at, `${what} is ${size}; the limit is ${limit} wavelengths. ${cure}`);
}

export function checkDiameter(spec: Spec, diameter: number, at: SpecPath): void {
  const what = "The reflector's diameter";
  refuse(spec, what, diameter, LIMITS.wavelengthsAcross, at, 'Check the units of its size and of "frequency".');
  if (spec.method !== 'full_wave') return;
  refuse(spec, what, diameter, LIMITS.fullWaveWavelengthsAcross, at, 'Use "method: physical_optics" at this size.');
}

/** What can be refused before there is a profile. */
export function checkWrittenSize(spec: SpecWithReflector): void {
  const { reflector } = spec;
  const cure = 'Check its unit and that of "frequency".';
  refuse(spec, 'The distance', reflector.distance, LIMITS.wavelengthsAcross, 'reflector.distance', cure);
  if ('diameter' in reflector && reflector.diameter) checkDiameter(spec, reflector.diameter, 'reflector.diameter');
}

export function checkSize(spec: Spec, profile: Profile): void {
  checkDiameter(spec, 2 * radiusOf(profile), 'reflector');
  // A mesh runs along the profile, so depth costs as much as radius does.
  const across =
    spec.method === 'full_wave' || spec.method === 'auto' ? 'fullWaveWavelengthsAcross' : 'wavelengthsAcross';
  const limit = Math.max(LIMITS[across] / 2, Math.round((2 * radiusOf(profile)) / shortestWavelength(spec)));
  refuse(spec, "The reflector's depth", depthOf(profile), limit, 'reflector', "Check the profile's numbers and unit.");
}
