/** How a real antenna differs from its drawing. */
import type { AsBuiltSpec } from '../../model/parts';
import { toRadians } from '../../model/units';
import { OFFSET } from './common';
import { quantity, shape } from './types';

const shift = (meaning: string) => ({ meaning, type: OFFSET, example: '1 mm', default: 0 }) as const;

export const AS_BUILT = shape(
  'The errors of one known build. They are applied after the design, and the verdict is about that build.',
  {
    shift_x: shift('How far the illuminator is off the axis, along x.'),
    shift_y: shift('The same along y.'),
    shift_z: shift('How much further the illuminator is from the vertex than `distance`.'),
    tilt: {
      meaning: 'How far the illuminator is turned about its phase centre, so that its beam leans toward +x.',
      type: quantity('angle', -15, 15),
      example: '1 deg',
      default: 0,
    },
    ovality: shift("The a in a (ρ/R)² cos 2φ, which is added to the reflector's z."),
    scale: {
      meaning: 'How much the reflector is enlarged about its vertex.',
      type: quantity('share', -10, 10),
      example: '0.1 %',
      default: 0,
    },
  },
  (values): AsBuiltSpec => ({
    shift: [values.shift_x, values.shift_y, values.shift_z],
    tilt: [toRadians(values.tilt), 0],
    ovality: [values.ovality, 0],
    scale: values.scale / 100,
  }),
);
