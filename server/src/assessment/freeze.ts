/** What only solving can tell of a design, as edits that write it into the spec. */
import { isSearched, reflectorKind } from '../antennas/reflectors/kinds';
import type { SpecEdit } from '../model/finding';
import type { Geometry, Report } from '../model/report';
import type { Spec } from '../model/spec';
import { wavelength } from '../model/units';
import { highestFrequency } from '../mission/band';
import { significant, trimmed } from '../model/wording';

/** In wavelengths: how finely the points are written, so that their rounding is lost in the spline's own error. */
const RESOLUTION = 1e-7;
const POINTS_PER_LINE = 3;

/** Rewrites the reflector as the points that were solved, so that no later search can change it. */
export function freezeEdit(spec: Spec, geometry: Geometry): SpecEdit {
  const decimals = Math.max(0, Math.ceil(-Math.log10(1000 * RESOLUTION * wavelength(highestFrequency(spec)))));
  const points = geometry.rhoMm.map(
    (rho, index) => `[${trimmed(rho, decimals)}, ${trimmed(geometry.zMm[index], decimals)}]`,
  );
  const lines = Array.from({ length: Math.ceil(points.length / POINTS_PER_LINE) }, (_, line) =>
    points.slice(line * POINTS_PER_LINE, (line + 1) * POINTS_PER_LINE).join(', '),
  );
  const text = [
    'reflector points {',
    `  // Frozen from "reflector ${geometry.kind}".`,
    `  distance: ${significant(geometry.distanceMm, 12)} mm`,
    '  unit: mm',
    '  points: [',
    `    ${lines.join(',\n    ')}`,
    '  ]',
    '}',
  ];
  return { replace: 'reflector', text: text.join('\n') };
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
