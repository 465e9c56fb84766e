import { edgeOfCoverage, elevationAt, limbAngle } from '../../mission/orbit';
import { fluxCaseOf, fluxMarginOver } from '../../metrics/link';
import { Unknown } from '../../metrics/types';
import { degrees, significant } from '../../model/wording';
import { warning, type ResultRule } from './types';

/** `pfd_margin` ends at the edge of coverage, but a flux limit holds out to the horizon, and is tightest there. */
export const fluxBeyondCoverage: ResultRule = ({ spec, pattern }) => {
  const flux = fluxCaseOf(spec);
  if (flux instanceof Unknown || flux.orbit.minElevation === 0) return [];
  const { orbit } = flux;
  const { value, angle = 0 } = fluxMarginOver(pattern, flux, [edgeOfCoverage(orbit), limbAngle(orbit)], 'low');
  if (value >= 0) return [];
  const message =
    `The flux is ${significant(-value, 2)} dB over its limit where it arrives at ${degrees(elevationAt(orbit, angle))}. ` +
    'That is outside the coverage that "pfd_margin" judges, but the limit holds down to the horizon. ' +
    'Lower the power, or widen the occupied bandwidth.';
  return [warning('pfd-beyond-coverage', 'link', message)];
};
