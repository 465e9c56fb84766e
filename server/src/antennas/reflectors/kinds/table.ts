import { SpecError } from '../../../model/finding';
import { power } from '../../../model/power';
import { toDegrees } from '../../../model/units';
import type { Profile } from '../../../geometry/profile';
import { profileFromCentimetres } from '../polynomial';
import type { ReflectorOfKind } from '../../../model/spec';
import type { ReflectorKind } from './kind';

type Row = [radiusCm: number, a: number, b: number, c: number, d: number, e: number];

const FIRST_PEAK_DEG = 30;
const PEAK_STEP_DEG = 10;

/**
 * The paper's rows for peaks of 30° to 70°, by distance in centimetres. It prints c to two digits, which leaves the
 * rim uncertain by up to 5 cm; here c is the value that puts the rim on the 55° ray, as the paper's synthesis does.
 */
const TABLES: Partial<Record<number, Row[]>> = {
  15: [
    [21.15, 0.0466, -0.0369, 0.003765, -1.42e-4, 2.01e-6],
    [23.37, 0.0377, -0.0362, 0.002763, -7.63e-5, 7.2e-7],
    [26.05, -0.0028, -0.0345, 0.002421, -6.7e-5, 6.92e-7],
    [30.29, -0.006, -0.0478, 0.003244, -9.13e-5, 9.62e-7],
    [34.58, -0.0002, -0.0427, 0.002223, -4.92e-5, 4.1e-7],
  ],
  20: [
    [27.97, 0.014, -0.0169, 0.001223, -2.93e-5, 2.58e-7],
    [30.97, -0.0068, -0.0171, 0.000865, -1.24e-5, 2.25e-8],
    [34.73, -0.0028, -0.0259, 0.00136, -2.82e-5, 2.19e-7],
    [39.99, 0.0072, -0.0342, 0.001654, -3.33e-5, 2.52e-7],
    [46.27, -0.0126, -0.0313, 0.001232, -2.05e-5, 1.28e-7],
  ],
};

/** Undoes the last bit of error from unit conversion. */
const tidy = (value: number): number => Number(value.toFixed(9));

/** Between rows, points at the same share of the radius are blended, so that the rim slides along its ray. */
export function tableProfile(distance: number, targetPeak: number): Profile {
  const rows = TABLES[tidy(distance * 100)];
  if (!rows) {
    const message = 'The tables hold distances of 15 cm and 20 cm only. Use one of those, or "reflector shaped".';
    throw new SpecError('outside-table', 'reflector.distance', message);
  }
  const position = tidy((toDegrees(targetPeak) - FIRST_PEAK_DEG) / PEAK_STEP_DEG);
  if (position < 0 || position > rows.length - 1) {
    const message = 'The tables hold peaks from 30° to 70° only. Stay within them, or use "reflector shaped".';
    throw new SpecError('outside-table', 'reflector.target_peak', message);
  }
  const index = Math.min(Math.floor(position), rows.length - 2);
  const blend = (valueOf: (row: Row) => number): number =>
    valueOf(rows[index]) + (position - index) * (valueOf(rows[index + 1]) - valueOf(rows[index]));
  const radiusCm = blend(([radius]) => radius);
  const coefficients = [1, 2, 3, 4, 5].map((degree) => blend((row) => row[degree] * power(row[0] / radiusCm, degree)));
  return profileFromCentimetres(coefficients, radiusCm);
}

export const table: ReflectorKind<ReflectorOfKind<'table'>> = {
  aimsAtIsoflux: true,
  takesRim: false,
  takesTargetPeak: true,
  scaling: () => ({ lengths: [], onlyAt: ['15 cm', '20 cm'] }),
  draw: ({ distance, targetPeak }) => tableProfile(distance, targetPeak),
};
