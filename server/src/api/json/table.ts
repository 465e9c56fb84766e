import type { DesignRow, DesignTable } from '../../model/report';
import { polynomialJson } from './geometry';
import { JSON_SCHEMA } from './outcome';

function rowJson({ distanceMm, targetPeakDeg, problems, result }: DesignRow): object {
  return {
    distance_mm: distanceMm,
    target_peak_deg: targetPeakDeg,
    problems,
    ...(result && {
      peak_angle_deg: result.peakAngleDeg,
      peak_gain_dbi: result.peakGainDbi,
      nadir_delta_db: result.nadirDeltaDb,
      polynomial: polynomialJson(result.polynomial),
    }),
  };
}

export function tableJson({ frequencyHz, bandwidthHz, method, rows }: DesignTable): object {
  return { schema: JSON_SCHEMA, frequency_hz: frequencyHz, bandwidth_hz: bandwidthHz, method, rows: rows.map(rowJson) };
}
