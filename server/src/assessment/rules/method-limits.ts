/** What the method that was used leaves out. */
import { radiatedPower } from '../../fields/far-field';
import { radiusOf } from '../../geometry/profile';
import { LIMITS } from '../../model/limits';
import { toDecibels, wavelength } from '../../model/units';
import { atCentre, lowestFrequency } from '../../mission/band';
import { chooseMethod, METHOD_NAMES, wavelengthsAcross } from '../../solvers/method';
import { significant } from '../../model/wording';
import { note, warning, type ResultRule } from './types';

/** Under this many wavelengths across, the currents on the rim, which the optical methods lack, shape the pattern. */
const SMALLEST_OPTICAL_REFLECTOR = 10;
const POWER_TOLERANCE = 0.05;

export const smallForMethod: ResultRule = ({ spec, antenna: { reflector }, method }) => {
  if (!reflector) return [];
  const across = (2 * radiusOf(reflector.profile)) / wavelength(lowestFrequency(spec));
  if (method === 'full_wave' || across >= SMALLEST_OPTICAL_REFLECTOR) return [];
  const message =
    `The reflector is only ${significant(across)} wavelengths across, and ${METHOD_NAMES[method]} needs about ` +
    `${SMALLEST_OPTICAL_REFLECTOR}. Use "method: full_wave", which is quick at this size.`;
  const finding = warning('reflector-small-for-method', 'solver.method', message);
  return [
    { ...finding, remedies: [{ title: 'Solve by full wave', edits: [{ set: finding.at, value: 'full_wave' }] }] },
  ];
};

/** A source without a body sends out a fixed power, which a sound model radiates in full. */
export const powerImbalance: ResultRule = ({ antenna, solutions, alone, method }) => {
  if (method === 'huygens' || (method === 'full_wave' && antenna.illuminator.body) || !alone) return [];
  const share = radiatedPower(atCentre(solutions).field) / radiatedPower(atCentre(alone).field);
  if (Math.abs(share - 1) <= POWER_TOLERANCE) return [];
  const message =
    `The model radiates ${significant(100 * share)} % of the illuminator's power, so its gains may be off by about ` +
    `${significant(Math.abs(toDecibels(share)), 2)} dB. The usual cause is a reflector that is near the illuminator, ` +
    'or sends much of the power back at it: full wave with a "helix" or "dipoles" models that.';
  return [warning('power-imbalance', 'illuminator', message)];
};

export const autoFellBack: ResultRule = ({ spec, antenna: { reflector }, method }) => {
  if (!reflector) return [];
  const radius = radiusOf(reflector.profile);
  if (spec.method !== 'auto' || method === 'full_wave' || method !== chooseMethod(spec, radius)) return [];
  const across = wavelengthsAcross(spec, radius);
  const offer =
    across <= LIMITS.fullWaveWavelengthsAcross ? ' Write "solver { method: full_wave }" to wait for it.' : '';
  const message =
    `Solved by physical optics: the reflector is ${significant(across)} wavelengths across, and "auto" takes full ` +
    `wave only up to ${LIMITS.autoFullWaveWavelengthsAcross}.${offer}`;
  return [note('method-fallback', 'reflector', message)];
};

export const blockageNotModelled: ResultRule = ({ antenna: { illuminator, reflector }, method }) => {
  const hasMetal = illuminator.outline.length > 0;
  if (!reflector || (hasMetal && method === 'full_wave')) return [];
  const cause = hasMetal
    ? `${METHOD_NAMES[method]} leaves out the illuminator's body. Full wave has it.`
    : 'this illuminator has no body in the model. A "helix", or "dipoles" in a cavity, has one.';
  return [note('blockage-not-modelled', 'illuminator', `Blockage is not in the nadir figure: ${cause}`)];
};
