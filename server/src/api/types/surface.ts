/** Along the normal, positive toward the illuminator, and about its mean. Only `solve` gives the map. */
export interface SurfaceError {
  /** The reflector's `design`, or without one the surface of revolution that fits best. */
  against: 'design' | 'fit';
  rms_mm: number;
  least_mm: number;
  most_mm: number;
  rho_mm?: number[];
  azimuth_deg?: number[];
  /** By azimuth, then by radius. */
  error_mm?: number[][];
}

/** The fit of a reflector that is read from a file of points. */
export interface Surface {
  form: 'scan' | 'section';
  points: number;
  strays: number;
  /** In the file's frame; a section lies in its plane y = 0. The axis points out of the lit face. */
  vertex_mm: [x: number, y: number, z: number];
  axis: [x: number, y: number, z: number];
  /** The standard uncertainty of the vertex along the axis. */
  vertex_uncertainty_mm: number;
  /** Of the axis, from the file's z. */
  tilt_deg: number;
  /** The rms distance of the points from the fit. */
  scatter_mm: number;
  /** The rms height that varies with azimuth. */
  asymmetry_mm: number;
  /** The amplitude of cos 2φ in the height of the rim. */
  ovality_mm: number;
  /** Absent for a symmetric surface with no `design`. */
  error?: SurfaceError;
}
