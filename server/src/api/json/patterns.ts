import type { ComparedLevels, ComparisonReport } from '../../model/comparison';
import type { AntennaPattern, PatternSamples } from '../../model/report';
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

const levelsJson = ({ thetaDeg, levelDbi, otherHandDbi }: ComparedLevels, detail: Detail): Json.ComparedLevels =>
  detail === 'samples' ? { theta_deg: thetaDeg, level_dbi: levelDbi, other_hand_dbi: otherHandDbi } : {};

export function comparisonJson(comparison: ComparisonReport, detail: Detail): Json.Comparison {
  const { sides, worstCut } = comparison;
  return {
    label: comparison.label,
    frequency_hz: comparison.frequencyHz,
    ...levelsJson(comparison, detail),
    normalized: comparison.normalized,
    peak_gain_difference_db: comparison.peakGainDifferenceDb,
    peak_angle_difference_deg: comparison.peakAngleDifferenceDeg,
    rms_difference_db: comparison.rmsDifferenceDb,
    sides: sides.map((side) => ({
      phi_deg: side.phiDeg,
      peak_gain_difference_db: side.peakGainDifferenceDb,
      peak_angle_difference_deg: side.peakAngleDifferenceDeg,
      rms_difference_db: side.rmsDifferenceDb,
    })),
    worst_cut: worstCut && { phi_deg: worstCut.phiDeg, ...levelsJson(worstCut, detail) },
  };
}
