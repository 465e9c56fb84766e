import { PEAK_ANGLE } from '../forms/peaks';
import type { Metric } from '../types';

export const peakAngle: Metric = { label: 'Peak angle', define: () => PEAK_ANGLE, weighing: () => ({ reserve: 0.3 }) };
