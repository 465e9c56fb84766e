import type { AntennaPattern, Coverage, Report } from '../../model/report';
import { coordinatesOf, mirrored, uprightAt } from '../plot/sample';
import type { Area, Axis, Chart, Curve, Layer } from '../plot/types';
import { frequencyText, METHOD_NAMES, quantity } from '../wording';
import {
  angleAxis,
  curve,
  gainAxis,
  gainPoints,
  gainsOf,
  ghost,
  handLayers,
  isofluxPoints,
  nearest,
  overTheBand,
  type Choice,
} from './common';
import { comparisonCurves } from './comparison';
import { limitsOnPattern } from './limits';

export function patternChart(report: Report, choice: Choice): Chart {
  const { pattern, layers, limits, measured, y } = contentOf(report, choice);
  const looksBehind = report.requirements.some(({ anglesDeg, condition }) =>
    (condition.kind === 'mask' ? condition.points.map(([angle]) => angle) : anglesDeg)?.some((angle) => angle > 90),
  );
  const x = angleAxis([0, looksBehind ? 180 : 90]);
  return {
    plots: [{ projection: 'cartesian', x, y, layers: [...limits, ...measured, ...layers] }],
    notes: [describe(report, pattern), ...(report.coverage ? [describeCoverage(report.coverage)] : [])],
  };
}

export function polarChart(report: Report, choice: Choice): Chart {
  const { pattern, layers, limits, measured, y } = contentOf(report, choice);
  // Words would cover the lobes; the Cartesian plot has room for them.
  const unnamed = (layer: Layer): Layer => (layer.kind === 'mark' ? { ...layer, text: undefined } : layer);
  const all = [...limits.flatMap(mirrored), ...measured, ...layers.flatMap(mirrored)].map(unnamed);
  return {
    plots: [{ projection: 'polar', x: angleAxis([-180, 180]), y, layers: all }],
    notes: [describe(report, pattern)],
  };
}

interface Content {
  pattern: AntennaPattern;
  layers: Layer[];
  limits: Layer[];
  /** Already on both sides of nadir, where the file is. */
  measured: Curve[];
  y: Axis;
}

function contentOf(report: Report, choice: Choice): Content {
  const pattern = nearest(report.patterns, choice.frequencyHz);
  const { coverage, wantedHand } = report;
  const limits = [...(coverage ? coverageLayers(coverage) : []), ...limitsOnPattern(report, pattern)];
  const layers: Layer[] = [
    ...gainOverTheBand(report),
    ...ghost(choice, (previous) => gainPoints(nearest(previous.patterns, pattern.frequencyHz), previous.wantedHand)),
    ...handLayers(pattern, wantedHand),
    {
      kind: 'mark',
      ink: 'first',
      symbol: 'dot',
      at: [pattern.peakAngleDeg, pattern.peakGainDbi],
      text: quantity(pattern.peakGainDbi, 'dBi'),
    },
  ];
  const measured = comparisonCurves(report, pattern.frequencyHz);
  return { pattern, layers, limits, measured, y: gainAxis(report.patterns, coordinatesOf(limits, 'y')) };
}

/** What requirements are judged on: the least and the most over frequency and azimuth. */
function gainOverTheBand({ patterns, wantedHand }: Report): Area[] {
  const lows = patterns.map((pattern) => pattern.spread?.minDbi ?? gainsOf(pattern, wantedHand));
  const highs = patterns.map((pattern) => pattern.spread?.maxDbi ?? gainsOf(pattern, wantedHand));
  return overTheBand(patterns[0].thetaDeg, lows, highs);
}

function coverageLayers(coverage: Coverage): Layer[] {
  const { edgeAngleDeg, limitDbi, achievedDbi } = coverage;
  return [
    { kind: 'line', ink: 'ideal', points: uprightAt(edgeAngleDeg) },
    {
      kind: 'mark',
      ink: 'ideal',
      at: [edgeAngleDeg, -Infinity],
      text: `edge of coverage ${quantity(edgeAngleDeg, '°')}`,
    },
    curve('Isoflux limit', isofluxPoints(coverage, limitDbi), { ink: 'ideal', dash: 'long', width: 1.2 }),
    curve('Isoflux achieved', isofluxPoints(coverage, achievedDbi), { ink: 'ideal', width: 1.2 }),
  ];
}

function describe(report: Report, pattern: AntennaPattern): string {
  return (
    `${METHOD_NAMES[report.method]} at ${frequencyText(pattern.frequencyHz)}: ` +
    `peak ${quantity(pattern.peakGainDbi, 'dBi', 2)} at ${quantity(pattern.peakAngleDeg, '°')}, ` +
    `nadir ${quantity(pattern.nadirGainDbi, 'dBi', 2)}${pattern.spread ? ', averaged over azimuth' : ''}.`
  );
}

function describeCoverage({ edgeAngleDeg, edgeRangeKm, achievedDbi, limitDbi }: Coverage): string {
  return (
    `Coverage ends at ${quantity(edgeAngleDeg, '°')}, ${quantity(edgeRangeKm, 'km', 0)} away. ` +
    `Isoflux gain is ${quantity(achievedDbi, 'dBi', 2)}; the theoretical maximum is ${quantity(limitDbi, 'dBi', 2)}.`
  );
}
