/** What only solving can tell of a design, as edits that write it into the spec. */
import { range, zip } from 'd3-array';
import { isChokeRings } from '../antennas/illuminators/choke-rings';
import { isSearched, reflectorKind } from '../antennas/reflectors/kinds';
import type { SpecEdit } from '../model/finding';
import type { Geometry, IlluminatorReport, Report } from '../model/report';
import type { Spec } from '../model/spec';
import { wavelength } from '../model/units';
import { highestFrequency } from '../mission/band';
import { significant, trimmed } from '../model/wording';

/** In wavelengths: how finely points are written. A spline's slope feels their rounding more than a corner does. */
const RESOLUTION = { spline: 1e-7, corners: 1e-4 };

const decimalsFor = (spec: Spec, resolution: number): number =>
  Math.max(0, Math.ceil(-Math.log10(1000 * resolution * wavelength(highestFrequency(spec)))));

/** The inside of a list of points, in lines of so many. */
function pointLines(points: number[][], decimals: number, perLine: number): string {
  const written = points.map((point) => `[${point.map((length) => trimmed(length, decimals)).join(', ')}]`);
  const lines = range(0, written.length, perLine).map((first) => written.slice(first, first + perLine).join(', '));
  return `    ${lines.join(',\n    ')}`;
}

/** Rewrites the reflector as the points that were solved, so that no later search can change it. */
export function freezeEdit(spec: Spec, geometry: Geometry): SpecEdit {
  const text = [
    'reflector points {',
    `  // Frozen from "reflector ${geometry.kind}".`,
    `  distance: ${significant(geometry.distanceMm, 12)} mm`,
    '  unit: mm',
    '  points: [',
    pointLines(zip(geometry.rhoMm, geometry.zMm), decimalsFor(spec, RESOLUTION.spline), 3),
    '  ]',
    '}',
  ];
  return { replace: 'reflector', text: text.join('\n') };
}

/** Rewrites choke rings as the horn that was solved, with a line for each groove. */
function hornEdit(spec: Spec, { kind, hand, outlineMm }: IlluminatorReport): SpecEdit {
  const decimals = decimalsFor(spec, RESOLUTION.corners);
  const [, [radius, closedEnd], , ...outline] = outlineMm;
  const text = [
    'antenna horn {',
    `  // Frozen from "antenna ${kind}".`,
    `  polarization: ${hand}`,
    `  waveguide_diameter: ${trimmed(2 * radius, decimals)} mm`,
    `  waveguide_length: ${trimmed(-closedEnd, decimals)} mm`,
    '  unit: mm',
    '  outline: [',
    pointLines(outline, decimals, 4),
    '  ]',
    '}',
  ];
  return { replace: 'antenna', text: text.join('\n') };
}

/** A block whose shape comes from a search. */
interface SearchedShape {
  isIn(spec: Spec): boolean;
  /** Replaces the block by one that draws what was found. */
  frozen(spec: Spec, report: Report): SpecEdit | undefined;
}

const SEARCHED_SHAPES: SearchedShape[] = [
  {
    isIn: ({ reflector }) => reflector !== undefined && isSearched(reflector),
    frozen: (spec, { geometry }) => geometry && freezeEdit(spec, geometry),
  },
  {
    isIn: ({ illuminator }) => isChokeRings(illuminator),
    frozen: (spec, { illuminator }) => hornEdit(spec, illuminator),
  },
];

export const hasSearchedShape = (spec: Spec): boolean => SEARCHED_SHAPES.some((shape) => shape.isIn(spec));

const written = (value: number, unit: string): string => `${significant(value, 9)} ${unit}`;

/** The reflector's `distance` runs to it, so the feed would move with it. Only what has a body or an origin has one. */
function phaseCenterEdits({ illuminator }: Spec, { geometry, illuminator: solved }: Report): SpecEdit[] {
  const isBare = solved.outlineMm.length === 0 && !('path' in illuminator);
  if (!geometry || isBare || 'phaseCenter' in illuminator || solved.phaseCenterMm === undefined) return [];
  return [{ set: 'illuminator.phase_center', value: written(solved.phaseCenterMm, 'mm') }];
}

/** A rim that is not written lies where the feed is 10 dB down, which only a written beamwidth holds still. */
function rimEdits({ illuminator, reflector }: Spec, { geometry }: Report): SpecEdit[] {
  if (!reflector || !geometry || isSearched(reflector) || !reflectorKind(reflector).takesRim) return [];
  if ('diameter' in reflector || 'edgeAngle' in reflector || 'beamwidth' in illuminator) return [];
  return [{ set: 'reflector.diameter', value: written(geometry.diameterMm, 'mm') }];
}

function transformerEdits({ illuminator, reflector }: Spec, { illuminator: { transformer } }: Report): SpecEdit[] {
  if (!transformer) return [];
  const write = (field: string, key: string, value: string): SpecEdit[] =>
    key in illuminator ? [] : [{ set: `${reflector ? 'illuminator' : 'antenna'}.${field}`, value }];
  return [
    ...write('matching_frequency', 'matchingFrequency', written(transformer.frequencyHz / 1e6, 'MHz')),
    ...write('matching_impedance', 'matchingImpedance', written(transformer.impedanceOhm, 'ohm')),
  ];
}

export function freezeEdits(spec: Spec, report: Report): SpecEdit[] {
  const shapes = SEARCHED_SHAPES.flatMap((shape) => (shape.isIn(spec) ? (shape.frozen(spec, report) ?? []) : []));
  return [...shapes, ...phaseCenterEdits(spec, report), ...rimEdits(spec, report), ...transformerEdits(spec, report)];
}
