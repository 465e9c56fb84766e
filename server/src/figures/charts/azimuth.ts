/** A pattern that varies with azimuth: in cuts, and as maps over the coverage. */
import { bisectRight, extent, greatest, least } from 'd3-array';
import type { AzimuthCuts, Coverage, Report } from '../../model/report';
import { trimmed } from '../../model/wording';
import { discPlot, type MapSample } from '../plot/map';
import { atBearing, coordinatesOf, mirrored, pointsOf, uprightAt, valueAt } from '../plot/sample';
import {
  curvesOf,
  type Axis,
  type Chart,
  type Curve,
  type DiscMap,
  type Layer,
  type Plot,
  type Point,
  type Range,
} from '../plot/types';
import { frequencyText, quantity } from '../wording';
import {
  angleAxis,
  curve,
  FIRST,
  gainAxis,
  gainsOf,
  knowsPolarization,
  nearest,
  overlayPen,
  SECOND,
  STACKED_HEIGHT,
  type Choice,
} from './common';
import { limitsOnAxialRatio, limitsOnPattern } from './limits';
import { axialRatioAxis, ratiosOf } from './polarization';

export const USUAL_AZIMUTHS_DEG = [0, 45, 90];
/** As many as there are pens for. */
export const MOST_CUTS = 7;
/** Cuts are kept to hundredths. */
const SAME_CUT_DB = 0.015;
const MAP_DEPTH_DB = 20;
const MOST_MAPPED_AXIAL_RATIO_DB = 10;

const cutsAt = (report: Report, { frequencyHz }: Choice): AzimuthCuts => nearest(report.azimuthCuts ?? [], frequencyHz);

/** Each through nadir, in the sampled plane that is nearest to the one asked for. */
function cutCurves({ azimuthDeg, thetaDeg }: AzimuthCuts, values: number[][], wanted: number[]): Curve[] {
  const count = azimuthDeg.length;
  const planes = new Set(wanted.map((azimuth) => ((Math.round((azimuth * count) / 360) % count) + count) % count));
  const curves = [...planes].slice(0, MOST_CUTS).map((plane, index) => {
    const behind = pointsOf(thetaDeg, values[(plane + count / 2) % count]).map(([x, y]): Point => [-x, y]);
    const points = [...behind.slice(1).reverse(), ...pointsOf(thetaDeg, values[plane])];
    return curve(`φ = ${trimmed(azimuthDeg[plane], 1)}°`, points, [FIRST, SECOND][index] ?? overlayPen(index - 2));
  });
  return curves.reverse();
}

/** As between equally spaced struts. Such a cut is in the legend, but lies hidden under the other. */
function repeatedCuts(curves: Curve[]): string[] {
  const isSame = (one: Curve, other: Curve): boolean =>
    one.points.every(([, value], index) => Math.abs(value - other.points[index][1]) < SAME_CUT_DB);
  return curves.flatMap((one, index) => {
    const over = curves.findLast((other, later) => later > index && isSame(one, other));
    return over ? [`The cut at ${one.label} is the same as that at ${over.label}.`] : [];
  });
}

export function cutsChart(report: Report, choice: Choice): Chart {
  const cuts = cutsAt(report, choice);
  const pattern = nearest(report.patterns, cuts.frequencyHz);
  const { azimuthsDeg = USUAL_AZIMUTHS_DEG } = choice;
  const edge = report.coverage?.edgeAngleDeg;
  const edges: Layer[] = edge === undefined ? [] : [{ kind: 'line', ink: 'ideal', points: uprightAt(edge) }];
  const plot = (y: Axis, limits: Layer[], values: number[][]): Plot => {
    const layers = [...[...edges, ...limits].flatMap(mirrored), ...cutCurves(cuts, values, azimuthsDeg)];
    return { projection: 'cartesian', x: angleAxis([-90, 90]), y, layers };
  };
  const [onGain, onRatio] = [limitsOnPattern(report, pattern), limitsOnAxialRatio(report, pattern)];
  const plots = [plot(gainAxis(report.patterns, coordinatesOf(onGain, 'y')), onGain, gainsOf(cuts, report.wantedHand))];
  if (knowsPolarization(report)) {
    plots.push({ ...plot(axialRatioAxis(onRatio), onRatio, ratiosOf(cuts)), maxHeight: STACKED_HEIGHT });
  }
  const hand = report.wantedHand.toUpperCase();
  const basis = `${hand} at ${frequencyText(cuts.frequencyHz)}. Negative angles lie at φ + 180°.`;
  return { plots, notes: [basis, ...repeatedCuts(curvesOf(plots[0]))] };
}

