/** Quantities against frequency. */
import type { MetricName } from '../../model/metrics';
import type { AntennaPattern, Report } from '../../model/report';
import { coordinatesOf, rangeOf, uprightAt } from '../plot/sample';
import type { Area, Chart, Layer, Plot, Point, Range } from '../plot/types';
import { bandText, fixed, frequencyText, quantity } from '../wording';
import { curve, FIRST, frequencyAxis, ghost, nearest, SECOND, toGigahertz, type Choice } from './common';
import { limitsOn } from './limits';

const FEW_ENOUGH_FOR_DOTS = 25;
const HIGHEST_VSWR_SHOWN = 8;

function sweep<Sample extends { frequencyHz: number }>(samples: Sample[], value: (sample: Sample) => number): Point[] {
  return samples.map((sample) => [toGigahertz(sample.frequencyHz), value(sample)]);
}

const dotted = (label: string, points: Point[]): Layer => ({
  ...curve(label, points, FIRST),
  dots: points.length <= FEW_ENOUGH_FOR_DOTS,
});

export function peakGainChart(report: Report, choice: Choice): Chart {
  const plot = (metric: MetricName, label: string, unit: string, value: (pattern: AntennaPattern) => number): Plot => {
    const layers = [
      ...limitsOn(report, metric),
      ...ghost(choice, (previous) => sweep(previous.patterns, value)),
      dotted(label, sweep(report.patterns, value)),
    ];
    const y = { label, unit, range: rangeOf(coordinatesOf(layers, 'y'), 1), digits: 2 };
    return { projection: 'cartesian', x: frequencyAxis(report.patterns), y, layers, short: true };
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
  const band = [-1, 1].map((side) => toGigahertz(report.frequencyHz + (side * report.bandwidthHz) / 2)) as Range;
  const points = [...uprightAt(band[0]), ...uprightAt(band[1]).reverse()];
  const shade: Area[] = report.bandwidthHz > 0 ? [{ kind: 'area', ink: 'muted', label: 'Band', points }] : [];
  const ratios = [
    ...shade,
    ...limitsOn(report, 'vswr', report.bandwidthHz > 0 ? band : undefined),
    ...ghost(choice, ({ illuminator }) => illuminator.match && sweep(illuminator.match, ({ vswr }) => vswr)),
    dotted(
      'VSWR',
      sweep(match, ({ vswr }) => vswr),
    ),
  ];
  const impedances = [
    ...shade.map((area) => ({ ...area, label: undefined })),
    curve(
      'Reactance',
      sweep(match, ({ reactanceOhm }) => reactanceOhm),
      SECOND,
    ),
    curve(
      'Resistance',
      sweep(match, ({ resistanceOhm }) => resistanceOhm),
      FIRST,
    ),
  ];
  const x = frequencyAxis(match);
  const centre = nearest(match, report.frequencyHz);
  const highest = rangeOf([1, 2, ...coordinatesOf(ratios, 'y')], 1)[1];
  const top = Math.min(highest, Math.max(HIGHEST_VSWR_SHOWN, 1.5 * centre.vswr));
  const ohms = rangeOf([0, ...coordinatesOf(impedances, 'y')], 10);
  const reactance = `${centre.reactanceOhm < 0 ? '−' : '+'} j${quantity(Math.abs(centre.reactanceOhm), 'Ω', 0)}`;
  return {
    plots: [
      { projection: 'cartesian', x, y: { label: 'VSWR', unit: '', range: [1, top], digits: 2 }, layers: ratios },
      {
        projection: 'cartesian',
        x,
        y: { label: 'Impedance', unit: 'Ω', range: ohms, digits: 1 },
        layers: impedances,
        short: true,
      },
    ],
    notes: [
      `At ${frequencyText(centre.frequencyHz)} the helix’s terminals show ${fixed(centre.resistanceOhm, 0)} ` +
        `${reactance}, and the line a VSWR of ${fixed(centre.vswr, 2)}. The band is ${bandText(report)}.`,
    ],
  };
}
