import type { Pass, Report } from '../../model/report';
import { coordinatesOf, levelAt, pointsOf, rangeOf } from '../plot/sample';
import { spanOf } from '../plot/frame';
import type { Axis, Chart, Layer, Plot, Point, Range } from '../plot/types';
import { quantity } from '../wording';
import { curve, FIRST, ghost, STACKED_HEIGHT, type Choice } from './common';
import { limitsOn } from './limits';

const LEFT_OUT =
  'The Earth is round and does not turn. Ohmic loss and the station’s own pointing count only if they are in the ' +
  'stated losses. The plot ends with the coverage, but the flux is judged down to the horizon.';

type Series = 'elevationDeg' | 'fluxDb' | 'fluxLimitDb' | 'linkMarginDb';

function against(pass: Pass | undefined, series: Series): Point[] | undefined {
  const values = pass?.[series];
  return pass && values && pointsOf(pass.timeS, values);
}

export function passChart(report: Report, choice: Choice): Chart {
  const { pass } = report;
  if (!pass) return { plots: [], notes: [] };
  const { timeS, fluxBandwidthHz } = pass;
  const x: Axis = { label: 'Time from overhead', unit: 's', range: [timeS[0], timeS[timeS.length - 1]], digits: 0 };
  const plot = (series: Series, label: string, unit: string, limits: Layer[]): Plot[] => {
    const points = against(pass, series);
    if (!points) return [];
    const previous = series === 'elevationDeg' ? [] : ghost(choice, (earlier) => against(earlier.pass, series));
    const layers = [...limits, ...previous, curve(label, points, FIRST)];
    const range: Range = series === 'elevationDeg' ? [0, 90] : rangeOf(coordinatesOf(layers, 'y'), 3);
    return [{ projection: 'cartesian', x, y: { label, unit, range, digits: 1 }, layers, maxHeight: STACKED_HEIGHT }];
  };
  const fluxLimit = against(pass, 'fluxLimitDb');
  const reference =
    fluxBandwidthHz === undefined ? 'that of the whole carrier' : `in ${fluxBandwidthHz / 1e3}\u00a0kHz`;
  return {
    plots: [
      ...plot('elevationDeg', 'Elevation', '°', []),
      ...plot(
        'fluxDb',
        'Flux',
        'dBW/m²',
        fluxLimit ? [curve('Flux limit', fluxLimit, { ink: 'limit', dash: 'long', width: 1.5 })] : [],
      ),
      ...plot('linkMarginDb', 'Link margin', 'dB', [
        { kind: 'line', ink: 'muted', points: levelAt(0) },
        ...limitsOn(report, 'link_margin'),
      ]),
    ],
    notes: [
      `A pass of ${quantity(spanOf(x.range) / 60, 'min')} straight overhead, at the worst frequency, azimuth and attitude ` +
        `of each moment. Flux density is ${reference}.`,
      LEFT_OUT,
    ],
  };
}
