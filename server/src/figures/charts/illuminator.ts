import { max, pairs } from 'd3-array';
import { type Geometry, type IlluminatorReport, phaseCenterHeightMm, type Report } from '../../model/report';
import { toDegrees, toRadians } from '../../model/units';
import { coordinatesOf, mirrored, rangeOf, uprightAt } from '../plot/sample';
import { GAP, type Axis, type Chart, type Layer, type Line, type Point } from '../plot/types';
import { frequencyText, quantity } from '../wording';
import { angleAxis, gainAxis, gainPoints, ghost, handLayers, nearest, type Choice } from './common';
import { METAL } from './profile';

function litAngles({ rhoMm, zMm, distanceMm }: Geometry): Layer[] {
  const rimDeg = toDegrees(Math.atan2(rhoMm[rhoMm.length - 1], distanceMm - zMm[zMm.length - 1]));
  return [
    {
      kind: 'area',
      ink: 'muted',
      label: 'On the reflector',
      points: [...uprightAt(0), ...uprightAt(rimDeg).reverse()],
    },
    { kind: 'mark', ink: 'muted', at: [rimDeg, -Infinity], text: `rim at ${quantity(rimDeg, '°')}` },
  ];
}

export function illuminatorChart(report: Report, choice: Choice): Chart {
  const { patterns, hand, beamwidthDeg } = report.illuminator;
  const pattern = nearest(patterns, choice.frequencyHz);
  const layers: Layer[] = [
    ...(report.geometry ? litAngles(report.geometry) : []),
    ...ghost(choice, ({ illuminator }) =>
      gainPoints(nearest(illuminator.patterns, pattern.frequencyHz), illuminator.hand),
    ),
    ...handLayers(pattern, hand),
  ];
  if (beamwidthDeg !== undefined) {
    layers.unshift({
      kind: 'line',
      ink: 'ideal',
      dash: 'long',
      label: '10 dB down',
      points: uprightAt(beamwidthDeg / 2),
    });
  }
  const x = angleAxis([0, 180], 'Angle from its axis');
  return {
    plots: [{ projection: 'cartesian', x, y: gainAxis(patterns), layers }],
    notes: [`Alone, at ${frequencyText(pattern.frequencyHz)}. ${describe(report)}`],
  };
}

function describe(report: Report): string {
  const { hand, beamwidthDeg, phaseCenterMm, axialRatioDb, outlineMm, wireMm } = report.illuminator;
  const facts = [
    hand.toUpperCase(),
    beamwidthDeg === undefined ? 'never 10 dB down in front' : `10 dB beamwidth ${quantity(beamwidthDeg, '°')}`,
  ];
  if (axialRatioDb !== null) facts.push(`axial ratio ${quantity(axialRatioDb, 'dB', 2)} on axis`);
  if (phaseCenterMm !== undefined && (outlineMm.length > 0 || wireMm.length === 0)) {
    const origin = outlineMm.length > 0 ? 'the base plate' : 'the file’s origin';
    facts.push(`phase centre ${quantity(phaseCenterMm, 'mm')} from ${origin}`);
  }
  return `At the centre frequency: ${facts.join(', ')}.`;
}

/** The illuminator turned over to stand on its base plate, from which a spec measures it. */
export function illuminatorDrawing(report: Report): Chart {
  const { geometry, illuminator } = report;
  const { outlineMm, wireMm, beamwidthDeg } = illuminator;
  const base = max(outlineMm, ([, z]) => z) ?? 0;
  const centre: Point = [0, base - phaseCenterHeightMm(report)];
  const solids: Layer[] = [
    ...mirrored({ kind: 'line', label: 'Cavity', ...METAL, points: outlineMm.map(([rho, z]) => [rho, base - z]) }),
    ...wireLayers(wireMm, base),
    { kind: 'mark', ink: 'first', symbol: 'cross', at: centre, text: 'phase centre' },
  ];
  const axis = (label: string, along: 'x' | 'y'): Axis => {
    return { label, unit: 'mm', range: rangeOf(coordinatesOf(solids, along), 10), digits: 1 };
  };
  const beam = beamwidthDeg && geometry ? mirrored(beamEdge(centre, beamwidthDeg, geometry.diameterMm)) : [];
  return {
    plots: [{ projection: 'to-scale', x: axis('ρ', 'x'), y: axis('Height', 'y'), layers: [...beam, ...solids] }],
    notes: [describe(report)],
  };
}

function beamEdge(centre: Point, beamwidthDeg: number, reach: number): Line {
  const half = toRadians(beamwidthDeg / 2);
  const points: Point[] = [centre, [reach * Math.sin(half), centre[1] + reach * Math.cos(half)]];
  return { kind: 'line', ink: 'ideal', dash: 'long', label: '10 dB down', points };
}

/** Turned about y, not mirrored, and with the near side of each turn bold, so that the helix shows its true hand. */
function wireLayers(wire: IlluminatorReport['wireMm'], base: number): Layer[] {
  const seen = ([x, , z]: (typeof wire)[number]): Point => [-x, base - z];
  if (wire.length === 1) return [{ kind: 'mark', ink: 'second', symbol: 'dot', at: seen(wire[0]), text: 'dipoles' }];
  const near = pairs(wire).flatMap(([from, to]): Point[] =>
    from[1] + to[1] <= 0 ? [seen(from), seen(to)] : [[0, GAP]],
  );
  return [
    { kind: 'line', ink: 'second', width: 0.9, points: wire.map(seen) },
    { kind: 'line', ink: 'second', width: 2.4, label: 'Wire', points: near },
  ];
}
