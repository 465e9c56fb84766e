import { rollups } from 'd3-array';
import { cutAt, fieldAt } from '../../server/src/fields/far-field';
import type { FarField } from '../../server/src/fields/types';
import { toDecibels, toRadians } from '../../server/src/model/units';
import { squaredMagnitude } from '../../server/src/numeric/complex';
import { referenceColumns } from './reference';

const DEPTH_DB = 10;

/** In dB, the worst of any cut's rms gap to test/reference/NAME.csv, and the widest gap, within 10 dB of the peak. */
export function gapsByCut(field: FarField, name: string) {
  const { phi_deg: azimuths, theta_deg: angles, rhcp_dbi: wanted, total_dbi: total } = referenceColumns(name);
  const expected = wanted ?? total;
  const floor = Math.max(...expected) - DEPTH_DB;
  const gaps = expected.flatMap((gain, row) => {
    if (gain < floor) return [];
    const azimuth = azimuths?.[row] ?? 0;
    const { rhcp, lhcp } = fieldAt(cutAt(field, toRadians(azimuth)), toRadians(angles[row]));
    return [{ azimuth, gap: toDecibels(squaredMagnitude(rhcp) + (wanted ? 0 : squaredMagnitude(lhcp))) - gain }];
  });
  const rmsOf = (cut: typeof gaps) => Math.sqrt(cut.reduce((sum, { gap }) => sum + gap * gap, 0) / cut.length);
  const cuts = rollups(gaps, rmsOf, ({ azimuth }) => azimuth);
  return {
    compared: gaps.length,
    rms: Math.max(...cuts.map(([, rms]) => rms)),
    most: Math.max(...gaps.map(({ gap }) => Math.abs(gap))),
  };
}
