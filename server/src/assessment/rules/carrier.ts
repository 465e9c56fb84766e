import { bandwidthOf, highestFrequency, lowestFrequency } from '../../mission/band';
import { showFrequency } from '../../model/wording';
import { note, type SpecRule } from './types';

/** In Hz: a band that is given by its edges has its width only to rounding. */
const SAME_WIDTH = 1;

export const carrierWiderThanBand: SpecRule = (spec) => {
  if (bandwidthOf(spec) < spec.bandwidth + SAME_WIDTH || bandwidthOf(spec) > spec.frequency) return [];
  const band = spec.bandwidth > 0 ? `the band of ${showFrequency(spec.bandwidth)}` : 'the one frequency that is given';
  const message =
    `The carrier is wider than ${band}, so the antenna is designed and judged over the carrier: ` +
    `${showFrequency(lowestFrequency(spec))} to ${showFrequency(highestFrequency(spec))}.`;
  return [note('band-widened', 'link.occupied_bandwidth', message)];
};
