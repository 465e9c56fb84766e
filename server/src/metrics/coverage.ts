import { edgeOfCoverage, isofluxShape } from '../mission/orbit';
import type { OrbitSpec } from '../model/spec';
import type { ConeSearch } from '../fields/band-pattern';
import { otherSide } from '../fields/extremes';
import { decibelsDown, inDecibels, Unknown, type Metric } from './types';

export const NO_ORBIT = new Unknown('it needs an "orbit" block.');

/** G(θ) · (edge range / range at θ)², over the coverage. */
export const levelledGain = (orbit: OrbitSpec): ConeSearch => ({
  key: JSON.stringify(orbit),
  angles: [0, edgeOfCoverage(orbit)],
  relativeTo: (theta) => isofluxShape(orbit, theta),
});

export const isofluxGain: Metric = {
  label: 'Isoflux gain',
  extreme: ({ spec: { orbit }, pattern }, side) =>
    orbit ? inDecibels(pattern.overBand(side, pattern.overCone('low', levelledGain(orbit)))) : NO_ORBIT,
};

export const fluxRipple: Metric = {
  label: 'Flux ripple',
  extreme({ spec: { orbit }, pattern }, side) {
    if (!orbit) return NO_ORBIT;
    const least = pattern.overCone('low', levelledGain(orbit));
    const most = pattern.overCone('high', levelledGain(orbit));
    return decibelsDown(
      pattern.overBand(otherSide(side), (frequency) => ({ value: least(frequency).value / most(frequency).value })),
    );
  },
};
