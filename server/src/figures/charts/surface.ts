/** Where a measured reflector stands off what it should be. */
import type { Report } from '../../model/report';
import { surfaceNotes } from '../parts/surface';
import { discPlot } from '../plot/map';
import type { Chart, DiscMap } from '../plot/types';

/** So that a perfect surface is not painted by its rounding. */
const LEAST_RANGE_MM = 0.01;

export function surfaceErrorMap({ surface }: Report): Chart {
  if (!surface?.error) return { plots: [], notes: [] };
  const { leastMm, mostMm, rhoMm, azimuthDeg, errorMm } = surface.error;
  const reach = Math.max(-leastMm, mostMm, LEAST_RANGE_MM);
  const map: DiscMap = {
    value: { label: 'Error toward the illuminator', unit: 'mm', digits: 3, range: [-reach, reach] },
    palette: 'diverging',
    radii: rhoMm,
    azimuthDeg,
    values: errorMm,
  };
  return {
    plots: [discPlot(map, { label: 'Radius', unit: 'mm', digits: 1 })],
    notes: [`Along the normal, as seen from the illuminator, with x to the right. ${surfaceNotes(surface).join(' ')}`],
  };
}
