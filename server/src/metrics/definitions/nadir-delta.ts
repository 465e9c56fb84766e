import { PEAK_OVER_NADIR } from '../forms/peaks';
import type { Metric } from '../types';
import { atNadir } from '../weighings';

export const nadirDelta: Metric = {
  label: 'Nadir delta',
  ignoresLevel: true,
  define: () => PEAK_OVER_NADIR,
  weighing: atNadir,
};
