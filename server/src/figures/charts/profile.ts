import type { Geometry, Report } from '../../model/report';
import { toRadians } from '../../model/units';
import { assemblyOf } from '../drawing/assembly';
import { levelAt, mirrored, pointsOf } from '../plot/sample';
import type { Chart, Layer, Line, Point } from '../plot/types';
import { quantity } from '../wording';
import { curve, ghost, type Choice } from './common';
import { bodyLayers, METAL, pointMarks, sectionPlot } from './drawing';

const profileOf = ({ geometry }: Report): Point[] | undefined => geometry && pointsOf(geometry.rhoMm, geometry.zMm);

export function profileChart(report: Report, choice: Choice): Chart {
  const { geometry } = report;
  const { designNote } = report.illuminator;
  const [assembly, profile] = [assemblyOf(report), profileOf(report)];
  // An outline may fold, and so is no curve with one height at each radius.
  const otherOutlines = ghost(choice, (other) => (other.geometry ? undefined : other.illuminator.outlineMm));
  const solids = [
    ...otherOutlines.flatMap((outline) => mirrored({ ...outline, kind: 'line' })),
    ...ghost(choice, profileOf).flatMap(mirrored),
    ...bodyLayers(assembly.bodies.filter(({ role }) => role !== 'reflector')),
    ...(profile ? mirrored(curve('Reflector', profile, METAL)) : []),
    ...statedSize(report),
    ...pointMarks(assembly),
  ];
  return {
    plots: [sectionPlot(solids, geometry ? rays(geometry).flatMap(mirrored) : [], 'z, to nadir')],
    notes: geometry ? reflectorNotes(geometry) : designNote ? [designNote] : [],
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
    return { kind: 'line', ink: 'first', width: 0.6, [index === 0 ? 'label' : 'partOf']: 'Rays', points };
  });
}

/** Dotted, since it is no metal of the model. */
function statedSize({ geometry, illuminator: { outlineMm, diameterMm } }: Report): Layer[] {
  if (!geometry || outlineMm.length > 0 || diameterMm === undefined) return [];
  const points = levelAt(geometry.distanceMm, [-diameterMm / 2, diameterMm / 2]);
  return [{ kind: 'line', ink: 'second', dash: 'dotted', width: 2, label: 'Feed’s diameter', points }];
}
