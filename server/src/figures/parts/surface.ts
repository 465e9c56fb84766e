/** The fit of a measured surface, in sentences. */
import type { SurfaceError, SurfaceReport } from '../../model/surface';
import { counted } from '../../model/wording';
import { fixed, quantity, signed } from '../wording';

const length = (millimetres: number): string => quantity(millimetres, 'mm', 3);

function errorNote({ against, rmsMm, leastMm, mostMm }: SurfaceError): string {
  const reference = against === 'design' ? 'the design' : 'the closest surface of revolution';
  return `Against ${reference}: ${length(rmsMm)} rms, from ${signed(leastMm, 2)} to ${signed(mostMm, 2)} mm.`;
}

export function surfaceNotes(surface: SurfaceReport): string[] {
  const { form, points, strays, vertexMm, vertexUncertaintyMm, tiltDeg, scatterMm, asymmetryMm, ovalityMm, error } =
    surface;
  const vertex = (form === 'scan' ? vertexMm : [vertexMm[0], vertexMm[2]]).map((value) => fixed(value, 2)).join(', ');
  const asymmetry =
    asymmetryMm > 0
      ? `${length(asymmetryMm)} rms varies with azimuth, with an ovality of ${quantity(ovalityMm, 'mm', 2)} at the rim.`
      : 'Nothing varies with azimuth, as far as the points can tell.';
  return [
    `A ${form} of ${counted(points, 'point')}, with ${counted(strays, 'stray')} left out and a scatter of ${length(scatterMm)} rms.`,
    `In the file, the vertex is at (${vertex}) ± ${fixed(vertexUncertaintyMm, 2)} mm and the axis ${quantity(tiltDeg, '°', 2)} from z.`,
    ...(form === 'scan' ? [asymmetry] : []),
    ...(error ? [errorNote(error)] : []),
  ];
}
