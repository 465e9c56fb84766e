/** Quantities against frequency. */
import type { MetricName } from '../../model/metrics';
import type { AntennaPattern, Report } from '../../model/report';
import { coordinatesOf, rangeOf } from '../plot/sample';
import type { Chart, Layer, Plot, Point } from '../plot/types';
import { fixed, frequencyText } from '../wording';
import {
  curve,
  FIRST,
  frequencyAxis,
  ghost,
  nearest,
  SECOND,
  STACKED_HEIGHT,
  toGigahertz,
  type Choice,
} from './common';
import { limitsOverBand } from './limits';

const FEW_ENOUGH_FOR_DOTS = 25;

function sweep<Sample extends { frequencyHz: number }>(samples: Sample[], value: (sample: Sample) => number): Point[] {
  return samples.map((sample) => [toGigahertz(sample.frequencyHz), value(sample)]);
}

const dotted = (label: string, points: Point[], pen = FIRST): Layer => ({
  ...curve(label, points, pen),
  dots: points.length <= FEW_ENOUGH_FOR_DOTS,
});

export function peakGainChart(report: Report, choice: Choice): Chart {
  const plot = (metric: MetricName, label: string, unit: string, value: (pattern: AntennaPattern) => number): Plot => {
    const layers = [
      ...limitsOverBand(report, metric),
      ...ghost(choice, (previous) => sweep(previous.patterns, value)),
      dotted(label, sweep(report.patterns, value)),
    ];
    const y = { label, unit, range: rangeOf(coordinatesOf(layers, 'y'), 1), digits: 2 };
    return { projection: 'cartesian', x: frequencyAxis(report.patterns), y, layers, maxHeight: STACKED_HEIGHT };
  };
  return {
    plots: [
      plot('peak_gain', 'Peak gain', 'dBi', (pattern) => pattern.peakGainDbi),
      plot('peak_angle', 'Peak angle', '°', (pattern) => pattern.peakAngleDeg),
      plot('nadir_delta', 'Nadir delta', 'dB', (pattern) => pattern.peakGainDbi - pattern.nadirGainDbi),
    ],
    notes: report.patterns[0].spread ? ['Averaged over azimuth. Requirements are judged at the worst azimuth.'] : [],
  };
}

export function vswrChart(report: Report, choice: Choice): Chart {
  const match = report.illuminator.match ?? [];
  const x = frequencyAxis(match);
  const ratiosIn = ({ illuminator }: Report): Point[] | undefined =>
    illuminator.match && sweep(illuminator.match, ({ vswr }) => vswr);
  const ratios = [
    ...limitsOverBand(report, 'vswr'),
    ...ghost(choice, ratiosIn),
    dotted('VSWR', ratiosIn(report) ?? []),
  ];
  const top = rangeOf([1, 2, ...coordinatesOf(ratios, 'y')], 1)[1];

  const resistances = sweep(match, ({ resistanceOhm }) => resistanceOhm);
  const reactances = sweep(match, ({ reactanceOhm }) => reactanceOhm);
  const impedances = [dotted('Reactance', reactances, SECOND), dotted('Resistance', resistances)];
  const ohms = { label: 'Impedance', unit: 'Ω', range: rangeOf([0, ...coordinatesOf(impedances, 'y')], 10), digits: 1 };

  const { frequencyHz, resistanceOhm, reactanceOhm, vswr } = nearest(match, choice.frequencyHz);
  const impedance = `${fixed(resistanceOhm, 0)} ${reactanceOhm < 0 ? '−' : '+'} j${fixed(Math.abs(reactanceOhm), 0)} Ω`;
  return {
    plots: [
      { projection: 'cartesian', x, y: { label: 'VSWR', unit: '', range: [1, top], digits: 2 }, layers: ratios },
      { projection: 'cartesian', x, y: ohms, layers: impedances, maxHeight: STACKED_HEIGHT },
    ],
    notes: [
      `At ${frequencyText(frequencyHz)} the helix’s terminals show ${impedance}, and the line a VSWR of ${fixed(vswr, 2)}.`,
    ],
  };
}
