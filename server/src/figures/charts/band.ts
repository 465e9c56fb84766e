/** Quantities against frequency. */
import type { MetricName } from '../../model/metrics';
import type { AntennaPattern, Report } from '../../model/report';
import { coordinatesOf, rangeOf } from '../plot/sample';
import type { Chart, Layer, Plot, Point } from '../plot/types';
import { curve, FIRST, frequencyAxis, ghost, STACKED_HEIGHT, toGigahertz, type Choice } from './common';
import { limitsOverBand } from './limits';

const FEW_ENOUGH_FOR_DOTS = 25;

export function sweep<Sample extends { frequencyHz: number }>(
  samples: Sample[],
  value: (sample: Sample) => number,
): Point[] {
  return samples.map((sample) => [toGigahertz(sample.frequencyHz), value(sample)]);
}

export const dotted = (label: string, points: Point[], pen = FIRST): Layer => ({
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
