import type { Geometry, Report } from '../../model/report';
import { toDegrees } from '../../model/units';
import { assemblyOf } from '../drawing/assembly';
import { uprightAt } from '../plot/sample';
import type { Chart, Layer } from '../plot/types';
import { frequencyText, quantity } from '../wording';
import { angleAxis, gainAxis, gainPoints, ghost, handLayers, nearest, type Choice } from './common';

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
  const { hand, beamwidthDeg, phaseCenterMm, axialRatioDb } = report.illuminator;
  const facts = [
    hand.toUpperCase(),
    beamwidthDeg === undefined ? 'never 10 dB down in front' : `10 dB beamwidth ${quantity(beamwidthDeg, '°')}`,
  ];
  if (axialRatioDb !== null) facts.push(`axial ratio ${quantity(axialRatioDb, 'dB', 2)} on axis`);
  const { datum, dipolesMm } = assemblyOf(report);
  if (phaseCenterMm !== undefined && (datum ?? dipolesMm === undefined)) {
    const origin = datum ? `the ${datum.name}` : 'the file’s origin';
    facts.push(`phase centre ${quantity(phaseCenterMm, 'mm')} from ${origin}`);
  }
  return `At the centre frequency: ${facts.join(', ')}.`;
}
