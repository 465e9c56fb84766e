import { LIMITS } from '../../model/limits';
import type { ReflectorSpec, Rim } from '../../model/spec';
import { toRadians } from '../../model/units';
import { tidy } from '../units';
import { DECIMAL_FIELD, MOST_COLUMNS, SIZE, SKIPPED_COLUMN } from './common';
import { GOAL, goalOf } from './design';
import { inMetres, LENGTH_UNIT, PROFILE } from './points';
import { listOf, quantity, Rejection, shape, words, type Fields, type Shape, type Values } from './types';

const distance = {
  meaning: "From the vertex to the illuminator's phase centre.",
  type: SIZE,
  example: '15 cm',
  required: true,
} as const;

const RIM_FIELDS = {
  diameter: {
    meaning: "The reflector's diameter.",
    type: SIZE,
    example: '60 cm',
    otherwise: 'the rim lies where the illuminator is 10 dB down',
    excludes: ['radius', 'edge_angle'],
  },
  radius: { meaning: 'Half the diameter.', type: SIZE, example: '30 cm', excludes: ['diameter', 'edge_angle'] },
  edge_angle: {
    meaning: "The angle from the illuminator's axis at which the rim lies.",
    type: quantity('angle', 1, 150),
    example: '55 deg',
    excludes: ['diameter', 'radius'],
  },
} as const satisfies Fields;

const optionalRadians = (degrees?: number): number | undefined =>
  degrees === undefined ? degrees : toRadians(degrees);

function placement(values: Values<typeof RIM_FIELDS> & { distance: number }): Rim & { distance: number } {
  return {
    distance: values.distance,
    diameter: values.radius === undefined ? values.diameter : tidy(2 * values.radius),
    edgeAngle: optionalRadians(values.edge_angle),
  };
}

const targetPeak = { meaning: 'The angle from nadir at which the gain is to peak.', example: '60 deg' } as const;

const shaped = shape(
  'Ray synthesis, repeated until the peak lies on its target and the requirements hold across the band.',
  {
    distance,
    target_peak: {
      ...targetPeak,
      type: quantity('angle', 0, 90),
      requiredUnless: ['orbit', 'requirements.peak_angle'],
    },
    ...RIM_FIELDS,
  },
  (values): ReflectorSpec => ({
    kind: 'shaped',
    ...placement(values),
    targetPeak: optionalRadians(values.target_peak),
  }),
);

const rays = shape(
  'Ray synthesis on exit angles of your own.',
  {
    distance,
    exit_angles: {
      meaning: 'The angles from nadir at which equally spaced rays leave the reflector, from the axis to the rim.',
      type: listOf(quantity('angle', -90, 180), 2, LIMITS.listLength),
      example: '[0 deg, 38 deg, 58 deg, 65 deg, 66 deg]',
      required: true,
    },
    ...RIM_FIELDS,
  },
  (values): ReflectorSpec => ({ kind: 'rays', ...placement(values), exitAngles: values.exit_angles.map(toRadians) }),
);

const TABLE_DISTANCES = [0.15, 0.2];

const table = shape(
  'The published design tables for X band, interpolated between their rows.',
  {
    distance: { ...distance, meaning: `${distance.meaning} The tables have 15 cm and 20 cm.` },
    target_peak: { ...targetPeak, type: quantity('angle', 30, 70), required: true },
  },
  (values): ReflectorSpec => {
    if (!TABLE_DISTANCES.includes(values.distance)) {
      const message = 'The tables are for a `distance` of 15 cm or 20 cm. Use `reflector shaped` for any other.';
      throw new Rejection('out-of-range', 'distance', message);
    }
    return { kind: 'table', distance: values.distance, targetPeak: toRadians(values.target_peak) };
  },
);

const PLAIN_NUMBER = quantity('number', -1e9, 1e9);

const polynomial = shape(
  'The profile z = a x + b x² + …, with x from the axis and z toward the illuminator.',
  {
    distance,
    unit: { meaning: 'The unit of x and z.', type: LENGTH_UNIT, example: 'cm', required: true },
    coefficients: {
      meaning: 'The coefficients a, b, …, starting with that of x. There is no constant term.',
      type: listOf(PLAIN_NUMBER, 1, 30),
      example: '[-0.006, -0.0478, 0.003244, -9.13e-5, 9.62e-7]',
      required: true,
    },
    ...RIM_FIELDS,
  },
  (values): ReflectorSpec => ({
    kind: 'polynomial',
    ...placement(values),
    // The coefficient of xⁿ has the unit of length to the power 1 − n.
    coefficients: values.coefficients.map((value, index) => tidy(value / values.unit.toBase(1) ** index)),
  }),
);

