import { wavelength } from '../../model/units';
import { lowestFrequency } from '../../mission/band';
import { millimetres, significant } from '../../model/wording';
import { fault, warning, type SpecRule } from './types';

/** In wavelengths. Nearer to metal than this, a dipole is all but cancelled by its image, on a scale finer than the mesh. */
const LEAST_CLEARANCE = 0.03;
/** The diameter, in wavelengths, under which a round guide carries no wave: 1.8412/π, the cut-off of TE11. */
const CUT_OFF_DIAMETER = 0.5861;

export const dipolesInCavity: SpecRule = (spec) => {
  const { illuminator } = spec;
  if (illuminator.kind !== 'dipoles' || !illuminator.cavity) return [];
  const { height, cavity } = illuminator;
  const clearance = LEAST_CLEARANCE * wavelength(spec.frequency);
  const tooNear = (metal: string, field: string, cure: string): ReturnType<SpecRule> => [
    fault(
      'dipoles-touch-cavity',
      field,
      `The dipoles are shorted by the ${metal}: they need at least ${millimetres(clearance)} of clearance. ${cure}`,
    ),
  ];
  const cutOff = CUT_OFF_DIAMETER * wavelength(lowestFrequency(spec));
  const mouthHeight = cavity.depth + cavity.flareLength;

  if (height < clearance) {
    const usual = `${significant(250 * wavelength(spec.frequency))} mm`;
    return tooNear('base plate', 'illuminator.height', `A quarter wavelength, ${usual}, is usual.`);
  }
  if (height <= mouthHeight && cavity.diameter / 2 < clearance) {
    return tooNear("cavity's wall", 'illuminator.cavity_diameter', `Make it wider than ${millimetres(cutOff)}.`);
  }
  if (mouthHeight > 0 && height > mouthHeight) {
    const message =
      `The dipoles stand ${millimetres(height)} above the base plate, outside a cavity ${millimetres(mouthHeight)} ` +
      'deep, which then does little to form the beam. Lower them, or deepen the cavity.';
    return [warning('dipoles-outside-cavity', 'illuminator.height', message)];
  }
  if (height < cavity.depth && cavity.diameter < cutOff) {
    const message =
      `A cup under ${millimetres(cutOff)} across carries no wave at the bottom of the band, so little would leave it. ` +
      'Gains count only the power that does, and hide that. Widen the cup.';
    return [warning('cavity-cut-off', 'illuminator.cavity_diameter', message)];
  }
  return [];
};
