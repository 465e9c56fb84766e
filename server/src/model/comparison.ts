/** A file's pattern, set against the prediction. */

/** File minus prediction; the gain's is null when the file's levels are relative. */
export interface Differences {
  peakGainDifferenceDb: number | null;
  peakAngleDifferenceDeg: number;
  rmsDifferenceDb: number;
}

/** One half-plane of the file. Its peak has no differences if it ends before the predicted one. */
export interface SideDifferences extends Omit<Differences, 'peakAngleDifferenceDeg'> {
  phiDeg: number;
  peakAngleDifferenceDeg: number | null;
}

export interface ComparedLevels {
  /** Signed for a cut that runs through nadir. */
  thetaDeg: number[];
  levelDbi: number[];
  /** Of the unwanted hand, where the file has it. */
  otherHandDbi?: number[];
}

/** Each difference is the largest of any side. Of several cuts, the levels are the mean power. */
export interface ComparisonReport extends ComparedLevels, Differences {
  label: string;
  /** The frequency of the prediction that it is set against. */
  frequencyHz: number;
  /** The file's levels are relative, and were shifted to the predicted peak. */
  normalized: boolean;
  sides: SideDifferences[];
  /** Of a file with several: the cut whose side of positive θ has the largest rms difference. */
  worstCut?: ComparedLevels & { phiDeg: number };
}
