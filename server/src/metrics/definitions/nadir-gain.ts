import { NADIR_GAIN } from '../forms/peaks';
import type { Metric } from '../types';
import { atNadir } from '../weighings';

export const nadirGain: Metric = { label: 'Nadir gain', define: () => NADIR_GAIN, weighing: atNadir };
