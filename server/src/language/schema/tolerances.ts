/** How far any build may differ from the drawing. */
import { TOLERANCE_UNITS, type Tolerances } from '../../model/tolerances';
import { SIZE, SIZE_OR_ZERO } from './common';
import { quantity, shape } from './types';

const length = (meaning: string, example: string) => ({ meaning, type: SIZE_OR_ZERO, example, default: 0 }) as const;

export const TOLERANCES = shape(
  "A drawing's ± limits. Builds are drawn evenly within them, and each requirement is shown with its spread.",
  {
    lateral: length('How far the illuminator may be off the axis, in any direction.', '0.5 mm'),
    axial: length('How far it may be from `distance`.', '0.5 mm'),
    tilt: {
      meaning: 'How far it may be turned about its phase centre, in any direction.',
      type: quantity('angle', 0, 5),
      example: '0.5 deg',
      default: 0,
    },
    ovality: length("The largest a in a (ρ/R)² cos 2(φ − φ₀), added to the reflector's z, at any φ₀.", '0.5 mm'),
    scale: {
      meaning: 'How much the reflector may be too large or too small.',
      type: quantity('share', 0, 5),
      example: '0.1 %',
      default: 0,
    },
    dimensions: length('On each dimension of the illuminator, or of an antenna with no reflector.', '0.05 mm'),
    surface_rms: length("The rms of the reflector's random error, which is Gaussian and along the normal.", '0.1 mm'),
    surface_correlation: {
      meaning: 'That error is correlated as exp(−d²/`surface_correlation`²) between points d apart.',
      type: SIZE,
      example: '50 mm',
      default: 0.05,
      needs: ['surface_rms'],
    },
  },
  ({ surface_correlation, tilt, scale, ...lengths }): Tolerances => {
    const limits = { ...lengths, tilt: tilt * TOLERANCE_UNITS.tilt.size, scale: scale * TOLERANCE_UNITS.scale.size };
    return {
      limits: Object.fromEntries(Object.entries(limits).filter(([, limit]) => limit > 0)),
      surfaceCorrelation: surface_correlation,
    };
  },
);
