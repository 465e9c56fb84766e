/** A reflector that was measured: how its points were fitted, and how far it lies from what it should be. */

/** Along the normal, and positive toward the illuminator. */
export interface SurfaceError {
  /** The spec's `design`, or without one the surface of revolution that fits best. */
  against: 'design' | 'fit';
  /** Over the area, about the mean. */
  rmsMm: number;
  leastMm: number;
  mostMm: number;
  rhoMm: number[];
  azimuthDeg: number[];
  /** By azimuth, then by radius. */
  errorMm: number[][];
}

export interface SurfaceReport {
  form: 'scan' | 'section';
  points: number;
  strays: number;
  /** In the file's frame. The axis points out of the lit face. */
  vertexMm: [x: number, y: number, z: number];
  axis: [x: number, y: number, z: number];
  /** The standard uncertainty of the vertex along the axis, from which `distance` runs. */
  vertexUncertaintyMm: number;
  /** Of the axis, from the file's z. */
  tiltDeg: number;
  /** The rms distance of the points from the surface that is solved. */
  scatterMm: number;
  /** The rms height that varies with azimuth, and is solved. */
  asymmetryMm: number;
  /** The amplitude of cos 2φ in the height of the rim. */
  ovalityMm: number;
  /** Absent for a symmetric surface with no design. */
  error?: SurfaceError;
}
