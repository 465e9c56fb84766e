import type { SurfaceReport } from '../../model/surface';
import type * as Json from '../types';
import type { Detail } from './outcome';

export function surfaceJson(surface: SurfaceReport, detail: Detail): Json.Surface {
  const { error } = surface;
  return {
    form: surface.form,
    points: surface.points,
    strays: surface.strays,
    vertex_mm: surface.vertexMm,
    axis: surface.axis,
    vertex_uncertainty_mm: surface.vertexUncertaintyMm,
    tilt_deg: surface.tiltDeg,
    scatter_mm: surface.scatterMm,
    asymmetry_mm: surface.asymmetryMm,
    ovality_mm: surface.ovalityMm,
    error: error && {
      against: error.against,
      rms_mm: error.rmsMm,
      least_mm: error.leastMm,
      most_mm: error.mostMm,
      ...(detail === 'samples' && { rho_mm: error.rhoMm, azimuth_deg: error.azimuthDeg, error_mm: error.errorMm }),
    },
  };
}
