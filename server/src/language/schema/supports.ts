/** What holds the illuminator up, and other metal near the antenna. */
import type { MetalSpec, Span, SupportSpec } from '../../model/parts';
import { toRadians } from '../../model/units';
import { OFFSET, SIZE } from './common';
import { inMetres, LENGTH_UNIT, OUTLINE } from './points';
import { quantity, shape, type Fields, type Values } from './types';

const MOST_STRUTS = 12;

const SPAN_FIELDS = {
  top_radius: {
    meaning: 'How far the top is from the axis.',
    type: SIZE,
    example: '20 mm',
    otherwise: "the rim of the illuminator's base plate, or the edge of its `diameter`",
  },
  top_offset: {
    meaning: 'How far the top is behind the phase centre; negative toward the reflector.',
    type: OFFSET,
    example: '0 mm',
    otherwise: 'level with the base plate, or with the phase centre',
  },
  foot_radius: {
    meaning: 'Where the foot stands on the reflector.',
    type: SIZE,
    example: '20 mm',
    otherwise: 'the rim',
  },
} as const satisfies Fields;

const spanOf = (values: Values<typeof SPAN_FIELDS>): Span => ({
  topRadius: values.top_radius,
  topOffset: values.top_offset,
  footRadius: values.foot_radius,
});

const WALL_FIELDS = {
  wall: { meaning: 'The thickness of the dielectric.', type: SIZE, example: '0.5 mm' },
  permittivity: { meaning: 'Its relative permittivity.', type: quantity('number', 1, 30), example: '3.3' },
  loss_tangent: { meaning: 'Its loss tangent.', type: quantity('number', 0, 0.5), example: '0.01', default: 0 },
} as const satisfies Fields;

const shell = shape(
  'A thin dielectric cone or tube from the illuminator to the reflector.',
  {
    ...WALL_FIELDS,
    wall: { ...WALL_FIELDS.wall, required: true },
    permittivity: { ...WALL_FIELDS.permittivity, required: true },
    ...SPAN_FIELDS,
  },
  (values): SupportSpec => ({
    kind: 'shell',
    wall: { thickness: values.wall, permittivity: values.permittivity, lossTangent: values.loss_tangent },
    ...spanOf(values),
  }),
);

const struts = shape(
  'Straight round rods from the illuminator to the reflector, evenly spaced and insulated at both ends.',
  {
    count: {
      meaning: 'How many there are; 1 is a cable.',
      type: { ...quantity('number', 1, MOST_STRUTS), whole: true },
      example: '3',
      required: true,
    },
    diameter: { meaning: 'The outer diameter of each.', type: SIZE, example: '6 mm', required: true },
    azimuth: {
      meaning: 'Where the first one is, from +x toward +y.',
      type: quantity('angle', -360, 360),
      example: '0 deg',
      default: 0,
    },
    gap: {
      meaning: 'How far each stops short of its top and its foot.',
      type: SIZE,
      example: '6 mm',
      otherwise: 'their `diameter`',
    },
    wall: {
      ...WALL_FIELDS.wall,
      meaning: 'Makes them dielectric tubes with this wall.',
      otherwise: 'solid metal',
      needs: ['permittivity'],
    },
    permittivity: { ...WALL_FIELDS.permittivity, otherwise: 'solid metal', needs: ['wall'] },
    loss_tangent: { ...WALL_FIELDS.loss_tangent, needs: ['wall', 'permittivity'] },
    ...SPAN_FIELDS,
  },
  ({ count, diameter, azimuth, gap = diameter, wall, permittivity = 1, loss_tangent, ...span }): SupportSpec => {
    return {
      kind: 'struts',
      count,
      diameter,
      azimuth: toRadians(azimuth),
      gap,
      wall: wall === undefined ? undefined : { thickness: wall, permittivity, lossTangent: loss_tangent },
      ...spanOf(span),
    };
  },
);

export const SUPPORTS = { shell, struts };

export const METAL = shape(
  "A thin metal sheet turned about the axis, in the antenna's frame: a deck, a shroud or a cap.",
  {
    unit: { meaning: 'The unit of the numbers in `outline`.', type: LENGTH_UNIT, example: 'mm', required: true },
    outline: {
      meaning: 'Its half section, as straight lines from point to point, with z toward nadir.',
      type: OUTLINE,
      example: '[[0, -100], [400, -100]]',
      required: true,
    },
  },
  ({ unit, outline }, { label }): MetalSpec => ({ label, outline: inMetres(outline, unit, 'outline') }),
);
