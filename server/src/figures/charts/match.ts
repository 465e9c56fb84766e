/** The match of the port to its line, across the band. */
import { boundsOf } from '../../model/bounds';
import type { MetricName } from '../../model/metrics';
import type { MatchSample, Report } from '../../model/report';
import { impedanceText, lineText, portText } from '../parts/port';
import { circleOf, coordinatesOf, rangeOf } from '../plot/sample';
import type { Axis, Chart, Layer, Line, Plot, Point } from '../plot/types';
import { fixed, frequencyText, metricName, quantity, withUnit } from '../wording';
import { dotted, sweep } from './band';
import { FIRST, frequencyAxis, ghost, nearest, SECOND, STACKED_HEIGHT, type Choice } from './common';
import { limitsOverBand } from './limits';

function describe({ illuminator }: Report, sample: MatchSample): string {
  const { frequencyHz, vswr, returnLossDb } = sample;
  return (
    `At ${frequencyText(frequencyHz)} the impedance is ${impedanceText(sample)} at ${portText(illuminator)}. Against ` +
    `${lineText(illuminator)}, the VSWR is ${fixed(vswr, 2)} and the return loss ${quantity(returnLossDb, 'dB')}.`
  );
}

export function matchChart(report: Report, choice: Choice): Chart {
  const match = report.illuminator.match ?? [];
  const plot = (layers: Layer[], y: Axis): Plot => {
    return { projection: 'cartesian', x: frequencyAxis(match), y, layers, maxHeight: STACKED_HEIGHT };
  };
  const judged = (metric: MetricName, label: string, value: (sample: MatchSample) => number): Layer[] => [
    ...limitsOverBand(report, metric),
    ...ghost(choice, ({ illuminator }) => illuminator.match && sweep(illuminator.match, value)),
    dotted(label, sweep(match, value)),
  ];
  const topOf = (layers: Layer[], least: number, most: number): number =>
    rangeOf([least, most, ...coordinatesOf(layers, 'y')], 1)[1];

  const ratios = judged('vswr', 'VSWR', ({ vswr }) => vswr);
  const losses = judged('return_loss', 'Return loss', ({ returnLossDb }) => returnLossDb);
  const resistances = sweep(match, ({ resistanceOhm }) => resistanceOhm);
  const reactances = sweep(match, ({ reactanceOhm }) => reactanceOhm);
  const impedances = [dotted('Reactance', reactances, SECOND), dotted('Resistance', resistances)];
  const ohms = rangeOf([0, ...coordinatesOf(impedances, 'y')], 10);
  return {
    plots: [
      plot(ratios, { label: 'VSWR', unit: '', range: [1, topOf(ratios, 1, 2)], digits: 2 }),
      plot(losses, { label: 'Return loss', unit: 'dB', range: [0, topOf(losses, 0, 10)], digits: 1 }),
      plot(impedances, { label: 'Impedance', unit: 'Ω', range: ohms, digits: 1 }),
    ],
    notes: [describe(report, nearest(match, choice.frequencyHz))],
  };
}

/** The |Γ| at which each metric has a value. */
const REFLECTION_AT: Partial<Record<MetricName, (value: number) => number>> = {
  vswr: (ratio) => (ratio - 1) / (ratio + 1),
  return_loss: (lossDb) => 10 ** (-lossDb / 20),
};

const limitCircles = ({ requirements }: Report): Line[] =>
  requirements.flatMap(({ metric, condition, status, unit }) =>
    boundsOf(condition).flatMap(({ limit }): Line[] => {
      const radius = limit === undefined ? undefined : REFLECTION_AT[metric]?.(limit);
      if (radius === undefined) return [];
      const label = `${metricName(metric)} ${withUnit(String(limit), unit)}`;
      return [
        {
          kind: 'line',
          ink: status === 'failed' ? 'failed' : 'limit',
          dash: 'dashed',
          label,
          points: circleOf(radius),
        },
      ];
    }),
  );

const locusOf = ({ illuminator }: Report): Point[] | undefined =>
  illuminator.match?.map(({ reflection }) => reflection);

export function smithChart(report: Report, choice: Choice): Chart {
  const match = report.illuminator.match ?? [];
  const shown = nearest(match, choice.frequencyHz);
  const ends = [...new Set([match[0], match[match.length - 1]])];
  const layers: Layer[] = [
    ...limitCircles(report),
    ...ghost(choice, locusOf).map((earlier): Line => ({ ...earlier, kind: 'line' })),
    { kind: 'line', label: 'Reflection', ...FIRST, points: locusOf(report) ?? [] },
    ...ends.map(({ reflection, frequencyHz }): Layer => {
      return { kind: 'mark', ink: 'first', symbol: 'dot', at: reflection, text: frequencyText(frequencyHz) };
    }),
    { kind: 'mark', ink: 'second', symbol: 'diamond', at: shown.reflection },
  ];
  const axis = (label: string): Axis => ({ label, unit: '', range: [-1, 1], digits: 3 });
  return {
    plots: [{ projection: 'smith', x: axis('Re Γ'), y: axis('Im Γ'), layers }],
    notes: [describe(report, shown), 'The chart shows what the line sees, ahead of any matching section.'],
  };
}
