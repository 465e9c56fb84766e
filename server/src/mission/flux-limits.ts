/** The most power flux density that a satellite may put on the ground. */
import type { LinkSpec } from '../model/spec';
import type { Polyline } from '../numeric/polyline';

/** dB(W/m²) in `bandwidth`, against the angle of arrival in degrees. */
export interface FluxLimit {
  bandwidth: number;
  points: Polyline;
}

/** ITU Radio Regulations, Table 21-4. Each is `lowDb` up to 5° of arrival, and 10 dB more from 25°. */
const ITU_LIMITS = [
  { lowest: 2200e6, highest: 2300e6, lowDb: -154, bandwidth: 4e3 },
  { lowest: 7250e6, highest: 7900e6, lowDb: -152, bandwidth: 4e3 },
  { lowest: 8025e6, highest: 8500e6, lowDb: -150, bandwidth: 4e3 },
  { lowest: 25.25e9, highest: 27.5e9, lowDb: -115, bandwidth: 1e6 },
];
/** In Hz, so that rounding does not push a band edge outside. */
const SLACK = 1;

export const BANDS_WITH_A_LIMIT = ITU_LIMITS.map(({ lowest, highest }) =>
  lowest < 1e10 ? `${lowest / 1e6} to ${highest / 1e6} MHz` : `${lowest / 1e9} to ${highest / 1e9} GHz`,
);

/** The spec's own limit, or a built-in one that holds across the whole band. */
export function fluxLimitFor(link: LinkSpec, low: number, high: number): FluxLimit | undefined {
  if (link.pfdLimit) return { bandwidth: link.pfdBandwidth, points: link.pfdLimit };
  const limit = ITU_LIMITS.find(({ lowest, highest }) => low + SLACK >= lowest && high - SLACK <= highest);
  if (!limit) return undefined;
  return {
    bandwidth: limit.bandwidth,
    points: [
      [5, limit.lowDb],
      [25, limit.lowDb + 10],
    ],
  };
}
