import { edgeOfCoverage, isofluxShape } from '../mission/orbit';
import type { OrbitSpec } from '../model/spec';
import type { Cone } from './forms/cones';
import { Unknown } from './types';

export const NO_ORBIT = new Unknown('it needs an "orbit" block.');

/** G(θ) · (edge range / range at θ)², over the coverage. */
export const levelledGain = (orbit: OrbitSpec): Cone => ({
  key: JSON.stringify(orbit),
  angles: [0, edgeOfCoverage(orbit)],
  relativeTo: (theta) => isofluxShape(orbit, theta),
});
