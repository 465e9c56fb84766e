import type { Geometry, IlluminatorReport, PolynomialFit } from '../../model/report';
import type * as Json from '../types';
import type { Detail } from './outcome';
import { patternJson } from './patterns';

export function polynomialJson({ coefficients, radiusCm, maxErrorMm, fits }: PolynomialFit): Json.Polynomial {
  return { coefficients, radius_cm: radiusCm, max_error_mm: maxErrorMm, fits };
}

export function geometryJson(geometry: Geometry, detail: Detail): Json.Geometry {
  return {
    kind: geometry.kind,
    diameter_mm: geometry.diameterMm,
    depth_mm: geometry.depthMm,
    distance_mm: geometry.distanceMm,
    ...(detail === 'samples' && {
      rho_mm: geometry.rhoMm,
      z_mm: geometry.zMm,
      rays: geometry.rays.map(({ rhoMm, zMm, exitDeg }) => ({ rho_mm: rhoMm, z_mm: zMm, exit_deg: exitDeg })),
    }),
    polynomial: polynomialJson(geometry.polynomial),
    design_note: geometry.designNote,
  };
}

export function illuminatorJson(illuminator: IlluminatorReport, detail: Detail): Json.Illuminator {
  return {
    kind: illuminator.kind,
    hand: illuminator.hand,
    diameter_mm: illuminator.diameterMm,
    beamwidth_deg: illuminator.beamwidthDeg,
    phase_center_mm: illuminator.phaseCenterMm,
    axial_ratio_db: illuminator.axialRatioDb,
    ...(detail === 'samples' && { outline_mm: illuminator.outlineMm, wire_mm: illuminator.wireMm }),
    patterns: illuminator.patterns.map((pattern) => patternJson(pattern, detail)),
    design_note: illuminator.designNote,
    match: illuminator.match?.map((match) => ({
      frequency_hz: match.frequencyHz,
      resistance_ohm: match.resistanceOhm,
      reactance_ohm: match.reactanceOhm,
      vswr: match.vswr,
      return_loss_db: match.returnLossDb,
      reflection: match.reflection,
    })),
  };
}
