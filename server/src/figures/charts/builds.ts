/** What the builds come to: the band that their patterns fill, and a histogram of each margin. */
import { bin, max } from 'd3-array';
import type { Report, Verdict } from '../../model/report';
import type { Spread } from '../../model/tolerances';
import { costTexts } from '../parts/spreads';
import { between, coordinatesOf, rangeOf, uprightAt } from '../plot/sample';
import type { Area, Chart, Layer, Plot, Point } from '../plot/types';
import { digitsFor, quantity } from '../wording';
import { angleAxis, type Choice, curve, FIRST, gainAxis, gainPoints, nearest, STACKED_HEIGHT } from './common';
import { limitsOnPattern } from './limits';

const BINS = 30;
const LABEL_LENGTH = 40;

export function buildsChart(report: Report, choice: Choice): Chart {
  if (!report.yield) return { plots: [], notes: [] };
  const { envelope, builds } = report.yield;
  const pattern = nearest(report.patterns, choice.frequencyHz);
  const limits = limitsOnPattern(report, pattern);
  const layers = [
    between(envelope.thetaDeg, envelope.lowDbi, envelope.highDbi, 'second', `${builds} builds`),
    ...limits,
    curve('As drawn', gainPoints(pattern, report.wantedHand), FIRST),
  ];
  const y = gainAxis(report.patterns, coordinatesOf(limits, 'y'));
  return {
    plots: [{ projection: 'cartesian', x: angleAxis([0, 90]), y, layers }],
    notes: ['The band runs from the least gain to the most, over all builds, frequencies and azimuths.'],
  };
}

/** No bar straddles zero, so each is of builds that pass or of builds that fail. */
function bars(margins: number[]): Area[] {
  const bins = bin().thresholds(BINS)(margins);
  return [true, false].flatMap((fails): Area[] => {
    const points = bins
      .filter(({ x0 = 0 }) => x0 < 0 === fails)
      .flatMap(({ x0 = 0, x1 = 0, length }): Point[] => [
        [x0, 0],
        [x0, length],
        [x1, length],
        [x1, 0],
      ]);
    return points.length > 0 ? [{ kind: 'area', ink: fails ? 'failed' : 'first', points }] : [];
  });
}

function histogram(spread: Spread, { text, margin, marginUnit }: Verdict): Plot {
  const areas = bars(spread.margins);
  const top = 1.3 * (max(coordinatesOf(areas, 'y')) ?? 1);
  const range = rangeOf([...coordinatesOf(areas, 'x'), margin ?? 0], 0);
  const layers: Layer[] = [
    ...areas,
    ...areas.map(({ ink, points }): Layer => ({ kind: 'line', ink, points, width: 1 })),
    { kind: 'line', ink: 'failed', points: uprightAt(0), forbids: 'left' },
    { kind: 'line', ink: 'text', dash: 'dashed', points: uprightAt(margin ?? 0) },
    { kind: 'mark', ink: 'text', at: [margin ?? 0, Infinity], text: 'as drawn' },
    {
      kind: 'mark',
      ink: spread.met < 100 ? 'failed' : 'muted',
      at: [range[0], Infinity],
      text: `${quantity(spread.met, '%')} met`,
    },
  ];
  const label = `Margin of ${text.length > LABEL_LENGTH ? `${text.slice(0, LABEL_LENGTH - 1)}…` : text}`;
  return {
    projection: 'cartesian',
    x: { label, unit: marginUnit === 'deg' ? '°' : marginUnit, range, digits: digitsFor(marginUnit) + 1 },
    y: { label: 'Builds', unit: '', range: [0, top], digits: 0 },
    layers,
    maxHeight: STACKED_HEIGHT,
  };
}

/** A margin that is the same in every build has nothing to show. */
export const varyingSpreads = (report: Report): Spread[] =>
  (report.yield?.spreads ?? []).filter(({ margins }) => margins[margins.length - 1] - margins[0] > 1e-6);

export function marginsChart(report: Report): Chart {
  const spreads = varyingSpreads(report).map((spread) => ({
    spread,
    verdict: report.requirements[spread.requirement],
  }));
  const notes = spreads.flatMap(({ spread, verdict }) => {
    const costs = costTexts(spread, verdict);
    return spread.met < 100 && costs.length > 0
      ? [`What each tolerance costs ${verdict.text}: ${costs.join(', ')}.`]
      : [];
  });
  return { plots: spreads.map(({ spread, verdict }) => histogram(spread, verdict)), notes };
}
