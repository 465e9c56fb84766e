import { levelledGain, NO_ORBIT } from '../coverage';
import { spread } from '../forms/cones';
import type { Metric } from '../types';

export const fluxRipple: Metric = {
  label: 'Flux ripple',
  ignoresLevel: true,
  define: ({ orbit }) => (orbit ? spread(levelledGain(orbit), levelledGain(orbit, 'high')) : NO_ORBIT),
};
