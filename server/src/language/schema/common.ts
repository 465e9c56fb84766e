/** Types and fields that several blocks share. */
import { LIMITS } from '../../model/limits';
import type { ColumnRole, FileHints, Hand } from '../../model/spec';
import { tidy } from '../units';
import { listOf, quantity, words, type Fields, type Values } from './types';

export const FREQUENCY = quantity('frequency', 10e6, 3e12);
export const SIZE = quantity('length', 1e-6, 100);
export const SIZE_OR_ZERO = quantity('length', 0, 100);
export const OFFSET = quantity('length', -100, 100);
export const HAND = words<Hand>({ lhcp: 'Left-hand circular.', rhcp: 'Right-hand circular.' });
export const MOST_COLUMNS = 100;
export const SKIPPED_COLUMN = 'A column to ignore.';

export const bandBetween = (low: number, high: number): { frequency: number; bandwidth: number } => ({
  frequency: tidy((low + high) / 2),
  bandwidth: tidy(high - low),
});

export const DECIMAL_FIELD = {
  meaning: "The file's decimal mark.",
  type: words({ point: 'As in 8.25.', comma: 'As in 8,25.' }),
  example: 'comma',
  otherwise: 'found from the file',
} as const;

export const PATTERN_FILE_FIELDS = {
  path: {
    meaning: 'The pattern file, relative to this spec. Its format is found from its content.',
    type: { form: 'path' },
    example: '"pattern.csv"',
    required: true,
  },
  columns: {
    meaning: 'What each column of a plain table holds, from left to right.',
    type: listOf(
      words<Exclude<ColumnRole, 'rho' | 'x' | 'y' | 'z'>>({
        theta: 'The angle from the axis.',
        elevation: 'An angle that is 90° on the axis.',
        phi: 'The azimuth.',
        frequency: 'The frequency of the row.',
        polarization: "The polarisation of the row's `level`: a word such as RHCP or H, or a probe's angle, 0 or 90.",
        level: 'A level whose hand is not stated.',
        cross: 'The cross-polar level that goes with `level`.',
        rhcp: 'The right-hand level.',
        lhcp: 'The left-hand level.',
        phase: 'The phase of `level`.',
        rhcp_phase: 'The phase of `rhcp`.',
        lhcp_phase: 'The phase of `lhcp`.',
        e_theta: 'The level along θ.',
        e_phi: 'The level along φ.',
        e_x: "The level along Ludwig's x.",
        e_y: "The level along Ludwig's y.",
        e_theta_phase: 'The phase of `e_theta`.',
        e_phi_phase: 'The phase of `e_phi`.',
        e_x_phase: 'The phase of `e_x`.',
        e_y_phase: 'The phase of `e_y`.',
        e_theta_re: 'The real part of the field along θ.',
        e_theta_im: 'Its imaginary part.',
        e_phi_re: 'The real part of the field along φ.',
        e_phi_im: 'Its imaginary part.',
        skip: SKIPPED_COLUMN,
      }),
      2,
      MOST_COLUMNS,
    ),
    example: '[theta, level]',
    otherwise: 'found from the header',
  },
  angle_unit: {
    meaning: 'The unit of the angles in a plain table.',
    type: words({ deg: 'Degrees.', rad: 'Radians.' }),
    example: 'deg',
    otherwise: 'found from the file',
  },
  level_unit: {
    meaning: 'What the levels in a plain table are.',
    type: words({
      dbi: 'Gain in dBi.',
      dbd: 'Gain over a half-wave dipole.',
      db: 'Decibels from any reference.',
      db_down: 'Decibels below any reference: an attenuation.',
      power: 'Linear power.',
      field: 'Linear field strength.',
    }),
    example: 'dbi',
    otherwise: 'found from the file',
  },
  decimal: DECIMAL_FIELD,
  beam_along: {
    meaning: "Where the antenna looks in the file's own frame.",
    type: words({ plus_z: 'Toward θ = 0.', minus_z: 'Toward θ = 180°. The pattern is turned round about its x axis.' }),
    example: 'minus_z',
    otherwise: '`plus_z`',
  },
  frequency: {
    meaning: 'The frequency of a file that states none.',
    type: FREQUENCY,
    example: '8 GHz',
    excludes: ['frequencies'],
  },
  frequencies: {
    meaning: 'The frequency of each pattern, in order, in a file that holds several and states none.',
    type: listOf(FREQUENCY, 1, LIMITS.frequencies),
    example: '[7.9 GHz, 8 GHz, 8.1 GHz]',
    excludes: ['frequency'],
  },
} as const satisfies Fields;

export function patternHints(values: Values<typeof PATTERN_FILE_FIELDS>): FileHints {
  return {
    columns: values.columns,
    angleUnit: values.angle_unit,
    levelUnit: values.level_unit,
    decimal: values.decimal,
    beamAlong: values.beam_along,
    frequencies: values.frequency === undefined ? values.frequencies : [values.frequency],
  };
}
