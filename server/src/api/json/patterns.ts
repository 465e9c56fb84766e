import type { AntennaPattern, ComparisonReport, PatternSamples } from '../../model/report';
import type * as Json from '../types';
import type { Detail } from './outcome';

export function patternJson(pattern: PatternSamples, detail: Detail): Json.Pattern {
  const { spread } = pattern;
  return {
    frequency_hz: pattern.frequencyHz,
    ...(detail === 'samples' && {
      theta_deg: pattern.thetaDeg,
      rhcp_dbi: pattern.rhcpDbi,
      lhcp_dbi: pattern.lhcpDbi,
      spread: spread && { min_dbi: spread.minDbi, max_dbi: spread.maxDbi },
    }),
  };
}

export function antennaPatternJson(pattern: AntennaPattern, detail: Detail): Json.AntennaPattern {
  return {
    ...patternJson(pattern, detail),
    peak_angle_deg: pattern.peakAngleDeg,
    peak_gain_dbi: pattern.peakGainDbi,
    nadir_gain_dbi: pattern.nadirGainDbi,
    axial_ratio_db: pattern.axialRatioDb,
    tilt_deg: pattern.tiltDeg,
    hand: pattern.hand,
  };
}

export function comparisonJson(comparison: ComparisonReport, detail: Detail): Json.Comparison {
  return {
    label: comparison.label,
    frequency_hz: comparison.frequencyHz,
    ...(detail === 'samples' && { theta_deg: comparison.thetaDeg, level_dbi: comparison.levelDbi }),
    normalized: comparison.normalized,
    peak_gain_difference_db: comparison.peakGainDifferenceDb,
    peak_angle_difference_deg: comparison.peakAngleDifferenceDeg,
    rms_difference_db: comparison.rmsDifferenceDb,
  };
}