const points = shape(
  'A smooth curve through points, written here or read from a table.',
  {
    distance,
    unit: {
      meaning: 'The unit of rho and z.',
      type: LENGTH_UNIT,
      example: 'mm',
      otherwise: "that in the file's header",
    },
    points: {
      meaning: 'The profile from the axis to the rim, with z toward the illuminator.',
      type: PROFILE,
      example: '[[0, 0], [100, -25], [200, -44], [300, -60]]',
      requiredUnless: ['path'],
      needs: ['unit'],
      excludes: ['path'],
    },
    path: {
      meaning: 'A table of rho and z, or a scan of x, y and z in any frame, relative to this spec.',
      type: { form: 'path' },
      example: '"profile.csv"',
      excludes: ['points'],
    },
    columns: {
      meaning: 'What each column of the file holds, from left to right.',
      type: listOf(
        words({
          rho: 'The distance from the axis.',
          x: 'One coordinate across the axis, of a measured surface.',
          y: 'The other.',
          z: 'The height toward the illuminator.',
          skip: SKIPPED_COLUMN,
        }),
        2,
        MOST_COLUMNS,
      ),
      example: '[rho, z]',
      otherwise: 'found from the header',
      needs: ['path'],
    },
    decimal: { ...DECIMAL_FIELD, needs: ['path'] },
    faces: {
      meaning: "Where the lit face looks in the file's frame, roughly. The axis itself is fitted.",
      type: words({
        plus_z: 'Toward rising z.',
        minus_z: 'Toward falling z.',
        plus_x: 'Toward rising x, in a scan.',
        minus_x: 'Toward falling x, in a scan.',
        plus_y: 'Toward rising y, in a scan.',
        minus_y: 'Toward falling y, in a scan.',
      }),
      example: 'minus_z',
      otherwise: '`plus_z`',
      needs: ['path'],
    },
    diameter: {
      meaning: 'Of the rim. Points beyond it are left out, and a surface that stops short of it is continued.',
      type: SIZE,
      example: '60 cm',
      otherwise: 'where the points end',
      needs: ['path'],
    },
    smoothing: {
      meaning: "What becomes of the scatter in a file's section. A scan is always fitted.",
      type: words({
        auto: 'Noise is smoothed away and stray points are left out. Computed points stay as they are.',
        none: 'The curve runs through every point.',
      }),
      example: 'none',
      otherwise: '`auto`',
      needs: ['path'],
    },
    design: {
      meaning: 'What the surface should be, for a map of its error: a spec, or a table of rho and z with their unit.',
      type: { form: 'path' },
      example: '"dish.isoflux"',
      otherwise: 'the closest surface of revolution',
      needs: ['path'],
    },
  },
  ({ distance, unit, points, path = '', columns, decimal, faces, diameter, smoothing, design }): ReflectorSpec => ({
    kind: 'points',
    distance,
    source:
      points && unit
        ? { points: inMetres(points, unit, 'points') }
        : { path, metresPerUnit: unit?.toBase(1), hints: { columns, decimal }, faces, diameter, smoothing, design },
  }),
);

const flat = shape('A flat disc.', { distance, ...RIM_FIELDS }, (values): ReflectorSpec => ({
  kind: 'flat',
  ...placement(values),
}));

const parabolic = shape(
  'A paraboloid.',
  {
    distance,
    focal_length: { meaning: 'From the vertex to the focus.', type: SIZE, example: '30 cm', otherwise: '`distance`' },
    ...RIM_FIELDS,
  },
  (values): ReflectorSpec => ({
    kind: 'parabolic',
    ...placement(values),
    focalLength: values.focal_length ?? values.distance,
  }),
);

const optimized = shape(
  'A smooth free-form profile that maximises a goal over the band, under the written requirements.',
  {
    distance,
    maximize: {
      meaning: 'The goal.',
      type: GOAL,
      example: 'peak_gain',
      requiredUnless: ['orbit', 'design'],
      otherwise: 'that of `design`, else `isoflux_gain`',
    },
    ...RIM_FIELDS,
  },
  (values, surroundings): ReflectorSpec => ({
    kind: 'optimized',
    ...placement(values),
    maximize: goalOf(values.maximize, surroundings),
  }),
);

export const REFLECTORS: Record<ReflectorSpec['kind'], Shape<ReflectorSpec>> = {
  shaped,
  rays,
  table,
  polynomial,
  points,
  flat,
  parabolic,
  optimized: { ...optimized, pursuesGoal: true },
};
