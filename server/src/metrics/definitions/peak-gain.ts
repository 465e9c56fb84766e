import { PEAK_GAIN } from '../forms/peaks';
import type { Metric } from '../types';

export const peakGain: Metric = { label: 'Peak gain', define: () => PEAK_GAIN };
