/** What the verdict is about and what it is not, each in a few words such as `no support`. */
export interface Model {
  held: string[];
  left_out: string[];
}

/** A support or other metal, as it is drawn: a sheet turned about the axis, or one rod. */
export type Part = { label: string; material: 'metal' | 'dielectric'; wall_mm?: number } & (
  | { outline_mm: [rho: number, z: number][] }
  | { from_mm: [x: number, y: number, z: number]; to_mm: [x: number, y: number, z: number]; diameter_mm: number }
);
