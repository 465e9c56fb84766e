import { max, range } from 'd3-array';
import { GAIN_FLOOR_DBI, type AntennaPattern, type AzimuthCuts, type Report } from '../../model/report';
import { toRadians } from '../../model/units';
import { circleOf, coordinatesOf, pointsOf } from '../plot/sample';
import { GAP, type Axis, type Chart, type Layer, type Point } from '../plot/types';
import { frequencyText, quantity } from '../wording';
import { angleAxis, curve, FIRST, ghost, knowsPolarization, nearest, overTheBand, SECOND, type Choice } from './common';
import { limitsOnAxialRatio } from './limits';

/** Stands for linear polarisation, whose axial ratio is infinite. */
const LINEAR_DB = 60;

const amplitude = (decibels: number): number => 10 ** (decibels / 20);

/** (|R| + |L|) / ||R| − |L||, in dB. */
export function axialRatios({ rhcpDbi, lhcpDbi }: Pick<AntennaPattern, 'rhcpDbi' | 'lhcpDbi'>): number[] {
  return rhcpDbi.map((_, index) => {
    if (Math.max(rhcpDbi[index], lhcpDbi[index]) <= GAIN_FLOOR_DBI) return GAP;
    const [right, left] = [amplitude(rhcpDbi[index]), amplitude(lhcpDbi[index])];
    return Math.min(LINEAR_DB, 20 * Math.log10((right + left) / Math.abs(right - left)));
  });
}

export function axialRatioAxis(limits: Layer[]): Axis {
  const top = Math.max(10, ...coordinatesOf(limits, 'y').map((limit) => Math.min(LINEAR_DB, limit) + 2));
  return { label: 'Axial ratio', unit: 'dB', range: [0, top], digits: 2 };
}

const ratioPoints = (pattern: AntennaPattern): Point[] => pointsOf(pattern.thetaDeg, axialRatios(pattern));

export const ratiosOf = ({ rhcpDbi, lhcpDbi }: AzimuthCuts): number[][] =>
  rhcpDbi.map((right, index) => axialRatios({ rhcpDbi: right, lhcpDbi: lhcpDbi[index] }));

/** What a requirement is judged on. The mean of each hand's power can lie decibels under it. */
function worstOverAzimuth({ azimuthCuts = [] }: Report, frequencyHz: number): Layer[] {
  return azimuthCuts
    .filter((cuts) => cuts.frequencyHz === frequencyHz)
    .map((cuts) => {
      const ratios = ratiosOf(cuts);
      const worst = cuts.thetaDeg.map((_, index) => max(ratios, (cut) => cut[index]) ?? GAP);
      return curve('Worst azimuth', pointsOf(cuts.thetaDeg, worst), SECOND);
    });
}

export function axialRatioChart(report: Report, choice: Choice): Chart {
  const pattern = nearest(report.patterns, choice.frequencyHz);
  const limits = limitsOnAxialRatio(report, pattern);
  const layers: Layer[] = [
    ...overTheBand(pattern.thetaDeg, report.patterns.map(axialRatios)),
    ...limits,
    ...ghost(choice, (previous) =>
      knowsPolarization(previous) ? ratioPoints(nearest(previous.patterns, pattern.frequencyHz)) : undefined,
    ),
    ...worstOverAzimuth(report, pattern.frequencyHz),
    curve('Axial ratio', ratioPoints(pattern), FIRST),
  ];
  const averaged = ', from each hand’s power averaged over azimuth. Requirements are judged at the worst azimuth';
  return {
    plots: [{ projection: 'cartesian', x: angleAxis([0, 90]), y: axialRatioAxis(limits), layers }],
    notes: [`At ${frequencyText(pattern.frequencyHz)}${pattern.spread ? averaged : ''}.`],
  };
}

export function ellipseChart(report: Report, choice: Choice): Chart {
  const pattern = nearest(report.patterns, choice.frequencyHz);
  const { axialRatioDb, tiltDeg, hand } = pattern;
  if (axialRatioDb === null) return { plots: [], notes: [] };
  const [cos, sin] = [Math.cos(toRadians(tiltDeg)), Math.sin(toRadians(tiltDeg))];
  // θ̂ × φ̂ points at the viewer, so a right-hand wave turns from θ̂ toward φ̂.
  const minor = (hand === 'rhcp' ? 1 : -1) / amplitude(axialRatioDb);
  const fieldAt = (phaseDeg: number): Point => {
    const [along, across] = [Math.cos(toRadians(phaseDeg)), minor * Math.sin(toRadians(phaseDeg))];
    return [along * cos - across * sin, along * sin + across * cos];
  };
  const turn = (from: number, to: number): Point[] => range(from, to + 1, 3).map(fieldAt);
  const layers: Layer[] = [
    { kind: 'line', label: 'Circular', ink: 'muted', dash: 'dashed', points: circleOf(1) },
    { kind: 'line', ink: 'muted', points: [fieldAt(0), fieldAt(180)] },
    { kind: 'line', ink: 'muted', points: [fieldAt(90), fieldAt(270)] },
    { kind: 'line', label: 'Tip of the field', ...FIRST, arrow: true, points: turn(45, 225) },
    { kind: 'line', partOf: 'Tip of the field', ...FIRST, arrow: true, points: turn(225, 405) },
  ];
  const axis = (label: string): Axis => ({ label, unit: '', range: [-1.15, 1.15], digits: 2 });
  return {
    plots: [{ projection: 'to-scale', x: axis('Eθ'), y: axis('Eφ'), layers }],
    notes: [
      `${hand.toUpperCase()} at ${quantity(pattern.peakAngleDeg, '°')} and ${frequencyText(pattern.frequencyHz)}, ` +
        `coming toward you. Axial ratio ${quantity(axialRatioDb, 'dB', 2)}, tilt ${quantity(tiltDeg, '°', 0)}` +
        `${pattern.spread ? ', at the worst azimuth' : ''}.`,
    ],
  };
}
