/** What the method that was used leaves out. */
import { radiusOf } from '../../geometry/profile';
import { LIMITS } from '../../model/limits';
import { toDecibels, wavelength } from '../../model/units';
import { bandwidthPath, lowestFrequency } from '../../mission/band';
import { chooseMethod, METHOD_NAMES, wavelengthsAcross } from '../../solvers/method';
import { showFrequency, significant } from '../../model/wording';
import { bandErrorDb, WORTH_STATING_DB } from '../error-estimate';
import { note, warning, type ResultRule } from './types';

/** Under this many wavelengths across, the currents on the rim, which the optical methods lack, shape the pattern. */
const SMALLEST_OPTICAL_REFLECTOR = 10;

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

export const powerImbalance: ResultRule = ({ powerShare = 1 }) => {
  const errorDb = Math.abs(toDecibels(powerShare));
  if (errorDb <= WORTH_STATING_DB) return [];
  const message =
    `The model radiates ${significant(100 * powerShare)} % of the illuminator's power, so its gains may be off by ` +
    `${significant(errorDb, 2)} dB, which is counted in each margin's error. The usual cause is a reflector that is ` +
    'near the illuminator, or sends much of the power back at it: full wave with a "horn", "dipoles" or a "helix" models that.';
  return [warning('power-imbalance', 'illuminator', message)];
};

export const bandUnresolved: ResultRule = ({ spec, unsettled }) => {
  if (!unsettled?.doubt) return [];
  const message =
    `The pattern was still changing near ${showFrequency(unsettled.doubt.frequency)} when the limit of ` +
    `${unsettled.solutions.length} frequencies was reached, so a resonance may be deeper than is shown. Each margin's ` +
    `error holds ${significant(bandErrorDb(unsettled), 2)} dB for that. Check the band in narrower parts.`;
  return [warning('band-unresolved', bandwidthPath(spec), message)];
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
