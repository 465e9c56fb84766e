/** The antenna in section, and its dimensioned drawings. */
import { pairs } from 'd3-array';
import type { Report } from '../../model/report';
import { toRadians } from '../../model/units';
import { assemblyOf, feedOf, isSheet, isSolid, type Assembly, type Body, type Strand } from '../drawing/assembly';
import { assemblyDimensions, dimensionText, feedDimensions, pitchOf, type Dimension } from '../drawing/dimensions';
import { assemblyNotes, feedNotes } from '../drawing/notes';
import { inSight, isStraight, linesOf } from '../drawing/section';
import { coordinatesOf, mirrored, rangeOf, uprightAt } from '../plot/sample';
import { GAP, type Axis, type Chart, type Layer, type Pen, type Plot, type Point } from '../plot/types';

export const METAL = { ink: 'text', width: 2.2 } as const;
const DRAWING_HEIGHT = 300;

function penOf({ role, material }: Body): Pen {
  if (role === 'reflector') return METAL;
  if (role === 'feed') return { ink: 'second', width: 1.8 };
  return material === 'metal' ? { ink: 'text', width: 1.1 } : { ink: 'ideal', width: 1.4, dash: 'dashed' };
}

/** The near side of each turn is bold, so that a helix shows its true hand. */
const nearSideOf = ({ pathMm }: Strand): Point[] =>
  pairs(pathMm).flatMap(([from, to]): Point[] =>
    from[1] + to[1] <= 0 ? [from, to].map(([x, , z]) => [x, z]) : [[0, GAP]],
  );

function layersOf(body: Body): (Layer & { kind: 'line' | 'area' })[] {
  const [pen, lines] = [penOf(body), linesOf(body)];
  if (!isSheet(body) && !isStraight(body)) {
    return [
      { kind: 'line', ink: 'third', width: 2.2, points: nearSideOf(body) },
      { kind: 'line', ink: 'third', width: 0.8, points: lines[0] },
    ];
  }
  const isFilled = isSheet(body) ? isSolid(body) : body.material === 'metal';
  return [
    ...lines.map((points) => ({ kind: 'line', ...pen, points }) as const),
    ...(isFilled ? lines : []).map((points) => ({ kind: 'area', ink: pen.ink, points }) as const),
  ];
}

/** Each label is in the legend once, and hides all that bears it. */
export function bodyLayers(bodies: Body[]): Layer[] {
  return inSight(bodies).flatMap((body, place, shown) => {
    const isFirst = shown.findIndex(({ label }) => label === body.label) === place;
    return layersOf(body).map((layer, index) => ({
      ...layer,
      [isFirst && index === 0 ? 'label' : 'partOf']: body.label,
    }));
  });
}

export function pointMarks({ phaseCenterMm, dipolesMm }: Assembly): Layer[] {
  const marks: Layer[] = [];
  if (dipolesMm !== undefined) {
    marks.push({ kind: 'mark', ink: 'third', symbol: 'dot', at: [0, dipolesMm], text: 'dipoles' });
  }
  if (phaseCenterMm !== undefined) {
    marks.push({ kind: 'mark', ink: 'first', symbol: 'cross', at: [0, phaseCenterMm], text: 'phase centre' });
  }
  return marks;
}

function dimensionLayers(dimension: Dimension): Layer[] {
  const { between, line } = dimension;
  const middle: Point = [(line[0][0] + line[1][0]) / 2, (line[0][1] + line[1][1]) / 2];
  const pen = { kind: 'line', ink: 'text', width: 0.6 } as const;
  return [
    ...line.flatMap((end, index): Layer[] => [
      { ...pen, width: 0.4, points: [between[index], end] },
      { ...pen, arrow: true, points: [middle, end] },
    ]),
    { kind: 'mark', ink: 'text', at: middle, text: dimensionText(dimension), centred: dimension.along === 'x' },
  ];
}

/** To scale, and large enough for `framed`; the layers `behind` may run out of it. */
export function sectionPlot(framed: Layer[], behind: Layer[], upward: string): Plot {
  const axis = (label: string, along: 'x' | 'y'): Axis => {
    return { label, unit: 'mm', range: rangeOf(coordinatesOf(framed, along), 1), digits: 2 };
  };
  return { projection: 'to-scale', x: axis('ρ', 'x'), y: axis(upward, 'y'), layers: [...behind, ...framed] };
}

function dimensioned(assembly: Assembly, dimensions: Dimension[], upward: string, behind: Layer[] = []): Plot {
  const centreLine: Layer = { kind: 'line', ink: 'muted', dash: 'dashDot', width: 0.5, points: uprightAt(0) };
  const framed = [...dimensions.flatMap(dimensionLayers), ...bodyLayers(assembly.bodies), ...pointMarks(assembly)];
  return { ...sectionPlot(framed, [centreLine, ...behind], upward), maxHeight: DRAWING_HEIGHT };
}

export function assemblyDrawing(report: Report): Chart {
  const assembly = assemblyOf(report);
  const plot = dimensioned(assembly, assemblyDimensions(report, assembly), 'z, to nadir');
  return { plots: [plot], notes: assemblyNotes(report, assembly) };
}

function beamEdges({ bodies, phaseCenterMm = 0 }: Assembly, beamwidthDeg: number): Layer[] {
  const [half, reach] = [toRadians(beamwidthDeg / 2), 200 * pitchOf(bodies)];
  const points: Point[] = [
    [0, phaseCenterMm],
    [reach * Math.sin(half), phaseCenterMm + reach * Math.cos(half)],
  ];
  return mirrored({ kind: 'line', ink: 'ideal', dash: 'long', width: 0.8, label: '10 dB down', points });
}

/** The illuminator turned over, to stand as a spec measures it. */
export function illuminatorDrawing(report: Report): Chart {
  const feed = feedOf(report);
  if (!feed) return { plots: [], notes: [] };
  const { beamwidthDeg } = report.illuminator;
  const beam = beamwidthDeg === undefined ? [] : beamEdges(feed, beamwidthDeg);
  return { plots: [dimensioned(feed, feedDimensions(report, feed), 'Along the beam', beam)], notes: feedNotes(feed) };
}
