/** A report with every part filled in from closed forms, so that a test knows what each figure must show. */
import { range } from 'd3-array';
import type { AntennaPattern, AzimuthCuts, Report, Verdict } from '../../server/src/model/report';

const thetaDeg = range(0, 180.1, 0.5);
const FREQUENCIES = [7.9e9, 8e9, 8.1e9];

/** A peak of `peakDbi` at 60°, falling 1 dB in 6° toward nadir and 1 dB in 4° beyond. */
export const madeUpGain = (theta: number, peakDbi = 8) => peakDbi - (theta < 60 ? (60 - theta) / 6 : (theta - 60) / 4);

function pattern(frequencyHz: number, peakDbi: number): AntennaPattern {
  const gains = (offset: number) => thetaDeg.map((theta) => madeUpGain(theta, peakDbi) + offset);
  return {
    frequencyHz,
    thetaDeg,
    rhcpDbi: gains(0),
    lhcpDbi: [-200, ...gains(-20).slice(1)],
    spread: { minDbi: gains(-0.4), maxDbi: gains(0.4) },
    peakAngleDeg: 60,
    peakGainDbi: peakDbi,
    nadirGainDbi: peakDbi - 10,
    // A cross-polar field of a tenth gives (1 + 0.1) / (1 − 0.1).
    axialRatioDb: 20 * Math.log10(11 / 9),
    tiltDeg: 30,
    hand: 'rhcp',
  };
}

/** The same pattern with a ripple of ±0.4 dB that repeats three times a turn, and is lowest at φ = 60°. */
export const madeUpRipple = (azimuth: number) => 0.4 * Math.cos((3 * azimuth * Math.PI) / 180);

function cuts(frequencyHz: number, peakDbi: number): AzimuthCuts {
  const [azimuthDeg, forward] = [range(0, 360, 15), range(0, 90.1, 2.5)];
  const gains = (offset: (azimuth: number) => number) =>
    azimuthDeg.map((azimuth) => forward.map((theta) => madeUpGain(theta, peakDbi) + offset(azimuth)));
  return { frequencyHz, azimuthDeg, thetaDeg: forward, rhcpDbi: gains(madeUpRipple), lhcpDbi: gains(() => -20) };
}

export function verdict(text: string, fields: Partial<Verdict> & Pick<Verdict, 'metric' | 'condition'>): Verdict {
  const defaults = { value: 8, unit: 'dBi', margin: 3, marginUnit: 'dB', frequencyHz: 7.9e9 };
  return { text, status: 'met', message: `The message of ${text}.`, ...defaults, ...fields };
}

export const FAILED_GAIN = verdict('gain(20 deg .. 40 deg) >= 3 dBi', {
  metric: 'gain',
  anglesDeg: [20, 40],
  condition: { kind: 'bound', comparison: '>=', limit: 3 },
  status: 'failed',
  value: 0.8,
  margin: -2.2,
  angleDeg: 20,
});

