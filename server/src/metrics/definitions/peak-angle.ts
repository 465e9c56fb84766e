import { PEAK_ANGLE } from '../forms/peaks';
import type { Metric } from '../types';

export const peakAngle: Metric = {
  label: 'Peak angle',
  ignoresLevel: true,
  define: () => PEAK_ANGLE,
  weighing: () => ({ reserve: 0.3 }),
};
