import { SpecError } from '../../model/finding';
import type { BeamSpec } from '../../model/spec';
import { beamIlluminator, taperInNepers } from './beams';
import type { IlluminatorKind } from './kind';

/** cos^q ψ, with q from the taper at the edge of the beamwidth. */
export const ideal: IlluminatorKind<BeamSpec> = {
  build(spec) {
    const cosine = Math.cos(spec.beamwidth / 2);
    if (cosine <= 1e-9) {
      const message = 'An ideal illuminator radiates only out to 90°, so its beamwidth must be under 180°.';
      throw new SpecError('beam-too-wide', 'illuminator.beamwidth', message);
    }
    return beamIlluminator(spec, {
      form: 'cosine',
      hand: spec.hand,
      exponent: -taperInNepers(spec) / Math.log(cosine),
    });
  },
};
