import { SpecError } from '../../model/finding';
import type { BeamSpec } from '../../model/spec';
import { toDegrees } from '../../model/units';
import { beamIlluminator, taperInNepers } from './beams';
import type { IlluminatorKind } from './kind';

/** (1 + cos ψ) exp(kb cos ψ), with kb from the taper at the edge of the beamwidth. */
export const gaussian: IlluminatorKind<BeamSpec> = {
  build(spec) {
    const cosine = Math.cos(spec.beamwidth / 2);
    const taper = taperInNepers(spec);
    const kb = (taper + Math.log((1 + cosine) / 2)) / (1 - cosine);
    if (kb >= 0) return beamIlluminator(spec, { form: 'complex_point', hand: spec.hand, kb });
    const widest = toDegrees(2 * Math.acos(2 * Math.exp(-taper) - 1));
    throw new SpecError(
      'beam-too-wide',
      'illuminator.beamwidth',
      `No Gaussian beam is wider than ${Math.floor(widest)}° at a taper of ${spec.taperDb} dB. Narrow the beamwidth, or raise the taper.`,
    );
  },
};
