import type { MetricName } from '../../model/metrics';
import { HAND, SIZE_OR_ZERO } from './common';
import { quantity, type CurveType, type QuantityType, type WordType } from './types';

export interface Metric {
  meaning: string;
  /** Of its limits. */
  type: QuantityType | WordType | CurveType;
  /** An example: the rest of a line that starts with its name. */
  condition: string;
  /** Whether it takes an angle or a range of angles in parentheses. */
  angles?: 'required' | 'optional';
  /** What the spec must have for it to be judged. */
  needs?: string;
}

export const PATTERN_ANGLE = quantity('angle', 0, 180);
export const COVERAGE = {
  name: 'coverage',
  meaning: 'The angles from nadir to the edge of coverage, which `orbit` sets.',
} as const;
const PORT = 'a `helix`, a `quadrifilar`, a `horn` or `choke_rings`';
const GAIN = quantity('gain', -200, 200);
const DROP = quantity('ratio', 0, 200);
const MARGIN = quantity('ratio', -200, 200);
const SHARE = quantity('share', 0, 100);

export const METRICS: Record<MetricName, Metric> = {
  polarization: { meaning: 'The hand that is stronger at the peak.', type: HAND, condition: ': rhcp' },
  peak_angle: {
    meaning: 'The angle from nadir of the highest gain from 0° to 90°.',
    type: quantity('angle', 0, 90),
    condition: ': 60 deg ± 5 deg',
  },
  peak_gain: { meaning: 'The highest gain from 0° to 90° off nadir.', type: GAIN, condition: ' > 5 dBi' },
  nadir_gain: { meaning: 'The gain at 0°.', type: GAIN, condition: ' >= -6 dBi' },
  nadir_delta: { meaning: 'The peak gain minus the gain at nadir.', type: DROP, condition: ' <= 15 dB' },
  gain: {
    meaning: 'The gain at an angle from nadir, or everywhere in a range of angles.',
    type: GAIN,
    condition: '(0 deg .. 60 deg) >= -6 dBi',
    angles: 'required',
  },
  mask: {
    meaning:
      'The gain against straight lines through the points: `>=` for a lower mask, `<=` for an upper one. An angle given twice makes a step.',
    type: { form: 'curve', names: ['angle', 'gain'], x: PATTERN_ANGLE, y: GAIN, mayStep: true },
    condition: ' >= [[0 deg, -4 dBi], [60 deg, 5 dBi]]',
  },
  axial_ratio: {
    meaning: 'The axial ratio at the peak or, with angles in parentheses, the worst among them.',
    type: DROP,
    condition: ' <= 3 dB',
    angles: 'optional',
  },
  xpd: {
    meaning:
      'The cross-polar discrimination: how far the wanted hand is above the other, at the peak or, with angles in parentheses, at the worst among them.',
    type: MARGIN,
    condition: ' >= 15 dB',
    angles: 'optional',
  },
  blockage: {
    meaning: "The illuminator's diameter over the reflector's (diameters, not areas).",
    type: SHARE,
    condition: ' <= 10 %',
    needs: "the illuminator's diameter",
  },
  diameter: {
    meaning: "The reflector's diameter; of an `antenna`, that of all its metal.",
    type: SIZE_OR_ZERO,
    condition: ' <= 60 cm',
  },
  depth: {
    meaning: "The reflector's extent along its axis; of an `antenna`, that of all its metal.",
    type: SIZE_OR_ZERO,
    condition: ' <= 8 cm',
  },
  edge_taper: {
    meaning: "How far the illuminator's pattern is down toward the rim, as a positive number.",
    type: DROP,
    condition: ' >= 10 dB',
  },
  spillover: {
    meaning: "The share of the illuminator's power that misses the reflector.",
    type: SHARE,
    condition: ' <= 10 %',
  },
  vswr: {
    meaning: 'The voltage standing wave ratio on the feed line.',
    type: quantity('number', 1, 1000),
    condition: ' <= 2',
    needs: PORT,
  },
  return_loss: {
    meaning: 'How far the reflected power is below the incident on the feed line, as a positive number.',
    type: DROP,
    condition: ' >= 10 dB',
    needs: PORT,
  },
  isoflux_gain: {
    meaning: 'The least of G(θ) + 20 log(edge range / range at θ) over the coverage: the gain that sets the data rate.',
    type: GAIN,
    condition: ' >= 6 dBi',
    needs: '`orbit`',
  },
  flux_ripple: {
    meaning: 'The largest minus the least flux on the ground over the coverage.',
    type: DROP,
    condition: ' <= 6 dB',
    needs: '`orbit`',
  },
  link_margin: {
    meaning: 'How far Eb/N0 exceeds what the receiver needs, at the worst point of the coverage.',
    type: MARGIN,
    condition: ' >= 3 dB',
    needs: '`orbit` and `link`',
  },
  pfd_margin: {
    meaning: 'How far the power flux density stays under its limit, at the worst point down to the horizon.',
    type: MARGIN,
    condition: ' >= 0 dB',
    needs: '`orbit` and `link`',
  },
  yield: {
    meaning:
      'The share of builds that meet every other requirement. The lower end of its 95 % interval must clear the limit.',
    type: SHARE,
    condition: ' >= 95 %',
    needs: '`tolerances`',
  },
};