interface Mapped {
  label: string;
  unit: string;
  /** By azimuth, then by angle. */
  values: number[][];
  worst: 'least' | 'most';
  /** Of the colours, from that of the values. */
  range: (found: Range) => Range;
}

/** The samples out to the edge of coverage, and on it. */
function withinCoverage(
  thetaDeg: number[],
  values: number[][],
  coverage?: Coverage,
): Pick<DiscMap, 'radii' | 'values'> {
  if (!coverage) return { radii: thetaDeg, values };
  const edge = coverage.edgeAngleDeg;
  const count = bisectRight(thetaDeg, edge - 1e-6);
  return {
    radii: [...thetaDeg.slice(0, count), edge],
    values: values.map((cut) => [...cut.slice(0, count), valueAt(pointsOf(thetaDeg, cut), edge) ?? cut[count - 1]]),
  };
}

function mapChart({ coverage }: Report, cuts: AzimuthCuts, mapped: Mapped): Chart {
  const { label, unit } = mapped;
  const { radii, values } = withinCoverage(cuts.thetaDeg, mapped.values, coverage);
  const samples = cuts.azimuthDeg.flatMap((azimuthDeg, turn) =>
    values[turn].map((value, ring): MapSample => ({ azimuthDeg, radius: radii[ring], value })),
  );
  const [low = 0, high = 0] = extent(samples, ({ value }) => value);
  const value = { label, unit, digits: 2, range: mapped.range([low, Math.max(high, low + 1)]) };
  const map: DiscMap = { value, palette: 'rising', radii, azimuthDeg: cuts.azimuthDeg, values };

  // Without an orbit the worst is some null that nobody flies through.
  const worst = coverage && (mapped.worst === 'least' ? least : greatest)(samples, (sample) => sample.value);
  const marks: Layer[] = worst ? [markOn(worst, unit)] : [];
  const reach = coverage ? `the edge of coverage, ${quantity(coverage.edgeAngleDeg, '°')}` : '90°';
  const where = worst && `${quantity(worst.radius, '°')} from nadir and φ = ${trimmed(worst.azimuthDeg, 1)}°`;
  return {
    plots: [discPlot(map, { label: 'Angle from nadir', unit: '°', digits: 1 }, marks)],
    notes: [
      `At ${frequencyText(cuts.frequencyHz)}, seen from the ground, from nadir at the centre out to ${reach}.` +
        (worst ? ` The worst sample is ${quantity(worst.value, unit, 2)}, at ${where}.` : ''),
    ],
  };
}

function markOn({ radius, azimuthDeg, value }: MapSample, unit: string): Layer {
  const at = atBearing(radius, azimuthDeg);
  return { kind: 'mark', ink: 'text', symbol: 'dot', at, text: `worst ${quantity(value, unit, 2)}` };
}

const belowThePeak = ([low, high]: Range): Range => [Math.max(low, high - MAP_DEPTH_DB), high];

export function gainMap(report: Report, choice: Choice): Chart {
  const cuts = cutsAt(report, choice);
  const label = `${report.wantedHand.toUpperCase()} gain`;
  const values = gainsOf(cuts, report.wantedHand);
  return mapChart(report, cuts, { label, unit: 'dBi', values, worst: 'least', range: belowThePeak });
}

/** The gain with the shorter path counted in, which is even over the coverage of an ideal antenna. */
export function isofluxMap(report: Report, choice: Choice): Chart {
  const cuts = cutsAt(report, choice);
  const ideal = pointsOf(report.coverage?.thetaDeg ?? [], report.coverage?.idealDb ?? []);
  const pathDb = cuts.thetaDeg.map((theta) => valueAt(ideal, theta) ?? 0);
  const values = gainsOf(cuts, report.wantedHand).map((cut) => cut.map((gain, index) => gain - pathDb[index]));
  const label = 'Gain referred to the range at the edge';
  return mapChart(report, cuts, { label, unit: 'dBi', values, worst: 'least', range: belowThePeak });
}

export function axialRatioMap(report: Report, choice: Choice): Chart {
  const cuts = cutsAt(report, choice);
  const range = ([, high]: Range): Range => [0, Math.min(high, MOST_MAPPED_AXIAL_RATIO_DB)];
  return mapChart(report, cuts, { label: 'Axial ratio', unit: 'dB', values: ratiosOf(cuts), worst: 'most', range });
}
