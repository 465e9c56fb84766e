import { type Geometry, type IlluminatorReport, phaseCenterHeightMm, type Report } from '../../model/report';
import { toRadians } from '../../model/units';
import { coordinatesOf, levelAt, mirrored, pointsOf, rangeOf } from '../plot/sample';
import type { Axis, Chart, Layer, Line, Point } from '../plot/types';
import { quantity } from '../wording';
import { curve, ghost, type Choice } from './common';

export const METAL = { ink: 'text', width: 2.2 } as const;

export function profileChart(report: Report, choice: Choice): Chart {
  const { geometry, illuminator } = report;
  const solids = [
    ...ghost(choice, ({ geometry: was, illuminator }) =>
      was ? pointsOf(was.rhoMm, was.zMm) : illuminator.outlineMm,
    ).flatMap(mirrored),
    ...(geometry ? mirrored(curve('Reflector', pointsOf(geometry.rhoMm, geometry.zMm), METAL)) : []),
    ...illuminatorLayers(illuminator, phaseCenterHeightMm(report)),
  ];
  const axis = (label: string, along: 'x' | 'y'): Axis => {
    return { label, unit: 'mm', range: rangeOf(coordinatesOf(solids, along), 1), digits: 2 };
  };
  const layers = [...(geometry ? rays(geometry) : []).flatMap(mirrored), ...solids];
  return {
    plots: [{ projection: 'to-scale', x: axis('ρ', 'x'), y: axis('z, to nadir', 'y'), layers }],
    notes: geometry ? reflectorNotes(geometry) : [],
  };
}

const reflectorNotes = ({ diameterMm, depthMm, distanceMm, designNote }: Geometry): string[] => [
  `${quantity(diameterMm, 'mm')} across and ${quantity(depthMm, 'mm')} deep, ` +
    `with the phase centre ${quantity(distanceMm, 'mm')} from the vertex.`,
  ...(designNote ? [designNote] : []),
];

function rays({ rays, distanceMm, diameterMm }: Geometry): Line[] {
  // Long enough to leave any plot.
  const reach = 4 * (diameterMm + distanceMm);
  const everyOtherFromRim = rays.filter((_, index) => (rays.length - index) % 2 === 1);
  return everyOtherFromRim.map(({ rhoMm, zMm, exitDeg }, index) => {
    const away: Point = [rhoMm + reach * Math.sin(toRadians(exitDeg)), zMm + reach * Math.cos(toRadians(exitDeg))];
    const points: Point[] = [[0, distanceMm], [rhoMm, zMm], away];
    return { kind: 'line', ink: 'first', width: 0.6, label: index === 0 ? 'Rays' : undefined, points };
  });
}

function illuminatorLayers({ outlineMm, wireMm, diameterMm }: IlluminatorReport, distanceMm: number): Layer[] {
  const hasBody = outlineMm.length > 0 || diameterMm === undefined;
  const section = hasBody ? outlineMm : levelAt(distanceMm, [0, diameterMm / 2]);
  return [
    ...mirrored({ kind: 'line', ink: 'second', width: 2, points: section }),
    { kind: 'line', ink: 'second', points: wireMm.map(([x, , z]) => [x, z]) },
    { kind: 'mark', ink: 'second', symbol: 'dot', at: [0, distanceMm] },
    { kind: 'mark', ink: 'second', at: [(diameterMm ?? 0) / 2, distanceMm], text: 'illuminator' },
  ];
}
