import { degrees } from '../../model/wording';
import { rimAngle } from '../../geometry/profile-survey';
import { aimsAtIsoflux, isRequired, warning, type ResultRule } from './types';

/** As a share of the −10 dB angle. For a usual beam, it admits tapers from about 6 to 16 dB. */
const ALLOWED_OFFSET = 0.2;

export const rimFarFromTenDb: ResultRule = ({ spec, antenna: { reflector, illuminator } }) => {
  const { tenDbAngle } = illuminator;
  if (!reflector || !aimsAtIsoflux(spec) || isRequired(spec, 'edge_taper')) return [];
  const rim = rimAngle(reflector.profile, reflector.distance);
  const opening = `The rim is ${degrees(rim)} off the illuminator's axis`;
  if (tenDbAngle === undefined) {
    const message = `${opening}, but the illuminator is not 10 dB down even at 90°, so much of its power spills over. Narrow its beam.`;
    return [warning('rim-angle', 'reflector', message)];
  }
  if (Math.abs(rim / tenDbAngle - 1) <= ALLOWED_OFFSET) return [];
  const effect =
    rim < tenDbAngle
      ? 'Much power spills over, and the bright rim ripples the pattern. Widen the reflector, or narrow the beam.'
      : 'The outer part is barely lit. A smaller reflector, a longer distance or a wider beam would use it better.';
  return [
    warning('rim-angle', 'reflector', `${opening}, far from its −10 dB angle of ${degrees(tenDbAngle)}. ${effect}`),
  ];
};
