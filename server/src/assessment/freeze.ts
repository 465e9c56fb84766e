import type { SpecEdit } from '../model/finding';
import type { Geometry } from '../model/report';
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
