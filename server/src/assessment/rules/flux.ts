import { fluxCaseOf, fluxMargins } from '../../metrics/link';
import { Unknown } from '../../metrics/types';
import { degrees, significant } from '../../model/wording';
import { isRequired, warning, type ResultRule } from './types';

/** The limit is the regulator's, and holds whether or not the spec asks for it; it is tightest near the horizon. */
export const fluxOverLimit: ResultRule = (solved) => {
  const flux = fluxCaseOf(solved.spec);
  if (flux instanceof Unknown || isRequired(solved.spec, 'pfd_margin')) return [];
  const reading = fluxMargins(flux).extreme(solved, 'low');
  if (reading instanceof Unknown || !(reading.value < 0)) return [];
  const { value, elevation = 0 } = reading;
  const isBeyond = elevation < flux.orbit.minElevation - 1e-6;
  const message =
    `The flux is ${significant(-value, 2)} dB over its limit where it arrives at ${degrees(elevation)}. ` +
    (isBeyond ? 'That is outside the coverage, but the limit holds down to the horizon. ' : '') +
    'Lower the power or widen the occupied bandwidth, and require "pfd_margin >= 0 dB".';
  return [warning(isBeyond ? 'pfd-beyond-coverage' : 'pfd-over-limit', 'link', message)];
};