/** At 7.9, 8 and 8.1 GHz the peak is `peakDbi` − 0.5, `peakDbi` and `peakDbi` + 0.5. */
export function madeUpReport(changes: Partial<Report> = {}, peakDbi = 8): Report {
  const patterns = FREQUENCIES.map((frequency, index) => pattern(frequency, peakDbi + (index - 1) / 2));
  const rhoMm = range(0, 301, 5);
  const timeS = range(-280, 281, 10);
  const coverageDeg = range(0, 62.6, 2.5);
  return {
    name: 'Made-up downlink',
    ok: true,
    method: 'full_wave',
    frequencyHz: 8e9,
    bandwidthHz: 2e8,
    wantedHand: 'rhcp',
    findings: [],
    requirements: [
      verdict('peak_angle: 60 deg ± 5 deg', {
        metric: 'peak_angle',
        condition: { kind: 'range', low: 55, high: 65 },
        ...{ value: 60, unit: 'deg', margin: 5, marginUnit: 'deg' },
      }),
      verdict('peak_gain > 5 dBi', { metric: 'peak_gain', condition: { kind: 'bound', comparison: '>', limit: 5 } }),
      verdict('nadir_delta <= 15 dB', {
        metric: 'nadir_delta',
        condition: { kind: 'bound', comparison: '<=', limit: 15 },
        ...{ value: 10, unit: 'dB', margin: 5, uncertainty: 0.04 },
      }),
    ],
    summary: [
      { metric: 'peak_gain', unit: 'dBi', low: peakDbi - 0.5, high: peakDbi + 0.5 },
      { metric: 'axial_ratio', unit: 'dB', low: 1.74, high: 1.74 },
    ],
    gainErrorDb: 0.04,
    geometry: {
      kind: 'polynomial',
      diameterMm: 600,
      depthMm: 60,
      distanceMm: 150,
      rhoMm,
      zMm: rhoMm.map((rho) => -rho / 5),
      rays: [100, 150, 200].map((rho) => ({ rhoMm: rho, zMm: -rho / 5, exitDeg: rho / 4 })),
      polynomial: {
        coefficients: [-0.2, -0.04781234567, 0.003244, -9.1300001e-5, 9.62e-7],
        radiusCm: 30,
        maxErrorMm: 0.02,
        fits: true,
      },
    },
    patterns,
    otherMethods: [
      { method: 'huygens', pattern: pattern(8e9, peakDbi - 1) },
      { method: 'physical_optics', pattern: pattern(8e9, peakDbi + 0.25) },
    ],
    illuminator: {
      kind: 'helix',
      hand: 'lhcp',
      diameterMm: 44,
      beamwidthDeg: 110,
      phaseCenterMm: 20,
      axialRatioDb: 0.8,
      outlineMm: [
        [0, 170],
        [14, 170],
        [14, 160],
        [22, 145],
      ],
      wireMm: range(0, 97).map((step) => [
        6 * Math.cos((step * Math.PI) / 8),
        6 * Math.sin((step * Math.PI) / 8),
        168 - step / 2,
      ]),
      wireDiameterMm: 0.6,
      patterns: FREQUENCIES.map((frequencyHz) => ({
        frequencyHz,
        thetaDeg,
        lhcpDbi: thetaDeg.map((theta) => 10 - 10 * (theta / 55) ** 2),
        rhcpDbi: thetaDeg.map((theta) => -17 - theta / 10),
      })),
      match: range(7, 9.01, 0.25).map((gigahertz) => ({
        frequencyHz: gigahertz * 1e9,
        resistanceOhm: 190,
        reactanceOhm: 40 * (gigahertz - 8.5),
        vswr: 1.2 + (gigahertz - 8) ** 2,
        returnLossDb: 20 - 10 * (gigahertz - 8) ** 2,
        reflection: [0.1, 0.3 * (gigahertz - 8)],
      })),
      lineOhm: 150,
    },
    coverage: {
      edgeAngleDeg: 62.5,
      edgeRangeKm: 2155,
      limitDbi: 11,
      achievedDbi: 4,
      thetaDeg: coverageDeg,
      idealDb: coverageDeg.map((theta) => -10 + 10 * (theta / 62.5) ** 4),
    },
    pass: {
      timeS,
      elevationDeg: timeS.map((time) => 90 - Math.abs(time) / 3.5),
      fluxDb: timeS.map((time) => -165 - (time / 200) ** 2),
      fluxBandwidthHz: 4000,
      fluxLimitDb: timeS.map((time) => Math.min(-140, -112 - Math.abs(time) / 8)),
      linkMarginDb: timeS.map((time) => 6 - (time / 200) ** 2),
    },
    parts: [],
    model: { held: ['reflector'], leftOut: ['no support'] },
    comparisons: [
      {
        label: 'chamber',
        frequencyHz: 8e9,
        thetaDeg: range(-90, 91, 2),
        levelDbi: range(-90, 91, 2).map((theta) => madeUpGain(Math.abs(theta), peakDbi) - 1.5),
        normalized: false,
        peakGainDifferenceDb: -1.5,
        peakAngleDifferenceDeg: 0,
        rmsDifferenceDb: 1.5,
        sides: [],
      },
    ],
    azimuthCuts: FREQUENCIES.map((frequency, index) => cuts(frequency, peakDbi + (index - 1) / 2)),
    ...changes,
  };
}

/** What tolerances and a scan add to a report. */
export const AS_BUILT: Partial<Report> = {
  yield: {
    ...{ builds: 5, value: 80, interval: [38, 96], uncertainty: 0, solvedInFull: 5, modelErrorDb: 0.02 },
    spreads: [
      {
        requirement: 1,
        met: 80,
        margins: [-0.2, 0.1, 0.3, 0.4, 0.9],
        costs: [{ tolerance: 'axial', margin: 0.5 }],
        modelError: 0.01,
      },
    ],
    envelope: { thetaDeg: [0, 45, 90], lowDbi: [-3, 5, 0], highDbi: [-1, 6, 1] },
  },
  surface: {
    ...{ form: 'scan', points: 900, strays: 2, vertexMm: [1, 2, 3], axis: [0, 0, 1], vertexUncertaintyMm: 0.02 },
    ...{ tiltDeg: 0, scatterMm: 0.05, asymmetryMm: 0.1, ovalityMm: 0.3 },
    error: {
      ...{
        against: 'fit',
        rmsMm: 0.1,
        leastMm: -0.3,
        mostMm: 0.3,
        rhoMm: [0, 150, 300],
        azimuthDeg: [0, 90, 180, 270],
      },
      errorMm: [1, -1, 1, -1].map((sign) => [0, 0.075 * sign, 0.3 * sign]),
    },
  },
};
