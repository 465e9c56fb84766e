import { levelledGain, NO_ORBIT } from '../coverage';
import { weakest } from '../forms/cones';
import type { Metric } from '../types';

export const isofluxGain: Metric = {
  label: 'Isoflux gain',
  define: ({ orbit }) => (orbit ? weakest(levelledGain(orbit)) : NO_ORBIT),
};
