import { max, min } from 'd3-array';
import type { AntennaPattern, Coverage, Report } from '../../model/report';
import { between, coordinatesOf, mirrored, pointsOf, uprightAt } from '../plot/sample';
import type { Area, Axis, Chart, Curve, Layer, Pen } from '../plot/types';
import { frequencyText, METHOD_NAMES, quantity } from '../wording';
import { angleAxis, curve, gainAxis, gainPoints, gainsOf, ghost, handLayers, nearest, type Choice } from './common';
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
  // The Cartesian plot has room to name every limit; here only failures are named.
  const unnamed = (layer: Layer): boolean => layer.kind !== 'mark' || layer.ink === 'failed';
  const all = [...limits.flatMap(mirrored), ...measured, ...layers.flatMap(mirrored)].filter(unnamed);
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
    ...overTheBand(report),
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
function overTheBand({ patterns, wantedHand }: Report): Area[] {
  if (patterns.length < 2) return [];
  const { thetaDeg } = patterns[0];
  const lows = patterns.map((pattern) => pattern.spread?.minDbi ?? gainsOf(pattern, wantedHand));
  const highs = patterns.map((pattern) => pattern.spread?.maxDbi ?? gainsOf(pattern, wantedHand));
  const least = thetaDeg.map((_, index) => min(lows, (gains) => gains[index]) ?? 0);
  const most = thetaDeg.map((_, index) => max(highs, (gains) => gains[index]) ?? 0);
  return [between(thetaDeg, least, most, 'muted', 'Over the band')];
}

function coverageLayers({ thetaDeg, idealDb, edgeAngleDeg, limitDbi, achievedDbi }: Coverage): Layer[] {
  const isoflux = (label: string, edgeGain: number, pen: Pen): Curve => {
    const gains = idealDb.map((relative) => relative + edgeGain);
    return curve(label, pointsOf(thetaDeg, gains), pen);
  };
  return [
    { kind: 'line', ink: 'ideal', points: uprightAt(edgeAngleDeg) },
    { kind: 'mark', ink: 'ideal', at: [edgeAngleDeg, -Infinity], text: 'edge of coverage' },
    isoflux('Isoflux limit', limitDbi, { ink: 'ideal', dash: 'long', width: 1.2 }),
    isoflux('Isoflux achieved', achievedDbi, { ink: 'ideal', width: 1.2 }),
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
    `Isoflux gain is ${quantity(achievedDbi, 'dBi', 2)}; no antenna can pass ${quantity(limitDbi, 'dBi', 2)}.`
  );
}
