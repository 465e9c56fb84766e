/** What a spec may add to an antenna: supports, other metal, and the errors of one build. */

/** A dielectric that is thin against the wavelength. */
export interface Wall {
  thickness: number;
  permittivity: number;
  lossTangent: number;
}

/** Where a support runs. What is absent follows from the illuminator and the reflector. */
export interface Span {
  topRadius?: number;
  /** Behind the phase centre. */
  topOffset?: number;
  footRadius?: number;
}

export interface StrutsSpec extends Span {
  kind: 'struts';
  count: number;
  diameter: number;
  azimuth: number;
  gap: number;
  /** Absent for metal rods. */
  wall?: Wall;
}

export interface ShellSpec extends Span {
  kind: 'shell';
  wall: Wall;
}

export type SupportSpec = StrutsSpec | ShellSpec;

export interface MetalSpec {
  label?: string;
  outline: [rho: number, z: number][];
}

/** A part besides the reflector and the illuminator, as it is drawn, in the antenna's frame. */
export type PartReport = { label: string; material: 'metal' | 'dielectric'; wallMm?: number } & (
  | { outlineMm: [rho: number, z: number][] }
  | { fromMm: [x: number, y: number, z: number]; toMm: [x: number, y: number, z: number]; diameterMm: number }
);

/** What the verdict is about and what it is not, each in a few words. */
export interface ModelSummary {
  held: string[];
  leftOut: string[];
}

/** How one build differs from its drawing. */
export interface AsBuiltSpec {
  /** Of the illuminator; +z is away from the vertex. */
  shift: [x: number, y: number, z: number];
  /** About its phase centre, by where its beam leans. */
  tilt: [towardX: number, towardY: number];
  /** The height that the rim gains at φ = 0, and at 45°. */
  ovality: [atZero: number, atDiagonal: number];
  /** The share by which the reflector is too large. */
  scale: number;
}
